//go:build hosts

package hosts

import (
	"strconv"
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
)

func TestImportingOnAServer(t *testing.T) {
	if err := run("", "node", "--input-type=module", "-e", `await import("arcclique"); await import("arcclique/arc-clique.js")`); err != nil {
		t.Error(err)
	}
}

func TestFrameworks(t *testing.T) {
	for _, site := range []string{"vue", "react"} {
		t.Run(site+" built", func(t *testing.T) {
			v := open(t, built(t, site))
			works(v)
			// Its host does not compress, so each of the three programs came as its packed copy.
			v.want(`performance.getEntriesByType("resource").filter((r) => r.encodedBodySize > 1e6).map((r) => r.name.slice(-3))`, `[".gz",".gz",".gz"]`)
		})
		t.Run(site+" in development", func(t *testing.T) { works(open(t, developed(t, "vite", site))) })
	}
	t.Run("an older Vite", func(t *testing.T) { works(open(t, developed(t, "vite7", "vue"))) })
}

func works(v visit) {
	v.t.Helper()
	// A loop of changes would never let a frame come, so it is cut short.
	v.Run(`await el.ready; window.changes = 0;
		document.addEventListener("change", (e) => ++changes > 20 && e.stopPropagation(), true)`, nil)
	v.Drag(browser.Mouse, `[data-arc="0"] [data-handle="end"]`, 45)
	v.want(`[changes, el.result.weight, el.nextElementSibling.textContent, $$(".arc.chosen").length]`, `[1,5,"The first arc ends at 135°.",1]`)
	v.Click("[data-action=undo]")
	v.want(`[changes, el.nextElementSibling.textContent]`, `[2,"The first arc ends at 90°."]`)

	v.Run(`window.written = document.querySelector("#written arc-clique"); await written.ready; await loose.ready`, nil)
	v.want(`[written.scene.arcs[0].name === `+strconv.Quote(awkwardName)+`, written.step, written.querySelectorAll("svg").length > 1]`, `[true,2,true]`)
	v.want(`[loose.step, loose.scene.title, loose.hasAttribute("src"), loose.hasAttribute("theme")]`, `[4,"A choice",false,false]`)

	// The parts that load later are found too.
	v.Run(`loose.scene = "from,to\n10:00,13:00"; await loose.ready; loose.setAttribute("figure", "pay"); await loose.ready`, nil)
	v.want(`loose.shadowRoot.querySelector(".prompt") !== null`, "true")
	v.Run(`loose.lang = "es"`, nil)
	v.Until(`loose.shadowRoot.querySelector(".prompt").textContent.includes("Meta")`)
}
