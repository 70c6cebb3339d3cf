package view

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/lesson"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/wasm/app"
)

// problems chooses the kind of exercise and the problem.
func (v *view) problems() g.Node {
	if !v.Offers("problems") {
		return nil
	}
	var levels g.Group
	for level := 1; level <= lesson.Levels; level++ {
		levels = append(levels, button(app.Pose, itoa(level), "Level "+itoa(level), pressed(level == v.Practice.Level), h.Title("A new problem at this level")))
	}
	seed := ""
	if v.Practice.Level > 0 {
		seed = itoa(v.Practice.Seed)
	}
	return part("problems",
		h.Div(h.Class("segments"), h.Role("group"), named("Exercise"),
			button(app.Ask, "clique", "Find the clique", pressed(!v.Practice.Predict)), button(app.Ask, "steps", "Predict the step", pressed(v.Practice.Predict))),
		h.Div(h.Class("segments"), h.Role("group"), named("New problem"), levels),
		textField(v.Draft(app.SeedField, 0, seed), "", named("Problem number"), h.Placeholder("Number"), h.Title("Type a problem's number to open it"), h.Class("short"), g.Attr("inputmode", "numeric")),
		g.If(v.Config.App, button(app.Worksheet, "", "Worksheet")))
}

func (v *view) nextProblem() g.Node {
	return g.If(v.Offers("problems"), button(app.Pose, itoa(max(v.Practice.Level, 1)), "New problem"))
}

func feedback(right, wrong bool, content ...g.Node) g.Node {
	return h.P(classes("feedback", when(right, "right"), when(wrong, "wrong")), h.Role("status"), g.Group(content))
}

// cliqueQuiz asks for the clique. Nothing in its markup depends on the answer until that is checked.
func (v *view) cliqueQuiz() g.Node {
	q := v.Practice.Quiz
	var verdict lesson.Verdict
	if q.Verdict != nil {
		verdict = *q.Verdict
	}
	var weight scene.Number
	for _, i := range q.Picked {
		weight += v.Doc.Scene.Arcs[i].Weight
	}
	d := v.pickingDial(verdict, weight)
	if q.Revealed {
		verdict.Words = "The heaviest clique is " + lesson.Mentions(q.Picked, 9) + lesson.Words(", with "+v.Doc.Scene.Weighing(weight)+". "+v.Walk.Trace.Answer.Sharing())
	}
	var chips g.Group
	for i, a := range v.Doc.Scene.Arcs {
		chips = append(chips, button(app.Choose, itoa(i), v.name(i)+" ("+a.Weight.String()+")",
			classes("toggle", when(i == v.Display.Hovered, "hot")), standsFor(i), pressed(slices.Contains(q.Picked, i))))
	}
	return h.Div(h.Class("body find"), h.Data("key", "find"), v.problems(),
		box("stage", v.dial(d)),
		part("question", paragraph("prompt", "Pick the heaviest set of arcs in which every two overlap."),
			box("choices", chips),
			box("buttons", button(app.Check, "", "Check", primary), button(app.Reveal, "", "Show the answer"), v.nextProblem()),
			feedback(verdict.Right, q.Verdict != nil && !verdict.Right, v.words(verdict.Words))))
}

// pickingDial shows the arcs that have been picked, and the gaps between two of them that miss.
func (v *view) pickingDial(verdict lesson.Verdict, weight scene.Number) dial {
	l, q := v.Display.Layout, v.Practice.Quiz
	right := func(i int) bool { return slices.Contains(q.Picked, i) && (verdict.Right || q.Revealed) }
	d := dial{Dial: l.Plain(v.Doc.Scene), use: toPick, inClique: right}
	d.Title, d.Over = "Arcs to pick from", l.Hub(weight.String(), "in all", figure.Text)
	d.Style = func(i int) figure.Style {
		switch {
		case slices.Contains(verdict.Clash, i):
			return figure.Style{Ink: figure.Bad, Solid: true}
		case slices.Contains(q.Picked, i) && !right(i):
			return figure.Style{Ink: figure.Text, Solid: true}
		}
		return figure.StyleIn(right(i))
	}
	if len(verdict.Clash) > 0 {
		d.Over = append(d.Over, l.BothGaps(v.Doc.Scene, verdict.Clash[0], verdict.Clash[1])...)
	}
	return d
}

func (v *view) predictQuiz() g.Node {
	q := v.Practice.Quiz
	prompt := func(content ...g.Node) g.Node {
		return h.P(h.Class("prompt"), landmark(app.PromptLandmark), h.TabIndex("-1"), g.Group(content))
	}
	var f lesson.Frame
	var content g.Group
	asked := len(v.Doc.Scene.Arcs)
	switch {
	case len(q.Questions) == 0:
		f = v.Walk.Trace.Frame(0)
		content = g.Group{prompt(g.Text("This scene has too few arcs to ask about.")), box("buttons", v.nextProblem())}
	case q.At == len(q.Questions):
		f = v.Walk.Trace.Frame(v.Walk.Trace.Rounds[v.Walk.Trace.RoundAt(q.Questions[0].Step)].Last)
		content = g.Group{prompt(g.Text("You got " + itoa(q.Score) + " of " + itoa(len(q.Questions)) + " right.")),
			box("buttons", button(app.Again, "", "Try again"), v.nextProblem()), feedback(false, false, v.words(f.Words()))}
	default:
		question, answered := q.Questions[q.At], q.Reply >= 0
		f, asked = v.Walk.Trace.Frame(question.Step), question.Arc
		var choices g.Group
		for k, choice := range question.Choices {
			choices = append(choices, button(app.Reply, itoa(k), "", v.words(choice), unless(!answered),
				classes(when(answered && k == question.Right, "right"), when(k == q.Reply && k != question.Right, "wrong"))))
		}
		var told lesson.Words
		if answered {
			f, told = v.Walk.Trace.Frame(question.After), "Not quite. "+question.Explain
			if q.Reply == question.Right {
				told = "Right. " + question.Explain
			}
		}
		content = g.Group{
			prompt(span("aside", itoa(q.At+1)+" of "+itoa(len(q.Questions))+" "), v.words(question.Prompt)),
			box("buttons", choices, button(app.Next, "", "Next", h.Data("key", "next"), primary, unless(answered))),
			feedback(q.Reply == question.Right, answered && q.Reply != question.Right, v.words(told)),
		}
	}
	return h.Div(h.Class("body scan predict"), h.Data("key", "predict"), atStep(f.Step), v.problems(), v.scan(&f, asked), part("question", content))
}
