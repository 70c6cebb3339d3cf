package e2e

import (
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
)

// smallText lists the visible text that is set under 11 pixels, however its picture is scaled.
const smallText = `$$(".root *").filter((n) => [...n.childNodes].some((c) => c.nodeType === 3 && c.data.trim()) && n.checkVisibility() && !n.closest(".unseen"))
	.filter((n) => parseFloat(getComputedStyle(n).fontSize) * (n.getScreenCTM ? Math.hypot(n.getScreenCTM().a, n.getScreenCTM().b) : 1) < 11)
	.map((n) => n.textContent)`

// inView defines a function that says whether a part is whole in the window, with nothing over it.
const inView = `const inView = (selector) => {
	const node = $(selector), box = node.getBoundingClientRect();
	const bare = [0.1, 0.5, 0.9].every((y) => node.contains(el.shadowRoot.elementFromPoint(box.x + box.width / 2, box.y + y * box.height)));
	return box.width > 0 && box.top >= 0 && box.bottom <= innerHeight && box.left >= 0 && box.right <= innerWidth && bare;
};`

func TestAFirstVisitOpensOnTheOffices(t *testing.T) {
	p := newPage(t).app("")
	p.wantText(".members", "Lagos, Denver and Sydney: 12 people")
	p.want(`$$("nav > *").map((n) => n.textContent)`, []string{"Play", "Learn", "Step through", "Practise"})
	p.want(`$$(".tools button").map((n) => n.textContent)`, []string{"Open", "Share", "Language"})
	p.Drag(browser.Mouse, handle(2, "start"), 45)
	p.want(highlighted, []int{0, 1, 4})
	p.wantText(".members", "10 people")
	p.reload()
	p.want("el.result.weight", 10)

	embed(t, `<arc-clique></arc-clique>`).want(firstName, "Ant")
}

func TestStoryAndUnitAreKept(t *testing.T) {
	p := openApp(t)
	p.press("tab", "settings")
	p.Type("[data-field=unit]", "<i>kg")
	p.Type("[data-field=story]", "Who, <b>how?")
	p.Press("Enter")
	p.reload()
	p.wantText(".members", "12 <i>kg")
	p.dialog("share")

	other := newPage(t)
	other.Go(p.text("[data-shared=link]"))
	other.do("await el.ready")
	other.want(`[el.scene.unit, el.scene.story, $(".story").textContent]`, []string{"<i>kg", "Who, <b>how?", "Who, <b>how?"})
}

func TestAnOutsiderShowsItsGaps(t *testing.T) {
	p := newPage(t).app("")
	const gaps = `$$("[data-dial] .s-bad").length`
	p.want(gaps, 0)
	p.Click(".left-out button")
	p.want(gaps, 4) // two hatched stretches, and the line that ends each
	p.want(`$("[data-dial]").ariaLabel.includes("Gaps part Riga from Denver and Sydney")`, true)
	p.Click(handle(0, "body"))
	p.want(gaps, 0)
}

func TestTheLightestBandIsEasyToGrab(t *testing.T) {
	p := newPage(t)
	p.Resize(390, 844, true)
	p.app("").do(`el.scene = {arcs: [{start: 0, end: 200, weight: 1e6}, {start: 40, end: 140, weight: 1}, {start: 20, end: 250, weight: 9e5}]}`)
	for _, off := range []float64{-11, 11} {
		at := p.Centre(handle(1, "body"))
		at.X += off
		p.Down(browser.Touch, at)
		p.Up(browser.Touch, at)
		p.want(`$(".arc.chosen").dataset.arc`, "1")
		p.Press("Escape")
	}
}

func TestNothingMovesUnderADrag(t *testing.T) {
	const dial = `JSON.stringify([$("[data-dial]").getBoundingClientRect(), $("[data-dial]").getAttribute("viewBox")])`
	for _, width := range []int{360, 700, 1280} {
		for _, body := range []string{"<arc-clique app example=offices></arc-clique>", "<arc-clique example=offices></arc-clique>"} {
			p := newPage(t)
			p.Resize(width, 900, false)
			p.visit(script + body).do("await el.ready")
			before := browser.Eval[string](p.Tab, dial)
			p.Swing(browser.Mouse, handle(2, "start"), 45)
			p.want(dial, before)
		}
	}
}

func TestMenusClose(t *testing.T) {
	p := newPage(t)
	p.Resize(390, 844, true)
	p.app("")
	const open = `$$(".items").length`
	p.dialog("examples")
	p.press("example", "choice")
	p.want(open, 0)
	p.press("menu", "share")
	p.want(open, 1)
	p.Press("Escape")
	p.want(`[`+open+` + "", el.shadowRoot.activeElement.textContent]`, []string{"0", "Share"})
	p.press("menu", "open")
	p.Click(".peak")
	p.want(open, 0)
}

func TestTheWalkthroughFitsAPhoneAndAProjector(t *testing.T) {
	for _, size := range [][2]int{{390, 844}, {1280, 720}} {
		p := newPage(t)
		p.Resize(size[0], size[1], size[0] < 500)
		p.app("").want(smallText, []string{})
		for _, example := range []string{"choice", "figure1", "signal"} {
			p.example(example)
			p.press("mode", "steps")
			p.do(inView + `for (let k = 0; k < el.stepCount; k++) {
				el.step = k;
				const hidden = ["[data-dial]", "[data-panel=plane]", "[data-panel=bound]", "[data-panel=narration]", ".moves .primary"].filter((s) => !inView(s));
				const words = $(".narration"), small = ` + smallText + `;
				if (hidden.length + small.length > 0 || words.scrollHeight > words.clientHeight) throw new Error("step " + k + ": " + hidden + small + words.textContent);
			}`)
		}
		if size[0] < 500 {
			p.press("tab", "forest")
		}
		p.want(`(() => {`+inView+`return inView("[data-panel=forest]")})()`, true)
		p.want(smallText, []string{})
	}
}

func TestMotionDelaysNothing(t *testing.T) {
	p := embed(t, `<arc-clique example="choice" mode="steps" step="6"></arc-clique>`)
	const moving = `el.shadowRoot.getAnimations().map((a) => a.effect.target)`
	p.do(`el.step = 7; window.flying = ` + moving + `.filter((n) => n.dataset.from).length;
		window.glides = ` + moving + `.some((n) => n.closest(".forest") && n.dataset.of === "4");
		el.step = 11; window.lit = ` + highlighted)
	p.want("[flying, +glides, ...lit]", []int{3, 1, 0, 1, 2})

	p.Prefer("prefers-reduced-motion", "reduce")
	p.do("el.step = 6; await frame(); el.shadowRoot.getAnimations().forEach((a) => a.finish()); el.step = 7; await frame()")
	p.want(moving+".length", 0)
}

func TestUntil(t *testing.T) {
	p := embed(t, `<arc-clique example="choice" mode="steps" step="6" until="8" panels="plane bound rounds"></arc-clique>`)
	p.want(`$$("[data-panel]").map((n) => n.dataset.panel)`, []string{"rounds", "plane", "bound", "narration"})
	for range 3 {
		p.press("skip", "1")
	}
	p.Press("End", "ArrowRight")
	p.do("el.step = 30")
	p.want(`[el.step, el.stepCount, +($(".moves .primary").ariaDisabled === "true"), +$("[data-field=step]").max]`, []int{8, 56, 1, 8})
	p.do(`el.setAttribute("until", "winner"); el.step = 30`)
	p.want("el.step", 13)
	p.do(`el.removeAttribute("until"); el.step = 30`)
	p.want("el.step", 30)
	p.do(`el.setAttribute("until", "soon")`)
	p.wantText(".notice", `until attribute has "soon"`)
}

func TestPicturesTakeForcedColours(t *testing.T) {
	p := embed(t, `<arc-clique example="choice" mode="steps" step="7"></arc-clique>`)
	p.Send("Emulation.setEmulatedMedia", browser.Params{"features": []browser.Params{
		{"name": "forced-colors", "value": "active"}, {"name": "prefers-color-scheme", "value": "dark"},
	}})
	p.want(`getComputedStyle($(".plane .f-a")).fill`, "rgb(243, 145, 221)")
	p.want(`[getComputedStyle($(".plane .f-text")).fill, getComputedStyle($(".plane .f-paper")).fill, getComputedStyle($(".root")).backgroundColor]`,
		[]string{"rgb(255, 255, 255)", "rgb(0, 0, 0)", "rgb(0, 0, 0)"})
}
