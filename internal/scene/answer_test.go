package scene_test

import (
	"errors"
	"math"
	"testing"

	"github.com/arcclique/arcclique/internal/read/document"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/scene/scenetest"
)

func solve(t *testing.T, text string) scene.Answer {
	t.Helper()
	answer, err := mustRead(t, text).Solve(t.Context(), nil)
	if err != nil {
		t.Fatal(err)
	}
	return answer
}

func TestAnswer(t *testing.T) {
	a := solve(t, `[{"name": "a", "start": 0, "end": 130, "weight": 3}, {"start": 10, "end": 20},
		{"name": "b", "start": 120, "end": 250, "weight": 4}, {"start": 240, "end": 5, "weight": 5.5}]`)
	want := `{"weight": 12.5, "members": [0, 2, 3], "names": ["a", "b", ""], "peak": {"weight": 9.5, "at": 240}, "shared": false}` + "\n"
	if got := string(a.JSON()); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if a.Has(1) || !a.Has(2) {
		t.Error("Has disagrees with the members")
	}
}

func TestWeightsAreExact(t *testing.T) {
	if got := solve(t, `[{"start": 0, "end": 9, "weight": 0.1}, {"start": 0, "end": 9, "weight": 0.2}]`).Weight; scene.Number(got).String() != "0.3" {
		t.Errorf("got %d millionths", got)
	}
}

func TestOverflow(t *testing.T) {
	s := scene.Scene{Scale: on(scene.Degrees), Arcs: []scene.Arc{{Weight: math.MaxInt64}, {Weight: -5}, {Weight: 1}}}
	if _, err := s.Solve(t.Context(), nil); !errors.Is(err, scene.ErrOverflow) || !errors.Is(s.Check(), scene.ErrOverflow) {
		t.Errorf("got %v and %v", err, s.Check())
	}
}

func TestNamesAndQuotes(t *testing.T) {
	for _, c := range [][2]string{
		{scene.Letters(26), "aa"}, {scene.Letters(702), "aaa"},
		{scene.Clip("日本語です", 3), "日本…"}, {scene.Clip("abc", 3), "abc"}, {scene.Quote("a\x1b[2J\nb "), `"a [2J b"`},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func mustRead(t *testing.T, text string) scene.Scene {
	t.Helper()
	r := document.JSON(text, option.Options{})
	if err := r.Err(); err != nil {
		t.Fatal(err)
	}
	return r.Scene
}

func TestAStoryThatIsNotTextIsIgnored(t *testing.T) {
	r := document.JSON(`{"story": {"id": 7}, "unit": 3, "unit": [], "scale": "degrees", "arcs": []}`, option.Options{})
	if r.Err() != nil || r.Scene.Wording != (scene.Wording{}) || len(r.Notes) == 0 {
		t.Fatalf("%+v", r)
	}
}

func TestThePeakIsMadeOfItsArcs(t *testing.T) {
	for seed := range 2000 {
		a, err := scenetest.Random(seed).Solve(t.Context(), nil)
		var total scene.Number
		for _, i := range a.AtPeak() {
			total += a.Scene.Arcs[i].Weight
		}
		if err != nil || int64(total) != a.Peak.Weight {
			t.Fatalf("%s: the arcs at the peak weigh %s (%v)", a.Scene.JSON(), total, err)
		}
	}
}
