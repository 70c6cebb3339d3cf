//go:build hosts

package e2e

import (
	"bytes"
	"strconv"
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
	"github.com/arcclique/arcclique/internal/place"
)

func TestPropertiesInAnyOrder(t *testing.T) {
	settings := []string{`el.step = 7`, `el.example = "choice"`, `el.mode = "steps"`, `el.setAttribute("until", 9)`}
	p := embed(t, `<arc-clique></arc-clique>`)
	for _, first := range []string{"", "await el.ready"} {
		for _, order := range []string{"0123", "1230", "2013", "3210", "2301"} {
			p.do(`document.body.innerHTML = '<arc-clique example="three" until="2"></arc-clique>'`)
			script := first
			for _, k := range order {
				script += "; " + settings[k-'0']
			}
			p.do(script + "; await el.ready")
			p.want(`[el.scene.title, String(el.step)]`, []string{"A choice", "7"})
		}
	}
	p.do(`el.example = "opening"; await el.ready`)
	p.want("el.step", 0)
	p.do(`el.setAttribute("step", 3); await frame(); el.example = "choice"; await el.ready`)
	p.want("el.step", 3)
	p.do(`Object.assign(el, {example: undefined, mode: null, step: null, theme: "", src: null, scene: undefined}); await el.ready`)
	p.want(`[...el.getAttributeNames(), el.mode]`, []string{"until", "edit"})
}

func TestReadyRejectsABadScene(t *testing.T) {
	p := embed(t, `<arc-clique></arc-clique>`)
	p.do(`el.scene = {arcs: [{start: "NA", end: 2}]}`)
	p.want(`[(`+whyNotReady+`).includes('"NA"'), el.result.weight === 12]`, []bool{true, true})
	p.do(`el.scene = el.scene`)
	p.want(`[`+whyNotReady+`, String($(".notice"))]`, []string{"no failure", "null"})
}

func TestAReleasedTagKeepsWorking(t *testing.T) {
	p := embed(t, `<arc-clique mode="view">
<template><script type="application/json">{"version": 1, "scale": "degrees", "touching": "overlap", "arcs": [
  {"name": "\u007b\u007bx}}", "start": 0, "end": 9, "weight": 7}
]}</script></template>
<div><svg width="100%" height="510"></svg><div>The heaviest clique.</div></div>
</arc-clique>`)
	p.want("el.result.names", []string{"{{x}}"})
}

func TestMovingToAnotherDocument(t *testing.T) {
	p := embed(t, `<arc-clique panels="all"></arc-clique><iframe style="position: fixed; inset: 0; width: 100%; height: 100%; border: 0"></iframe>`)
	p.do(`window.moved = el; frames[0].document.body.append(el); await frame(); await frame();
		document.querySelector = () => moved`)
	p.want(`getComputedStyle($(".root")).borderTopWidth`, "1px")
	p.Drag(browser.Mouse, handle(2, "end"), -40)
	p.Type(cell(0, "name"), "x")
	p.want("[el.result.weight + '', "+firstName+"]", []string{"10", "x"})
}

func TestPresentingInsideAnotherShadowRoot(t *testing.T) {
	p := newPage(t).visit(script + `<div id="outer"></div><script>
		outer.attachShadow({mode: "open"}).innerHTML = '<arc-clique controls="present"></arc-clique>';
		document.querySelector = () => outer.shadowRoot.firstChild</script>`)
	p.do("await el.ready")
	p.Click("[data-action=present]")
	p.Until(`document.fullscreenElement && $(".large")`)
	p.Click("[data-action=present]")
	p.Until(`!document.fullscreenElement && !$(".large")`)
}

func TestTrustedTypes(t *testing.T) {
	p := newPage(t)
	p.host.headers["Content-Security-Policy"] = "require-trusted-types-for 'script'; trusted-types arc-clique"
	p.visit(script + tag(t, place.Edit)).do("await el.ready")
	p.Drag(browser.Mouse, handle(2, "end"), -40)
	p.want("el.result.weight", 10)

	p = newPage(t)
	p.host.headers["Content-Security-Policy"] = "require-trusted-types-for 'script'; trusted-types other"
	p.visit(script+tag(t, place.Edit)).want(`(`+whyNotReady+`).includes("list arc-clique under trusted-types")`, true)
	p.Errors()
}

func TestAPinchZoomsAndEditsNothing(t *testing.T) {
	p := newPage(t)
	p.Resize(390, 844, true)
	p.visit(script + `<arc-clique></arc-clique>`).do("await el.ready; window.before = JSON.stringify(el.scene)")
	first := p.Swing(browser.Touch, handle(2, "end"), -40)
	p.want("JSON.stringify(el.scene) === before", false)
	for k := range 12 {
		kind, spread := "touchMove", 10*float64(k)
		if k == 0 {
			kind = "touchStart"
		}
		p.Send("Input.dispatchTouchEvent", browser.Params{"type": kind, "touchPoints": []browser.Params{
			{"id": 0, "x": first.X, "y": first.Y - spread/2}, {"id": 1, "x": first.X + 20, "y": first.Y + 60 + spread},
		}})
		p.do("await frame()")
	}
	p.Up(browser.Touch, first)
	p.Until("visualViewport.scale > 1.2")
	p.want(`[JSON.stringify(el.scene) === before, $("[data-action=undo]").ariaDisabled === "true"]`, []bool{true, true})
}

const dialIsVisible = `Math.min($("[data-dial]").clientWidth, $("[data-dial]").clientHeight) >= 100`

func TestVisibleInBoxesThatShrink(t *testing.T) {
	for _, style := range []string{"display: flex; justify-content: center", "display: flex; flex-direction: column; align-items: center", "display: grid; place-items: center", "float: left"} {
		for _, width := range []int{360, 1280} {
			p := newPage(t)
			p.Resize(width, 720, false)
			p.visit(script + `<div style="` + style + `"><arc-clique></arc-clique></div>`).do("await el.ready; await frame()")
			p.want(`[`+dialIsVisible+`, document.documentElement.scrollWidth <= innerWidth]`, []bool{true, true})
			p.Close()
		}
	}
}

func TestTheDialAndUndoStayInALowBox(t *testing.T) {
	p := embed(t, `<arc-clique example="shifts"></arc-clique>`)
	const inSight = `[".dial", "[data-action=undo]"].map((part) => $(part).getBoundingClientRect())
		.every(({top, bottom}) => top >= el.getBoundingClientRect().top && bottom <= el.getBoundingClientRect().bottom)`
	for _, height := range []string{"--arc-clique-height: 480px", "--arc-clique-height: 320px", "height: 380px"} {
		p.do(`el.style = "width: 960px; ` + height + `"; $(".root").scrollTop = 0; await frame(); await frame(); await frame()`)
		p.want(inSight, true)
		p.do(`$(".root").scrollTop = 1000`)
		p.want(inSight, true)
	}
	p.want(`$(".root").scrollTop > 0`, true)
}

func TestVisibleAtFourTimesZoom(t *testing.T) {
	p := newPage(t)
	p.Resize(320, 180, false)
	for _, address := range []string{"index.html", "embed.html"} {
		p.app(address + opening())
		for _, mode := range place.Modes {
			p.do(`el.mode = "` + string(mode) + `"; await frame(); $("[data-dial]").scrollIntoView({block: "center"}); await frame()`)
			p.want(`"`+address+" "+string(mode)+`" && `+dialIsVisible+` && el.shadowRoot.elementFromPoint(...(({x, y, width, height}) => [x + width / 2, y + height / 2])($("[data-dial]").getBoundingClientRect()))?.closest("[data-dial]") != null`, true)
		}
	}
}

func TestPrintingWhatWasNeverScrolledTo(t *testing.T) {
	const far = `<div style="height: 9000px"></div><arc-clique id="far" example="three"></arc-clique>`
	p := newPage(t).visit(script + far)
	p.do("await frame()")
	if p.host.fetched("three.svg") != 0 {
		t.Error("the picture was fetched for the screen")
	}
	if pdf := decode(t, p.Send("Page.printToPDF", nil)["data"]); p.host.fetched("three.svg") != 1 || !bytes.HasPrefix(pdf, []byte("%PDF")) {
		t.Error("the picture was not fetched for print")
	}

	// Once the program is on the page, the element is ready before the print is laid out.
	p = embed(t, `<arc-clique></arc-clique>`+far)
	p.do(`addEventListener("afterprint", () => window.printed = far.result?.weight)`)
	p.Send("Page.printToPDF", nil)
	p.want("printed", 12)
}

func TestEmbedPage(t *testing.T) {
	p := newPage(t).app("embed.html" + opening())
	p.do("location.hash = " + strconv.Quote(stepLink(3)))
	p.Until("el.step === 4")

	// The header sandboxes the page as an iframe's attribute would.
	for cors, want := range map[string]string{"": "allow-same-origin", "*": "Ant"} {
		p := newPage(t)
		p.host.headers["Content-Security-Policy"] = "sandbox allow-scripts"
		if cors != "" {
			p.host.headers["Access-Control-Allow-Origin"] = cors
		}
		p.Go(p.host.URL + base + "embed.html" + opening())
		p.Until(`(document.body.innerText + el.result?.names).includes("` + want + `")`)
		p.Errors()
	}
}

func TestShortcutsOnOtherLayouts(t *testing.T) {
	const alt, control = 1, 2
	p := embed(t, `<arc-clique></arc-clique>`)
	press := func(key, code string, modifiers int) {
		p.Send("Input.dispatchKeyEvent", browser.Params{"type": "keyDown", "key": key, "code": code, "modifiers": modifiers})
		p.do("await frame()")
	}
	p.Drag(browser.Mouse, handle(2, "end"), -40)
	press("я", "KeyZ", control)
	p.want("el.result.weight", 12)
	p.Click(handle(0, "body"))
	press("]", "Digit6", alt)
	press("]", "Digit9", alt|control)
	press("ъ", "BracketRight", 0)
	press("ArrowRight", "ArrowRight", alt)
	p.want(`[$(".arc.chosen").dataset.arc, $("[data-action=undo]").ariaDisabled]`, []string{"3", "true"})
}
