//go:build js && wasm

// The wasm command is the browser program. It is the only package that touches
// syscall/js: it turns calls from web/ into messages, and effects into calls back.
//
// The loader runs it with a private object in place of the global one, so one
// program serves every element on a page and adds no name to that page.
package main

import "syscall/js"

func main() {
	elements := map[int]*element{}
	js.Global().Call("started", js.FuncOf(func(_ js.Value, args []js.Value) any {
		id, method, args := args[0].Int(), args[1].String(), args[2:]
		switch method {
		case "create":
			elements[id] = newElement(args[0], args[1])
		case "destroy":
			elements[id].cancelWork()
			delete(elements, id)
		default:
			return elements[id].call(method, args)
		}
		return nil
	}))
	select {}
}
