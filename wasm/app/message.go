package app

import (
	"context"

	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/scene"
)

// A Msg is something that happened. The set is closed.
type Msg interface{ apply(*State) }

// Attribute sets one of the element's attributes; Value is nil if it was removed.
type Attribute struct {
	Name  string
	Value *string
}

// Open replaces the scene with one that the host page gives.
type Open struct {
	Name string // of the source, for messages
	Text string
}

// OpenExample replaces the scene with an example.
type OpenExample struct{ Name string }

// OpenLink replaces the scene with that of a share link.
type OpenLink struct{ Fragment string }

// Restore replaces the scene with an autosave.
type Restore struct {
	Scene  scene.Scene
	Place  link.Place
	Edited bool
}

// Offer is a file or pasted text for the import preview.
type Offer struct {
	Name, Text string
	Notes      []string
}

// Press is a click on a button.
type Press struct {
	Action Action
	Arg    string
}

// Input is new text in a field, or a new choice in a menu.
type Input struct {
	Field Field
	Index int // the arc, or the role of a column
	Text  string
	Done  bool // the user has left the field or pressed Enter
}

// Revert is Escape in a field: it gives up what was typed there.
type Revert struct {
	Field Field
	Index int
}

// Pointer is a mouse, finger or pen on the dial.
type Pointer struct {
	Phase Phase
	X, Y  float64 // in the dial's coordinates
	Arc   int
	Part  Part
	Fine  bool // snapping is suspended
}

// Key is a key press outside any text field.
type Key struct {
	Name                   string // as in KeyboardEvent.key
	Shift, Command, Repeat bool
	Arc                    int // that has the focus, or -1
	Part                   Part
}

// Hover says which arc the pointer is over, or -1.
type Hover struct{ Arc int }

// Select says which arc has the focus, or -1.
type Select struct{ Arc int }

// Seek moves the walkthrough to a step.
type Seek struct{ Step int }

// Tick is the end of a Wait.
type Tick struct{ Token int }

// Progress reports on a Work.
type Progress struct {
	Token int
	Done  float64
}

// Failure is trouble in the browser, such as a file that could not be fetched.
type Failure struct{ Text string }

// Saved is the outcome of a Save.
type Saved struct{ Err error }

// Shelf is the outcome of a ListShelf.
type Shelf struct{ Scenes []Shelved }

// An Effect is something for the browser to do. The set is closed.
type Effect interface{ effect() }

type (
	// Emit fires an event on the element.
	Emit struct{ Event, Message string }
	// Note tells the page's author, in the console, what was assumed about their file.
	Note struct{ Text string }
	// Focus moves the focus to the first match of a selector, after the next render.
	Focus struct{ Selector string }
	// Wait sends a Tick later.
	Wait struct{ Token, Milliseconds int }
	// Work runs in slices between events, and sends what Run returns. It cancels
	// any earlier Work. A nil Run only cancels.
	Work struct {
		Token int
		Run   func(ctx context.Context, progress func(done float64)) Msg
	}
	// Download hands the user a file. If Name ends in .png, Data is SVG to convert.
	Download struct {
		Name string
		Data []byte
	}
	// Copy puts text on the clipboard.
	Copy struct{ Text string }
	// Save writes the autosave. Fresh says that the scene does not continue the last one saved.
	Save struct {
		Restore
		Fresh bool
	}
	// ListShelf sends a Shelf, after deleting the autosave Forget if that is set.
	ListShelf struct{ Forget string }
	// TakeShelved sends a Restore, or a Failure.
	TakeShelved struct{ Key string }
	// Print opens the print dialog.
	Print struct{}
	// Fullscreen enters or leaves full screen.
	Fullscreen struct{ On bool }
)

func (Emit) effect()        {}
func (Note) effect()        {}
func (Focus) effect()       {}
func (Wait) effect()        {}
func (Work) effect()        {}
func (Download) effect()    {}
func (Copy) effect()        {}
func (Save) effect()        {}
func (ListShelf) effect()   {}
func (TakeShelved) effect() {}
func (Print) effect()       {}
func (Fullscreen) effect()  {}
