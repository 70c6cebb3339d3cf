//go:build hosts

package hosts

import (
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
)

const (
	slide = `[...document.querySelectorAll("section")].findIndex((s) => s.matches(".present"))`
	end   = `[data-arc="0"] [data-handle="end"]`
)

// atRest waits for the present slide's element, and for the deck to stop moving.
func (v visit) atRest() {
	v.Until(`document.querySelector(".reveal.ready")`)
	v.Run(`await document.querySelector(".present arc-clique")?.ready; await frame();
		await Promise.allSettled(document.getAnimations().filter((a) => a instanceof CSSTransition).map((a) => a.finished)); await frame()`, nil)
}

func TestSlides(t *testing.T) {
	deck := built(t, "reveal.js")

	t.Run("a clicker is never trapped, and never edits", func(t *testing.T) {
		v := open(t, deck+"#/1")
		v.atRest()
		v.Run(`window.before = JSON.stringify(el.scene); window.steps = document.querySelector("[until]")`, nil)
		for _, clicked := range []string{end, "[data-field=weight]"} {
			v.Click(clicked)
			v.Press("PageUp")
			v.want(`[`+slide+`, JSON.stringify(el.scene) === before]`, "[0,true]")
			v.Press("PageDown")
			v.atRest()
		}
		v.Press("PageDown")
		v.atRest()
		v.Run(`steps.shadowRoot.querySelector(".root").focus()`, nil)
		v.Press("PageDown", "PageDown", "PageDown")
		v.want(`[`+slide+`, steps.step]`, "[2,3]")
		v.Press("PageDown")
		v.want(`[`+slide+`, steps.step]`, "[3,3]")
	})

	t.Run("a drag does not swipe", func(t *testing.T) {
		v := open(t, deck+"#/1")
		v.Resize(1000, 700, true)
		v.Reload()
		v.atRest()
		v.Run(`window.before = JSON.stringify(el.scene)`, nil)
		swipe := func(from browser.Point) {
			v.Down(browser.Touch, from)
			for k := range 8 {
				v.Move(browser.Touch, browser.Point{X: from.X - 20*float64(k+1), Y: from.Y})
			}
			v.Up(browser.Touch, from)
			v.Run("await frame()", nil)
		}
		swipe(v.Centre(end))
		v.want(`[`+slide+`, JSON.stringify(el.scene) === before]`, "[1,false]")
		swipe(v.Centre(".verdict"))
		v.want(slide, "2")
	})

	t.Run("a written tag keeps to the author's height", func(t *testing.T) {
		tag, err := os.ReadFile(filepath.Join(project, "reveal.js", "tag.txt"))
		if err != nil {
			t.Fatal(err)
		}
		v := open(t, deck+"#/1")
		v.atRest()
		for _, style := range []string{"", "width: 700px", "--arc-clique-height: 420px", "--arc-clique-height: initial; height: 500px"} {
			v.Run(`document.querySelector(".present").innerHTML = `+strconv.Quote(string(tag)), nil)
			v.Run(`el.style = `+strconv.Quote(style)+`; await el.ready; await frame(); await frame()`, nil)
			v.want(`el.offsetHeight === parseInt(el.style.height || getComputedStyle(el).getPropertyValue("--arc-clique-height"))`, "true")
			v.want(`$('[data-action=skip][data-arg="1"]').getBoundingClientRect().bottom <= el.getBoundingClientRect().bottom`, "true")
		}
	})
}
