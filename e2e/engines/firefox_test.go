//go:build engines

package engines

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"path/filepath"
	"testing"
	"time"
)

// preferences let Firefox choose Marionette's port, and stop its background traffic.
var preferences = object{
	"marionette.port":                            0,
	"network.dns.disabled":                       true,
	"network.trr.mode":                           5,
	"network.proxy.type":                         0,
	"network.captive-portal-service.enabled":     false,
	"network.connectivity-service.enabled":       false,
	"services.settings.server":                   "data:,#remote-settings-dummy/v1",
	"app.normandy.enabled":                       false,
	"browser.newtabpage.enabled":                 false,
	"browser.region.network.url":                 "",
	"browser.safebrowsing.malware.enabled":       false,
	"browser.safebrowsing.phishing.enabled":      false,
	"browser.startup.page":                       0,
	"datareporting.healthreport.uploadEnabled":   false,
	"datareporting.policy.dataSubmissionEnabled": false,
	"datareporting.usage.uploadEnabled":          false,
	"dom.push.connection.enabled":                false,
	"extensions.getAddons.cache.enabled":         false,
	"extensions.systemAddon.update.enabled":      false,
	"extensions.update.enabled":                  false,
	"media.gmp-manager.updateEnabled":            false,
}

// startFirefox runs headless Firefox with a new profile, and drives it through Marionette.
func startFirefox(t *testing.T) driver {
	firefox, profile := find(t, "firefox-esr", "firefox-esr", "firefox"), t.TempDir()
	var lines []byte
	for name, value := range preferences {
		lines = fmt.Appendf(lines, "user_pref(%q, %#v);\n", name, value)
	}
	must(t, os.WriteFile(filepath.Join(profile, "user.js"), lines, 0o644))
	// Without the second variable, Firefox ignores services.settings.server.
	launch(t, []string{"HOME=" + profile, "MOZ_REMOTE_SETTINGS_DEVTOOLS=1"}, firefox, "--headless", "--marionette", "--no-remote", "--profile", profile)

	m := &marionette{}
	retry(t, func() error {
		port, err := os.ReadFile(filepath.Join(profile, "MarionetteActivePort"))
		if err == nil {
			m.conn, err = net.Dial("tcp", "127.0.0.1:"+string(port))
		}
		return err
	})
	m.in = bufio.NewReader(m.conn)
	t.Cleanup(func() {
		// Firefox hangs up once it has stopped writing to the profile.
		if _, err := m.send(command{marionette: "Marionette:Quit"}, object{}); err == nil {
			_, _ = io.Copy(io.Discard, m.in)
		}
		_ = m.conn.Close()
	})
	var greeting object
	must(t, m.receive(&greeting))
	reply, err := m.send(command{marionette: "WebDriver:NewSession"}, object{})
	must(t, err)
	logVersion(t, reply)
	return m.send
}

// Marionette's messages are JSON, each after its length and a colon.
type marionette struct {
	conn net.Conn
	in   *bufio.Reader
	id   int
}

func (m *marionette) send(c command, params object) (json.RawMessage, error) {
	m.id++
	message, err := json.Marshal([]any{0, m.id, c.marionette, params})
	if err != nil {
		return nil, err
	}
	if _, err := fmt.Fprintf(m.conn, "%d:%s", len(message), message); err != nil {
		return nil, err
	}
	var reply [4]json.RawMessage // kind, id, error, result
	if err := m.receive(&reply); err != nil {
		return nil, err
	}
	if string(reply[2]) != "null" {
		return nil, fmt.Errorf("%s", reply[2])
	}
	// Only some results are wrapped.
	var wrapped struct{ Value json.RawMessage }
	if json.Unmarshal(reply[3], &wrapped) == nil && wrapped.Value != nil {
		return wrapped.Value, nil
	}
	return reply[3], nil
}

func (m *marionette) receive(message any) error {
	if err := m.conn.SetDeadline(time.Now().Add(patience)); err != nil {
		return err
	}
	var length int
	if _, err := fmt.Fscanf(m.in, "%d:", &length); err != nil {
		return err
	}
	text := make([]byte, length)
	if _, err := io.ReadFull(m.in, text); err != nil {
		return err
	}
	return json.Unmarshal(text, message)
}
