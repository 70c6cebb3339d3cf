// Package wire carries a table from the page's program to the reader's, which loads on demand, and the reading back.
// Both are built from the same source at the same time, so the encoding needs no names and no version.
package wire

import (
	"encoding/binary"
	"reflect"

	"github.com/arcclique/arcclique/internal/read/detect"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/words"
)

type request struct {
	Source  detect.Source
	Options option.Options
}

// Ask packs a request.
func Ask(src detect.Source, opt option.Options) []byte {
	return encode(nil, reflect.ValueOf(request{src, opt}))
}

// Request unpacks what Ask has packed.
func Request(data []byte) (detect.Source, option.Options) {
	var r request
	decode(data, reflect.ValueOf(&r).Elem())
	return r.Source, r.Options
}

// Reply packs a reading.
func Reply(r report.Reading) []byte { return encode(nil, reflect.ValueOf(r)) }

// Reading unpacks a reply.
func Reading(reply []byte) (r report.Reading) {
	decode(reply, reflect.ValueOf(&r).Elem())
	return r
}

// A text crosses untranslated, since only the page's program knows the language.
var textType = reflect.TypeFor[words.Text]()

// encode appends a value. Functions are left out.
func encode(b []byte, v reflect.Value) []byte {
	switch v.Kind() {
	case reflect.Func:
	case reflect.Struct:
		if v.Type() == textType {
			v = reflect.ValueOf(v.Interface().(words.Text).Pack())
		}
		for k := range v.NumField() {
			b = encode(b, v.Field(k))
		}
	case reflect.Slice, reflect.Array:
		b = binary.AppendVarint(b, int64(v.Len()))
		for k := range v.Len() {
			b = encode(b, v.Index(k))
		}
	case reflect.String:
		b = append(binary.AppendVarint(b, int64(v.Len())), v.String()...)
	case reflect.Pointer, reflect.Bool:
		if v.IsZero() {
			return binary.AppendVarint(b, 0)
		}
		if b = binary.AppendVarint(b, 1); v.Kind() == reflect.Pointer {
			b = encode(b, v.Elem())
		}
	case reflect.Uint8:
		b = binary.AppendVarint(b, int64(v.Uint()))
	default:
		b = binary.AppendVarint(b, v.Int())
	}
	return b
}

// decode is the inverse of encode. It returns the bytes that are left.
func decode(b []byte, v reflect.Value) []byte {
	switch v.Kind() {
	case reflect.Func:
		return b
	case reflect.Struct:
		if v.Type() == textType {
			var packed words.Packed
			b = decode(b, reflect.ValueOf(&packed).Elem())
			v.Set(reflect.ValueOf(packed.Text()))
			return b
		}
		for k := range v.NumField() {
			b = decode(b, v.Field(k))
		}
		return b
	}
	n, size := binary.Varint(b)
	b = b[size:]
	switch v.Kind() {
	case reflect.Slice, reflect.Array:
		if v.Kind() == reflect.Slice && n > 0 {
			v.Set(reflect.MakeSlice(v.Type(), int(n), int(n)))
		}
		for k := range int(n) {
			b = decode(b, v.Index(k))
		}
	case reflect.String:
		v.SetString(string(b[:n]))
		b = b[n:]
	case reflect.Pointer:
		if n != 0 {
			v.Set(reflect.New(v.Type().Elem()))
			b = decode(b, v.Elem())
		}
	case reflect.Bool:
		v.SetBool(n != 0)
	case reflect.Uint8:
		v.SetUint(uint64(n))
	default:
		v.SetInt(n)
	}
	return b
}
