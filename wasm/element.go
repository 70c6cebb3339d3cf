//go:build js && wasm

package main

import (
	"context"
	"syscall/js"

	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/wasm/app"
	"github.com/arcclique/arcclique/wasm/store"
	"github.com/arcclique/arcclique/wasm/view"
)

// An element is the Go side of one <arc-clique>.
type element struct {
	host   js.Value // the Host of web/runtime/host.js
	state  app.State
	drawn  app.State // the last state that rendered
	screen view.Screen
	store  *store.Store // nil unless the element is the app
	cancel context.CancelFunc
}

func newElement(host, config js.Value) *element {
	e := &element{host: host, state: app.New()}
	e.state.Config = app.Config{
		App:    config.Get("app").Bool(),
		Base:   config.Get("base").String(),
		Page:   config.Get("page").String(),
		Lesson: config.Get("lesson").String(),
	}
	e.drawn = e.state
	if e.state.Config.App {
		e.store = &store.Store{Storage: storage{host.Get("storage")}}
	}
	return e
}

// call serves one call from the page. A panic must not get past it, or it would end the program.
func (e *element) call(method string, args []js.Value) (result any) {
	defer func() {
		if cause := recover(); cause != nil {
			e.adopt(app.Recover(e.drawn, cause))
		}
	}()
	s := &e.state
	switch method {
	case "render":
		if args[0].Bool() {
			e.screen = view.Screen{}
		}
		markup := e.screen.Render(s)
		e.drawn = *s
		return markup
	case "scene":
		if s.Loaded {
			return string(s.Scene.JSON())
		}
	case "result":
		if s.Answer != nil && !s.Opening() {
			return string(s.Answer.JSON())
		}
	case "loaded":
		return s.Loaded
	case "opening":
		return s.Opening()
	case "mode":
		return string(s.Mode)
	case "step":
		return s.Step
	case "stepCount":
		return s.StepCount()
	case "unsaved":
		return s.Unsaved != ""
	case "atRisk":
		return s.AtRisk()
	case "importing":
		return s.Offers("import")
	case "resume":
		e.resume(args[0].String())
	case "link":
		fragment, surely := args[0].String(), args[1].Bool()
		if !surely && !link.Is(fragment) {
			return false
		}
		e.send(app.OpenLink{Fragment: fragment})
		return true
	case "key":
		m := s.Binding(decodeKey(args))
		if m != nil {
			e.send(m)
		}
		return m != nil
	default:
		e.send(decode(method, args))
	}
	return nil
}

func (e *element) send(m app.Msg) { e.adopt(app.Update(e.state, m)) }

func (e *element) adopt(s app.State, effects []app.Effect) {
	e.state = s
	e.host.Call("invalidate")
	for _, effect := range effects {
		e.perform(effect)
	}
}
