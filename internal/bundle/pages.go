package bundle

import (
	"bytes"
	"encoding/base64"
	"errors"
	"path/filepath"
	"slices"
	"text/template"

	"github.com/arcclique/arcclique/internal/export"
	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/web/examples"
)

// A page fills in a template of web/pages. Its fields are markup of our own making.
type page struct {
	Assets string // the tags that bring in styles and scripts
	Script string // the tag of the lesson's script

	Home, Lesson, Teacher string // the addresses of the pages
	InLesson              string // what goes before the # of a place in the lesson
	Offline               bool
	Program               string // the offline file's scripts
}

func (p *packer) pages() error {
	templates, err := template.New("").Funcs(templateFunctions).ParseGlob(filepath.Join(p.dir, "web", "pages", "*.html"))
	if err != nil {
		return err
	}
	css, icon := slices.Concat(p.inputs["web/pages/page.css"], p.inputs["web/style/sheet.css"]), p.inputs["web/pages/icon.svg"]
	p.out["page.css"], p.out["icon.svg"] = css, icon

	online := page{Home: "index.html", Lesson: "lesson.html", Teacher: "teacher.html", InLesson: "lesson.html", Script: lessonScript, Assets: `<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="page.css">
<script src="arrive.js"></script>
<script type="module" src="arc-clique.js"></script>`}
	// The app is sure to need the program, so it does not wait for the loader to ask.
	app := online
	app.Assets += "\n" + `<link rel="modulepreload" href="` + p.preload[0] + `">` + "\n" + `<link rel="preload" as="fetch" href="` + p.preload[1] + `">`

	program, programErr := inlineWasm("wasm", p.figuresWasm)
	reader, readerErr := inlineWasm("reader-wasm", p.readerWasm)
	if err := errors.Join(programErr, readerErr); err != nil {
		return err
	}
	offline := page{
		Lesson: "#lesson", Teacher: "#teacher", Offline: true,
		Assets: `<link rel="icon" href="data:image/svg+xml;base64,` + base64.StdEncoding.EncodeToString(icon) + `">` + "\n<style>" + string(css) + "</style>\n<script>" + string(p.out["arrive.js"]) + "</script>",
		Program: program + reader +
			`<script type="module">` + string(p.offlineScript) + "</script>\n" +
			"<template><pre>" + figure.Escape(string(p.out["NOTICES.txt"])) + "</pre></template>",
	}

	for _, job := range []struct {
		name, template string
		page           page
	}{
		{"index.html", "index.html", app}, {"lesson.html", "lesson.html", online},
		{"teacher.html", "teacher.html", online}, {"embed.html", "embed.html", online}, {"offline.html", "index.html", offline},
	} {
		var b bytes.Buffer
		if err := templates.ExecuteTemplate(&b, job.template, job.page); err != nil {
			return err
		}
		p.out[job.name] = b.Bytes()
	}
	return nil
}

func inlineWasm(id string, wasm []byte) (string, error) {
	packed, err := gzipped(wasm)
	return `<script type="application/octet-stream" id="` + id + `">` + base64.StdEncoding.EncodeToString(packed) + "</script>\n", err
}

// stills draws each example, for a tag that is printed before it has loaded.
func (p *packer) stills() error {
	for _, example := range examples.All {
		w, err := walkOf(example.Name)
		if err != nil {
			return err
		}
		p.out["example-"+example.Name+".svg"] = []byte(export.Figure(w.Answer, -1).SVGFile())
	}
	return nil
}
