package e2e

import (
	"strconv"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
	"github.com/arcclique/arcclique/internal/teach/figures"
)

// scores collects the score events that reach the page.
const scores = `window.scores = []; document.addEventListener("score", (e) => scores.push(e.detail))`

func (p *page) choose(arcs ...int) {
	p.Helper()
	for _, arc := range arcs {
		p.Click(`.choices [data-arg="` + strconv.Itoa(arc) + `"]`)
	}
}

// tap clicks arcs in the picture itself.
func (p *page) tap(arcs ...int) {
	p.Helper()
	for _, arc := range arcs {
		p.tapPart("arc " + strconv.Itoa(arc))
	}
}

// settled returns the selector of a part of the picture, once nothing is moving.
func (p *page) settled(key string) string {
	p.do(`await Promise.all(el.shadowRoot.getAnimations().map((a) => a.finished))`)
	return `.picture [data-key="` + key + `"]`
}

func (p *page) tapPart(key string) {
	p.Helper()
	p.Click(p.settled(key))
}

// dragPart drags one part of the picture to where another is.
func (p *page) dragPart(key, onto string) {
	to := p.Centre(p.settled(onto))
	p.Down(browser.Mouse, p.Centre(p.settled(key)))
	p.Move(browser.Mouse, to)
	p.do("await frame()")
	p.Up(browser.Mouse, to)
}

// dragStairs pulls the staircase from its first knob to a point between two arcs.
func (p *page) dragStairs(device browser.Device, between [2]int, dx, dy float64) {
	a, b := p.Centre(`[data-key="arc `+strconv.Itoa(between[0])+`"]`), p.Centre(`[data-key="arc `+strconv.Itoa(between[1])+`"]`)
	to := browser.Point{X: a.X + dx*(b.X-a.X), Y: a.Y + dy*(b.Y-a.Y)}
	p.Down(device, p.Centre("[data-trace] circle"))
	p.Move(device, to)
	p.do("await frame()")
	p.Up(device, to)
}

// Each figure is embedded alone. It is first got wrong, which must draw a response and no score, and then right.
func TestEveryFiguresTask(t *testing.T) {
	tasks := figureTasks()
	p := newPage(t).visit(script)
	p.do(scores)
	for _, name := range figures.Names {
		c := tasks[name]
		p.showFigure(name)
		c.wrong(p)
		p.wantText(".feedback", c.says)
		p.want("scores.length", 0)
		c.right(p)
		p.wantText(".feedback", c.ends)
		p.want(`scores.map((s) => s.exercise + s.figure)`, []string{name + "true"})
	}
	p.want(`saw.includes("Timing")`, true) // as the race began
	p.want("localStorage.length", 0)
}

func TestFiguresLoadOnDemand(t *testing.T) {
	p := embed(t, `<arc-clique></arc-clique>`)
	if p.host.fetched(".wasm") != 1 || p.host.fetched(wasmName()) != 1 {
		t.Fatal("a plain element should load the smaller program alone")
	}
	p.do(`el.setAttribute("figure", "coins"); await el.ready`)
	p.wantText(".prompt", "cancel them in pairs")
	p.do(`el.setAttribute("figure", "coin")`)
	p.wantText(".notice", `no figure "coin"`)
}

func TestTheLessonsPage(t *testing.T) {
	p := newPage(t)
	p.Resize(390, 844, true)
	p.app("lesson.html").do("await Promise.all(" + all + ".map((e) => e.ready))")
	if p.host.fetched(".wasm") != 1 {
		t.Errorf("%d programs were fetched", p.host.fetched(".wasm"))
	}
	p.want(`document.documentElement.scrollWidth <= innerWidth`, true)
	p.want(`[...document.querySelectorAll("a[href^='#']")].filter((a) => !document.querySelector(a.hash)).map((a) => a.hash)`, []string{})
	p.want(all+`.flatMap((e) => { const $$ = (s) => [...e.shadowRoot.querySelectorAll(s)]; return `+smallText+` })`, []string{})

	// Each marked word lights something in its figure.
	p.do(`window.unlit = [];
		for (const word of document.querySelectorAll("b[data-light]")) {
			word.dispatchEvent(new PointerEvent("pointerover", {bubbles: true}));
			const root = word.closest("section").querySelector("arc-clique").shadowRoot;
			const lit = [...root.querySelectorAll("svg *")].some((n) => n.matches(".hot") || getComputedStyle(n).filter !== "none");
			if (!lit) unlit.push(word.closest("section").id + " " + word.dataset.light);
		}`)
	p.want("unlit", []string{})

	// At rest, and with a race left behind off the screen, nothing asks for a frame.
	p.do(`const race = document.querySelector("[figure=race]");
		race.scrollIntoView(); await frame();
		race.shadowRoot.querySelector(".primary").click();
		scrollTo(0, 0);
		await new Promise((r) => setTimeout(r, 1500));
		const real = requestAnimationFrame;
		window.asked = 0;
		window.requestAnimationFrame = (f) => (asked++, real(f));
		await new Promise((r) => setTimeout(r, 500));
		window.requestAnimationFrame = real;
		window.finished = race.shadowRoot.querySelectorAll(".done").length`)
	p.want("[asked, finished]", []int{0, 0})
}

func TestTheLessonKeepsProgress(t *testing.T) {
	p := newPage(t).app("lesson.html")
	p.choose(0, 1, 2)
	const set = `const set = document.querySelector("#exercises"); await set.ready;`
	p.do(set + `set.shadowRoot.querySelector('.choices [data-arg="2"]').click()`)
	p.reload()
	p.do(set + `window.picked = [...set.shadowRoot.querySelectorAll(".choices [aria-pressed=true]")].map((b) => b.dataset.arg)`)
	p.want(`[...picked, ...[...document.querySelectorAll(".contents .done")].map((a) => a.hash)]`, []string{"2", "#clique"})
	p.want(`localStorage.getItem("arcclique:lesson")`, "1|clique|1:set1:c2")
}

func TestTheLessonPrintsItsFigures(t *testing.T) {
	p := newPage(t).app("lesson.html")
	p.Send("Emulation.setEmulatedMedia", browser.Params{"media": "print"})
	p.do(`window.shows = (e, side) => [...e.querySelectorAll("svg[role=img]"), ...e.shadowRoot.querySelectorAll("[data-dial], .picture svg")]
		.some((s) => s.checkVisibility({visibilityProperty: true}) && s.getBoundingClientRect()[side] > 100)`)
	// Some have not loaded yet, and the queue's still figure is one low strip of cells.
	p.want(all+`.filter((e) => !shows(e, e.getAttribute("figure") === "queues" ? "width" : "height")).length`, 0)
	p.do(`await Promise.all(` + all + `.map((e) => e.ready)); await frame()`)
	p.want(all+`.filter((e) => !shows(e, "height")).length`, 0)
}

func (p *page) printedPages() int {
	return strings.Count(string(decode(p.T, p.Send("Page.printToPDF", nil)["data"])), "/Type /Page\n")
}

func TestTheTeachersPage(t *testing.T) {
	p := newPage(t)
	p.Go(p.host.URL + base + "teacher.html")
	p.do("window.print = () => {}")
	for _, part := range []string{"tasks", "key"} {
		p.do(`document.querySelector("[data-print=` + part + `]").click()`)
		if pages := p.printedPages(); pages != 1 {
			t.Errorf("the %s print on %d pages", part, pages)
		}
	}
	const links = `[...document.querySelectorAll("td a")]`
	for _, place := range browser.Eval[[]string](p.Tab, links+`.filter((a) => a.pathname.endsWith("lesson.html")).map((a) => a.hash.slice(1))`) {
		if !strings.Contains(string(files["lesson.html"]), `id="`+place+`"`) {
			t.Errorf("the lesson has no place %s", place)
		}
	}
	p.Go(browser.Eval[string](p.Tab, links+`.find((a) => a.text === "Cat's choice").href`))
	p.do("await el.ready")
	p.wantText(".narration", "Cat misses Fox and Elk")
}
