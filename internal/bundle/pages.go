package bundle

import (
	"bytes"
	"context"
	"encoding/base64"
	"path/filepath"
	"text/template"

	"github.com/arcclique/arcclique/internal/export"
	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/web/examples"
)

// A page fills in a template of web/pages. Its fields are markup of our own making.
type page struct {
	Assets  string // the tags that bring in styles and scripts
	Home    string // the editor's address
	Offline bool
	Program string // the offline file's scripts
}

func (p *packer) pages() error {
	templates, err := template.New("").Funcs(template.FuncMap{"figure": fallback}).ParseGlob(filepath.Join(p.dir, "web", "pages", "*.html"))
	if err != nil {
		return err
	}
	css, icon := p.inputs["web/pages/page.css"], p.inputs["web/pages/icon.svg"]
	p.out["page.css"], p.out["icon.svg"] = css, icon

	online := page{Home: "./", Assets: `<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="page.css">
<script type="module" src="arc-clique.js"></script>`}
	// The app is sure to need the program, so it does not wait for the loader to ask.
	app := online
	app.Assets += "\n" + `<link rel="modulepreload" href="` + p.preload[0] + `">` + "\n" + `<link rel="preload" as="fetch" crossorigin href="` + p.preload[1] + `">`

	packed, err := gzipped(p.wasm)
	if err != nil {
		return err
	}
	offline := page{
		Home: "#", Offline: true,
		Assets: `<link rel="icon" href="data:image/svg+xml;base64,` + base64.StdEncoding.EncodeToString(icon) + `">` + "\n<style>" + string(css) + "</style>",
		Program: `<script type="application/octet-stream" id="wasm">` + base64.StdEncoding.EncodeToString(packed) + "</script>\n" +
			`<script type="module">` + string(p.offlineScript) + "</script>\n" +
			"<template><pre>" + figure.Escape(string(p.out["NOTICES.txt"])) + "</pre></template>",
	}

	for _, job := range []struct {
		name, template string
		page           page
	}{
		{"index.html", "index.html", app}, {"lesson.html", "lesson.html", online},
		{"embed.html", "embed.html", online}, {"offline.html", "index.html", offline},
	} {
		var b bytes.Buffer
		if err := templates.ExecuteTemplate(&b, job.template, job.page); err != nil {
			return err
		}
		p.out[job.name] = b.Bytes()
	}
	return nil
}

// fallback returns an example's static figure, at the height of a mode.
func fallback(example string, mode place.Mode) (string, error) {
	s, err := examples.Load(example)
	if err != nil {
		return "", err
	}
	a, err := s.Solve(context.Background(), nil)
	return export.Fallback(a, place.Place{Mode: mode}), err
}
