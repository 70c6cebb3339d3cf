//go:build js && wasm

package main

import (
	"cmp"
	"syscall/js"

	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/table"
	"github.com/arcclique/arcclique/wasm/app"
)

// decode turns a call from the page into a message.
func decode(method string, args []js.Value) app.Msg {
	text := func(k int) string { return args[k].String() }
	switch method {
	case "attribute":
		m := app.Attribute{Name: text(0)}
		if !args[1].IsNull() {
			m.Value = new(text(1))
		}
		return m
	case "open", "offer":
		content, notes, err := readText(args[1])
		switch {
		case err != nil:
			return app.Failure{Text: "could not read " + cmp.Or(text(0), "the scene") + ": " + err.Error()}
		case method == "open":
			return app.Open{Name: text(0), Text: content}
		}
		return app.Offer{Name: text(0), Text: content, Notes: notes}
	case "example":
		return app.OpenExample{Name: text(0)}
	case "press":
		return app.Press{Action: app.Action(text(0)), Arg: text(1)}
	case "input":
		return app.Input{Field: app.Field(text(0)), Index: args[1].Int(), Text: text(2), Done: args[3].Bool()}
	case "revert":
		return app.Revert{Field: app.Field(text(0)), Index: args[1].Int()}
	case "pointer":
		return app.Pointer{Phase: app.Phase(text(0)), X: args[1].Float(), Y: args[2].Float(), Arc: args[3].Int(), Part: app.Part(text(4)), Fine: args[5].Bool()}
	case "hover":
		return app.Hover{Arc: args[0].Int()}
	case "select":
		return app.Select{Arc: args[0].Int()}
	case "seek":
		return app.Seek{Step: args[0].Int()}
	case "tick":
		return app.Tick{Token: args[0].Int()}
	case "failure":
		return app.Failure{Text: text(0)}
	}
	panic("unknown call " + method)
}

func decodeKey(args []js.Value) app.Key {
	return app.Key{Name: args[0].String(), Shift: args[1].Bool(), Command: args[2].Bool(), Repeat: args[3].Bool(), Arc: args[4].Int(), Part: app.Part(args[5].String())}
}

// readText takes a string, a file's bytes, or the size of a file that the page did not read to the end.
func readText(v js.Value) (text string, notes []string, err error) {
	switch v.Type() {
	case js.TypeString:
		return v.String(), nil, nil
	case js.TypeNumber:
		return "", nil, scene.BrowserLimits.CheckSize(int64(v.Float()))
	}
	data := make([]byte, v.Length())
	js.CopyBytesToGo(data, v)
	return table.Decode(data, func(encoding string, part []byte) string {
		return js.Global().Get("TextDecoder").New(encoding).Call("decode", v.Call("subarray", len(data)-len(part))).String()
	})
}
