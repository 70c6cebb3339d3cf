// Package place says where a reader is in a scene. The app works with places, and links and autosaves store them.
package place

// A Mode is what the reader is doing with a scene.
type Mode string

// The modes, by their names in links and in the element's mode attribute.
const (
	Edit  Mode = "edit"
	View  Mode = "view"
	Steps Mode = "steps"
	Quiz  Mode = "quiz"
)

// Modes lists the modes.
var Modes = []Mode{Edit, View, Steps, Quiz}

// An Ask is the kind of exercise that the quiz sets.
type Ask string

// The exercises, by their names in links and in the element's ask attribute. The first is the default.
const (
	AskClique Ask = ""
	AskSteps  Ask = "steps"
	AskRound  Ask = "round"
	AskWhy    Ask = "why"
	AskSet    Ask = "set"
)

// ParseAsk returns the exercise with this name, or else the default.
func ParseAsk(name string) Ask {
	if ask := Ask(name); ask == AskSteps || ask == AskRound || ask == AskWhy || ask == AskSet {
		return ask
	}
	return AskClique
}

// A Place is where the reader is. The zero value is the editor.
type Place struct {
	Mode  Mode
	Step  int // of the walkthrough
	Ask   Ask
	Level int // of the generated problem that the scene is; else 0
	Seed  int // of that problem
}
