package draw

import (
	"slices"
	"testing"
)

func TestWrapBreaksChineseBetweenCharacters(t *testing.T) {
	for text, want := range map[string][]string{
		"每两条弧都重叠，这就是团。":  {"每两条弧都重", "叠，这就是", "团。"},
		"每两条弧都重（叠）":      {"每两条弧都重", "（叠）"},
		"先付给 Cat 再付给Fox": {"先付给 Cat 再", "付给Fox"},
		"one two three":  {"one two", "three"},
	} {
		if got := Wrap(text, 10, 64); !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
