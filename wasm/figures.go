//go:build js && wasm && figures

package main

import "github.com/arcclique/arcclique/internal/exhibit"

// The larger build, for pages that show figures of the lesson.
var figures = exhibit.New
