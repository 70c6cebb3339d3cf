//go:build installs

// Package install runs the app from each thing that a user can install, outside the checkout.
package install

import (
	"archive/zip"
	"bufio"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
	"github.com/arcclique/arcclique/internal/bundle"
)

const (
	root   = "../.."
	module = "github.com/arcclique/arcclique"
)

func run(t *testing.T, dir string, env []string, args ...string) string {
	t.Helper()
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), env...)
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %v\n%s", args, err, out)
	}
	return strings.TrimSpace(string(out))
}

// serve starts a server in an empty folder, and returns the address that it prints.
func serve(t *testing.T, program string, env ...string) string {
	t.Helper()
	cmd := exec.Command(program, "-addr", "127.0.0.1:0")
	cmd.Dir, cmd.Env, cmd.Stderr = t.TempDir(), append(os.Environ(), env...), os.Stderr
	out, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _, _ = cmd.Process.Kill(), cmd.Wait() })
	line, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatalf("the server printed no address: %v", err)
	}
	return strings.TrimSpace(strings.TrimPrefix(line, "Serving"))
}

func serveFolder(t *testing.T, dir string) string {
	server := httptest.NewServer(http.FileServer(http.Dir(dir)))
	t.Cleanup(server.Close)
	return server.URL + "/"
}

func wantWorkingApp(t *testing.T, url string) {
	t.Helper()
	chromium, err := browser.Start()
	if err != nil {
		t.Fatal(err)
	}
	defer chromium.Close()
	tab := chromium.NewTab(t)
	tab.Go(url)
	tab.Run("await el.ready", nil)
	tab.Run(`el.example = "opening"; await el.ready`, nil)
	tab.Drag(browser.Mouse, `[data-arc="2"] [data-handle="end"]`, -40)
	if weight := browser.Eval[int](tab, "el.result.weight"); weight != 10 {
		t.Fatalf("after a drag the weight is %d", weight)
	}
}

func save(t *testing.T, dir string, files bundle.Files) {
	t.Helper()
	if err := files.Save(dir); err != nil {
		t.Fatal(err)
	}
}

func TestRelease(t *testing.T) {
	out, here := t.TempDir(), runtime.GOOS+"-"+runtime.GOARCH
	run(t, root, nil, "./build.sh", "release", "-version", "1.2.3", "-out", out, runtime.GOOS+"/"+runtime.GOARCH, "windows/amd64")
	unpack := func(t *testing.T, name string) string {
		dir := t.TempDir()
		run(t, dir, nil, "tar", "xzf", filepath.Join(out, name+".tar.gz"))
		if notices := run(t, dir, nil, "cat", name+"/NOTICES.txt"); !strings.Contains(notices, "The Go Authors") || !strings.Contains(notices, "maragu.dev/gomponents") {
			t.Errorf("%s lacks a notice:\n%s", name, notices)
		}
		return filepath.Join(dir, name)
	}

	t.Run("binaries", func(t *testing.T) {
		dir := unpack(t, "arcclique-1.2.3-"+here)
		wantWorkingApp(t, serve(t, filepath.Join(dir, "arcclique"), "PATH=")) // with no Go in reach
		save(t, dir, bundle.Files{"a.csv": []byte("0,130,3\n120,250,4\n240,10,5\n")})
		if got := run(t, dir, nil, "./arctool", "solve", "--json", "a.csv"); !strings.Contains(got, `{"weight": 12,`) {
			t.Error(got)
		}
		for _, language := range []string{"", "-es", "-zh-Hans"} {
			path := filepath.Join(out, "arcclique-1.2.3-scorm"+language+".zip")
			course, err := zip.OpenReader(path)
			if err != nil {
				t.Fatal(err)
			}
			if _, err := fs.Stat(course, "imsmanifest.xml"); err != nil || course.Close() != nil {
				t.Errorf("%s has no manifest at its top: %v", path, err)
			}
			if info, err := os.Stat(path); err != nil || info.Size() > 2_000_000 {
				t.Errorf("%s is over Moodle's default limit on uploads: %v, %v", path, info, err)
			}
		}
		if _, err := os.Stat(filepath.Join(out, "arcclique-1.2.3-windows-amd64.zip")); err != nil {
			t.Error(err)
		}
	})
	t.Run("static", func(t *testing.T) { wantWorkingApp(t, serveFolder(t, unpack(t, "arcclique-1.2.3-static"))) })
	t.Run("npm", func(t *testing.T) {
		dir := t.TempDir()
		save(t, dir, bundle.Files{
			"package.json": []byte("{}"),
			"index.html":   []byte(`<!doctype html><script type="module" src="node_modules/arcclique/arc-clique.js"></script><arc-clique></arc-clique>`),
			"use.ts": []byte(`import type { Scene } from "arcclique";
				const scene: Scene = {arcs: [{start: "22:00", end: "06:00"}]}, el = document.createElement("arc-clique");
				el.scene = scene;
				const weight: number | undefined = el.result?.weight;
				// @ts-expect-error
				el.mode = "other";`),
		})
		run(t, dir, nil, "npm", "install", "--offline", "--no-audit", filepath.Join(out, "arcclique-1.2.3.tgz"))
		wantWorkingApp(t, serveFolder(t, dir))
		run(t, root, nil, "npm", "ci", "--silent")
		run(t, root, nil, "npx", "tsc", "--noEmit", "--strict", "--target", "es2022", "--moduleResolution", "bundler", "--module", "es2022", filepath.Join(dir, "use.ts"))
	})
}

// snapshot returns a repository that holds the working tree.
func snapshot(t *testing.T) string {
	repo := t.TempDir()
	tree, err := filepath.Abs(root)
	if err != nil {
		t.Fatal(err)
	}
	run(t, repo, nil, "git", "init", "-q", "-b", "main")
	run(t, repo, nil, "git", "--work-tree", tree, "add", "-A")
	run(t, repo, nil, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "Snapshot")
	return repo
}

func TestAwkwardSettings(t *testing.T) {
	clone := t.TempDir()
	run(t, clone, nil, "git", "clone", "-q", "--config", "core.autocrlf=true", snapshot(t), ".")
	if converted := run(t, clone, nil, "git", "ls-files", "--eol"); strings.Contains(converted, "i/lf    w/crlf") {
		t.Errorf("the clone has other line ends:\n%s", converted)
	}
	t.Setenv("GOFLAGS", "-race -buildmode=pie -mod=vendor")
	built, err := bundle.Build(os.DirFS(clone))
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	save(t, dir, built.Site)
	wantWorkingApp(t, serveFolder(t, dir))
}

func TestGoInstallFromGit(t *testing.T) {
	repo, home := snapshot(t), t.TempDir()
	run(t, root, nil, "go", "mod", "download")

	// The module's address leads to that repository, and its dependencies come from the module cache.
	env := []string{
		"GIT_CONFIG_COUNT=1", "GIT_CONFIG_KEY_0=url.file://" + repo + ".insteadOf", "GIT_CONFIG_VALUE_0=https://" + module, "GIT_ALLOW_PROTOCOL=file",
		"GOPRIVATE=" + module, "GONOPROXY=" + module, "GOSUMDB=off", "GOFLAGS=-modcacherw",
		"GOPROXY=file://" + run(t, root, nil, "go", "env", "GOMODCACHE") + "/cache/download",
		"GOCACHE=" + run(t, root, nil, "go", "env", "GOCACHE"),
		"GOMODCACHE=" + home + "/mod", "GOBIN=" + home, "XDG_CACHE_HOME=" + home + "/cache",
	}
	run(t, home, env, "go", "install", module+"@main")
	wantWorkingApp(t, serve(t, filepath.Join(home, "arcclique"), env...))
	wantWorkingApp(t, serve(t, filepath.Join(home, "arcclique"), append(env, "PATH=")...)) // now from the cache

	user := t.TempDir()
	save(t, user, bundle.Files{"go.mod": []byte("module user\n"), "main.go": []byte(`package main
		import ("context"; "` + module + `/solver")
		func main() {
			r, _ := solver.Solve(context.Background(), solver.Problem{Period: 9, Arcs: []solver.Arc{{Start: 7, End: 1, Weight: 2}, {Start: 0, End: 3, Weight: 5}}}, nil)
			println(r.Weight)
		}`)})
	run(t, user, env, "go", "get", module+"/solver@main")
	if got := run(t, user, env, "go", "run", "."); got != "7" {
		t.Errorf("another module gets %q from the solver", got)
	}
}
