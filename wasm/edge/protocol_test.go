package edge

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "write protocol.d.ts")

const declarations = "../../web/runtime/protocol.d.ts"

func typeScript(t reflect.Type) string {
	if t == nil {
		return "void"
	}
	switch t.Kind() {
	case reflect.String:
		return "string"
	case reflect.Bool:
		return "boolean"
	case reflect.Int, reflect.Float64:
		return "number"
	case reflect.Pointer:
		return typeScript(t.Elem()) + " | null"
	case reflect.Func:
		return "() => void"
	case reflect.Struct:
		var fields []string
		for field := range t.Fields() {
			fields = append(fields, Property(field.Name)+": "+typeScript(field.Type))
		}
		if len(fields) == 0 {
			return "Record<string, never>"
		}
		return "{ " + strings.Join(fields, "; ") + " }"
	}
	if t == reflect.TypeFor[[]byte]() {
		return "Uint8Array<ArrayBuffer>"
	}
	panic(t.String() + " cannot cross to JavaScript")
}

func TestTheDeclarationsAreCurrent(t *testing.T) {
	want := "// Written by `go test ./wasm/edge -update`. That package says what each entry means.\n\nexport interface Calls {\n"
	for _, call := range Calls {
		want += fmt.Sprintf("  %s: { request: %s; reply: %s };\n", call.Request.Name(), typeScript(call.Request), typeScript(call.Reply))
	}
	want += "}\n\nexport interface Orders {\n"
	for _, order := range Orders {
		want += fmt.Sprintf("  %s: %s;\n", reflect.TypeOf(order).Name(), typeScript(reflect.TypeOf(order)))
	}
	want += "}\n"
	if *update {
		if err := os.WriteFile(declarations, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if got, err := os.ReadFile(declarations); err != nil || string(got) != want {
		t.Fatalf("%s is not what Go declares (%v): run go test ./wasm/edge -update", declarations, err)
	}
}

// found returns the different names that a pattern captures in the glue.
func found(t *testing.T, files, pattern string) (names []string) {
	paths, _ := filepath.Glob("../../web/" + files)
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(string(text), -1) {
			names = append(names, match[1])
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// The type checker compares the fields. This needs only Go, and also finds entries that nothing uses.
func TestTheGlueUsesEveryEntryAndNoOther(t *testing.T) {
	var calls, orders []string
	for _, call := range Calls {
		calls = append(calls, call.Request.Name())
	}
	for _, order := range Orders {
		orders = append(orders, reflect.TypeOf(order).Name())
	}
	slices.Sort(calls)
	slices.Sort(orders)
	if made := found(t, "*/*.js", `\.(?:ask|act)\("(\w+)"`); !slices.Equal(made, calls) {
		t.Errorf("the glue calls\n%v\nbut Go serves\n%v", made, calls)
	}
	if obeyed := found(t, "runtime/host.js", `(?m)^    ([A-Z]\w+)[:(]`); !slices.Equal(obeyed, orders) {
		t.Errorf("the glue obeys\n%v\nbut Go orders\n%v", obeyed, orders)
	}
}
