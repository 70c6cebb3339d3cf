package e2e

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
	"github.com/arcclique/arcclique/internal/export"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/web/examples"
)

func tag(t *testing.T, mode place.Mode) string {
	t.Helper()
	s, err := examples.Load("opening")
	if err != nil {
		t.Fatal(err)
	}
	a, err := s.Solve(context.Background(), nil)
	if err != nil {
		t.Fatal(err)
	}
	return export.Tag(a, place.Place{Mode: mode})
}

const all = `[...document.querySelectorAll("arc-clique")]`

const whyNotReady = `await el.ready.then(() => "no failure", (e) => e.message)`

func TestSources(t *testing.T) {
	p := newPage(t)
	p.host.put("/shifts.csv", "who,a,b\nx,11,2\ny,2,3\n")
	p.visit(script + `<arc-clique src="shifts.csv" scale="months" columns="start=a,end=b"></arc-clique>
		<arc-clique example="three" mode="view"></arc-clique>
		<arc-clique><script type="application/json">{"arcs": [{"start": 1, "end": 2, "weight": 0.1}, {"start": 2, "end": 3, "weight": 0.2}]}</script></arc-clique>
		<arc-clique><script type="text/csv">
			name,start,end,weight
			Night,22:00,06:00,7
		</script></arc-clique>`)
	p.do("await Promise.all(" + all + ".map((e) => e.ready))")
	p.want(all+".map((e) => e.result.weight)", []float64{2, 12, 0.3, 7})
	p.want("JSON.stringify(el.result)", `{"weight":2,"members":[0,1],"names":["x","y"],"peak":{"weight":2,"at":"Feb"},"shared":true}`)

	p.Drag(browser.Mouse, handle(1, "body"), 90)
	p.want(all+".map((e) => e.result.weight)", []float64{1, 12, 0.3, 7})
	if p.host.fetched(wasmName()) != 1 {
		t.Errorf("the wasm was fetched %d times", p.host.fetched(wasmName()))
	}
}

func TestFailuresSayWhy(t *testing.T) {
	for body, says := range map[string]string{
		`<arc-clique src="gone.csv"></arc-clique>`:                                                    "status 404",
		`<arc-clique example="nope"></arc-clique>`:                                                    `no example "nope"`,
		`<arc-clique><script type="application/json">{"arcs": [{"start": 1,}]}</script></arc-clique>`: "Line 1, column 23",
	} {
		p := newPage(t).visit(script + body)
		if got := browser.Eval[string](p.Tab, whyNotReady); !strings.Contains(got, says) {
			t.Errorf("%s: %q", body, got)
		}
		p.wantText(".notice", says)
		p.do(`el.scene = {arcs: [{start: 1, end: 2}]}; await el.ready`)
		p.want(`[el.result.weight, $$(".notice").length]`, []int{1, 0})
		p.Errors()
	}

	// A loader from before an update asks for its own build, and says so if that is gone.
	p := newPage(t)
	p.host.put(base+wasmName(), "")
	p.visit(script + tag(t, place.View))
	p.Until(`$(".failure").textContent.includes("reload the page")`)
	p.want(`el.querySelector("svg").checkVisibility({visibilityProperty: true})`, true)
	p.Errors()

	p = newPage(t).visit(`<script>delete window.WebAssembly</script>` + script + tag(t, place.View))
	p.Until(`$(".failure").textContent.includes("WebAssembly")`)

	p = embed(t, `<arc-clique></arc-clique>`)
	p.do(`el.addEventListener("error", (e) => window.said = e.detail.message); el.scene = {arcs: [{start: "NA", end: 2}]}; await frame()`)
	p.want(`[said.includes('"NA"'), el.result.weight === 12]`, []bool{true, true})
}

func TestLoadsOnlyNearTheViewport(t *testing.T) {
	p := newPage(t).visit(script + `<div style="height:5000px"></div><arc-clique></arc-clique>`)
	p.do("await frame(); await frame()")
	if p.host.fetched(".wasm") != 0 {
		t.Fatal("fetched the wasm too soon")
	}
	p.do("el.scrollIntoView()")
	p.Until("el.result")
}

func TestFallbackAndNoLayoutShift(t *testing.T) {
	const below = `document.getElementById("below").offsetTop`
	for _, width := range []int{360, 616, 1100} {
		for _, mode := range place.Modes {
			p := newPage(t)
			p.Resize(width, 900, false)
			p.visit(tag(t, mode) + `<p id="below">text</p>`)
			p.want(`el.innerText.includes("weight 12")`, mode != place.Quiz)
			before := p.number(below)
			p.do(`await import("` + base + `arc-clique.js"); await el.ready; await frame()`)
			if after := p.number(below); after != before {
				t.Errorf("%s at %d px: the text below moves from %v to %v", mode, width, before, after)
			}
			p.want(`[el.querySelector("svg").checkVisibility({visibilityProperty: true}), el.scrollWidth > el.clientWidth]`, []bool{false, false})
		}
	}
	if index := string(files["index.html"]); !strings.Contains(index, "<svg") || !strings.Contains(index, "12 people") {
		t.Error("the app page has no picture of its opening scene")
	}
}

func TestPanelsAndControls(t *testing.T) {
	p := embed(t, `<arc-clique panels="graph table" controls="modes" step="winner"></arc-clique>`)
	const panels = `$$("[data-panel]").map((n) => n.dataset.panel)`
	p.want(panels, []string{"graph", "table"})
	p.want(`$$("[data-action=undo]").length`, 0)
	p.press("mode", "steps")
	p.want(panels, []string{"narration"})
	p.wantText(".narration", "Take u =")
	p.do(`el.setAttribute("panels", "grpah")`)
	p.wantText(".notice", `"grpah"`)
}

func TestGoodGuest(t *testing.T) {
	p := newPage(t).visit(`<style>body { letter-spacing: 5px; text-transform: uppercase; font: 30px serif } button, svg, div.root { display: none !important }</style>
		<p class="answer hint">host</p><arc-clique controls="all" panels="all"></arc-clique>
		<script>var keys = []; addEventListener("keydown", (e) => keys.push(e.key)); var names = Object.getOwnPropertyNames(window);</script>` + script)
	p.do("await el.ready")
	p.want(`[getComputedStyle($(".hint")).letterSpacing, getComputedStyle($("button")).display, getComputedStyle(document.querySelector("p")).textAlign]`, []string{"normal", "flex", "start"})

	p.Press("Delete", "s")
	p.Type(cell(0, "name"), "s/f")
	p.Click(handle(1, "body"))
	p.Press("ArrowRight")
	p.want("keys", []string{"Delete", "s"})
	p.do("el.shadowRoot.activeElement.blur()")
	p.Press("Delete")
	p.want("[el.scene.arcs.length, el.scene.arcs[1].start]", []int{5, 95})

	p.want(`Object.getOwnPropertyNames(window).filter((n) => !names.includes(n))`, []string{})
	p.want(`[localStorage.length, sessionStorage.length, location.hash.length, document.adoptedStyleSheets.length]`, []int{0, 0, 0, 0})
}

func TestFollowsTheHostsTheme(t *testing.T) {
	p := embed(t, `<style>[data-look=night] { color: #ddd; background: #111 }</style><arc-clique></arc-clique>`)
	const paper = `getComputedStyle($(".root")).backgroundColor`
	const light, dark = "rgb(255, 255, 255)", "rgb(21, 24, 30)"
	p.want(paper, light)
	p.do(`await frame(); document.documentElement.dataset.look = "night"`)
	p.Until(fmt.Sprintf("%s === %q", paper, dark))
	p.do(`el.theme = "light"; el.style.setProperty("--arc-clique-accent", "rgb(1, 2, 3)")`)
	p.want(`[`+paper+`, getComputedStyle($("[data-clique] .s-clique")).stroke]`, []string{light, "rgb(1, 2, 3)"})

	p.app("").Prefer("prefers-color-scheme", "dark")
	p.Until(fmt.Sprintf("%s === %q", paper, dark))
}

func TestLifeCycle(t *testing.T) {
	// Properties are set before the script, which is included twice.
	p := newPage(t).visit(`<main><arc-clique></arc-clique></main><aside hidden></aside>
		<script>Object.assign(document.querySelector("arc-clique"), {scene: {arcs: [{start: 0, end: 90, weight: 4}]}, mode: "steps", step: 2})</script>` +
		script + strings.Replace(script, ".js", ".js?again", 1))
	p.do("await el.ready")
	p.want("[el.result.weight, el.step]", []int{4, 2})

	p.do(`el.mode = "edit"`)
	p.Drag(browser.Mouse, handle(0, "end"), 30)
	p.do(`document.body.prepend(el); await frame()`)
	p.press("undo")
	p.press("redo")
	p.do(`el.remove(); await frame(); window.away = el.scene.arcs[0].end; document.body.append(el); await el.ready`)
	p.Drag(browser.Mouse, handle(0, "end"), 30)
	p.want("[away, el.scene.arcs[0].end]", []int{120, 150})

	// After in-site navigation, in a hidden tab of the page.
	p.do(`el.remove(); document.querySelector("aside").innerHTML = '<arc-clique example="three"></arc-clique>'; await frame(); document.querySelector("aside").hidden = false`)
	p.Until("el.result")
	p.Drag(browser.Mouse, handle(0, "end"), -40)
	p.wantExhaustive()
}

func TestLoadsInABackgroundTab(t *testing.T) {
	// Such a tab gets no animation frames.
	p := newPage(t).visit(`<script>requestAnimationFrame = () => 1</script>` + script + `<arc-clique></arc-clique>`)
	p.do("await el.ready")
	p.want(highlighted, []int{0, 1, 2})
}

func TestAwkwardHosts(t *testing.T) {
	works := func(p *page) {
		p.Helper()
		p.do("await el.ready")
		p.Drag(browser.Mouse, handle(2, "end"), -40)
		p.want("el.result.weight", 10)
	}
	t.Run("another origin", func(t *testing.T) {
		other := newHost(t)
		other.headers["Access-Control-Allow-Origin"] = "*"
		works(newPage(t).visit(export.Script(other.URL+base) + tag(t, place.Edit)))
	})
	t.Run("wrong type", func(t *testing.T) {
		p := newPage(t)
		p.host.headers["Content-Type"] = "text/plain"
		works(p.visit(script + tag(t, place.Edit)))
	})
	t.Run("content security policy", func(t *testing.T) {
		p := newPage(t)
		p.host.headers["Content-Security-Policy"] = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'"
		works(p.visit(script + tag(t, place.Edit)))
		works(p.app(opening()))
		p.press("mode", "steps")
		if blocked := p.Errors(); len(blocked) > 0 {
			t.Fatal(blocked)
		}
		// Only PNG export needs more, and it says so.
		p.dialog("export")
		p.press("export", "png")
		p.Until(`$(".notice")?.textContent.includes("export SVG instead")`)
		p.Errors()
	})
}

func TestOfflineFile(t *testing.T) {
	p := newPage(t)
	p.Send("Network.enable", nil)
	p.Send("Network.emulateNetworkConditions", browser.Params{"offline": true, "latency": 0, "downloadThroughput": -1, "uploadThroughput": -1})
	p.Go("file://" + tempFile(t, "offline.html", string(files["offline.html"])) + opening())
	p.do("await el.ready")
	p.Drag(browser.Mouse, handle(2, "end"), -40)
	p.wantExhaustive()
	p.Click(".ways a")
	p.Until(`document.querySelector("#lesson arc-clique").result && !el.checkVisibility()`)
	p.do(`document.querySelector(".contents a[href='#race']").click()`)
	p.Until(`document.querySelector("[figure=race]").result && document.querySelector("#race").checkVisibility() && !el.checkVisibility()`)
	p.want(`performance.getEntriesByType("resource").length`, 0)
}
