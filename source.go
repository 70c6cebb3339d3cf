//go:build !release

package main

import (
	"bytes"
	"embed"
	"io/fs"
	"log"
	"os"
	"path/filepath"

	"github.com/arcclique/arcclique/internal/bundle"
)

// No wasm is committed, so the server carries the source to build it from. That
// way it works from any folder, however it was installed.
//
//go:embed go.mod go.sum solver internal wasm web
var source embed.FS

// openBundle builds the bundle if it is missing or stale: in dist/ when run in
// a checkout, and else in the user's cache.
func openBundle() (fs.FS, error) {
	dir := "dist"
	if mod, _ := os.ReadFile("go.mod"); !bytes.HasPrefix(mod, []byte("module github.com/arcclique/arcclique\n")) {
		cache, err := os.UserCacheDir()
		if err != nil {
			return nil, err
		}
		stamp, err := bundle.Stamp(source)
		if err != nil {
			return nil, err
		}
		dir = filepath.Join(cache, "arcclique", stamp)
	}
	err := bundle.Ensure(source, dir, func() { log.Printf("building the app in %s; this takes a little while, once", dir) })
	return os.DirFS(dir), err
}
