package scene_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/read"
	"github.com/arcclique/arcclique/internal/scene"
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
	for got, want := range map[string]string{
		string(a.JSON()): `{"weight": 12.5, "members": [0, 2, 3], "names": ["a", "b", ""], "peak": {"weight": 9.5, "at": 240}, "shared": false}` + "\n",
		a.Headline():     "The heaviest clique is a, b and #4, with weight 12.5.",
		a.PeakWords():    "9.5 at 240°",
		a.Sharing():      "Every two members overlap, yet they share no point. The clique beats the peak by 3.",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if a.Has(1) || !a.Has(2) {
		t.Error("Has disagrees with the members")
	}
}

func TestSharing(t *testing.T) {
	for text, want := range map[string]string{
		`[]`: "No arc has a weight",
		`[{"start": "08:00", "end": "16:00"}, {"start": "16:00", "end": "22:00"}]`: "One arc alone",
		`[{"start": "Nov", "end": "Feb"}, {"start": "Feb", "end": "May"}]`:         "share a point, in Feb",
	} {
		if got := solve(t, text).Sharing(); !strings.Contains(got, want) {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestWeightsAreExact(t *testing.T) {
	if got := solve(t, `[{"start": 0, "end": 9, "weight": 0.1}, {"start": 0, "end": 9, "weight": 0.2}]`).PeakWords(); got != "0.3 at 0°" {
		t.Errorf("got %s", got)
	}
}

func TestOverflow(t *testing.T) {
	s := scene.Scene{Scale: on(scene.Degrees), Arcs: []scene.Arc{{Weight: math.MaxInt64}, {Weight: -5}, {Weight: 1}}}
	if _, err := s.Solve(t.Context(), nil); !errors.Is(err, scene.ErrOverflow) || !errors.Is(s.Check(), scene.ErrOverflow) {
		t.Errorf("got %v and %v", err, s.Check())
	}
}

func TestWording(t *testing.T) {
	for _, c := range [][2]string{
		{scene.Count(1, "arc"), "1 arc"}, {scene.Count(1_002_003, "arc"), "1,002,003 arcs"},
		{scene.List(3, 3, scene.Letters), "a, b and c"}, {scene.List(9, 3, scene.Letters), "a, b and 7 others"},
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
	r := read.JSON(text, read.Options{})
	if err := r.Err(); err != nil {
		t.Fatal(err)
	}
	return r.Scene
}
