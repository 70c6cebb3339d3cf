//go:build course

package e2e

import (
	"encoding/xml"
	"errors"
	"flag"
	"io/fs"
	"os"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/arcclique/arcclique/internal/browser"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/teach/exercise/exercisetest"
)

// This file has what the tests of the course package share, and tests what the package holds.

var otherPackage = flag.String("package", "", "test the course package unpacked in this `folder`, in place of a new build")

func coursePackage(t *testing.T) fs.FS {
	if *otherPackage != "" {
		return os.DirFS(*otherPackage)
	}
	packed, err := built.Course(`1 "beta"`, "en")
	if err != nil {
		t.Fatal(err)
	}
	folder := fstest.MapFS{}
	for name, data := range packed {
		folder[name] = &fstest.MapFile{Data: data}
	}
	return folder
}

// inLesson gives a script the lesson's document, whether it is in a frame or not, and its problem set.
const inLesson = `const lesson = document.querySelector("iframe")?.contentDocument ?? document, set = lesson.querySelector("#exercises");`

func (p *page) awaitSet() {
	p.Helper()
	p.Until(`(document.querySelector("iframe")?.contentDocument ?? document).querySelector("#exercises")?.shadowRoot`)
	p.do(inLesson + "await set.ready")
}

func inCourse[T any](p *page, expression string) (value T) {
	p.Helper()
	p.Tab.Run(inLesson+"return "+expression, &value)
	return value
}

func (p *page) progress() string { return inCourse[string](p, "set.progress") }

func (p *page) setNumber() int {
	number, _ := strconv.Atoi(strings.TrimPrefix(strings.Split(p.progress(), ":")[1], "set"))
	return number
}

// solution returns the moves that end the present set from its start.
func (p *page) solution(careless bool) []exercise.Move {
	return exercisetest.Solve(exercise.New(place.AskSet, scene.Scene{}, p.setNumber()), careless)
}

func (p *page) playInCourse(moves ...exercise.Move) {
	p.Helper()
	script := inLesson
	for _, m := range moves {
		script += "set.shadowRoot.querySelector(" + strconv.Quote("button"+strings.TrimPrefix(buttonFor(m), ".answers ")) + ").click(); await null;"
	}
	p.do(script + "await frame()")
}

// tickAFigure does the lesson's first figure.
func (p *page) tickAFigure() {
	p.do(inLesson + `const first = lesson.querySelector("[figure=clique]");
		await first.ready;
		for (const arc of [0, 1, 2]) first.shadowRoot.querySelector('.choices [data-arg="' + arc + '"]').click();
		await frame()`)
}

func (p *page) ticks() string {
	return inCourse[string](p, `[...lesson.querySelectorAll(".contents .done")].map((a) => a.dataset.figure).join()`)
}

// awaitSaying waits until the lesson's page shows some words, or no longer does.
func (p *page) awaitSaying(words string, shown bool) {
	p.Helper()
	p.Until(`(document.querySelector("iframe")?.contentDocument ?? document).body?.innerText.includes(` + strconv.Quote(words) + `) === ` + strconv.FormatBool(shown))
}

// clickInCourse clicks a part of the lesson's page with the mouse.
func (p *page) clickInCourse(selector string) {
	at := inCourse[browser.Point](p, `(() => {
		const outer = document.querySelector("iframe").getBoundingClientRect(), box = lesson.querySelector(`+strconv.Quote(selector)+`).getBoundingClientRect();
		return {X: outer.x + box.x + box.width / 2, Y: outer.y + box.y + box.height / 2};
	})()`)
	p.Down(browser.Mouse, at)
	p.Up(browser.Mouse, at)
}

func equal[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}

func TestCourseHoldsOnePage(t *testing.T) {
	folder := coursePackage(t)
	var manifest struct {
		Version  string `xml:"metadata>schemaversion"`
		Resource struct {
			Href  string `xml:"href,attr"`
			Files []struct {
				Href string `xml:"href,attr"`
			} `xml:"file"`
		} `xml:"resources>resource"`
	}
	text, err := fs.ReadFile(folder, "imsmanifest.xml")
	names, globErr := fs.Glob(folder, "*")
	if err := errors.Join(err, globErr, xml.Unmarshal(text, &manifest)); err != nil {
		t.Fatal(err)
	}
	if manifest.Version != "1.2" || len(manifest.Resource.Files) != len(names)-1 {
		t.Fatalf("%+v", manifest)
	}
	pages, _ := fs.Glob(folder, "*.html")
	equal(t, "the pages", strings.Join(pages, " "), manifest.Resource.Href)
	if note, _ := fs.ReadFile(folder, "README.txt"); !strings.Contains(string(note), "not tamper-proof") {
		t.Error("the package does not warn the teacher")
	}

	m := newMoodle(t)
	m.enter("ada", "")
	m.do(inLesson + `window.figures = [...lesson.querySelectorAll("arc-clique")]; await Promise.all(figures.map((e) => e.ready))`)
	const links = `[lesson, ...figures.map((e) => e.shadowRoot)].flatMap((root) => [...root.querySelectorAll("a[href]")]).map((a) => a.getAttribute("href"))`
	equal(t, "links that lead out of the page", inCourse[string](m.page, links+`.filter((to) => !to.startsWith("#") || !lesson.querySelector(to)).join()`), "")
}

func TestCourseWorksWithoutASystem(t *testing.T) {
	m := newMoodle(t)
	m.Go(m.server.URL + "/package/course.html")
	m.awaitSaying("nothing is recorded", true)
	m.tickAFigure()
	m.want(`localStorage.getItem("arcclique:lesson")`, "1|clique|")
}
