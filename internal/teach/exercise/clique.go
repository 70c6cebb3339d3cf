package exercise

import (
	"slices"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/draw/dial"
	"github.com/arcclique/arcclique/internal/replay"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// FindClique asks for the heaviest clique. Nothing that it shows depends on the answer until that is checked.
type FindClique struct {
	Answer scene.Answer

	picked   []int
	verdict  *Ruling // on picked, once it is checked
	revealed bool
	checks   int
	score    Score
	first    []Answer // none or one
}

// Scene implements Task.
func (t FindClique) Scene() scene.Scene { return t.Answer.Scene }

// Purpose implements Task.
func (FindClique) Purpose() dial.Purpose { return dial.ForBands }

// Score implements Task.
func (t FindClique) Score() Score { return Score{t.score.Ended, t.score.Right, 1} }

// Do implements Task.
func (t FindClique) Do(m Move) Task {
	switch {
	case m.Action == Choose && m.Arg < len(t.Scene().Arcs):
		t.picked, t.verdict, t.revealed = Toggled(t.picked, m.Arg), nil, false
	case m.Action == Reveal:
		t.noteFirst(words.Say("Show the answer"), false)
		t.picked, t.verdict, t.revealed, t.score.Ended = t.Answer.Members, nil, true, true
	case m.Action == Check:
		t.verdict = new(Judge(t.Answer, t.picked))
		if t.verdict.Right && t.checks == 0 && !t.score.Ended {
			t.score.Right = 1
		}
		if len(t.picked) > 0 {
			t.noteFirst(words.Arcs(t.picked, replay.MaxArcs), t.verdict.Right)
		}
		t.score.Ended = t.score.Ended || t.verdict.Right
		t.checks += min(len(t.picked), 1)
	}
	return t
}

func (t *FindClique) noteFirst(given words.Text, right bool) {
	if t.first == nil {
		wanted := words.Arcs(t.Answer.Members, replay.MaxArcs)
		t.first = []Answer{{Step: "find-clique", Given: given.PlainEnglish(t.Scene()), Wanted: wanted.PlainEnglish(t.Scene()), Right: right}}
	}
}

// Show implements Task.
func (t FindClique) Show(l *dial.Layout) Screen {
	s := t.Scene()
	sc := Screen{
		Prompt: words.Say("Pick the heaviest set of arcs in which every two overlap."), Picks: true,
		Choices: Toggles(All(s), t.picked),
		Buttons: []Button{{Move: Move{Action: Check}, Words: words.InContext("button", "Check"), Primary: true}, Offer(Reveal, words.Say("Show the answer"))},
	}
	var weight scene.Number
	for i := range sc.Choices {
		// Translators: A button for an arc, with its weight.
		sc.Choices[i].Words = words.Say("{arc} ({weight})", words.Name(i).As("arc"), words.Number(s.Arcs[i].Weight).As("weight"))
		if sc.Choices[i].On {
			weight += s.Arcs[i].Weight
		}
	}
	var clash []int
	if v := t.verdict; v != nil {
		sc.Response, sc.Verdict, clash = v.Words, Judged(v.Right), v.Clash
	}
	if t.revealed {
		sc.Response = words.Join(words.Say("The heaviest clique is {arcs}, with {weight}.",
			words.Arcs(t.picked, 9).As("arcs"), words.Weighing(s.Wording, weight).As("weight")), words.Sharing(t.Answer))
	}
	if t.revealed || sc.Verdict == Right {
		sc.InClique = t.picked
	}

	d := l.Plain(s)
	d.Title, d.Columns = words.Say("Arcs to pick from").String(), []draw.Column{PickedColumn(t.picked)}
	// Translators: Stands under the total weight of the arcs that are picked.
	d.Over = l.Hub(weight.String(), words.InContext("hub", "in all"), draw.Text)
	d.Under = append(d.Under, l.Ties(s, sc.InClique)...)
	d.Under = append(d.Under, l.Staples(s, sc.InClique)...)
	d.Style = func(i int) dial.Style {
		switch {
		case slices.Contains(clash, i):
			return dial.Style{Ink: draw.Bad, Solid: true}
		case slices.Contains(t.picked, i) && sc.InClique == nil:
			return dial.Style{Ink: draw.Text, Solid: true}
		}
		return dial.StyleIn(slices.Contains(sc.InClique, i))
	}
	if len(clash) > 0 {
		d.Over = append(d.Over, l.BothGaps(s, clash[0], clash[1])...)
	}
	sc.Dial = &d
	return sc
}

// PickedColumn tells a dial's table which arcs the reader has picked.
func PickedColumn(picked []int) draw.Column {
	return dial.YesOrNo(words.InContext("column", "Picked"), func(i int) bool { return slices.Contains(picked, i) })
}
