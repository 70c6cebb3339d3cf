package document_test

import (
	_ "embed"
	"encoding/json"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/arcclique/arcclique/internal/read/document"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/scene/scenetest"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/solver"
)

//go:embed testdata/v1.json
var version1 string

func mustRead(t *testing.T, text string) scene.Scene {
	t.Helper()
	r := document.JSON(text, option.Options{})
	if err := r.Err(); err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	return r.Scene
}

func TestVersion1(t *testing.T) {
	if got := mustRead(t, version1); !got.Equal(scenetest.Frozen) {
		t.Errorf("got %+v", got)
	}
}

func TestJSONRoundTrip(t *testing.T) {
	for seed := range 1000 {
		s := scenetest.Random(seed)
		text := s.JSON()
		if !json.Valid(text) || slices.Contains(text, '<') || !mustRead(t, string(text)).Equal(s) {
			t.Fatalf("seed %d:\n%s", seed, text)
		}
	}
}

func TestReadJSON(t *testing.T) {
	for _, c := range []struct {
		text string
		want scene.Arc
		note string
	}{
		{`[{"start": 1, "end": "2°"}]`, scene.Arc{Start: 1e6, End: 2e6, Weight: 1e6}, "read as degrees"},
		{`{"arcs": [{"end": 2, "start": 11}], "scale": "Months"}`, scene.Arc{Start: 10, End: 1, Weight: 1e6}, ""},
		{`{"period": 500, "arcs": [{"name": 7, "start": 400, "end": 0, "weight": -1e-1}]}`, scene.Arc{Name: "7", Start: 400e6, Weight: -1e5}, ""},
		{`[{"name": "\ud834\udd1e\ud834\/\n", "start": 0, "end": 0}]`, scene.Arc{Name: "𝄞\ufffd/\n", Weight: 1e6}, "degrees"},
		{`[{"start": 0, "end": 0, "Weight": {"a": [1]}}]`, scene.Arc{Weight: 1e6}, `Ignored what is not part of a scene: "Weight"`},
		{`[{"start": 0, "end": 0, "weight": 0.1234567}]`, scene.Arc{Weight: 123457}, "Line 1, arc 1, weight: The number is rounded"},
		{`[{"start": "08:00", "end": "08:00"}]`, scene.Arc{Start: 8 * 3600, End: 8 * 3600, Weight: 1e6}, "the whole circle"},
		{`[{"start": "0,5", "end": 1.234}]`, scene.Arc{Start: 5e5, End: 1.234e6, Weight: 1e6}, "degrees"},
	} {
		r := document.JSON(c.text, option.Options{})
		notes := words.Join(r.Notes...).English()
		if r.Err() != nil || !slices.Equal(r.Scene.Arcs, []scene.Arc{c.want}) || !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
			t.Errorf("%s: got %+v", c.text, r)
		}
	}
}

func TestReadJSONRefuses(t *testing.T) {
	cases := map[string]string{
		`{}`:                                   `no "arcs"`,
		`{"arcs": {}}`:                         "Expected [",
		`{"arcs": [1]}`:                        "column 11: Expected {",
		`{"arcs": [],}`:                        "Expected a name in double quotes",
		`{"arcs": []} x`:                       "Expected nothing more",
		`{"arcs": [{"start": 1, "en`:           "no closing quote",
		`{"arcs": [], "arcs": []}`:             `"arcs" is given twice`,
		`{"title": "C:\path", "arcs": []}`:     "A backslash",
		`{"version": 2, "arcs": {"new": 1}}`:   "format version 2",
		`{"version": 0, "arcs": []}`:           "from 1 up",
		`{"scale": "hours", "arcs": []}`:       `scale: "hours" is not a scale`,
		`{"scale": "units", "arcs": []}`:       "needs a period",
		`{"period": 0, "arcs": []}`:            "not above zero",
		`{"touching": true, "arcs": []}`:       "not a touching rule",
		`[{"start": 1}]`:                       `"end" is missing`,
		`[{"start": 1, "start": 2, "end": 3}]`: `"start" is given twice`,
		`[{"start": 01, "end": 3}]`:            "Expected a number",
		`[{"start": 400, "end": 3}]`:           "needs a period",
		strings.Repeat("[", 1000):              "nested too deeply",

		`{"scale": "day", "period": 24, "arcs": []}`:                                       "goes with the units scale",
		`[{"start": 1, "end": 2, "weight": null}]`:                                         "The weight is empty",
		`[{"start": 1, "end": 2, "weight": 9e12}, {"start": 1, "end": 2, "weight": 9e12}]`: "add up to more than",
	}
	for _, end := range []string{"\n", "\r\n", "\r"} {
		cases["["+end+end+" é]"] = "line 3, column 2"
		cases["["+end+`{"start": 1, "end": 2},`+end+`{"start": "NA", "end": 2}]`] = `line 3, arc 2, start: "NA" is not a number`
	}
	for text, want := range cases {
		if err := document.JSON(text, option.Options{}).Err(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60q: got %v, want %q", text, err, want)
		}
	}
}

func TestOptionsOverrideTheFile(t *testing.T) {
	const text = `{"period": 100, "touching": "apart", "arcs": [{"start": 1, "end": 2}]}`
	for _, c := range []struct {
		given    option.Settings
		scale    scene.Scale
		touching solver.Touching
	}{
		{option.Settings{Period: 7e6}, scene.Scale{Kind: scene.Units, Units: 7e6}, solver.Apart},
		{option.Settings{Kind: scene.Units}, scene.Scale{Kind: scene.Units, Units: 100e6}, solver.Apart},
		{option.Settings{Kind: scene.Months, Touching: new(solver.Overlap)}, scene.Scale{Kind: scene.Months}, solver.Overlap},
	} {
		if r := document.JSON(text, option.Options{Settings: c.given}); r.Err() != nil || r.Scene.Scale != c.scale || r.Scene.Touching != c.touching {
			t.Errorf("%+v: got %+v", c.given, r)
		}
	}
}

func TestOnlyTheFirstProblemsAreWorded(t *testing.T) {
	r := document.JSON("["+strings.Repeat("{},", 999)+"{}]", option.Options{})
	if len(r.Problems) != 10 || !strings.HasSuffix(r.Err().Error(), "is missing\nand 990 more") {
		t.Error(r.Err())
	}
}

func FuzzReadJSON(f *testing.F) {
	f.Add(version1)
	f.Add(`[{"name": "\ud834\udd1e\t", "start": -1.5e1, "end": "3", "x": [true, null, {}]}]`)
	f.Add(`{"period": 12.5, "arcs": []}`)
	f.Fuzz(func(t *testing.T, text string) {
		if !utf8.ValidString(text) {
			return // callers decode first
		}
		valid := json.Valid([]byte(text))
		// Wherever a value is passed over, the two must agree on what JSON is.
		if err := document.JSON(`{"arcs": [], "x": `+text+"}", option.Options{}).Err(); valid && err != nil && !strings.Contains(err.Error(), "too deeply") {
			t.Fatalf("refused valid JSON: %v", err)
		}
		r := document.JSON(text, option.Options{})
		if r.Err() != nil {
			return
		}
		if !valid {
			t.Fatal("accepted invalid JSON")
		}
		var doc any
		decoder := json.NewDecoder(strings.NewReader(text))
		decoder.UseNumber()
		if err := decoder.Decode(&doc); err != nil {
			t.Fatal(err)
		}
		if object, ok := doc.(map[string]any); ok {
			doc = object["arcs"]
		}
		if len(doc.([]any)) != len(r.Scene.Arcs) {
			t.Fatalf("got %d arcs from %v", len(r.Scene.Arcs), doc)
		}
		for i, arc := range doc.([]any) {
			if name, ok := arc.(map[string]any)["name"].(string); ok && name != r.Scene.Arcs[i].Name {
				t.Fatalf("got the name %q, want %q", r.Scene.Arcs[i].Name, name)
			}
		}
		if !mustRead(t, string(r.Scene.JSON())).Equal(r.Scene) {
			t.Fatalf("does not read back:\n%s", r.Scene.JSON())
		}
	})
}
