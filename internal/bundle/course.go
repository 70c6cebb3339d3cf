package bundle

import (
	"bytes"
	_ "embed"
	"errors"
	"maps"
	"slices"
	"strings"
	"text/template"

	"github.com/arcclique/arcclique/internal/figure"
)

//go:embed imsmanifest.xml
var manifest string

// lessonScript is the tag by which the lesson's page loads its script.
const lessonScript = `<script type="module" src="lesson.js"></script>`

// Course returns the contents of a SCORM 1.2 package: the bundle, with a copy of the lesson that talks to the course system.
func (f Files) Course(version string) (Files, error) {
	course := f.plain()
	before, after, found := strings.Cut(string(f["lesson.html"]), lessonScript)
	if !found {
		return nil, errors.New("the lesson's page does not load its script")
	}
	course["course.html"] = []byte(before + `<script type="module" src="course.js"></script>` + after)

	t, err := template.New("").Funcs(template.FuncMap{"xml": figure.Escape}).Parse(manifest)
	if err != nil {
		return nil, err
	}
	var b bytes.Buffer
	err = t.Execute(&b, map[string]any{"Version": version, "Files": slices.Sorted(maps.Keys(course))})
	course["imsmanifest.xml"] = b.Bytes()
	return course, err
}
