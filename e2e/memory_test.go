//go:build hosts

package e2e

import (
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
)

// watchWasm keeps the program's memory where a test can see it.
const watchWasm = `<script>
	const instantiate = WebAssembly.instantiate;
	WebAssembly.instantiate = async (...args) => { const i = await instantiate(...args); window.memory = i.exports.mem; return i };
</script>`

type usage struct{ wasm, heap, nodes, listeners float64 }

func (p *page) usage() usage {
	for range 3 {
		p.do("await frame()")
		p.Send("HeapProfiler.collectGarbage", nil)
	}
	dom := p.Send("Memory.getDOMCounters", nil)
	return usage{p.number("memory.buffer.byteLength"), p.Send("Runtime.getHeapUsage", nil)["usedSize"].(float64), dom["nodes"].(float64), dom["jsEventListeners"].(float64)}
}

func (p *page) wantFlat(before usage) {
	p.Helper()
	after := p.usage()
	p.Logf("before %+.0f, after %+.0f", before, after)
	// Go's heap grows in steps of a few megabytes, whenever a collection comes a little late.
	if after.wasm > before.wasm+4.5e6 || after.heap > before.heap+5e5 || after.nodes > before.nodes+50 || after.listeners > before.listeners {
		p.Error("memory has grown")
	}
}

func TestMemoryIsFlatOver10000DragEvents(t *testing.T) {
	// Frames are run by hand, so that each event is drawn and the test takes seconds.
	p := newPage(t).visit(watchWasm + script + `<arc-clique panels="all"></arc-clique>`)
	p.do("await el.ready")
	p.Swing(browser.Mouse, handle(2, "body"), 20)
	const drag = `const dial = $("[data-dial]"), box = dial.getBoundingClientRect(), real = requestAnimationFrame, starts = new Set();
		let draw;
		window.requestAnimationFrame = (f) => (draw = f, 1);
		for (let k = 0; k < events; k++) {
			dial.dispatchEvent(new PointerEvent("pointermove", {pointerId: 1, bubbles: true,
				clientX: box.x + box.width / 2 + 150 * Math.sin(k / 9), clientY: box.y + box.height / 2 - 150 * Math.cos(k / 9)}));
			draw();
			starts.add($("td [data-field=start][data-index='2']").value);
			if (k % 500 === 0) await new Promise((r) => setTimeout(r));
		}
		window.requestAnimationFrame = real;
		if (starts.size < 70) throw new Error("the arc did not follow");`
	p.do("const events = 1000;" + drag)
	before := p.usage()
	p.do("const events = 10000;" + drag)
	p.wantFlat(before)
}

func TestAddingAndRemovingLeaksNothing(t *testing.T) {
	p := newPage(t).visit(watchWasm + script + `<arc-clique></arc-clique>`)
	const churn = `window.gone ??= [];
		for (let k = 0; k < rounds; k++) {
			const e = document.createElement("arc-clique");
			e.mode = ["edit", "steps", "quiz"][k % 3];
			e.scene = {title: "x".repeat(50000), arcs: [{start: 0, end: 90}, {start: 50, end: 200}]};
			document.body.append(e);
			await e.ready;
			e.remove();
			gone.push(new WeakRef(e));
		}`
	p.do("await el.ready; const rounds = 60;" + churn)
	before := p.usage()
	p.do("const rounds = 200;" + churn)
	p.wantFlat(before)
	p.want("gone.filter((e) => e.deref()).length", 0)
}
