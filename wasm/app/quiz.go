package app

import (
	"slices"

	"github.com/arcclique/arcclique/internal/lesson"
	"github.com/arcclique/arcclique/internal/link"
)

// Quiz is how far a student has got.
type Quiz struct {
	Picked   []int
	Verdict  *lesson.Verdict // on Picked, once it is checked
	Revealed bool

	Questions []lesson.Question
	At        int // len(Questions) when all are answered
	Reply     int // to the present question, or -1
	Score     int

	Sheet bool // the worksheet is showing
}

func (s *State) restartQuiz() {
	s.Quiz = Quiz{Reply: -1}
	if s.Mode == link.Quiz && s.Predict && s.Walk != nil {
		s.Quiz.Questions = s.Walk.Questions()
	}
}

// pose opens a generated problem.
func (s *State) pose(level, seed int) {
	level = min(max(level, 1), lesson.Levels)
	s.open(lesson.Problem(level, seed), false)
	s.Level, s.Seed = level, seed
}

func (s *State) pick(i int) {
	picked := slices.Clone(s.Quiz.Picked)
	if at, found := slices.BinarySearch(picked, i); found {
		picked = slices.Delete(picked, at, at+1)
	} else {
		picked = slices.Insert(picked, at, i)
	}
	s.Quiz.Picked, s.Quiz.Verdict, s.Quiz.Revealed = picked, nil, false
}

func (s *State) pressInQuiz(m Press) {
	q := &s.Quiz
	switch m.Action {
	case Ask:
		s.Predict = m.Arg == "steps"
		s.restartQuiz()
	case Pose:
		level, seed := number(m.Arg), max(s.Seed, 1)
		if level == s.Level {
			seed++
		}
		s.pose(level, seed)
	case Check:
		verdict := lesson.Judge(s.Walk.Answer, q.Picked)
		q.Verdict = &verdict
	case Reveal:
		q.Picked, q.Verdict, q.Revealed = s.Walk.Answer.Members, nil, true
	case Reply:
		if q.Reply >= 0 {
			return
		}
		if q.Reply = number(m.Arg); q.Reply == q.Questions[q.At].Right {
			q.Score++
		}
		s.do(Focus{`[data-action="next"]`})
	case Next:
		if q.Reply >= 0 {
			q.At, q.Reply = q.At+1, -1
			s.do(Focus{`[data-prompt]`})
		}
	case Again:
		s.restartQuiz()
		s.do(Focus{`[data-prompt]`})
	case Worksheet:
		q.Sheet = !q.Sheet
		s.do(Focus{`[data-action="worksheet"]`})
	case PrintSheet:
		s.do(Print{})
	}
}
