package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/lesson"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/slide"
	"github.com/arcclique/arcclique/wasm/app"
)

func (v *view) tooLarge() g.Node {
	return panel("message", "", h.P(g.Text("The walkthrough and the quiz take up to "+itoa(lesson.MaxArcs)+" arcs, and this scene has "+scene.Thousands(len(v.Doc.Scene.Arcs))+".")),
		g.If(v.Offers("examples"), button(app.Example, "lesson", "Open a small example", primary)))
}

func (v *view) walkthrough() g.Node {
	f := v.Walk.Trace.Frame(v.Walk.Step)
	return h.Div(classes("body scan", "with-code", v.Shows("code")), h.Data("key", "steps"),
		g.Iff(v.Shows("rounds"), v.rounds),
		v.scan(&f, -1),
		g.If(v.Shows("code"), code(&f)),
		panel("narration", "", landmark(app.NarrationLandmark), h.Aria("live", "polite"), h.TabIndex("0"), h.Role("group"), named("What happens in this step"),
			h.P(h.Strong(classes("phase", "one", f.Phase == lesson.Case1, "two", f.Phase == lesson.Case2), g.Text(f.Phase.Heading())), g.Text(" "), v.words(f.Words()))),
		v.transport())
}

// scan shows a frame on the dial, in the lists and in the forest. If a question
// is being asked about an arc, that arc is lit and the hints are off.
func (v *view) scan(f *lesson.Frame, asked int) g.Node {
	d := dial{label: "Arcs on a circle", use: toVisit, under: slide.Marks(v.Display.Layout, f), over: slide.Hub(v.Display.Layout, f), look: func(i int, look *arcLook) {
		look.style, look.clique = slide.ArcStyle(f, i), f.InQ[i]
		look.hot = look.hot || i == asked
	}}
	if asked >= 0 {
		d.use = toLook
	}
	return g.Group{
		box("stage", v.dial(d)),
		g.If(v.Shows("lists"), panel("lists", "",
			h.P(h.Class("legend"), span("kind a", "A-arc"), span("kind b", "B-arc"), span("kind q", "in Q"), span("kind free", "free"), span("kind dropped", "dropped")),
			box("picture", v.drawing(slide.Lists(f, asked < 0))))),
		g.If(v.Shows("forest"), panel("forest", "", h.P(h.Class("legend"), g.Text("The forest H")), box("picture", v.drawing(slide.Forest(f))))),
	}
}

// rounds shows the outer loop: each arc u, its Q once that is known, and the best so far.
func (v *view) rounds() g.Node {
	type look struct {
		label, weight  string
		u, first       int
		now, best, hot bool
	}
	w := v.Walk.Trace
	now, done, best := w.RoundAt(v.Walk.Step), w.Done(v.Walk.Step), w.Best(v.Walk.Step)
	chips := list(v, "round-chips", len(w.Rounds), func(k int) look {
		r := w.Rounds[k]
		l := look{v.Display.Layout.Name(v.Doc.Scene, r.U, 10), "", r.U, r.First, k == now, k == best, r.U == v.Display.Hovered}
		if k < done {
			l.weight = " Q = " + r.Weight.String()
		}
		return l
	}, func(_ int, l look) g.Node {
		return h.Button(h.Type("button"), does(app.Go, itoa(l.first)), classes("round", "best", l.best, "hot", l.hot), standsFor(l.u), g.If(l.now, h.Aria("current", "step")),
			h.B(g.Text(l.label)), span("value", l.weight), g.If(l.best, span("unseen", ", the best so far")))
	})
	return panel("rounds", "", h.Role("group"), named("Each arc in turn as u"),
		span("aside", "u ="), h.Div(h.Class("strip"), chips), button(app.Winner, "", "Winner", h.Title("Go to the round that finds the answer")))
}

func code(f *lesson.Frame) g.Node {
	state := g.Group{}
	fact := func(term, value string) { state = append(state, h.Dt(g.Text(term)), h.Dd(g.Text(value))) }
	q, best := "–", "–"
	if members := f.Q(); len(members) > 0 {
		q = f.QWeight.String() + ": " + f.Scene().List(members, 5)
	}
	if k := f.Walk.Best(f.Step); k >= 0 {
		best = f.Walk.Rounds[k].Weight.String() + ", from u = " + scene.Clip(f.Scene().Label(f.Walk.Rounds[k].U), nameLength)
	}
	fact("Q", q)
	fact("best", best)
	return panel("code", "", h.Ol(named("Pseudocode"), g.Map(lesson.Code, func(line lesson.CodeLine) g.Node {
		return h.Li(h.Class("indent-"+itoa(line.Indent)), g.If(line.Phase == f.Phase, h.Aria("current", "step")), g.Text(line.Text))
	})), h.Dl(state))
}

func (v *view) transport() g.Node {
	last := v.Walk.Trace.Len() - 1
	var speeds []string
	for k, speed := range app.Speeds {
		speeds = append(speeds, itoa(k), speed.Label)
	}
	play, icon := "Play", playIcon
	if v.Walk.Playing {
		play, icon = "Pause", pauseIcon
	}
	return panel("transport", "",
		box("buttons",
			iconButton(app.Go, "0", "First step", firstIcon, unless(v.Walk.Step > 0)),
			button(app.Skip, "-1", "Back", unless(v.Walk.Step > 0)),
			button(app.Skip, "1", "Next", primary, unless(v.Walk.Step < last)),
			iconButton(app.Go, itoa(last), "Last step", lastIcon, unless(v.Walk.Step < last))),
		h.Input(h.Type("range"), edits(app.StepField, 0), named("Step"), h.Min("0"), h.Max(itoa(last)), h.Value(itoa(v.Walk.Step))),
		span("count", itoa(v.Walk.Step+1)+" / "+itoa(last+1)),
		box("buttons", iconButton(app.Play, "", play, icon), menu(app.SpeedField, 0, itoa(v.Walk.Speed), speeds, named("Speed"))))
}
