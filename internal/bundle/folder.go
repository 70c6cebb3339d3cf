package bundle

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// This file keeps a built site in a folder, and knows when it is out of date.

// stampFile holds the hash of what a site was built from and with, and then the names of its files. It is written last.
const stampFile = ".stamp"

// A Folder holds a site that is up to date.
type Folder struct {
	Files Files

	dir, stamp string
}

// Open reads the site in dir, and builds it there first if it is missing or stale. It calls building if there is work to
// do. A new site can be served as it is, but has no brotli copies until Finish adds them, which takes far longer.
func Open(source fs.FS, dir string, building func()) (*Folder, error) {
	inputs, stamp, err := readSource(source)
	if err != nil {
		return nil, err
	}
	if files, current := readCurrent(dir, stamp); current {
		return &Folder{files, dir, stamp}, nil
	}
	building()
	b, err := build(inputs)
	if err != nil {
		return nil, err
	}
	packed, err := copies(b.Site, ".gz", gzipped)
	if err != nil {
		return nil, err
	}
	maps.Copy(b.Site, packed)
	if err := removeBuilt(dir); err != nil {
		return nil, err
	}
	f := &Folder{Files{}, dir, stamp}
	return f, f.add(b.Site)
}

// Finish adds the brotli copies that the site lacks.
func (f *Folder) Finish() error {
	packed, err := copies(f.Files, ".br", Brotli)
	if err != nil || len(packed) == 0 {
		return err
	}
	if stamp, _ := readStamp(f.dir); stamp != f.stamp {
		return errors.New("another build has replaced " + f.dir)
	}
	return f.add(packed)
}

func (f *Folder) add(files Files) error {
	maps.Copy(f.Files, files)
	if err := files.Save(f.dir); err != nil {
		return err
	}
	names := slices.Sorted(maps.Keys(f.Files))
	return Files{stampFile: []byte(f.stamp + "\n" + strings.Join(names, "\n") + "\n")}.Save(f.dir)
}

func readStamp(dir string) (stamp string, names []string) {
	text, _ := os.ReadFile(filepath.Join(dir, stampFile)) // without one, there is no site
	lines := strings.Fields(string(text))
	if len(lines) == 0 {
		return "", nil
	}
	return lines[0], lines[1:]
}

// readCurrent returns the site in dir, if it has this stamp and is whole.
func readCurrent(dir, stamp string) (files Files, current bool) {
	written, names := readStamp(dir)
	if written != stamp {
		return nil, false
	}
	files = Files{}
	for _, name := range names {
		data, err := os.ReadFile(filepath.Join(dir, name))
		if err != nil {
			return nil, false
		}
		files[name] = data
	}
	return files, true
}

// removeBuilt removes the files of the last build, and leaves any others alone.
func removeBuilt(dir string) error {
	_, names := readStamp(dir)
	for _, name := range append(names, stampFile) {
		if err := os.Remove(filepath.Join(dir, filepath.Base(name))); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}
