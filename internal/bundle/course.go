package bundle

import (
	"bytes"
	_ "embed"
	"errors"
	"maps"
	"slices"
	"text/template"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/words"
)

//go:embed imsmanifest.xml
var manifest string

// A course is the lesson for a course system, in one language.
type course struct {
	title string
	files Files // without the manifest
}

// Languages returns the codes of the bundle's languages.
func (b Bundle) Languages() []string { return slices.Sorted(maps.Keys(b.courses)) }

// Course returns the contents of a SCORM 1.2 package, in one of the languages.
func (b Bundle) Course(version, language string) (Files, error) {
	c, known := b.courses[language]
	if !known {
		return nil, errors.New("the bundle has no language " + language)
	}
	t, err := template.New("").Funcs(template.FuncMap{"xml": draw.Escape}).Parse(manifest)
	if err != nil {
		return nil, err
	}
	var text bytes.Buffer
	err = t.Execute(&text, map[string]any{"Version": version, "Title": c.title, "Files": slices.Sorted(maps.Keys(c.files))})
	files := maps.Clone(c.files)
	files["imsmanifest.xml"] = text.Bytes()
	return files, err
}

// packCourses gives each course its page, and what that loads of the site's files. Of the programs, that is the packed copy of
// the one with the figures: course systems seldom compress, and Moodle refuses an upload of over 2 MB unless told otherwise.
func (p *packer) packCourses() error {
	pages, pagesErr := p.parse("web/pages/*.html")
	readme, readmeErr := p.parse("web/course/README.txt")
	if err := errors.Join(pagesErr, readmeErr); err != nil {
		return err
	}
	return p.inEachLanguage(func(l language) error {
		files := Files{"course.js": p.courseScript}
		for _, name := range []string{"page.css", "icon.svg", "NOTICES.txt", p.runtimeName, p.figures.packedName()} {
			files[name] = p.site[name]
		}
		p.courses[l.Code] = course{words.Say("The heaviest clique on a circle").String(), files}
		return errors.Join(
			files.fill("course.html", pages, "course.html", page{Language: l.Code, Course: true, Program: l.inlineTable()}),
			files.fill("README.txt", readme, "README.txt", page{}))
	})
}
