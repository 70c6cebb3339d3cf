// Package bundle compiles the browser program and packs it, with its pages, into a folder of static files.
package bundle

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// stampFile holds the hash of what a bundle was built from and with. It is written last.
const stampFile = ".stamp"

// sourceRoots are the parts of the module that the bundle is built from.
var sourceRoots = []string{"go.mod", "go.sum", "solver", "internal", "wasm", "web"}

// Files are a bundle's contents, by name.
type Files map[string][]byte

// Ensure builds the bundle in dir from the module's source, unless it is up to
// date. It calls building first if there is work to do.
func Ensure(source fs.FS, dir string, building func()) error {
	inputs, stamp, err := readSource(source)
	if err != nil {
		return err
	}
	if isCurrent(dir, stamp) {
		return nil
	}
	building()
	files, err := build(inputs)
	if err != nil {
		return err
	}
	if err := compress(files); err != nil {
		return err
	}
	return write(files, dir, stamp)
}

// Stamp returns a name for the bundle that this source gives.
func Stamp(source fs.FS) (string, error) {
	_, stamp, err := readSource(source)
	return stamp, err
}

// Build returns the bundle without its compressed copies.
func Build(source fs.FS) (Files, error) {
	inputs, _, err := readSource(source)
	if err != nil {
		return nil, err
	}
	return build(inputs)
}

func readSource(source fs.FS) (inputs Files, stamp string, err error) {
	inputs = Files{}
	sum := sha256.New()
	sum.Write([]byte(goVersion()))
	for _, root := range sourceRoots {
		err := fs.WalkDir(source, root, func(path string, d fs.DirEntry, err error) error {
			switch {
			case err != nil:
				return err
			case d.IsDir() && d.Name() == "testdata":
				return fs.SkipDir
			case d.IsDir() || strings.HasSuffix(path, "_test.go") || strings.HasPrefix(d.Name(), "."):
				return nil
			}
			inputs[path], err = fs.ReadFile(source, path)
			inputs[path] = bytes.ReplaceAll(inputs[path], []byte("\r\n"), []byte("\n")) // every input is text
			sum.Write(fmt.Appendf(nil, "%s %s\n", path, hash(inputs[path])))
			return err
		})
		if err != nil {
			return nil, "", err
		}
	}
	return inputs, hash(sum.Sum(nil)), nil
}

func hash(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:6])
}

// isCurrent reports whether dir has the stamp, and every file listed after it.
func isCurrent(dir, stamp string) bool {
	text, _ := os.ReadFile(filepath.Join(dir, stampFile))
	lines := strings.Fields(string(text))
	if len(lines) == 0 || lines[0] != stamp {
		return false
	}
	for _, name := range lines[1:] {
		if _, err := os.Stat(filepath.Join(dir, name)); err != nil {
			return false
		}
	}
	return true
}

// write replaces the files of the last build, and leaves any others alone.
func write(files Files, dir, stamp string) error {
	old, _ := os.ReadFile(filepath.Join(dir, stampFile))
	for _, name := range append(strings.Fields(string(old)), stampFile) {
		if err := os.Remove(filepath.Join(dir, filepath.Base(name))); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	for name := range files {
		stamp += "\n" + name
	}
	if err := files.Save(dir); err != nil {
		return err
	}
	return Files{stampFile: []byte(stamp + "\n")}.Save(dir)
}

// Save puts the files into a folder.
func (f Files) Save(dir string) error {
	for name, data := range f {
		path := filepath.Join(dir, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, data, 0o644); err != nil {
			return err
		}
	}
	return nil
}

// build works in a scratch copy of the source, which may come from inside a binary.
func build(inputs Files) (Files, error) {
	dir, err := os.MkdirTemp("", "arcclique-build-")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	if err := inputs.Save(dir); err != nil {
		return nil, err
	}
	p := &packer{dir: dir, inputs: inputs, out: Files{}}
	if p.wasm, err = compileProgram(dir, "./wasm", ""); err != nil {
		return nil, err
	}
	if p.figuresWasm, err = compileProgram(dir, "./wasm", "figures"); err != nil {
		return nil, err
	}
	if p.readerWasm, err = compileProgram(dir, "./wasm/reader", ""); err != nil {
		return nil, err
	}
	if p.goRuntime, err = GoRuntime(dir); err != nil {
		return nil, err
	}
	if p.out["NOTICES.txt"], err = Notices(dir, "./wasm ./wasm/reader", "GOOS=js", "GOARCH=wasm"); err != nil {
		return nil, err
	}
	return p.out, errors.Join(p.scripts(), p.pages(), p.stills())
}

func compileProgram(dir, pkg, tags string) ([]byte, error) {
	// Inlining would add a sixth to the download. Only the solver's loops repay it.
	wasm, err := CompileWasm(dir, pkg, "-tags="+tags, "-gcflags=all=-l", "-gcflags=./solver=")
	if err != nil {
		return nil, err
	}
	return joinData(wasm)
}
