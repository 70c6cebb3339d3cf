//go:build js && wasm

// The reader command reads tables, workbooks and calendars for the page. Few visitors need it, so it is a program of its own,
// which web/runtime/tables.js loads on demand.
package main

import (
	"fmt"
	"runtime"
	"syscall/js"
	"time"

	"github.com/arcclique/arcclique/internal/read"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/wasm/wire"
)

// slice is how long a reading runs before it lets the page draw and handle events.
const slice = 12 * time.Millisecond

func main() {
	js.Global().Call("started", js.FuncOf(func(_ js.Value, args []js.Value) any {
		request := make([]byte, args[0].Length())
		js.CopyBytesToGo(request, args[0])
		go serve(request, args[1], args[2])
		return nil
	}))
	select {}
}

func serve(request []byte, turn, done js.Value) {
	finish := func(reply []byte) {
		data := js.Global().Get("Uint8Array").New(len(reply))
		js.CopyBytesToJS(data, reply)
		done.Invoke(data)
	}
	defer func() {
		if cause := recover(); cause != nil {
			finish(wire.Reply(report.Refusal(words.Error(words.Say("The file met a fault in arcclique ({cause}).", words.Raw(fmt.Sprint(cause)).As("cause"))))))
		}
	}()
	began := time.Now()
	src, opt := wire.Request(request)
	opt.Pause = func() {
		if time.Since(began) < slice {
			return
		}
		if !yield(turn) {
			runtime.Goexit()
		}
		began = time.Now()
	}
	finish(wire.Reply(read.Any(src, opt)))
}

// yield blocks until the page has had a turn, and reports whether it still wants the reading.
func yield(turn js.Value) bool {
	back := make(chan bool, 1)
	resume := js.FuncOf(func(_ js.Value, args []js.Value) any {
		back <- args[0].Bool()
		return nil
	})
	defer resume.Release()
	turn.Invoke(resume)
	return <-back
}
