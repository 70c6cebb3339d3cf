package app

import (
	"cmp"
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/replay"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/words"
)

// Practice is the exercise or the figure that the reader is working on.
type Practice struct {
	Ask     place.Ask
	Level   int           // of the generated problem that the scene is; else 0
	Seed    int           // of that problem, or of the set
	Task    exercise.Task // in the quiz mode, or for a figure; nil if the scene is too large
	Sheet   bool          // the worksheet is showing
	Student string        // the name on the summary
	Asked   bool          // the last move brought a new question, so its response is read before the prompt
	Copied  bool          // the summary has just been copied

	progress exercise.Progress
	offered  string  // progress that waits for its exercise
	setUp    setting // what Task was made for
}

// A setting is all that a fresh task depends on.
type setting struct {
	ask      place.Ask
	figure   string
	revision int
	set      bool // the zero setting is none
}

// The exercises' actions, and what the argument of each is. A task's own moves are actions too.
const (
	Ask         Action = "ask"     // the exercise
	Pose        Action = "problem" // the level
	Worksheet   Action = "worksheet"
	PrintSheet  Action = "print"
	CopySummary Action = "copy-summary"
)

func (s *State) pressInPractice(m Press) bool {
	p := &s.Practice
	switch m.Action {
	case Ask:
		s.ask(place.ParseAsk(m.Arg))
		s.do(onLandmark(PromptLandmark))
	case Pose:
		level, seed := number(m.Arg), max(p.Seed, 1)
		if level == p.Level {
			seed++
		}
		s.pose(level, seed)
		s.do(onLandmark(PromptLandmark))
	case Worksheet:
		p.Sheet = !p.Sheet
		s.do(onButton(Worksheet, ""))
	case PrintSheet:
		s.do(Print{})
	case CopySummary:
		p.Copied = true
		s.do(Copy{Text: s.summary()})
	case Action(exercise.Again):
		s.startAgain()
	case Action(exercise.Reply), Action(exercise.Check), Action(exercise.Reveal), Action(exercise.Next), Action(exercise.Retry):
		s.move(exercise.Move{Action: exercise.Action(m.Action), Arg: number(m.Arg)})
	default:
		return false
	}
	return true
}

func (s *State) startAgain() {
	if s.Graded() {
		s.do(DrawSet{}) // the answers to this one have been shown
		return
	}
	s.startTask()
	s.keepProgress()
	s.do(onLandmark(PromptLandmark))
}

// LastLevel returns the last level of problem that suits the exercise.
func (p *Practice) LastLevel() int {
	if p.Ask == place.AskClique {
		return exercise.CliqueLevels
	}
	return exercise.Levels
}

// FirstLevel returns the first level of problem that suits the exercise.
func (p *Practice) FirstLevel() int {
	if p.Ask == place.AskClique {
		return 1
	}
	return exercise.CliqueLevels + 1
}

// ask changes the exercise. One on the scan leaves an example or a problem that has no choice of root for one that has.
func (s *State) ask(ask place.Ask) {
	p := &s.Practice
	p.Ask = ask
	if ask != place.AskRound && ask != place.AskWhy || s.Doc.edited {
		return
	}
	if w, err := replay.NewWalk(s.Doc.Scene); err == nil && w.HasChoice() {
		return
	}
	s.pose(p.FirstLevel(), max(p.Seed, 1))
}

// pose opens a generated problem.
func (s *State) pose(level, seed int) {
	level = min(max(level, 1), exercise.Levels)
	s.open(exercise.Problem(level, seed), false)
	s.Practice.Level, s.Practice.Seed = level, seed
}

// practise keeps the task true to the scene and the attributes, and the scene true to the task.
func (s *State) practise() {
	p := &s.Practice
	if s.Mode != place.Quiz && s.Figure.Name == "" {
		p.Task, p.setUp, p.Sheet = nil, setting{}, false
		return
	}
	if p.setUp != s.setting() {
		s.startTask()
		if s.Config.App && p.Task != nil {
			s.do(FindProgress{p.progress.Exercise})
		}
	}
	if offered, ok := exercise.ParseProgress(p.offered); ok && p.Task != nil && offered.Exercise == p.progress.Exercise {
		s.startTask()
		resumed := offered.Replay(p.Task)
		if s.Graded() {
			s.advance(resumed) // the course may never have heard of these moves
		}
		p.Task, p.progress, p.offered = resumed, offered, ""
	}
	s.followTask()
}

func (s *State) setting() setting {
	if s.Figure.Name != "" {
		return setting{set: true, figure: s.Figure.Name}
	}
	return setting{set: true, ask: s.Practice.Ask, revision: s.Doc.Revision}
}

func (s *State) startTask() {
	p := &s.Practice
	p.setUp, p.Copied, p.Asked = s.setting(), false, false
	if s.Figure.Name != "" {
		s.startFigure()
		return
	}
	if p.Ask == place.AskSet && p.Level == 0 {
		p.Level, p.Seed = p.FirstLevel(), 1
	}
	p.Task = exercise.New(p.Ask, s.Doc.Scene, p.Seed)
	p.progress = exercise.Progress{}
	if p.Task != nil {
		p.progress.Exercise = exercise.Identify(p.Ask, s.Doc.Scene, p.Seed)
	}
}

// followTask opens the task's scene, if that is another one: a set and some figures bring their own.
func (s *State) followTask() {
	p := &s.Practice
	if p.Task == nil || s.Edit.Drag != nil || p.Task.Scene().Equal(s.Doc.Scene) {
		return
	}
	level, seed := p.Level, p.Seed
	s.open(p.Task.Scene(), false)
	p.Level, p.Seed, p.setUp = level, seed, s.setting()
}

// move passes a move to the task.
func (s *State) move(m exercise.Move) {
	p := &s.Practice
	if p.Task == nil || m.Arg < 0 {
		return
	}
	before := p.Task.Show(s.Display.Layout)
	question := before.Question().Plain(s.Doc.Scene)
	s.advance(p.Task.Do(m))
	if s.Figure.Name == "" {
		p.progress = p.progress.With(m)
		s.keepProgress()
	}
	s.followTask()
	s.arrange()
	now := p.Task.Show(s.Display.Layout)
	s.answerMove(m, before, now, now.Question().Plain(s.Doc.Scene) != question || m.Action == exercise.Retry)
}

// advance takes the task's next state, and tells the host if it has just ended.
func (s *State) advance(next exercise.Task) {
	p := &s.Practice
	ended := p.Task.Score().Ended
	if s.Graded() {
		s.reportAnswers(p.Task, next)
	}
	p.Task, s.Figure.stirred = next, true
	if score := next.Score(); score.Ended && !ended {
		s.Figure.done = true
		name := cmp.Or(s.Figure.Name, string(p.Ask), "clique")
		s.do(Scored{Exercise: name, Figure: s.Figure.Name != "", Level: p.Level, Problem: p.Seed, Score: score.Right, Total: score.Total})
	}
}

// SetProgress offers progress to replay, as soon as its exercise is the present one.
type SetProgress struct{ Text string }

func (m SetProgress) apply(s *State) { s.Practice.offered = m.Text }

// Progress returns the moves of the present exercise as text, or "" if there is none.
func (s *State) Progress() string {
	if s.Practice.Task == nil || s.Figure.Name != "" {
		return ""
	}
	return s.Practice.progress.String()
}

func (s *State) keepProgress() {
	if s.Config.App && s.Progress() != "" {
		s.do(KeepProgress{s.Practice.progress.Exercise, s.Progress()})
	}
}

// summary returns the text that a student hands in.
func (s *State) summary() string {
	sc := s.Practice.Task.Show(s.Display.Layout)
	// Translators: The student's name, on the summary that they hand in.
	name := words.Say("Name: {student}", words.Raw(scene.OneLine(s.Practice.Student)).As("student"))
	var text strings.Builder
	for _, line := range slices.Concat([]words.Text{sc.Prompt, name}, sc.Summary, []words.Text{exercise.Caveat}) {
		text.WriteString(line.String() + "\n")
	}
	return text.String()
}
