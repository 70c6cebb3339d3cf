package bundle

import (
	"bytes"
	"encoding/base64"
	"errors"
	"io/fs"
	"os"
	"slices"
	"strings"
	"text/template"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/internal/words/catalogue"
)

// A page fills in a template of web/pages. Its fields are markup of our own making.
type page struct {
	Language string // its code
	Adapts   string // the attribute of a page that gives way to its reader's language
	Menu     string // of languages

	Assets string // the tags that bring in styles and scripts
	Script string // the tag of the lesson's script

	Home, Lesson, Teacher string // the addresses of the pages
	Assignment            string // the address of the handout; empty in the offline file and the course, which lack it
	InLesson              string // what goes before the # of a place in the lesson
	Offline               bool
	Course                bool   // the page is all that a course package has
	Program               string // what the offline file or the course holds for its scripts
}

// parse reads the templates whose paths match a pattern. It fails if a sentence and its slots disagree.
func (p *packer) parse(pattern string) (*template.Template, error) {
	source := os.DirFS(p.dir)
	files, err := fs.Glob(source, pattern)
	for _, file := range files {
		err = errors.Join(err, catalogue.CheckPage(file, p.inputs[file]))
	}
	if err != nil {
		return nil, err
	}
	return template.New("").Funcs(wordFunctions).Funcs(lessonFunctions).ParseFS(source, pattern)
}

// fill adds a file from a template.
func (f Files) fill(name string, templates *template.Template, template string, with page) error {
	var b bytes.Buffer
	err := templates.ExecuteTemplate(&b, template, with)
	f[name] = b.Bytes()
	return err
}

// pages writes each page in each language, as lesson.es.html. The plain lesson.html is English, for a reader who wants no other.
func (p *packer) pages() error {
	templates, err := p.parse("web/pages/*.html")
	if err != nil {
		return err
	}
	p.site["page.css"] = slices.Concat(p.inputs["web/pages/page.css"], p.inputs["web/style/sheet.css"])
	p.site["icon.svg"], p.site["assignment.css"] = p.inputs["web/pages/icon.svg"], p.inputs["web/pages/assignment.css"]
	return errors.Join(
		p.onlinePages(templates, p.languages[0], ".html"),
		p.inEachLanguage(func(l language) error { return p.onlinePages(templates, l, "."+l.Code+".html") }),
		p.offlinePage(templates))
}

func (p *packer) onlinePages(templates *template.Template, l language, ending string) (err error) {
	for _, name := range []string{"index", "lesson", "teacher", "assignment", "embed"} {
		online := page{
			Language: l.Code, Menu: p.languageMenu(name),
			Home: "index" + ending, Lesson: "lesson" + ending, Teacher: "teacher" + ending, InLesson: "lesson" + ending, Assignment: "assignment" + ending,
			Script: `<script type="module" src="lesson.js"></script>`,
			Assets: `<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="page.css">
<script src="arrive.js"></script>
<script type="module" src="arc-clique.js"></script>`,
		}
		// A frame's language is for its host to choose.
		if ending == ".html" && name != "embed" {
			online.Adapts = ` data-adapts="` + name + `"`
		}
		// The app is sure to need the runtime, so it does not wait for the loader to ask. Only the loader can tell which copy
		// of the wasm to fetch.
		if name == "index" {
			online.Assets += "\n" + `<link rel="modulepreload" href="` + p.runtimeName + `">`
		}
		err = errors.Join(err, p.site.fill(name+ending, templates, name+".html", online))
	}
	return err
}

// offlinePage holds the other languages' pages in templates, which web/lesson/swap.js takes from.
func (p *packer) offlinePage(templates *template.Template) error {
	offline := page{
		Language: words.EnglishCode, Adapts: ` data-adapts=""`, Menu: p.languageMenu(""),
		Lesson: "#lesson", Teacher: "#teacher", Offline: true,
		Assets: `<link rel="icon" href="data:image/svg+xml;base64,` + base64.StdEncoding.EncodeToString(p.site["icon.svg"]) + `">` +
			"\n<style>" + string(p.site["page.css"]) + "</style>\n<script>" + string(p.site["arrive.js"]) + "</script>",
	}
	var others strings.Builder
	err := p.inEachLanguage(func(l language) error {
		if l.Code == words.EnglishCode {
			return nil
		}
		translated := offline
		translated.Menu = p.languageMenu("")
		others.WriteString(l.inlineTable() + `<template id="pages-` + l.Code + `">`)
		defer others.WriteString("</template>\n")
		return templates.ExecuteTemplate(&others, "offline pages", translated)
	})
	offline.Program = others.String() + inlineWasm("wasm", p.figures) + inlineWasm("reader-wasm", p.reader) +
		`<script type="module">` + string(p.offlineScript) + "</script>\n" +
		"<template><pre>" + draw.Escape(string(p.site["NOTICES.txt"])) + "</pre></template>"
	return errors.Join(err, p.site.fill("offline.html", templates, "index.html", offline))
}

func inlineWasm(id string, p program) string {
	return `<script type="application/octet-stream" id="` + id + `">` + base64.StdEncoding.EncodeToString(p.packed) + "</script>\n"
}
