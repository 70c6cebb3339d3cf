package e2e

import (
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
)

// snippet returns one of the Embed dialog's texts, or "" if it is not offered.
func (p *page) snippet(which string) string {
	return browser.Eval[string](p.Tab, `$("[data-shared=`+which+`]")?.value ?? ""`)
}

func TestTheCardSurvivesACoursePage(t *testing.T) {
	p := openApp(t)
	p.press("mode", "steps")
	p.do("el.step = 5")
	p.dialog("embed")
	p.Until(`$(".card-help img")`)
	// Leaving the page before the clipboard has the card would lose it.
	p.do(`const write = navigator.clipboard.write.bind(navigator.clipboard); navigator.clipboard.write = (items) => (window.writing = write(items))`)
	p.press("copy", "card")
	p.do(`await writing.catch(() => {}); await frame()`)
	p.wantText(`[data-action=copy][data-arg=card]`, "Copied")

	// It is pasted into an editor, which then keeps only what a course system's would.
	p.visit(`<div contenteditable>Here:</div>`)
	p.do(`document.querySelector("div").focus()`)
	p.Send("Input.dispatchKeyEvent", browser.Params{"type": "keyDown", "commands": []string{"paste"}})
	p.Until(`document.querySelector("a img")?.naturalWidth > 500`)
	p.want(`[...document.querySelectorAll("div *")].filter((n) => !n.matches("p, a, br, img[src^='data:image/png'][alt]:not([alt=''])")).length`, 0)
	p.Go(browser.Eval[string](p.Tab, `document.querySelector("a").href`))
	p.do("await el.ready")
	p.want(`el.mode + el.step`, "steps5")
}

func TestTheOfflineFileEmbedsOnlyItself(t *testing.T) {
	address := "file://" + tempFile(t, "offline.html", string(files["offline.html"]))
	p := newPage(t)
	p.Go(address + opening())
	p.do("await el.ready")
	p.dialog("embed")
	if tag := p.snippet("tag"); tag != "" {
		t.Errorf("there is no script for %.100s", tag)
	}
	for _, which := range []string{"iframe", "card"} {
		if !strings.Contains(p.snippet(which), `"`+address+"#v=") {
			t.Errorf("the %s is %.200s", which, p.snippet(which))
		}
	}
}
