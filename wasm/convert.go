//go:build js && wasm

package main

import (
	"reflect"
	"syscall/js"

	"github.com/arcclique/arcclique/wasm/edge"
)

// decode fills a Go value from JavaScript's. It panics if their types differ.
func decode(from js.Value, into reflect.Value) {
	switch into.Kind() {
	case reflect.Struct:
		for k := range into.NumField() {
			decode(from.Get(edge.Property(into.Type().Field(k).Name)), into.Field(k))
		}
	case reflect.Pointer:
		if !from.IsNull() {
			into.Set(reflect.New(into.Type().Elem()))
			decode(from, into.Elem())
		}
	case reflect.Slice:
		data := make([]byte, from.Length())
		js.CopyBytesToGo(data, from)
		into.SetBytes(data)
	case reflect.Bool:
		into.SetBool(from.Bool())
	case reflect.Int:
		into.SetInt(int64(from.Int()))
	case reflect.Float64:
		into.SetFloat(from.Float())
	default:
		if from.Type() != js.TypeString {
			panic("the page sent " + from.Type().String() + " in place of text")
		}
		into.SetString(from.String())
	}
}

// encode returns a Go value in a form that js.ValueOf takes. A function can be called once.
func encode(from reflect.Value) any {
	switch from.Kind() {
	case reflect.Struct:
		object := map[string]any{}
		for k := range from.NumField() {
			object[edge.Property(from.Type().Field(k).Name)] = encode(from.Field(k))
		}
		return object
	case reflect.Slice:
		data := js.Global().Get("Uint8Array").New(from.Len())
		js.CopyBytesToJS(data, from.Bytes())
		return data
	case reflect.Func:
		var once js.Func
		once = js.FuncOf(func(js.Value, []js.Value) any {
			once.Release()
			from.Interface().(func())()
			return nil
		})
		return once
	case reflect.Bool:
		return from.Bool()
	case reflect.Int:
		return from.Int()
	case reflect.String:
		return from.String()
	}
	return nil
}
