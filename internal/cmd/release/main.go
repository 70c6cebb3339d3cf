// The release command packs dist/ and the binaries into a folder:
//
//	go run ./internal/cmd/release [-version V] [-out DIR] [OS/ARCH...]
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/bundle"
	"github.com/arcclique/arcclique/internal/words"
)

var platforms = []string{"linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64", "windows/arm64"}

func main() {
	log.SetFlags(0)
	version := flag.String("version", "0.1.0", "the version in the files' names")
	out := flag.String("out", "release", "the folder to write to")
	if flag.Parse(); flag.NArg() > 0 {
		platforms = flag.Args()
	}
	if err := release(*version, *out); err != nil {
		log.Fatal(err)
	}
}

func release(version, out string) error {
	dist, err := bundle.Open(os.DirFS("."), "dist", func() { log.Print("Building dist/") })
	if err != nil {
		return err
	}
	built, err := bundle.Build(os.DirFS("."))
	if err := errors.Join(err, dist.Finish()); err != nil {
		return err
	}
	stem := "arcclique-" + version
	for _, language := range built.Languages() {
		name := stem + "-scorm-" + language + ".zip"
		if language == words.EnglishCode {
			name = stem + "-scorm.zip"
		}
		course, err := built.Course(version, language)
		if err == nil {
			err = writeArchive(filepath.Join(out, name), ".", course)
		}
		if err != nil {
			return err
		}
	}
	err = errors.Join(
		writeArchive(filepath.Join(out, stem+"-static.tar.gz"), stem+"-static", dist.Files),
		writeArchive(filepath.Join(out, stem+".tgz"), "package", built.Package(version)))
	for _, platform := range platforms {
		if err == nil {
			err = releaseBinaries(out, stem, platform)
		}
	}
	return err
}

// releaseBinaries leaves a platform's binaries in a folder, and in an archive of that folder.
func releaseBinaries(out, stem, platform string) error {
	system, arch, _ := strings.Cut(platform, "/")
	name := stem + "-" + system + "-" + arch
	env := []string{"GOOS=" + system, "GOARCH=" + arch}
	dir := filepath.Join(out, name)
	notices, err := bundle.Notices(".", "-tags=release . ./cmd/arctool ./wasm/view", env...)
	if err != nil {
		return err
	}
	files := bundle.Files{"NOTICES.txt": notices}
	if err := files.Save(dir); err != nil {
		return err
	}
	cmd := exec.Command("go", "build", "-tags=release", "-trimpath", "-ldflags=-s -w", "-o", dir+string(filepath.Separator), ".", "./cmd/arctool")
	cmd.Env, cmd.Stderr = slices.Concat(os.Environ(), bundle.CleanEnv, env), os.Stderr
	if err := cmd.Run(); err != nil {
		return fmt.Errorf("building for %s: %w", platform, err)
	}
	suffix, archive := "", ".tar.gz"
	if system == "windows" {
		suffix, archive = ".exe", ".zip"
	}
	for _, program := range []string{"arcclique" + suffix, "arctool" + suffix} {
		if files[program], err = os.ReadFile(filepath.Join(dir, program)); err != nil {
			return err
		}
	}
	return writeArchive(dir+archive, name, files)
}
