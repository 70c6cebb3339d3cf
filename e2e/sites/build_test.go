//go:build sites

package sites

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/arcclique/arcclique/internal/bundle"
)

// A generator says how one of the sites in testdata is built.
type generator struct {
	source  string   // the folder in testdata
	static  string   // the folder whose files are published as they are
	command []string // writes the site to the folder "out"
	install string   // how to get the command
}

// build adds the bundle and the figure to a copy of the source, and returns the folder of the finished site.
func (g generator) build(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	must(t, os.CopyFS(dir, os.DirFS(filepath.Join("testdata", g.source))))
	must(t, files.Save(filepath.Join(dir, g.static, "arc")))
	must(t, bundle.Files{"figures/three.html": tag}.Save(dir))
	if _, err := os.Stat(filepath.Join(dir, "package-lock.json")); err == nil {
		must(t, os.Symlink(nodeModules(t, dir, g.install), filepath.Join(dir, "node_modules")))
	}
	run(t, dir, g.install, g.command...)
	return filepath.Join(dir, "out")
}

// nodeModules installs a site's locked packages in the user's cache, unless they are there.
func nodeModules(t *testing.T, site, install string) string {
	t.Helper()
	manifest, err1 := os.ReadFile(filepath.Join(site, "package.json"))
	lock, err2 := os.ReadFile(filepath.Join(site, "package-lock.json"))
	cache, err3 := os.UserCacheDir()
	must(t, errors.Join(err1, err2, err3))
	dir := filepath.Join(cache, "arcclique-sites", fmt.Sprintf("%.6x", sha256.Sum256(append(manifest, lock...))))
	if _, err := os.Stat(filepath.Join(dir, "installed")); err != nil {
		must(t, bundle.Files{"package.json": manifest, "package-lock.json": lock}.Save(dir))
		run(t, dir, install, "npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund")
		must(t, bundle.Files{"installed": nil}.Save(dir))
	}
	return filepath.Join(dir, "node_modules")
}

func run(t *testing.T, dir, install string, command ...string) {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), command[0], command[1:]...)
	cmd.Dir = dir
	cmd.Env = append(cmd.Environ(), "NO_UPDATE_NOTIFIER=1", "DOCUSAURUS_NO_PERSISTENT_CACHE=true")
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v: %v\n%s\nIf something is not installed: %s", command, err, out, install)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
