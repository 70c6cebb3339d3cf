//go:build sites

package sites

import (
	"strconv"
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
)

// A site is built, and has the element on one page.
type site struct {
	dir, page string
	// started holds once the site's own scripts have taken the page over.
	started string
}

func (s site) open(t *testing.T) *visit {
	v := newVisit(t, s.dir, s.page)
	v.Until(s.started)
	v.await()
	return v
}

// drag pulls the end of Cat back across zero, which breaks up the best clique.
func (v *visit) drag() {
	v.t.Helper()
	v.check(`el.scene.arcs.length === 3 && el.result.weight === 12`, "the figure's scene did not open")
	v.Drag(browser.Mouse, `[data-arc="2"] [data-handle="end"]`, -40)
	v.check(`el.scene.arcs[2].end === 335 && el.result.weight === 9`, "the drag did not change the result")
}

// loads checks the fallback while the wasm is held back, and then the element that takes its place.
func (s site) loads(t *testing.T) {
	const (
		picture = `el.querySelector("svg[role=img]")`
		seen    = picture + `?.checkVisibility({visibilityProperty: true})`
		box     = `JSON.stringify(el.getBoundingClientRect())`
	)
	v := newVisit(t, s.dir, s.page)
	v.Run(`window.first = el`, nil)
	v.Until(s.started + ` && customElements.get("arc-clique")`)
	v.check(seen+` && `+picture+`.getBoundingClientRect().width > 300`, "the fallback's picture does not show")
	v.check(`el.innerText.includes("with weight 12") && !el.result`, "the fallback's answer does not show")
	v.photograph("fallback")
	before := browser.Eval[string](v.Tab, box)

	v.await()
	v.check(`el === first`, "the site replaced the element as it started")
	v.check(`!`+seen, "the fallback still shows")
	if after := browser.Eval[string](v.Tab, box); after != before {
		t.Errorf("the element's box went from %s to %s", before, after)
	}
	v.drag()
}

// navigates comes to the element from the home page, by a link and by the
// history, on a site that swaps its pages without loading them.
func (s site) navigates(t *testing.T) {
	const gone = `!document.querySelector("arc-clique")`
	v := newVisit(t, s.dir, "")
	v.Until(s.started + " && " + gone)
	v.Run(`window.sameDocument = true`, nil)
	arrive := func() {
		t.Helper()
		v.await()
		v.check(`window.sameDocument && location.pathname.includes("cliques")`, "the navigation was not in-site")
		v.drag()
	}
	v.clickSite(`article a[href*="cliques"]`)
	arrive()
	v.Run(`history.back()`, nil)
	v.Until(gone)
	v.Run(`history.forward()`, nil)
	arrive()
	v.check(`performance.getEntriesByType("resource").filter((r) => r.name.endsWith(".wasm")).length === 1`, "the wasm was not fetched just once")
}

const (
	lightPaper = `getComputedStyle($(".root")).backgroundColor === "rgb(255, 255, 255)"`
	darkPaper  = `getComputedStyle($(".root")).backgroundColor === "rgb(21, 24, 30)"`
)

// follows turns the site dark and light again. The element must do the same, and keep the reader's edit.
func (s site) follows(t *testing.T, turn func(v *visit, scheme string)) {
	v := s.open(t)
	v.drag()
	v.check(lightPaper, "the element is not light at first")
	turn(v, "dark")
	v.Until(darkPaper)
	v.photograph("dark")
	turn(v, "light")
	v.Until(lightPaper)
	v.photograph("light")
	v.check(`el.result.weight === 9`, "the switch undid the edit")
}

// keepsKeys types the site's shortcuts into a field. Then it presses one
// outside the element, to show that the site was listening all along.
func (s site) keepsKeys(t *testing.T, keys, searchKey, searchField string) {
	v := s.open(t)
	v.Click(`[data-arc="0"] [data-handle="body"]`)
	v.Type(`[data-field="name"]`, keys)
	v.check(`document.activeElement === el`, "a shortcut took the focus")
	v.Press("Enter")
	v.check(`el.scene.arcs[0].name === `+strconv.Quote(keys), "the field lost a key")

	v.clickSite("h1")
	v.Press(searchKey)
	v.Until(`document.activeElement.matches(` + strconv.Quote(searchField) + `)`)
	v.check(`el && location.pathname.includes("cliques")`, "a shortcut turned the page")
}
