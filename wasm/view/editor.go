package view

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/lesson"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/wasm/app"
)

// editor is the edit mode and, without its means of change, the view mode.
func (v *view) editor() g.Node {
	editing := v.Mode == place.Edit
	side := g.Group{
		g.Iff(v.Shows("answer"), v.answer),
		g.Iff(v.Shows("graph"), v.graph),
		g.Iff(v.Shows("arc") && editing, v.inspector),
		g.Iff(v.Shows("table"), v.table),
		g.Iff(v.Offers("settings") && editing, v.settings),
	}
	return h.Div(classes("body editor", "with-graph", v.Shows("graph")), h.Data("key", "editor"),
		box("stage", g.Iff(editing, v.editTools), v.editorDial()),
		box("side", side))
}

func (v *view) editTools() g.Node {
	hint := "Drag the arcs. The heaviest set that overlaps pairwise lights up."
	switch {
	case v.Doc.Crowded():
		hint = "Grey: arcs over each point. Blue: those in the clique. Edit in the table."
	case len(v.Doc.Scene.Arcs) == 0:
		hint = "Drag along the ring to draw an arc."
	}
	return g.Group{
		g.If(v.Shows("hint"), paragraph("hint", hint)),
		g.If(v.Offers("undo"), box("corner left",
			iconButton(app.Undo, "", "Undo", undoIcon, unless(v.CanUndo())),
			iconButton(app.Redo, "", "Redo", redoIcon, unless(v.CanRedo())))),
		g.If(v.Offers("add"), box("corner right", button(app.Add, "", "Add arc"))),
	}
}

func (v *view) editorDial() g.Node {
	d := dial{label: "Arcs on a circle", use: toLook, over: v.Display.Layout.Hub("…", "solving", figure.Muted)}
	if v.Mode == place.Edit && !v.Doc.Crowded() {
		d.use = toDrag
	}
	inClique, inRival := make([]bool, len(v.Doc.Scene.Arcs)), make([]bool, len(v.Doc.Scene.Arcs))
	if v.Doc.Answer != nil {
		d.under = v.Display.Layout.PeakShapes(*v.Doc.Answer)
		d.over = v.Display.Layout.Hub(scene.Number(v.Doc.Answer.Weight).String(), "clique", figure.Clique)
		for _, i := range v.Doc.Answer.Members {
			inClique[i] = true
		}
	} else if v.Doc.Solving == nil {
		d.over = v.Display.Layout.Hub("?", "not solved", figure.Muted)
	}
	// For an arc outside the clique, the best clique that holds it glows too.
	if m := v.Edit.Margin; m != nil && !m.Member && v.Edit.Drag == nil {
		for _, i := range m.Rival {
			inRival[i] = true
		}
	}
	d.look = func(i int, look *arcLook) {
		look.clique, look.style = inClique[i], figure.StyleIn(inClique[i])
		look.rival = inRival[i]
	}
	return v.dial(d)
}

func (v *view) answer() g.Node {
	a := v.Doc.Answer
	if a == nil {
		return panel("answer", "Heaviest clique", v.progress())
	}
	return panel("answer", "Heaviest clique",
		box("score", h.Span(h.Class("weight"), h.Data("weight", ""), g.Text(scene.Number(a.Weight).String())),
			h.P(h.Class("members"), v.words(lesson.Mentions(a.Members, v.namesThatFit(a.Members))))),
		paragraph("sharing", a.Sharing()),
		h.P(h.Class("peak"), h.B(g.Text("Peak "+a.PeakWords())), g.Text(": the most over any one point.")))
}

// namesThatFit returns how many entries a list of these arcs can have on about two lines.
func (v *view) namesThatFit(arcs []int) int {
	room := 48
	for k, i := range arcs {
		if room -= len([]rune(v.name(i))) + 2; room < 0 {
			return max(k, 2)
		}
	}
	return len(arcs)
}

func (v *view) progress() g.Node {
	if v.Doc.Solving == nil {
		return box("progress", h.P(g.Text("Solving was stopped.")), button(app.Solve, "", "Solve"))
	}
	return box("progress", h.P(g.Text("Solving "+scene.Count(len(v.Doc.Scene.Arcs), "arc")+"…")),
		h.Progress(named("Solving"), h.Max("100"), h.Value(itoa(int(100*v.Doc.Solving.Done)))),
		button(app.StopSolving, "", "Cancel"))
}

func (v *view) graph() g.Node {
	key := [4]any{v.Doc.Revision, v.Display.Layout, v.Display.Hovered, v.Edit.Selected}
	return panel("graph", "Who overlaps whom", h.Div(once(v, "graph", key, func() g.Node {
		if d, ok := v.Display.Layout.Graph(v.Doc.Scene, v.Doc.Member); ok {
			return v.drawing(d)
		}
		return paragraph("aside", "The graph is drawn for up to "+itoa(figure.MaxGraphArcs)+" arcs and "+itoa(figure.MaxGraphEdges)+" edges.")
	})))
}

// inspector edits the selected arc, and says why it is in the clique or not.
func (v *view) inspector() g.Node {
	i := v.Edit.Selected
	if i < 0 {
		text := "Select an arc to set its weight, and to see why it is in the clique or not."
		if !v.Doc.Crowded() {
			text += " Drag along the ring to draw a new one."
		}
		return panel("inspector", "", paragraph("aside", text))
	}
	var fields, problems g.Group
	for f, field := range arcFields {
		d := v.Draft(field, i, v.Doc.Scene.Text(i, scene.Field(f)))
		id := "selected-" + string(field)
		fields = append(fields, labelled(arcHeadings[f], textField(d, id)))
		problems = append(problems, fieldError(id, d.Error))
	}
	why := g.Text("…")
	if slices.ContainsFunc(problems, func(n g.Node) bool { return n != nil }) {
		why = problems
	} else if m := v.Edit.Margin; m != nil {
		why = g.Group{v.words(m.Words(*v.Doc.Answer)), g.If(!m.Member && !v.Doc.Crowded(), span("aside", " That clique glows."))}
	}
	return panel("inspector", "",
		box("fields", fields, h.Div(once(v, "arc-buttons", [2]any{i, v.Doc.Scene.Label(i)}, func() g.Node {
			return box("buttons", iconButton(app.Lighter, itoa(i), "Lighter by 1", minusIcon), iconButton(app.Heavier, itoa(i), "Heavier by 1", plusIcon), v.rowButtons(i))
		}))),
		h.P(h.Class("why"), why))
}

func (v *view) settings() g.Node {
	title, period := v.Draft(app.TitleField, 0, v.Doc.Scene.Title), v.Draft(app.PeriodField, 0, v.Doc.Scene.Scale.Units.String())
	return h.Div(h.Class("foot-panel"), once(v, "settings", [5]any{title, period, v.Doc.Scene.Scale, v.Doc.Scene.Touching, v.Edit.Snap}, func() g.Node { return v.settingsFields(title, period) }))
}

func (v *view) settingsFields(title, period app.Draft) g.Node {
	return panel("settings", "",
		labelled("Title", textField(title, "")),
		labelled("Scale", menu(app.ScaleField, 0, string(v.Doc.Scene.Scale.Kind), scaleChoices)),
		g.If(v.Doc.Scene.Scale.Kind == scene.Units, labelled("Period", h.Data("key", "period"), textField(period, "period-error", h.Class("short")))),
		labelled("Touching arcs", menu(app.TouchingField, 0, scene.TouchingName(v.Doc.Scene.Touching), touchingChoices)),
		button(app.ToggleSnap, "", "Snap", h.Class("toggle"), pressed(v.Edit.Snap)),
		fieldError("period-error", period.Error))
}
