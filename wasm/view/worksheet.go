package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/wasm/app"
)

// worksheet is a page of problems to print, and their key on pages of its own.
func (v *view) worksheet() g.Node {
	type look struct{ level, seed int }
	l := look{v.Practice.FirstLevel(), max(v.Practice.Seed, 1)}
	return h.Div(h.Class("body worksheet"), h.Data("key", "worksheet"),
		box("buttons",
			button(app.Worksheet, "", words.Say("Back to the exercise")),
			button(app.PrintSheet, "", words.InContext("button", "Print"), primary),
			span("aside", words.Say("Problem {number} at three levels. Another problem number gives another sheet.", words.Digits(l.seed).As("number"))),
			h.A(h.Href(v.Config.Teacher), say(words.Say("A lesson plan")))),
		h.Div(once(v, "sheets", l, func() g.Node { return Sheets([]int{l.level, l.level + 1, l.level + 2}, l.seed) })))
}

// Sheets returns a worksheet with one problem at each of some levels, and then its key.
func Sheets(levels []int, seed int) g.Node {
	var tasks, keys g.Group
	for k, level := range levels {
		sheet := exercise.NewSheet(level, seed, k)
		var asks, answers g.Group
		for _, item := range sheet.Items {
			asks = append(asks, h.Li(g.Text(item.Question.Plain(sheet.Scene))))
			answers = append(answers, h.Li(g.Text(item.Answer.Plain(sheet.Scene))))
		}
		problem := func(d draw.Drawing, items g.Node) g.Node {
			return box("exercise", d.SVG(draw.Print), h.Div(h.H3(say(words.Stored(sheet.Scene.Title))), paragraph("ends", ends(sheet.Scene)), h.Ol(items)))
		}
		tasks, keys = append(tasks, problem(sheet.Picture, asks)), append(keys, problem(sheet.Working, answers))
	}
	return h.Div(
		box("sheet tasks",
			paragraph("signature", words.Say("Name: {student}", words.Raw("____________________").As("student"))),
			h.H2(say(words.Say("Maximum weight cliques"))),
			h.P(say(words.Say("A clique is a set of arcs in which every two overlap. Each weight follows its name. Work on the back."))), tasks),
		box("sheet answers-key", h.H2(say(words.Say("Answer key"))), h.P(say(words.Say("Any other clique of the same weight is right too."))), keys))
}

func ends(s scene.Scene) words.Text {
	arcs := words.List(len(s.Arcs), len(s.Arcs), func(i int) words.Text {
		from, to := words.Field(s, i, scene.Start), words.Field(s, i, scene.End)
		// Translators: An arc and its ends. The unseen characters keep it on one line.
		return words.Say("{arc}\u00a0{start}\u2060–\u2060{end}", words.Raw(s.Label(i)).As("arc"), from.As("start"), to.As("end"))
	})
	// Translators: A list of arcs with their ends, which stands as a sentence.
	return words.Say("{arcs}.", arcs.As("arcs"))
}
