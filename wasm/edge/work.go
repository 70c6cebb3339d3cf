package edge

import (
	"context"
	"runtime"
	"time"

	"github.com/arcclique/arcclique/wasm/app"
)

// slice is how long Work runs before it lets the page draw and handle events.
const slice = 12 * time.Millisecond

// Later has the page call Resume once it has had a turn.
type Later struct{ Resume func() }

func (e *Element) startWork(w app.Work) {
	if e.cancel != nil {
		e.cancel()
	}
	if w.Run != nil {
		var ctx context.Context
		ctx, e.cancel = context.WithCancel(context.Background())
		go e.work(ctx, w)
	}
}

// work runs a long task on the page's own thread, in slices.
func (e *Element) work(ctx context.Context, w app.Work) {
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
func (e *Element) yield() time.Time {
	back := make(chan struct{})
	e.page(Later{func() { close(back) }})
	<-back
	return time.Now()
}
