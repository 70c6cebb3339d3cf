// Package bundle compiles the browser program and packs it, with its pages, into a folder of static files.
package bundle

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// sourceRoots are the parts of the module that the bundle is built from.
var sourceRoots = []string{"go.mod", "go.sum", "solver", "internal", "wasm", "web"}

// Files are a bundle's contents, by name.
type Files map[string][]byte

// A Bundle is all that is built for the browser.
type Bundle struct {
	Site    Files             // for any static host; of the compressed copies, it has only those that the loader itself may ask for
	courses map[string]course // by the code of each language
}

// Stamp returns a name for the bundle that this source gives.
func Stamp(source fs.FS) (string, error) {
	_, stamp, err := readSource(source)
	return stamp, err
}

// Build compiles and packs the module's source. It changes the language of package words as it goes, so nothing else may
// show a text meanwhile.
func Build(source fs.FS) (Bundle, error) {
	inputs, _, err := readSource(source)
	if err != nil {
		return Bundle{}, err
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
func build(inputs Files) (Bundle, error) {
	dir, err := os.MkdirTemp("", "arcclique-build-")
	if err != nil {
		return Bundle{}, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	if err := inputs.Save(dir); err != nil {
		return Bundle{}, err
	}
	p := &packer{dir: dir, inputs: inputs, site: Files{}, courses: map[string]course{}}
	for _, step := range []func() error{p.translate, p.compile, p.notices, p.scripts, p.pages, p.stills, p.packCourses} {
		if err := step(); err != nil {
			return Bundle{}, err
		}
	}
	return Bundle{Site: p.site, courses: p.courses}, nil
}

// A packer turns the source in dir into the bundle.
type packer struct {
	dir       string
	inputs    Files
	languages []language // English is the first
	site      Files
	courses   map[string]course

	main    program
	figures program // the same with the lesson's figures, which few visitors need
	reader  program // reads tables, workbooks and calendars

	goRuntime     []byte
	runtimeName   string
	offlineScript []byte
	courseScript  []byte
}

func (p *packer) notices() (err error) {
	p.site["NOTICES.txt"], err = Notices(p.dir, "./wasm ./wasm/reader", "GOOS=js", "GOARCH=wasm")
	return err
}
