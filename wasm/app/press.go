package app

import (
	"strconv"

	"github.com/arcclique/arcclique/internal/lesson"
	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/scene"
)

// An Action is what a button does, as in the data-action attribute.
type Action string

// The actions, and what the argument of each is.
const (
	SetMode     Action = "mode" // the mode
	Undo        Action = "undo"
	Redo        Action = "redo"
	Add         Action = "add"
	Duplicate   Action = "duplicate" // the arc
	Delete      Action = "delete"    // the arc
	Heavier     Action = "heavier"   // the arc
	Lighter     Action = "lighter"   // the arc
	Choose      Action = "choose"    // the arc: selects it, picks it in a quiz, or goes to its round
	ToggleSnap  Action = "snap"
	OnlyMembers Action = "members"
	TurnPage    Action = "page" // the page, from 0
	StopSolving Action = "stop"
	Solve       Action = "solve"
	ToggleMenu  Action = "menu"
	Dismiss     Action = "dismiss"
	Present     Action = "present" // on or off

	ShowDialog Action = "dialog"  // the dialog, or none to close it
	Example    Action = "example" // its name
	Random     Action = "random"  // the seed
	Blank      Action = "blank"
	Reopen     Action = "reopen" // the autosave's key
	Forget     Action = "forget" // the autosave's key
	TakeImport Action = "import"
	Export     Action = "export"   // the format
	CopyShared Action = "copy"     // link, tag or iframe
	EmbedAs    Action = "embed-as" // the mode

	Go     Action = "go"   // the step
	Skip   Action = "skip" // the number of steps
	Play   Action = "play"
	Winner Action = "winner"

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

func (m Press) apply(s *State) {
	if s.Drag != nil {
		s.release()
	}
	i := number(m.Arg)
	switch m.Action {
	case SetMode:
		s.setMode(link.Mode(m.Arg))
		s.changeView()
	case Undo:
		s.undo()
	case Redo:
		s.redo()
	case Add:
		s.addArc()
	case Duplicate:
		s.duplicateArc(i)
	case Delete:
		s.deleteArc(i, `[data-action="delete"][data-arg="`+strconv.Itoa(min(i, len(s.Scene.Arcs)-2))+`"]`)
	case Heavier:
		s.reweigh(i, scene.One)
	case Lighter:
		s.reweigh(i, -scene.One)
	case Choose:
		s.choose(i)
	case ToggleSnap:
		s.Snap = !s.Snap
	case OnlyMembers:
		s.MembersOnly, s.TablePage = !s.MembersOnly, 0
	case TurnPage:
		s.TablePage = max(i, 0)
	case StopSolving:
		s.stopSolving()
		s.stopped, s.Reading = true, nil
		s.do(Focus{`[data-action="solve"]`})
	case Solve:
		s.stopped = false
		s.do(Focus{`[data-action="stop"]`})
	case ToggleMenu:
		s.Menu = !s.Menu
	case Dismiss:
		s.Notice = Notice{}
	case Present:
		s.Large = m.Arg == "on"
		s.do(Fullscreen{s.Large})
		s.do(Focus{".root"})
		s.changeView()
	case ShowDialog:
		s.showDialog(Dialog(m.Arg))
	case Example:
		OpenExample{m.Arg}.apply(s)
	case Random:
		s.open(lesson.Random(i), false)
	case Blank:
		s.open(scene.Scene{Scale: s.Scene.Scale, Touching: s.Scene.Touching}, false)
		s.setMode(link.Edit)
	case Reopen:
		s.do(TakeShelved{m.Arg})
	case Forget:
		s.do(ListShelf{Forget: m.Arg})
	case TakeImport:
		s.takeImport()
	case Export:
		s.export(m.Arg)
	case CopyShared:
		s.copyShared(m.Arg)
	case EmbedAs:
		s.embed(link.Mode(m.Arg))
	case Go:
		Seek{i}.apply(s)
	case Skip:
		Seek{s.Step + i}.apply(s)
	case Play:
		s.togglePlay()
	case Winner:
		Seek{s.Walk.WinnerStep()}.apply(s)
	default:
		s.pressInQuiz(m)
	}
}

// changeView clears a remark about the last view, and takes the focus off the
// button that was pressed, so that Space plays the walkthrough.
func (s *State) changeView() {
	s.clearNotice()
	s.do(Focus{".narration"})
}

func (s *State) choose(i int) {
	switch {
	case s.Mode == link.Edit:
		Select{i}.apply(s)
	case s.Walk == nil:
	case s.Mode == link.Steps && s.Walk.RoundOf(i) >= 0:
		Seek{s.Walk.Rounds[s.Walk.RoundOf(i)].First}.apply(s)
	case s.Mode == link.Quiz && !s.Predict:
		s.pick(i)
	}
}

func handle(i int, part Part) string {
	return `[data-arc="` + strconv.Itoa(i) + `"] [data-handle="` + string(part) + `"]`
}

func (s *State) addArc() {
	n, scale := len(s.Scene.Arcs), s.Scene.Scale
	step := scale.Step(true)
	// Each new arc starts three eighths of a turn on from the last, so they do not pile up.
	start := snap(scale, int64(float64(scale.Period())*float64(3*n%8)/8), step)
	s.insertArc(n, s.Scene.Place(newArc(s.Scene), start, max(snap(scale, scale.Period()/4, step), step)))
}

func (s *State) duplicateArc(i int) {
	a := s.Scene.Arcs[i]
	if a.Name != "" {
		a.Name += "′"
	}
	s.insertArc(i+1, a)
}

func (s *State) insertArc(i int, a scene.Arc) {
	if s.edit(s.Scene.Insert(i, a)) {
		s.MembersOnly = false
		Select{i}.apply(s)
		s.do(Focus{handle(i, BodyPart) + `, [data-field="name"][data-index="` + strconv.Itoa(i) + `"]`})
	}
}

// deleteArc moves the focus to then, since what had it may be gone.
func (s *State) deleteArc(i int, then string) {
	if s.edit(s.Scene.Delete(i)) {
		s.Selected = -1
		s.do(Focus{`[data-action="add"]`})
		s.do(Focus{then})
	}
}

func (s *State) reweigh(i int, by scene.Number) {
	a := s.Scene.Arcs[i]
	if (a.Weight+by > a.Weight) == (by > 0) {
		a.Weight += by
	}
	s.dropDraft(WeightField, i)
	s.edit(s.Scene.WithArc(i, a))
}
