//go:build js && wasm

package main

import (
	"context"
	"runtime"
	"syscall/js"
	"time"

	"github.com/arcclique/arcclique/wasm/app"
)

// slice is how long Work runs before it lets the page draw and handle events.
const slice = 12 * time.Millisecond

func (e *element) perform(effect app.Effect) {
	switch effect := effect.(type) {
	case app.Emit:
		e.host.Call("emit", effect.Event, effect.Message)
	case app.Note:
		e.host.Call("note", effect.Text)
	case app.Focus:
		e.host.Call("focus", effect.Selector)
	case app.Wait:
		e.host.Call("wait", effect.Token, effect.Milliseconds)
	case app.Download:
		data := js.Global().Get("Uint8Array").New(len(effect.Data))
		js.CopyBytesToJS(data, effect.Data)
		e.host.Call("download", effect.Name, data)
	case app.Copy:
		e.host.Call("copy", effect.Text)
	case app.Print:
		e.host.Call("print")
	case app.Fullscreen:
		e.host.Call("fullscreen", effect.On)
	case app.Work:
		e.cancelWork()
		if effect.Run != nil {
			var ctx context.Context
			ctx, e.cancel = context.WithCancel(context.Background())
			go e.work(ctx, effect)
		}
	case app.Save:
		e.save(effect)
	case app.ListShelf:
		e.listShelf(effect.Forget)
	case app.TakeShelved:
		e.restore(e.store.Load(effect.Key))
	}
}

func (e *element) cancelWork() {
	if e.cancel != nil {
		e.cancel()
	}
}

// work runs a long task on the page's own thread, in slices.
func (e *element) work(ctx context.Context, w app.Work) {
	defer func() {
		if cause := recover(); cause != nil {
			e.send(app.Press{Action: app.StopSolving})
			e.adopt(app.Recover(e.state, cause))
		}
	}()
	began := e.yield()
	m := w.Run(ctx, func(done float64) {
		if ctx.Err() != nil {
			runtime.Goexit() // nobody is waiting for the outcome
		}
		if time.Since(began) > slice {
			e.send(app.Progress{Token: w.Token, Done: done})
			began = e.yield()
		}
	})
	if ctx.Err() == nil {
		e.send(m)
	}
}

// yield blocks until the page has had a turn, and returns the time.
func (e *element) yield() time.Time {
	back := make(chan struct{})
	resume := js.FuncOf(func(js.Value, []js.Value) any {
		close(back)
		return nil
	})
	defer resume.Release()
	e.host.Call("later", resume)
	<-back
	return time.Now()
}
