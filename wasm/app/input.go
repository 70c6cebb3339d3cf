package app

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/arcclique/arcclique/internal/read/gather"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/solver"
)

// A Field is a place to type or choose, as in the data-field attribute.
type Field string

// The fields. The first four belong to an arc.
const (
	NameField     Field = "name"
	StartField    Field = "start"
	EndField      Field = "end"
	WeightField   Field = "weight"
	TitleField    Field = "title"
	StoryField    Field = "story"
	UnitField     Field = "unit"
	ScaleField    Field = "scale"
	PeriodField   Field = "period"
	TouchingField Field = "touching"

	PageField    Field = "page"
	StepField    Field = "step"
	SpeedField   Field = "speed"
	SlideField   Field = "slide"
	GripField    Field = "grip"
	StudentField Field = "student"
	SeedField    Field = "seed"

	PasteField          Field = "paste"
	ColumnField         Field = "column"
	SheetField          Field = "sheet"
	ImportScaleField    Field = "import-scale"
	ImportPeriodField   Field = "import-period"
	ImportTouchingField Field = "import-touching"
)

func (f Field) isText() bool {
	return f == NameField || f == TitleField || f == StoryField || f == UnitField
}

// A Draft is the text in a field while it is being typed, and afterwards if it is wrong.
type Draft struct {
	Field Field
	Index int
	Text  string
	Error error // what is wrong with the text, for words.OfError; as an error it leaves drafts comparable
}

// typing makes all the keystrokes in one field one step of undo. While the text
// is wrong, the scene is as it was before the first of them.
type typing struct {
	field   Field
	index   int
	before  snapshot
	history history
}

// Draft returns what a field shows, given the text of its value.
func (s *State) Draft(field Field, index int, value string) Draft {
	for _, d := range s.Edit.Drafts {
		if d.Field == field && d.Index == index {
			return d
		}
	}
	return Draft{Field: field, Index: index, Text: value}
}

func (s *State) dropDraft(field Field, index int) {
	s.Edit.Drafts = slices.DeleteFunc(slices.Clone(s.Edit.Drafts), func(d Draft) bool { return d.Field == field && d.Index == index })
}

func (s *State) setDraft(m Input, err error) {
	s.dropDraft(m.Field, m.Index)
	d := Draft{Field: m.Field, Index: m.Index, Text: m.Text}
	if err != nil {
		d.Error = words.Error(m.fault(err))
	}
	if !m.Done || err != nil {
		s.Edit.Drafts = append(s.Edit.Drafts, d)
	}
	if m.Done && err != nil {
		s.say(words.Join(words.OfError(d.Error), words.Say("The last good value is kept.")))
	}
}

// fault says what is wrong with a field's text.
func (m Input) fault(err error) words.Text {
	switch {
	case err == scene.ErrOverflow:
		return words.OfError(err)
	case m.Text != "":
		return words.About(err, m.Text)
	case m.Field == StartField:
		return gather.Empty(scene.Start)
	case m.Field == EndField:
		return gather.Empty(scene.End)
	case m.Field == WeightField:
		return gather.Empty(scene.Weight)
	}
	// Translators: The period is the length of the circle.
	return words.Say("The period is empty.")
}

// Input is new text in a field, or a new choice in a menu.
type Input struct {
	Field Field
	Index int // the arc, or the role of a column
	Text  string
	Done  bool // the user has left the field or pressed Enter
}

func (m Input) apply(s *State) {
	if s.Edit.Drag != nil {
		s.release()
	}
	switch m.Field {
	case NameField, StartField, EndField, WeightField, TitleField, StoryField, UnitField, PeriodField:
		s.typeInto(m)
	case ScaleField:
		s.rescale(m.Text)
	case TouchingField:
		next := s.Doc.Scene
		next.Touching, _ = scene.ParseTouching(m.Text)
		s.edit(next)
	case PageField:
		s.setDraft(m, nil)
		if page, err := strconv.Atoi(m.Text); err == nil {
			s.Edit.TablePage = max(page, 1) - 1
		}
	case StepField:
		Seek{number(m.Text)}.apply(s)
	case SpeedField:
		s.Walk.Speed = min(max(number(m.Text), 0), len(Speeds)-1)
	case SlideField:
		s.move(exercise.Move{Action: exercise.Slide, Arg: number(m.Text)})
	case GripField:
		s.chooseGrip(m.Text)
	case StudentField:
		s.Practice.Student, s.Practice.Copied = m.Text, false
	case SeedField:
		s.setDraft(m, nil)
		if seed, err := strconv.ParseUint(m.Text, 10, 30); err == nil && m.Done && int(seed) != s.Practice.Seed {
			s.pose(cmp.Or(s.Practice.Level, s.Practice.FirstLevel()), int(seed))
		}
	default:
		s.adjustImport(m)
	}
}

func number(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}

func (s *State) typeInto(m Input) {
	t := s.Edit.typing
	if t == nil || t.field != m.Field || t.index != m.Index {
		if m.Done {
			return // the field was left with nothing typed
		}
		t = &typing{m.Field, m.Index, s.snapshot(), s.Doc.history}
	}
	next, err := withText(t.before.scene, m)
	if err == nil {
		err = next.Check()
	}
	if err != nil {
		next = t.before.scene
	}
	// A crowded scene is too slow to solve and save at each keystroke.
	if (m.Done || !s.Doc.Crowded()) && !next.Equal(s.Doc.Scene) {
		s.Doc.Scene, s.Doc.history, s.Doc.edited = t.before.scene, t.history, t.before.edited
		if !next.Equal(s.Doc.Scene) {
			s.remember()
			s.Doc.edited = true
		}
		s.show(next)
	}
	s.setDraft(m, err)
	if s.Edit.typing = t; m.Done {
		s.Edit.typing = nil
		if !m.Field.isText() && spell.Rounds(m.Text) {
			s.Display.Notice = Notice{Text: words.Say("{number} is rounded to six decimals.", words.Quote(m.Text).As("number"))}
		}
		if err == nil && (m.Field == StartField || m.Field == EndField) {
			s.noteWholeCircle(m.Index)
		}
	}
}

func (s *State) noteWholeCircle(i int) {
	if a := s.Doc.Scene.Arcs[i]; a.Start == a.End {
		if _, length := s.Doc.Scene.Extent(a); length > 0 {
			s.Display.Notice = Notice{Text: words.Say("{arc} ends where it starts, so it is the whole circle.", words.Quote(s.Doc.Scene.Label(i)).As("arc"))}
		}
	}
}

// stored returns what to store for a text that is typed over another. Our own wording stays English while its translation stands.
func stored(before, typed string) string {
	if typed == words.Stored(before).String() {
		return before
	}
	return typed
}

func withText(s scene.Scene, m Input) (next scene.Scene, err error) {
	switch m.Field {
	case TitleField:
		s.Title = stored(s.Title, m.Text)
		return s, nil
	case StoryField:
		s.Story = stored(s.Story, m.Text)
		return s, nil
	case UnitField:
		s.Unit = stored(s.Unit, m.Text)
		return s, nil
	case PeriodField:
		s.Scale.Units, err = spell.ParsePeriod(m.Text)
		return s, err
	}
	a := s.Arcs[m.Index]
	switch m.Field {
	case StartField:
		a.Start, err = spell.ParseIn(words.Code(), s.Scale, words.Typed(s.Scale.Kind, m.Text))
	case EndField:
		a.End, err = spell.ParseIn(words.Code(), s.Scale, words.Typed(s.Scale.Kind, m.Text))
	case WeightField:
		a.Weight, err = spell.ParseNumber(m.Text)
	default:
		a.Name = m.Text
	}
	return s.WithArc(m.Index, a), err
}

// Revert is Escape in a field: it gives up what was typed there.
type Revert struct {
	Field Field
	Index int
}

func (m Revert) apply(s *State) {
	if t := s.Edit.typing; t != nil && !t.before.scene.Equal(s.Doc.Scene) {
		s.Doc.history, s.Doc.edited = t.history, t.before.edited
		s.show(t.before.scene)
	}
	s.Edit.typing = nil
	s.dropDraft(m.Field, m.Index)
}

func (s *State) rescale(name string) {
	kind, known := scene.ParseKind(name)
	if !known || kind == s.Doc.Scene.Scale.Kind {
		return
	}
	to := scene.Scale{Kind: kind}
	if kind == scene.Units {
		to.Units = scene.One * map[scene.Kind]scene.Number{scene.Degrees: 360, scene.Day: 24, scene.Week: 168, scene.Months: 12, scene.Year: 366}[s.Doc.Scene.Scale.Kind]
	}
	if s.Edit.Drafts = nil; s.edit(s.Doc.Scene.Rescale(to)) {
		kept := words.Say("The arcs keep their places, as nearly as the new scale allows.")
		s.Display.Notice = Notice{Text: words.Join(kept, unusualTouching(s.Doc.Scene))}
	}
}

// unusualTouching remarks on a touching rule that is not the scale's own. Otherwise it is empty.
func unusualTouching(s scene.Scene) words.Text {
	switch s.Scale.DefaultTouching() {
	case s.Touching:
		return words.Text{}
	case solver.Apart:
		// Translators: The touching rule says whether arcs that share only an end overlap or are apart.
		return words.Say("The touching rule is kept, though “apart” is usual on this scale.")
	}
	return words.Say("The touching rule is kept, though “overlap” is usual on this scale.")
}
