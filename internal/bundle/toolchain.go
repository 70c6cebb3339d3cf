package bundle

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// CleanEnv keeps a user's settings for other work, such as -race or -mod=vendor, out of a build. An empty GOFLAGS would
// leave those of "go env -w" in force.
var CleanEnv = []string{"GOWORK=off", "GOFLAGS=-mod=readonly", "CGO_ENABLED=0"}

// goVersion returns the version of the go command. If there is none, that is taken to be the one that built this program.
func goVersion() string {
	if version, err := goTool("", nil, "env", "GOVERSION"); err == nil {
		return version
	}
	return runtime.Version()
}

// goTool runs the go command in a module's folder and returns what it prints.
func goTool(dir string, env []string, args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Env = dir, slices.Concat(os.Environ(), CleanEnv, env)
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if errors.Is(err, exec.ErrNotFound) {
		return "", errors.New("building the app needs the go command on the PATH; a release binary does not")
	}
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", args[0], err, &stderr)
	}
	return strings.TrimSpace(string(out)), nil
}

// CompileWasm builds a package of the module in dir for the browser.
func CompileWasm(dir, pkg string, flags ...string) ([]byte, error) {
	out := filepath.Join(dir, "program.wasm")
	args := slices.Concat([]string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", out}, flags, []string{pkg})
	if _, err := goTool(dir, []string{"GOOS=js", "GOARCH=wasm"}, args...); err != nil {
		return nil, err
	}
	return os.ReadFile(out)
}

// GoRuntime returns wasm_exec.js from the toolchain that builds the module in dir.
func GoRuntime(dir string) ([]byte, error) {
	root, err := goTool(dir, nil, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	return os.ReadFile(filepath.Join(root, "lib", "wasm", "wasm_exec.js"))
}

// Notices returns the licences of Go and of the other modules that some packages link.
func Notices(dir, packages string, env ...string) ([]byte, error) {
	root, err := goTool(dir, nil, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	list, err := goTool(dir, env, append([]string{"list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}"}, strings.Fields(packages)...)...)
	if err != nil {
		return nil, err
	}
	modules := slices.Compact(slices.Sorted(strings.SplitSeq(list, "\n")))
	text := []byte("arcclique includes the following software.\n")
	for _, module := range append([]string{"The Go runtime and standard library\t" + root}, modules...) {
		name, folder, ok := strings.Cut(module, "\t")
		if !ok {
			continue
		}
		licence, err := readLicence(folder)
		if err != nil && folder == root {
			// Some distributions move Go's own licence. The x repositories carry the same text.
			if folder, err = goTool(dir, nil, "list", "-f", "{{.Module.Dir}}", "golang.org/x/text/encoding"); err == nil {
				licence, err = readLicence(folder)
			}
		}
		if err != nil {
			return nil, err
		}
		text = fmt.Appendf(text, "\n==== %s ====\n\n%s", name, licence)
	}
	return text, nil
}

func readLicence(folder string) ([]byte, error) {
	for _, name := range []string{"LICENSE", "LICENSE.md", "LICENSE.txt"} {
		if text, err := os.ReadFile(filepath.Join(folder, name)); err == nil {
			return text, nil
		}
	}
	return nil, errors.New("found no licence in " + folder)
}
