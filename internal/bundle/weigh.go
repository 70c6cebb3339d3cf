package bundle

import (
	"os"
	"strings"
)

// FirstVisit names the files that the app page loads.
func (f Files) FirstVisit() []string {
	names := []string{"index.html", "page.css", "icon.svg", "arc-clique.js"}
	for name := range f {
		if strings.HasPrefix(name, "arc-clique-") {
			names = append(names, name)
		}
	}
	return names
}

// Weigh returns the bytes, under brotli, of a first visit and of a near-empty Go
// program that is built as Go programs usually are, and stripped.
func (f Files) Weigh() (visit, empty int, err error) {
	for _, name := range f.FirstVisit() {
		packed, err := Brotli(f[name])
		if err != nil {
			return 0, 0, err
		}
		visit += len(packed)
	}
	dir, err := os.MkdirTemp("", "arcclique-empty-")
	if err != nil {
		return 0, 0, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	program := Files{
		"go.mod":  []byte("module empty\n\ngo 1.26\n"),
		"main.go": []byte("package main\n\nimport \"syscall/js\"\n\nfunc main() { js.Global().Set(\"ready\", true) }\n"),
	}
	if err := program.Save(dir); err != nil {
		return 0, 0, err
	}
	wasm, err := CompileWasm(dir, ".")
	if err == nil {
		wasm, err = Brotli(wasm)
	}
	return visit, len(wasm), err
}
