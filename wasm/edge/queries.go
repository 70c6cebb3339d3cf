package edge

import (
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/wasm/view"
)

// Render asks for the markup, which leaves out what has not changed unless it is wanted afresh.
type Render struct{ Afresh bool }

func (e *Element) render(r Render) string {
	if r.Afresh {
		e.screen = view.Screen{}
	}
	markup := e.screen.Render(&e.state)
	e.drawn = e.state
	if e.screen.Behind {
		e.page(Invalidate{})
	}
	return markup
}

// Scene asks for the scene's JSON, which is empty before there is one.
type Scene struct{}

func (e *Element) scene(Scene) string {
	if !e.state.Doc.Loaded {
		return ""
	}
	return string(e.state.Doc.Scene.JSON())
}

// Result asks for the answer's JSON, which is empty until the present scene is solved.
type Result struct{}

func (e *Element) result(Result) string {
	if e.state.Doc.Answer == nil || e.state.Opening() {
		return ""
	}
	return string(e.state.Doc.Answer.JSON())
}

// StepCount asks for the length of the walkthrough, which may have to be traced.
type StepCount struct{}

func (e *Element) stepCount(StepCount) int { return e.state.StepCount() }

// Progress asks for the moves of the present exercise, which are empty if there is none.
type Progress struct{}

func (e *Element) progress(Progress) string { return e.state.Progress() }

// Status asks for the Facts.
type Status struct{}

// Facts are the parts of the state that cost nothing to tell.
type Facts struct {
	Loaded    bool // a scene has been opened
	Opening   bool // another is being read to replace it
	Mode      place.Mode
	Step      int
	Unsaved   bool // the last autosave failed
	AtRisk    bool // closing the page would lose work
	Importing bool // dropped and pasted files are welcome
}

func (e *Element) status(Status) Facts {
	s := &e.state
	return Facts{
		Loaded: s.Doc.Loaded, Opening: s.Opening(), Mode: s.Mode, Step: s.Walk.Step,
		Unsaved: s.Doc.Unsaved != "", AtRisk: s.Doc.AtRisk(), Importing: s.Offers("import"),
	}
}
