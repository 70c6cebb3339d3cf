//go:build engines

package engines

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os/exec"
	"strconv"
	"syscall"
	"testing"
)

// startWebKit runs WebKitGTK's MiniBrowser, which makes no requests of its own, and drives it through WebDriver.
func startWebKit(t *testing.T) driver {
	program, home := find(t, "webkit2gtk-driver", "WebKitWebDriver"), t.TempDir()
	display := startDisplay(t)
	free, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	must(t, free.Close())
	launch(t, []string{"DISPLAY=" + display, "GDK_BACKEND=x11", "HOME=" + home, "NO_AT_BRIDGE=1"},
		program, "--host=127.0.0.1", "--port="+strconv.Itoa(free.Addr().(*net.TCPAddr).Port))

	server := webDriver("http://" + free.Addr().String())
	retry(t, func() error {
		_, err := server.send(command{method: "GET", path: "/status"}, nil)
		return err
	})
	reply, err := server.send(command{method: "POST", path: "/session"}, object{"capabilities": object{}})
	must(t, err)
	logVersion(t, reply)
	var created struct{ SessionID string }
	must(t, json.Unmarshal(reply, &created))
	session := server + webDriver("/session/"+created.SessionID)
	t.Cleanup(func() {
		_, err := session.send(command{method: "DELETE"}, nil)
		must(t, err)
	})
	return session.send
}

// startDisplay runs an X server without a screen, since WebKitGTK has no headless mode, and returns its name.
func startDisplay(t *testing.T) string {
	cmd := exec.Command(find(t, "xvfb", "Xvfb"), "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1600x1200x24")
	out, err := cmd.StdoutPipe()
	must(t, errors.Join(err, cmd.Start()))
	t.Cleanup(func() {
		_ = cmd.Process.Signal(syscall.SIGTERM)
		_ = cmd.Wait()
	})
	var number int
	if _, err := fmt.Fscan(out, &number); err != nil {
		t.Fatal("Xvfb did not start:", err)
	}
	return ":" + strconv.Itoa(number)
}

// A webDriver is the address of a W3C WebDriver server, or of a session on one.
type webDriver string

func (d webDriver) send(c command, params object) (json.RawMessage, error) {
	var body bytes.Buffer
	if c.method == "POST" {
		if err := json.NewEncoder(&body).Encode(params); err != nil {
			return nil, err
		}
	}
	request, err := http.NewRequest(c.method, string(d)+c.path, &body)
	if err != nil {
		return nil, err
	}
	response, err := (&http.Client{Timeout: patience}).Do(request)
	if err != nil {
		return nil, err
	}
	defer func() { _ = response.Body.Close() }()
	var reply struct{ Value json.RawMessage }
	if err := json.NewDecoder(response.Body).Decode(&reply); err != nil {
		return nil, err
	}
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("%s: %s", response.Status, reply.Value)
	}
	return reply.Value, nil
}
