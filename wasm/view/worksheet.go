package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/lesson"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/wasm/app"
)

// worksheet is a page of problems to print, and a page with their answers.
func (v *view) worksheet() g.Node {
	seed := max(v.Practice.Seed, 1)
	return h.Div(h.Class("body worksheet"), h.Data("key", "worksheet"),
		box("buttons", button(app.Worksheet, "", "Back to the quiz"), button(app.PrintSheet, "", "Print", primary),
			span("aside", "Problem "+itoa(seed)+" at each level. Another problem number gives another sheet.")),
		h.Div(once(v, "sheets", seed, func() g.Node { return sheets(seed) })))
}

func ends(s scene.Scene) string {
	return scene.List(len(s.Arcs), len(s.Arcs), func(i int) string {
		return s.Label(i) + "\u00a0" + s.Text(i, scene.Start) + "\u2060–\u2060" + s.Text(i, scene.End)
	}) + "."
}

func sheets(seed int) g.Node {
	var tasks, keys g.Group
	for level := 1; level <= lesson.Levels; level++ {
		w, err := lesson.NewWalk(lesson.Problem(level, seed))
		if err != nil {
			panic(err) // the generator has walked this very scene
		}
		a, round := w.Answer, w.Rounds[w.Best(w.Len())]
		f := w.Frame(round.Last)
		var asks, answers g.Group
		item := func(ask string, answer lesson.Words) {
			asks, answers = append(asks, h.Li(g.Text(ask))), append(answers, h.Li(g.Text(answer.Plain(a.Scene))))
		}
		item("What is the peak, the most weight over one point?", lesson.Words("The peak is "+a.PeakWords()+"."))
		item("Find the heaviest clique. Do its arcs share a point?", lesson.Words(a.Headline()+" "+a.Sharing()))
		item("Take u = "+a.Scene.Label(round.U)+". Write down the lists L and R.", f.ListWords())
		item("Scan L. How much is paid in all, and what does Q weigh?",
			lesson.Words("The payments come to "+f.Flow.String()+", and Q weighs "+f.Offered().String()+" − "+f.Flow.String()+" = "+f.QWeight.String()+"."))
		exercise := func(d figure.Drawing, items g.Node) g.Node {
			return box("exercise", d.SVG(figure.Print), h.Div(h.H3(g.Text(a.Scene.Title)), paragraph("ends", ends(a.Scene)), h.Ol(items)))
		}
		l := figure.NewLayout(a.Scene, figure.Room{Side: 340, Purpose: figure.ForBands}, nil)
		tasks, keys = append(tasks, exercise(l.Plain(a.Scene).Drawing(), asks)), append(keys, exercise(l.Solved(a, -1).Drawing(), answers))
	}
	return h.Div(
		box("sheet tasks", paragraph("signature", "Name: ____________________"), h.H2(g.Text("Maximum weight cliques")), h.P(g.Text("A clique is a set of arcs in which every two overlap. Each weight follows its name. Work on the back.")), tasks),
		box("sheet", h.H2(g.Text("Answer key")), h.P(g.Text("Any other clique of the same weight is right too.")), keys))
}
