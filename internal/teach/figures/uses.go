package figures

import (
	"slices"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/draw/dial"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/words"
)

// A use is a question from real life, to which the answer is the clique or the peak.
type use struct {
	example  string
	question words.Text
	clique   bool
	why      words.Text
}

var allUses = []use{
	{"shifts", words.Say("Everyone on duty needs a desk. How many desks?"), false,
		words.Say("Desks are needed by those who are in at one moment, and are handed on. That is the peak.")},
	{"shifts", words.Say("How large can a team be, if every two must be able to talk face to face?"), true,
		words.Say("Each two need a moment of their own, and it need not be the same moment for all. That is the clique.")},
	{"loop", words.Say("Each value keeps one register all round the loop. How many registers are needed, at the least?"), true,
		words.Say("Every two values in a clique need different registers, even if they are never all live at once.")},
	{"seasons", words.Say("The crops share one well, and each hectare drinks alike. How many hectares must it serve?"), false,
		words.Say("Water is drawn by whatever grows in one month. That is the peak.")},
}

// uses asks which of the two each question calls for. One that is answered wrongly comes round again.
type uses struct {
	goal
	answers  []scene.Answer
	at       int
	answered bool
	wrong    bool
	settled  []int // the questions that have been answered rightly
}

func newUses() (t uses) {
	for _, u := range allUses {
		t.answers = append(t.answers, solved(example(u.example)))
	}
	return t
}

func (t uses) Scene() scene.Scene  { return t.answers[t.at].Scene }
func (uses) Purpose() dial.Purpose { return dial.ForLoad }

func (t uses) Do(m exercise.Move) exercise.Task {
	switch {
	case m.Action == exercise.Reply && !t.answered:
		t.answered, t.wrong = true, (m.Arg == 0) != allUses[t.at].clique
		if !t.wrong {
			t.settled = exercise.Toggled(t.settled, t.at)
		}
		t.reachIf(len(t.settled) == len(allUses))
	case m.Action == exercise.Next && t.answered && !t.reached:
		t.at, t.answered = (t.at+1)%len(allUses), false
		for slices.Contains(t.settled, t.at) {
			t.at = (t.at + 1) % len(allUses)
		}
	}
	return t
}

func (t uses) Show(l *dial.Layout) exercise.Screen {
	u, a := allUses[t.at], t.answers[t.at]
	sc := exercise.Screen{
		Stage: exercise.Progressed(t.at, len(allUses)), Prompt: u.question,
		Dial: new(l.Solved(a, -1)), Strip: func(width float64) draw.Drawing { return l.Bars(a, width) }, InClique: a.Members,
		Buttons: []exercise.Button{exercise.NextQuestion(t.answered)},
	}
	for k, label := range []words.Text{words.Say("The clique"), words.Say("The peak")} {
		b := exercise.Button{Move: reply(k), Words: label, Off: t.answered}
		if t.answered && (k == 0) == u.clique {
			b.Mark = exercise.Right
		}
		sc.Choices = append(sc.Choices, b)
	}
	if t.answered {
		sc.Response, sc.Verdict = exercise.Marked(!t.wrong, u.why), exercise.Judged(!t.wrong)
	}
	if t.reached {
		sc.Buttons = []exercise.Button{again}
	}
	if t.answered && t.wrong {
		sc.Response = words.Join(sc.Response, words.Say("This question will come again."))
	}
	return sc
}
