// Package edge joins the app to the page. It declares, once, all that crosses
// between Go and JavaScript: the page's calls, and the program's orders.
//
// Each is a struct. It crosses under the name of its type, as an object with the
// same fields. web/runtime/protocol.d.ts is written from the two lists here, and
// the glue is type-checked against it. After changing a list or a struct in one, run
//
//	go test ./wasm/edge -update
package edge

import (
	"reflect"

	"github.com/arcclique/arcclique/wasm/app"
)

// Calls lists what the page can send or ask.
var Calls = []Call{
	message[app.Attribute](),
	message[app.Open](),
	message[app.OpenExample](),
	message[app.Press](),
	message[app.Input](),
	message[app.Revert](),
	message[app.Pointer](),
	message[app.Box](),
	message[app.Measure](),
	message[app.Trace](),
	message[app.Seen](),
	message[app.SetProgress](),
	message[app.Hover](),
	message[app.Select](),
	message[app.Seek](),
	message[app.Tick](),
	message[app.Failure](),
	message[app.NotCopied](),
	message[app.Painted](),
	message[app.Leave](),
	message[app.TableRead](),

	command((*Element).create),
	command((*Element).translate),
	command((*Element).destroy),
	command((*Element).openFile),
	command((*Element).offerFile),
	command((*Element).paste),
	command((*Element).resume),

	query((*Element).key),
	query((*Element).link),
	query((*Element).render),
	query((*Element).scene),
	query((*Element).result),
	query((*Element).stepCount),
	query((*Element).progress),
	query((*Element).status),
}

// Orders lists what the program can have the page do. Those that ask for something get text back.
var Orders = []any{
	app.Emit{}, app.Scored{}, app.Answered{}, app.DrawSet{}, app.Note{}, app.ReadTable{},
	app.Focus{}, app.Speak{}, app.Wait{}, app.Download{}, app.Paint{}, app.Copy{}, app.Print{}, app.Fullscreen{}, app.ChooseLanguage{},
	Invalidate{}, Later{}, DecodeText{}, LocalTime{},
	StorageKeys{}, StorageGet{}, StorageSet{}, StorageRemove{}, Remember{},
}

// A Page carries out orders.
type Page func(order any) string

// A Call is one entry of the protocol.
type Call struct {
	Request reflect.Type
	Reply   reflect.Type // nil if there is none
	serve   func(e *Element, request any) any
}

func message[M app.Msg]() Call {
	return Call{Request: reflect.TypeFor[M](), serve: send}
}

func send(e *Element, request any) any {
	e.send(request.(app.Msg))
	return nil
}

func command[Request any](do func(*Element, Request)) Call {
	return Call{Request: reflect.TypeFor[Request](), serve: func(e *Element, request any) any {
		do(e, request.(Request))
		return nil
	}}
}

func query[Request, Reply any](ask func(*Element, Request) Reply) Call {
	return Call{Request: reflect.TypeFor[Request](), Reply: reflect.TypeFor[Reply](), serve: func(e *Element, request any) any {
		return ask(e, request.(Request))
	}}
}

// Property returns the name that a struct's field has in JavaScript.
func Property(field string) string { return string(field[0]|0x20) + field[1:] }
