//go:build release

package main

import (
	"embed"
	"io/fs"
)

// A release binary holds the finished bundle, and needs no Go toolchain.
//
//go:embed dist
var dist embed.FS

func openBundle() (fs.FS, error) { return fs.Sub(dist, "dist") }
