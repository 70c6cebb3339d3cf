package e2e

import (
	"fmt"
	"slices"
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/teach/exercise/exercisetest"
	"github.com/arcclique/arcclique/internal/teach/figures"
)

type window struct {
	name          string
	width, height int
	phone         bool
	language      string // that the browser prefers, if not English
}

var (
	windows = []window{
		{"a school laptop", 1366, 657, false, ""},
		{"a course's frame", 714, 666, false, ""},
		{"a phone", 390, 664, true, ""},
		{"a phone held sideways", 844, 390, true, ""},
	}
	// Spanish is longer than English, and Chinese wider.
	inEveryLanguage = append(slices.Clone(windows),
		window{"a laptop in Spanish", 1366, 657, false, "es"}, window{"a phone in Spanish", 390, 664, true, "es"}, window{"sideways in Spanish", 844, 390, true, "es"},
		window{"a laptop in Chinese", 1366, 657, false, "zh-Hans"}, window{"a phone in Chinese", 390, 664, true, "zh-Hans"})
	zoom200 = window{"200% zoom", 683, 328, false, ""}
	zoom400 = window{"400% zoom", 341, 164, false, ""}
)

func (w window) open(t *testing.T) *page {
	p := newPage(t)
	p.Resize(w.width, w.height, w.phone)
	if w.language != "" {
		p.host.put(base, string(files["index."+w.language+".html"]))
		p.host.put(base+"lesson.html", string(files["lesson."+w.language+".html"]))
	}
	p.Prefer("prefers-reduced-motion", "reduce")
	p.Send("Page.addScriptToEvaluateOnNewDocument", browser.Params{"source": crowding})
	return p
}

func inEach(t *testing.T, windows []window, test func(p *page)) {
	t.Parallel()
	for _, w := range windows {
		t.Run(w.name, func(t *testing.T) { test(w.open(t)) })
	}
}

// crowding says what is wrong with some parts of the first element: each must be whole, clear of the others, and within one windowful.
const crowding = `window.crowding = (selectors) => {
	const root = document.querySelector("arc-clique").shadowRoot, faults = [], boxes = [];
	for (const selector of selectors) {
		const parts = [...root.querySelectorAll(selector)].filter((part) => part.getClientRects().length);
		if (!parts.length) faults.push(selector + " is not shown");
		for (const part of parts) {
			const box = part.getBoundingClientRect(), picture = part.matches("[data-fit]");
			if (picture && Math.min(box.width, box.height) < 150) faults.push(selector + " is only " + box.width + " by " + box.height);
			if (!picture && part.scrollHeight > part.clientHeight + 2) faults.push(selector + " is cut short: " + part.textContent);
			if (box.left < 0 || box.right > innerWidth) faults.push(selector + " is off the side");
			for (const [other, b] of boxes) {
				if (Math.min(b.right, box.right) - Math.max(b.left, box.left) > 2 && Math.min(b.bottom, box.bottom) - Math.max(b.top, box.top) > 2) faults.push(selector + " is over " + other);
			}
			boxes.push([selector, box]);
		}
	}
	const labels = [...root.querySelectorAll("svg text")].filter((label) => label.getClientRects().length);
	for (const label of labels) if (/\S{5}…$/.test(label.textContent)) faults.push("a label is cut short: " + label.textContent);
	const height = Math.max(...boxes.map(([, b]) => b.bottom)) - Math.min(...boxes.map(([, b]) => b.top));
	if (height > innerHeight) faults.push("they take " + height + " px");
	if (!root.host.hasAttribute("app") && root.host.offsetHeight > innerHeight) faults.push("the element takes " + root.host.offsetHeight + " px");
	if (root.querySelector(".spilling")) faults.push("the element scrolls");
	if (document.documentElement.scrollWidth > innerWidth) faults.push("the page scrolls sideways");
	return faults;
}`

const (
	taskParts = `[".prompt", "[data-fit=dial], [data-fit=plane], [data-fit=forest]", ".answers", ".feedback"]`
	walkParts = `["[data-fit=plane]", ".narration", ".moves .primary"]`
)

func (p *page) wantTogether(what, parts string) {
	p.Helper()
	for _, fault := range browser.Eval[[]string](p.Tab, "(await frame(), await frame(), crowding("+parts+"))") {
		p.Errorf("%s: %s", what, fault)
	}
}

// playInSight plays an exercise with a slip at each question, and checks each screen but the summary.
func (p *page) playInSight(what string, task exercise.Task) {
	p.Helper()
	for k, m := range exercisetest.Solve(task, true) {
		if p.wantTogether(fmt.Sprint(what, ", move ", k), taskParts); p.Failed() {
			return
		}
		p.play([]exercise.Move{m})
	}
}

func (p *page) stepInSight(first, last int) {
	p.Helper()
	for step := first; step <= last && !p.Failed(); step++ {
		p.do(fmt.Sprint("el.step = ", step))
		p.wantTogether(fmt.Sprint("step ", step), walkParts)
	}
}

func TestTheLessonFitsEachWindow(t *testing.T) {
	tasks := figureTasks()
	inEach(t, inEveryLanguage, func(p *page) {
		p.app("lesson.html").do(scores)
		next := func() { p.do(`el.remove()`); p.do(`scores.length = 0; el.scrollIntoView(); await el.ready`) }
		for _, name := range figures.Names {
			if browser.Eval[bool](p.Tab, `el.mode === "steps"`) {
				p.stepInSight(1, 13)
				next()
			}
			p.wantTogether(name, taskParts)
			for _, moves := range []func(*page){tasks[name].wrong, tasks[name].right} {
				moves(p)
				p.wantTogether(name, taskParts)
			}
			next()
		}
		p.playInSight("the set", exercise.New(place.AskSet, scene.Scene{}, 1))
		p.wantTogether("the summary", `[".summary"]`)
	})
}

func TestTheExercisesFitEachWindow(t *testing.T) {
	inEach(t, inEveryLanguage, func(p *page) {
		for _, ask := range []place.Ask{place.AskClique, place.AskSteps, place.AskRound, place.AskWhy} {
			p.Go("about:blank")
			p.app(problemLink(ask, exercise.Levels, 1))
			p.playInSight("the exercise "+string(ask), exercise.New(ask, exercise.Problem(exercise.Levels, 1), 1))
		}
	})
}

func TestTheEditorAndTheWalkthroughFitEachWindow(t *testing.T) {
	inEach(t, append([]window{zoom200}, inEveryLanguage...), func(p *page) {
		const inSight = `.every((s) => $(s).getBoundingClientRect().bottom <= innerHeight && scrollY === 0)`
		p.app("")
		p.want(`[".dial"]`+inSight, true)
		p.want(`[document.documentElement.scrollWidth - innerWidth, $(".ways").scrollWidth - $(".ways").clientWidth]`, []int{0, 0})
		p.want(`Math.min($(".dial").clientWidth, $(".dial").clientHeight) >= 270`, true)
		p.example("choice")
		p.press("mode", "steps")
		p.stepInSight(0, 14)
		p.want(walkParts+inSight, true)

		p.press("mode", "edit")
		for seed := range uint64(5) {
			crowd := scene.FromProblem(orFatal(family.Generate("uniform", 30, seed))(p.T))
			p.do(`el.scene = ` + string(crowd.JSON()) + `; await el.ready; await frame()`)
			p.want(`$(".members .names").scrollWidth - $(".members .names").clientWidth`, 0)
		}
	})
}

func TestAtTheLargestZoomThingsScrollOneWay(t *testing.T) {
	p := zoom400.open(t)
	const sideways = `[document.documentElement, ...` + all + `.map((e) => e.shadowRoot.querySelector(".root"))].filter((n) => n.scrollWidth > n.clientWidth + 1).length`
	p.app("")
	for _, mode := range []string{"edit", "steps", "quiz"} {
		p.press("mode", mode)
		p.want(sideways, 0)
	}
	p.app("lesson.html").do(`await Promise.all(` + all + `.map((e) => e.ready)); await frame()`)
	p.want(sideways, 0)
}

func TestAnElementFitsTheBoxThatItIsGiven(t *testing.T) {
	p := windows[0].open(t)
	for _, style := range []string{"--arc-clique-height: 380px", "height: 380px"} {
		p.visit(script + `<arc-clique mode="steps" example="choice" step="7" style="width: 830px; ` + style + `"></arc-clique>`).do("await el.ready")
		p.wantTogether(style, walkParts)
		p.want("el.offsetHeight", 380)
	}
	for tag, height := range map[string]int{`mode="view"`: 560, `figure="pay"`: 600, `mode="edit"`: 820, `mode="steps"`: 860, `mode="quiz" ask="round"`: 860} {
		for _, width := range []string{"390px", "700px", "1000px"} {
			p.visit(script + `<arc-clique example="choice" ` + tag + ` style="width: ` + width + `"></arc-clique>`).do("await el.ready; await frame()")
			p.want("el.offsetHeight", height)
		}
	}
}
