package edge

import (
	"context"
	"reflect"

	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/wasm/app"
	"github.com/arcclique/arcclique/wasm/store"
	"github.com/arcclique/arcclique/wasm/view"
)

// An Element is the Go side of one <arc-clique>.
type Element struct {
	page    Page
	figures app.Figures
	state   app.State
	drawn   app.State // the last state that rendered
	screen  view.Screen
	store   *store.Store // nil unless the element is the app
	cancel  context.CancelFunc

	language *words.Language
}

// NewElement returns an element whose first call must be Create.
func NewElement(page Page, figures app.Figures) *Element {
	return &Element{page: page, figures: figures}
}

// Serve answers one call, whose request read fills in. A panic must not get past it, or it would end the program.
func (e *Element) Serve(name string, read func(request reflect.Value)) any {
	defer words.Use(words.Use(e.language))
	defer func() {
		if cause := recover(); cause != nil {
			e.adopt(app.Recover(e.drawn, cause))
		}
	}()
	for _, call := range Calls {
		if call.Request.Name() == name {
			request := reflect.New(call.Request).Elem()
			read(request)
			return call.serve(e, request.Interface())
		}
	}
	panic("unknown call " + name)
}

// send sets the language too, since background work sends its messages outside any call.
func (e *Element) send(m app.Msg) {
	defer words.Use(words.Use(e.language))
	e.adopt(app.Update(e.state, m))
}

// Invalidate asks for a Render in the next frame.
type Invalidate struct{}

func (e *Element) adopt(s app.State, effects []app.Effect) {
	e.state = s
	e.page(Invalidate{})
	for _, effect := range effects {
		switch effect := effect.(type) {
		case app.Work:
			e.startWork(effect)
		case app.Save:
			e.save(effect)
		case app.KeepProgress:
			if err := e.store.KeepProgress(effect.Exercise, effect.Text); err != nil {
				e.send(app.Saved{Err: err})
			}
		case app.FindProgress:
			e.send(app.SetProgress{Text: e.store.Progress(effect.Exercise)})
		case app.DrawSet:
			e.send(app.SetDrawn{Number: e.page(effect)})
		case app.ListShelf:
			e.listShelf(effect.Forget)
		case app.TakeShelved:
			e.restore(e.store.Load(effect.Key))
		default:
			e.page(effect)
		}
	}
}

// Create tells a new element about its page, as in app.Config.
type Create struct {
	App, Grading bool
	Base, Page   string
	Languages    string // a line for each: its code, whether a model translated it, and its name
}

func (e *Element) create(c Create) {
	e.state = app.New()
	e.state.Config = app.Config{App: c.App, Grading: c.Grading, Base: c.Base, Page: c.Page, Languages: offersOf(c.Languages), Figures: e.figures}
	e.drawn = e.state
	if c.App {
		e.store = &store.Store{Storage: storage{e.page}}
	}
}

// Destroy is an element's last call.
type Destroy struct{}

func (e *Element) destroy(Destroy) { e.startWork(app.Work{}) }

// key reports whether the element used the key.
func (e *Element) key(k app.Key) bool {
	m := e.state.Binding(k)
	if m != nil {
		e.send(m)
	}
	return m != nil
}

// Link opens a fragment if it is, or must be, a share link. The reply says whether it was taken for one.
type Link struct {
	Fragment string
	Surely   bool
}

func (e *Element) link(l Link) bool {
	if !l.Surely && !link.Is(l.Fragment) {
		return false
	}
	e.send(app.OpenLink{Fragment: l.Fragment})
	return true
}
