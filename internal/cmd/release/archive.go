package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"log"
	"path"
	"path/filepath"
	"testing/fstest"
	"time"

	"github.com/arcclique/arcclique/internal/bundle"
)

// writeArchive puts files into one folder of a zip file or, for any other name, a gzipped tar file.
// The folder "." is the archive's top.
func writeArchive(file, folder string, files bundle.Files) error {
	now := time.Now()
	content := fstest.MapFS{folder: {Mode: fs.ModeDir | 0o755, ModTime: now}}
	for name, data := range files {
		mode := fs.FileMode(0o644)
		if filepath.Ext(name) == "" {
			mode = 0o755
		}
		content[path.Join(folder, name)] = &fstest.MapFile{Data: data, Mode: mode, ModTime: now}
	}
	var b bytes.Buffer
	var err error
	if filepath.Ext(file) == ".zip" {
		w := zip.NewWriter(&b)
		err = errors.Join(w.AddFS(content), w.Close())
	} else {
		packed := gzip.NewWriter(&b)
		w := tar.NewWriter(packed)
		err = errors.Join(w.AddFS(content), w.Close(), packed.Close())
	}
	if err != nil {
		return err
	}
	log.Print(file)
	return bundle.Files{filepath.Base(file): b.Bytes()}.Save(filepath.Dir(file))
}
