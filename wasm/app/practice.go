package app

import (
	"slices"

	"github.com/arcclique/arcclique/internal/lesson"
	"github.com/arcclique/arcclique/internal/place"
)

// Practice is the exercise that a student is on.
type Practice struct {
	Predict bool // the quiz asks for steps and not for the clique
	Level   int  // of the generated problem that the scene is; else 0
	Seed    int  // of that problem
	Quiz    Quiz
}

// The exercises' actions, and what the argument of each is.
const (
	Ask        Action = "ask"     // clique or steps
	Pose       Action = "problem" // the level
	Check      Action = "check"
	Reveal     Action = "reveal"
	Reply      Action = "reply" // the choice
	Next       Action = "next"
	Again      Action = "again"
	Worksheet  Action = "worksheet"
	PrintSheet Action = "print"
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
	s.Practice.Quiz = Quiz{Reply: -1}
	if s.Mode == place.Quiz && s.Practice.Predict && s.Walk.Trace != nil {
		s.Practice.Quiz.Questions = s.Walk.Trace.Questions()
	}
}

// pose opens a generated problem.
func (s *State) pose(level, seed int) {
	level = min(max(level, 1), lesson.Levels)
	s.open(lesson.Problem(level, seed), false)
	s.Practice.Level, s.Practice.Seed = level, seed
}

func (s *State) pick(i int) {
	picked := slices.Clone(s.Practice.Quiz.Picked)
	if at, found := slices.BinarySearch(picked, i); found {
		picked = slices.Delete(picked, at, at+1)
	} else {
		picked = slices.Insert(picked, at, i)
	}
	s.Practice.Quiz.Picked, s.Practice.Quiz.Verdict, s.Practice.Quiz.Revealed = picked, nil, false
}

func (s *State) pressInPractice(m Press) bool {
	q := &s.Practice.Quiz
	switch m.Action {
	case Ask:
		s.Practice.Predict = m.Arg == "steps"
		s.restartQuiz()
	case Pose:
		level, seed := number(m.Arg), max(s.Practice.Seed, 1)
		if level == s.Practice.Level {
			seed++
		}
		s.pose(level, seed)
	case Check:
		verdict := lesson.Judge(s.Walk.Trace.Answer, q.Picked)
		q.Verdict = &verdict
	case Reveal:
		q.Picked, q.Verdict, q.Revealed = s.Walk.Trace.Answer.Members, nil, true
	case Reply:
		if q.Reply >= 0 {
			break
		}
		if q.Reply = number(m.Arg); q.Reply == q.Questions[q.At].Right {
			q.Score++
		}
		s.do(onButton(Next, ""))
	case Next:
		if q.Reply >= 0 {
			q.At, q.Reply = q.At+1, -1
			s.do(onLandmark(PromptLandmark))
		}
	case Again:
		s.restartQuiz()
		s.do(onLandmark(PromptLandmark))
	case Worksheet:
		q.Sheet = !q.Sheet
		s.do(onButton(Worksheet, ""))
	case PrintSheet:
		s.do(Print{})
	default:
		return false
	}
	return true
}
