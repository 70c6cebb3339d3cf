package exercise

import (
	"slices"

	"github.com/arcclique/arcclique/internal/draw/dial"
	"github.com/arcclique/arcclique/internal/draw/scan"
	"github.com/arcclique/arcclique/internal/replay"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// A question has one right choice, or else asks for a set of arcs.
type question struct {
	step    string // as in Answer
	stage   words.Text
	leads   string // as in Screen
	prompt  words.Text
	about   []int     // the arcs to light
	shows   scan.Scan // while it is open; all such have no layout yet
	choices []choice
	explain words.Text // once it is answered
	after   *scan.Scan // if set, it is shown with the explanation until the reader goes on

	// among, if set, are the arcs to pick from, wanted is a right pick, and judge says how good a pick is.
	among, wanted []int
	judge         func(picked []int) choice
}

func (q *question) rightWords() words.Text {
	for _, c := range q.choices {
		if c.right {
			return c.words
		}
	}
	return words.Arcs(q.wanted, replay.MaxArcs)
}

// A choice is one answer, with what to say and show if it is taken and is wrong.
type choice struct {
	words words.Text
	arc   int // that stands for it in the pictures, or -1
	right bool
	why   words.Text
	shows *scan.Scan
}

// A quiz is questions on one round, in turn.
type quiz struct {
	walk      *replay.Walk
	questions []question
	oneTry    bool       // a wrong choice ends its question too
	excuse    words.Text // why there are no questions
	ending    scan.Scan
	closing   words.Text

	at       int
	tried    []int // the wrong choices so far
	slipped  bool  // this question has had a wrong answer
	picked   []int
	last     *choice // the answer that is being responded to
	answered bool    // the question is over, and the quiz waits for Next
	carried  words.Text
	right    int
	first    []Answer // one for each question that has had any
}

func (q quiz) Scene() scene.Scene    { return q.walk.Answer.Scene }
func (q quiz) Purpose() dial.Purpose { return dial.ForScan }

func (q quiz) Score() Score {
	return Score{len(q.questions) > 0 && q.at == len(q.questions), q.right, len(q.questions)}
}

func (q quiz) Do(m Move) Task {
	if q.at == len(q.questions) {
		return q
	}
	now := &q.questions[q.at]
	switch {
	case q.answered && m.Action == Next:
		return q.onward(words.Text{})
	case q.answered:
	case m.Action == Retry:
		q.last = nil
	case m.Action == Choose && slices.Contains(now.among, m.Arg):
		q.picked, q.last, q.carried = Toggled(q.picked, m.Arg), nil, words.Text{}
	case m.Action == Check && now.among != nil:
		pick := now.judge(q.picked)
		pick.words = words.Arcs(q.picked, replay.MaxArcs)
		return q.answer(pick)
	case m.Action == Choose:
		return q.take(slices.IndexFunc(now.choices, func(c choice) bool { return c.arc == m.Arg }))
	case m.Action == Reply:
		return q.take(m.Arg)
	}
	return q
}

func (q quiz) take(k int) quiz {
	choices := q.questions[q.at].choices
	if k < 0 || k >= len(choices) {
		return q
	}
	if !choices[k].right {
		q.tried = append(slices.Clip(q.tried), k)
	}
	return q.answer(choices[k])
}

func (q quiz) answer(c choice) quiz {
	now := &q.questions[q.at]
	q.last, q.carried = &c, words.Text{}
	if !q.slipped {
		first := Answer{Step: now.step, Given: c.words.PlainEnglish(q.Scene()), Wanted: now.rightWords().PlainEnglish(q.Scene()), Right: c.right}
		q.first = append(slices.Clip(q.first), first)
	}
	if c.right && !q.slipped {
		q.right++
	}
	q.slipped = q.slipped || !c.right
	if c.right && now.after == nil {
		return q.onward(words.Join(words.Say("That was right."), now.explain))
	}
	q.answered = c.right || q.oneTry
	return q
}

// onward goes to the next question, with a last word on this one.
func (q quiz) onward(word words.Text) quiz {
	q.at++
	q.tried, q.slipped, q.picked, q.last, q.answered, q.carried = nil, false, nil, nil, false, word
	return q
}

func (q quiz) Show(l *dial.Layout) Screen {
	var sc Screen
	shows := q.ending
	switch {
	case len(q.questions) == 0:
		sc.Prompt, shows = q.excuse, scan.Scan{Frame: new(q.walk.Frame(0))}
	case q.at == len(q.questions):
		sc.Prompt = words.Say("You got {right} of {total} right at the first try.",
			words.Count(q.right).As("right"), words.Count(len(q.questions)).As("total"))
		sc.Buttons, sc.Response = []Button{StartAgain()}, q.closing
		if !q.carried.IsEmpty() {
			sc.Response = words.Join(words.Say("That was right."), q.closing)
		}
	default:
		sc, shows = q.showQuestion()
	}
	shows.Layout, shows.Asking = l, true
	sc.Scan, sc.InClique = &shows, shows.Q()
	return sc
}

func (q quiz) stage() words.Text {
	stage := q.questions[q.at].stage
	if stage.IsEmpty() {
		return Progressed(q.at, len(q.questions))
	}
	// Translators: Says which question the reader is at. {stage} is what it is about, such as "Sort the arcs".
	return words.Say("{stage}. Question {n} of {total}.", stage.As("stage"), words.Digits(q.at+1).As("n"), words.Digits(len(q.questions)).As("total"))
}

func (q quiz) showQuestion() (Screen, scan.Scan) {
	now := &q.questions[q.at]
	sc := Screen{
		Stage: q.stage(),
		Leads: now.leads, Prompt: now.prompt, Lit: now.about, Response: q.carried,
	}
	shows := now.shows
	for k, c := range now.choices {
		b := Button{Move: Move{Reply, k}, Words: c.words, Off: q.answered}
		if slices.Contains(q.tried, k) || c.right && q.answered {
			b.Mark = Judged(c.right)
		}
		sc.Choices, sc.Picks = append(sc.Choices, b), sc.Picks || c.arc >= 0 && !q.answered
	}
	if now.among != nil {
		sc.Choices, sc.Picks = Toggles(now.among, q.picked), true
		sc.Buttons = []Button{{Move: Move{Action: Check}, Words: words.InContext("button", "Check"), Primary: true}}
		shows.Frame = new(shows.Keeping(q.picked))
	}
	switch {
	case q.answered:
		sc.Response, sc.Verdict, shows = Marked(q.last.right, now.explain), Judged(q.last.right), *now.after
	case q.last != nil:
		sc.Response, sc.Verdict = q.last.why, Wrong
		if q.last.shows != nil {
			shows = *q.last.shows
			sc.Buttons = append(sc.Buttons, Offer(Retry, words.Say("Try again")))
		}
	case !q.carried.IsEmpty():
		sc.Verdict = Right
	}
	if q.answered || q.oneTry {
		sc.Buttons = []Button{NextQuestion(q.answered)}
	}
	return sc, shows
}

// newQuiz returns a quiz without questions, which ends on the proof of the featured round. That is nil if there is none.
func newQuiz(w *replay.Walk) (quiz, *replay.Round) {
	q, r := quiz{walk: w, excuse: words.Say("This scene has too few arcs to ask about.")}, w.Featured()
	if r != nil {
		proof := w.Frame(r.Last)
		q.ending, q.closing = scan.Scan{Frame: &proof}, proof.ProofWords()
	}
	return q, r
}
