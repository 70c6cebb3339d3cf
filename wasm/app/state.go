// Package app is the element's behaviour: one State, a closed set of messages,
// and Update. It touches no browser API; what it needs done, it returns as effects.
package app

import (
	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/lesson"
	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/scene"
)

// State is a value. Update never writes through its slices or pointers, so an
// earlier State stays whole whatever happens to a later one.
type State struct {
	Config Config
	link.Place

	Loaded   bool // a scene has been opened
	Scene    scene.Scene
	Revision int // rises with each change of Scene
	Layout   *figure.Layout
	Answer   *scene.Answer // always for the present Scene; nil until it is known
	Solving  *Job          // the solve under way, if it takes more than one event
	Reading  *Read
	Margin   *lesson.Margin

	Selected, Hovered int // arcs, or -1
	Drag              *Drag
	Snap              bool
	Drafts            []Draft
	TablePage         int
	MembersOnly       bool // the table lists only the clique

	Walk    *lesson.Walk // in the steps and quiz modes
	Playing bool
	Speed   int // index in Speeds
	Quiz    Quiz

	Dialog     Dialog
	Import     *Import
	Shared     *Shared
	Shelf      []Shelved
	RandomSeed int  // of the random scene that the Examples dialog offers
	Menu       bool // the tools are unfolded on a narrow screen
	Large      bool // the presentation view
	Notice     Notice
	Spoken     string // for the live region
	Unsaved    string // why the last autosave failed, if it did

	history  history
	typing   *typing
	wantStep string // the step attribute, until there is a walkthrough to apply it to
	walked   int    // the revision that Walk is for
	edited   bool   // the scene is the user's own work
	document int    // rises when another scene is opened in the place of this one
	token    int    // the last job or timer; results that carry an older one are dropped
	timer    int    // the token of the timer that plays the walkthrough
	nudged   int    // the revision that the last arrow key made
	stopped  bool   // the user cancelled the solve
	effects  []Effect
}

// A Notice is a message that floats over the page.
type Notice struct {
	Text string
	Bad  bool

	lasting bool // it stays through edits
}

// A Dialog is a window over the page. The empty one is none.
type Dialog string

// The dialogs.
const (
	ExamplesDialog Dialog = "examples"
	ImportDialog   Dialog = "import"
	ExportDialog   Dialog = "export"
	ShareDialog    Dialog = "share"
	EmbedDialog    Dialog = "embed"
	HelpDialog     Dialog = "help"
)

// A Shelved scene is an autosave other than the present one.
type Shelved struct{ Key, Title, Detail string }

// PageRows is how many arcs the table shows at a time.
const PageRows = 12

// New returns the state of an element that has no scene yet.
func New() State {
	s := State{Selected: -1, Hovered: -1, Snap: true, Speed: 1}
	s.Mode = link.Edit
	s.Scene.Scale.Kind = scene.Degrees
	s.Layout = figure.NewLayout(s.Scene, nil)
	return s
}

// Crowded reports whether the scene has too many arcs to drag, or to solve within one event.
func (s *State) Crowded() bool { return len(s.Scene.Arcs) > figure.MaxDialArcs }

// AtRisk reports whether closing the page would lose the user's own work.
func (s *State) AtRisk() bool { return s.Unsaved != "" && s.edited }

// Member reports whether arc i is known to be in the clique.
func (s *State) Member(i int) bool { return s.Answer != nil && s.Answer.Has(i) }

// Rows returns how many arcs the table lists, and a function from a row to its arc.
func (s *State) Rows() (int, func(row int) int) {
	if s.MembersOnly && s.Answer != nil {
		return len(s.Answer.Members), func(row int) int { return s.Answer.Members[row] }
	}
	return len(s.Scene.Arcs), func(row int) int { return row }
}

func (s *State) do(e Effect) { s.effects = append(s.effects, e) }

func (s *State) fail(text string) {
	s.Notice = Notice{Text: Sentence(text), Bad: true}
	s.do(Emit{Event: "error", Message: s.Notice.Text})
}

func (s *State) clearNotice() {
	if !s.Notice.lasting {
		s.Notice = Notice{}
	}
}

// Sentence turns an error's text into a sentence.
func Sentence(text string) string {
	if text == "" {
		return ""
	}
	if c := text[0]; c >= 'a' && c <= 'z' {
		text = string(c-'a'+'A') + text[1:]
	}
	if text[len(text)-1] != '.' {
		text += "."
	}
	return text
}
