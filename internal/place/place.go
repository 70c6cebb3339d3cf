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

// A Place is where the reader is. The zero value is the editor.
type Place struct {
	Mode    Mode
	Step    int  // of the walkthrough
	Predict bool // the quiz asks for steps and not for the clique
	Level   int  // of the generated problem that the scene is; else 0
	Seed    int  // of that problem
}
