package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/replay"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/wasm/app"
)

// This file says what the answer is, and why an arc is in it or not.

func (v *view) answer() g.Node {
	a, l := v.Doc.Answer, v.Display.Layout
	if a == nil {
		return panel("answer", v.progress())
	}
	width := v.Display.Size(app.BarsPicture).W
	bars := remember(v, "bars", solvedLook{layout: l, answer: a, width: width}, func() draw.Drawing { return l.Bars(*a, width) })
	// Translators: The peak is the greatest total weight of the arcs over one point of the circle.
	peak := words.Say("{bold}Peak {peak}{/bold}: the most over any one point.", words.Span("bold"), words.Peak(*a).As("peak"))
	return panel("answer",
		box("verdict", h.P(h.Class("members"), v.inked(v.members(*a, width), words.AmongNames, noInk)), paragraph("sharing", words.Sharing(*a))),
		v.show(app.BarsPicture, bars),
		h.P(h.Class("peak"), v.marked(peak)))
}

// members gives the clique and its weight in one line of some width.
func (v *view) members(a scene.Answer, width float64) words.Text {
	weight := scene.Number(a.Weight)
	// Translators: Stands for the members of an empty clique, as in "Nothing: weight 0".
	arcs := words.InContext("members", "Nothing")
	if size := membersSize(width); len(a.Members) > 0 {
		arcs = v.namesThatFit(a.Members, size, width-draw.TextWidth(": "+words.Weighing(a.Scene.Wording, weight).String(), size))
	}
	unit := words.Unit(a.Scene.Wording, weight)
	if unit.IsEmpty() {
		// Translators: The clique's members and its weight. Keep {names} first, since that part is cut if the line is too long.
		return words.Say("{names}{arcs}{/names}{total}: weight {weight}{n}{/weight}{/total}",
			words.Span("names"), arcs.As("arcs"), words.Span("total"), words.Span("weight"), words.Number(weight).As("n"))
	}
	// Translators: As in "Ant and Bee: 12 people". Keep {names} first, since that part is cut if the line is too long.
	return words.Say("{names}{arcs}{/names}{total}: {weight}{n}{/weight} {unit}{/total}",
		words.Span("names"), arcs.As("arcs"), words.Span("total"), words.Span("weight"), words.Number(weight).As("n"), unit.As("unit"))
}

// membersSize returns the size of the line that names the members, as editor.css sets it in a side of this width.
func membersSize(width float64) float64 {
	if width < 430 {
		return 15.6
	}
	return 18
}

// namesThatFit lists as many of some arcs as fit a width, and counts the rest.
func (v *view) namesThatFit(arcs []int, size, width float64) words.Text {
	most := min(len(arcs), 10)
	name := func(k int) words.Text { return words.Raw(v.name(arcs[k])) }
	for most > 1 && draw.TextWidth(words.List(len(arcs), most, name).String(), size) > width {
		most--
	}
	if most == 1 && len(arcs) > 1 {
		return words.Plural(len(arcs), "{n} arc", "{n} arcs", words.Count(len(arcs)).As("n"))
	}
	return words.Arcs(arcs, most)
}

func (v *view) progress() g.Node {
	if v.Doc.Solving == nil {
		return box("progress", h.P(say(words.Say("Solving was stopped."))), button(app.Solve, "", words.Say("Solve")))
	}
	n := len(v.Doc.Scene.Arcs)
	return box("progress", h.P(say(words.Plural(n, "Solving {n} arc…", "Solving {n} arcs…", words.Count(n).As("n")))),
		// Translators: Names a progress bar.
		h.Progress(named(words.Say("Solving")), h.Max("100"), h.Value(itoa(int(100*v.Doc.Solving.Done)))),
		button(app.StopSolving, "", words.Say("Cancel")))
}

// inspector edits the selected arc, and says why it is in the clique or not.
func (v *view) inspector() g.Node {
	i := v.Edit.Selected
	if i < 0 {
		return panel("arc inspector", v.leftOut())
	}
	var fields, problems g.Group
	for f, field := range arcFields {
		d := v.Draft(field, i, words.Field(v.Doc.Scene, i, scene.Field(f)).String())
		id := "selected-" + string(field)
		fields = append(fields, h.Div(unlessSame(v, id, labelled(arcHeadings[f], textField(d, id)))))
		if d.Error != nil {
			problems = append(problems, fieldError(id, d.Error))
		}
	}
	why := g.Text("…")
	if len(problems) > 0 {
		why = problems
	} else if m := v.Edit.Margin; m != nil {
		why = v.marked(m.Words(*v.Doc.Answer))
	}
	buttons := box("buttons",
		iconButton(app.Lighter, itoa(i), words.Say("Lighter by 1"), minusIcon),
		iconButton(app.Heavier, itoa(i), words.Say("Heavier by 1"), plusIcon),
		v.rowButtons(i))
	return panel("arc inspector",
		h.P(h.Class("why"), h.Data("key", "why"), why),
		h.Div(h.Class("fields"), h.Data("key", "fields"), fields, h.Div(unlessSame(v, "arc-buttons", buttons))))
}

// leftOut names the heaviest arcs outside the clique, and what keeps each out.
func (v *view) leftOut() g.Node {
	a := v.Doc.Answer
	if a == nil || len(a.Scene.Arcs) == 0 {
		return nil
	}
	if v.Doc.Crowded() {
		return paragraph("aside", words.Say("Select a row to see why its arc is in the clique or not."))
	}
	reasons := remember(v, "left-out", a, func() []replay.Reason { return replay.LeftOut(*a, 2) })
	// Translators: A band is an arc as the picture shows it.
	more := words.Say("Select a band to change it; + and − weigh it. Drag round the inner ring to draw one.")
	if len(reasons) == 0 {
		return paragraph("aside", words.Join(words.Say("Every arc is in the clique."), more))
	}
	return g.Group{
		h.Ul(h.Class("left-out"), g.Map(reasons, func(r replay.Reason) g.Node {
			// Translators: The gaps between an arc and the members that it misses.
			return h.Li(buttonOf(app.Choose, itoa(r.Arc), standsFor(r.Arc), tooltip(words.Say("Show the gaps")), v.marked(r.Words)))
		})),
		paragraph("aside", more),
	}
}
