//go:build engines

package engines

import (
	"bytes"
	"os/exec"
	"syscall"
	"testing"
	"time"
)

// patience only stops a hung browser from hanging the run. Nothing is judged by it.
const patience = 2 * time.Minute

// find returns the first of the programs that is installed.
func find(t *testing.T, debianPackage string, names ...string) string {
	t.Helper()
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Fatalf("found no %s: install it (apt-get install %s)", names[0], debianPackage)
	return ""
}

// launch runs a program until the test ends, and shows its output if the test fails.
func launch(t *testing.T, env []string, path string, args ...string) {
	t.Helper()
	var output bytes.Buffer
	cmd := exec.Command(path, args...)
	cmd.Env, cmd.Stdout, cmd.Stderr, cmd.WaitDelay = append(cmd.Environ(), env...), &output, &output, 5*time.Second
	must(t, cmd.Start())
	t.Cleanup(func() {
		_ = cmd.Process.Signal(syscall.SIGTERM) // it may have ended by itself
		_ = cmd.Wait()
		if t.Failed() {
			t.Logf("%s wrote:\n%s", path, &output)
		}
	})
}

// retry calls try until it works.
func retry(t *testing.T, try func() error) {
	t.Helper()
	deadline := time.Now().Add(patience)
	for err := try(); err != nil; err = try() {
		if time.Now().After(deadline) {
			t.Fatal(err)
		}
		time.Sleep(100 * time.Millisecond)
	}
}
