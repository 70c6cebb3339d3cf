package e2e

import (
	"strconv"
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
)

func TestTyping(t *testing.T) {
	p := openApp(t)
	p.Type(cell(3, "weight"), "25")
	p.want("el.result.weight", 34)
	p.Press("ArrowLeft", ".")
	p.want(`[el.shadowRoot.activeElement === $('`+cell(3, "weight")+`'), el.shadowRoot.activeElement.selectionStart === 2]`, []bool{true, true})
	p.want("el.scene.arcs[3].weight", 2.5)
	p.Press("Tab")
	p.press("undo")
	p.want("el.scene.arcs[3].weight", 1)

	p.Type(cell(0, "end"), "12x")
	p.Press("Tab")
	p.want(`[$('`+cell(0, "end")+`').value, $('`+cell(0, "end")+`').ariaInvalid]`, []string{"12x", "true"})
	p.wantText("td .error", `"12x" is not a number`)
	p.want("[el.scene.arcs[0].end, el.result.weight]", []int{115, 12})
	p.Click(cell(0, "end"))
	p.Press("Escape")
	p.want(`$('`+cell(0, "end")+`').value`, "115")

	const name = `<b>&"`
	p.Type(cell(1, "name"), name)
	p.wantText(`[data-arc="1"]`, name+" · 4")
	p.wantText(".members", name)

	p.Drag(browser.Mouse, handle(2, "end"), -40) // straight from a field
	p.want("el.scene.arcs[2].end", 325)

	p.Type(cell(0, "weight"), "9223372036850")
	p.wantText("td .error", "add up to more than")
}

func TestHoverAndSelectionAreLinked(t *testing.T) {
	p := embed(t, `<arc-clique panels="all"></arc-clique>`)
	lit := func(class string) string {
		return `["[data-arc]", ".graph .vertex", "tr"].map((s) => $$(s + ".` + class + `").map((n) => n.dataset.of).join())`
	}
	for arc, selector := range []string{handle(0, "body"), `.graph [data-of="1"]`, cell(2, "name")} {
		want := []string{strconv.Itoa(arc), strconv.Itoa(arc), strconv.Itoa(arc)}
		p.Hover(selector)
		p.want(lit("hot"), want)
		p.Click(selector)
		p.want(lit("chosen"), want)
	}
	p.wantText(".why", "Cat can lose 2")
	p.Click(handle(4, "body"))
	p.wantText(".why", "Elk misses Ant. Its best clique is Elk, Bee and Cat, with weight 9, so it needs 3 more to tie.")
}

func TestScalesAndExamples(t *testing.T) {
	p := openApp(t)
	p.dialog("examples")
	p.press("example", "shifts")
	p.wantText(".peak", "Peak 9 staff at 14:00")
	p.Drag(browser.Mouse, handle(2, "start"), 16)
	p.want(`$('`+cell(2, "start")+`').value`, "23:00")
	p.want("el.result.weight", 9)
	p.press("tab", "settings")
	p.pick("[data-field=touching]", "overlap")
	p.want("el.result.weight", 12)
	p.pick("[data-field=scale]", "week")
	p.want("el.scene.arcs[0].start", "Tue 18:00")
	p.wantText("[data-dial]", "Fri")
}

func TestAPanicLosesNothing(t *testing.T) {
	p := openApp(t)
	p.Drag(browser.Mouse, handle(2, "end"), -40)
	p.Hover("td [data-action=delete]")
	p.do(`window.errors = 0; el.addEventListener("error", () => errors++); $("td [data-action=delete]").dataset.arg = "999"`)
	p.press("delete", "999")
	p.wantText(".notice", "out of range")
	p.want("[errors, el.scene.arcs.length, el.scene.arcs[2].end]", []int{1, 5, 325})
	p.Drag(browser.Mouse, handle(2, "end"), 40)
	p.want("el.result.weight", 12)
}

func TestNothingOverflowsSideways(t *testing.T) {
	p := openApp(t)
	for _, width := range []int{360, 600, 920, 1280} {
		p.Resize(width, 720, false)
		for _, mode := range []string{"edit", "steps", "quiz"} {
			p.press("mode", mode)
			p.want("document.documentElement.scrollWidth <= innerWidth", true)
		}
	}
}

// ring has long and very short arcs in turn, which keeps the search busy for longer than most scenes.
const ring = `{arcs: Array.from({length: N}, (_, i) => ({start: 360 * i / N, end: 360 * i / N + (i % 2 ? 0.001 : 176.0001)}))}`

func TestLargeSceneSolvesBetweenFrames(t *testing.T) {
	p := openApp(t)
	// The solve is soon over, so the page itself looks on, and presses Stop at the first sign of progress.
	p.do(`const N = 100000; el.scene = ` + ring + `; window.meanwhile = [el.result, el.scene.arcs.length]; await el.ready;
		window.drawn = [el.result === null, $$('[data-arc]').length === 0, $$('tbody tr').length === 12];
		while (!($("progress").value > 0)) await new Promise(requestAnimationFrame);
		$("[data-action=stop]").click()`)
	p.want("meanwhile", []any{nil, 100_000.0})
	p.want("drawn", []bool{true, true, true})
	p.wantText(".answer", "stopped")
	p.want(`($("[data-action=solve]").click(), $$("progress").length)`, 1)

	// An edit during the solve drops it: only the new scene's answer is ever shown.
	p.do(`el.scene = {arcs: Array.from({length: 100000}, (_, i) => ({name: "n" + i, start: i % 360, end: i % 360 + 0.5}))}`)
	p.Until("el.result")
	p.want("el.result.weight", 278)
	p.Type("[data-field=page]", "8334")
	p.Type(cell(99_999, "weight"), "100")
	p.do(`window.seen = []; $('` + cell(99_999, "weight") + `').blur(); seen.push(el.result)`)
	p.Until("el.result")
	p.want("[+(seen[0] === null), el.result.weight]", []int{1, 377})
	p.Until(`$(".why").textContent.includes("can lose 99")`)

	p.do(`const N = 100001; el.scene = ` + ring + "; await el.ready.catch(() => {})")
	p.wantText(".notice", "limit of 100,000")
	p.want("el.result.weight", 377)
}

func TestADragRedrawsOnlyWhatChanged(t *testing.T) {
	p := openApp(t)
	p.do(`el.scene = {arcs: Array.from({length: 300}, (_, i) => ({start: i % 100, end: i % 100 + 50, weight: 1 + i / 1000})).concat({start: 250, end: 280})}`)
	p.Type("[data-field=page]", "26")
	p.Click(cell(300, "name"))
	p.do(`window.touched = new Set();
		new MutationObserver((all) => all.forEach((m) => touched.add((m.target.closest?.("[data-arc]"))?.dataset.arc))).observe($("[data-dial]"), {subtree: true, attributes: true, childList: true})`)
	p.Swing(browser.Mouse, `.loupe [data-grip="end"]`, 30)
	p.want("[el.scene.arcs[300].end + '', ...[...touched].filter(Boolean)]", []string{"310", "300"})
}
