package main

import (
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/internal/scene/scenetest"
)

func TestConvertReadsBack(t *testing.T) {
	for seed := range 50 {
		want := string(scenetest.Random(seed).JSON())
		for _, format := range []string{"json", "csv", "link"} {
			if got := result(t, result(t, want, "convert", "--to", format, "-"), "convert", "--to", "json", "-"); got != want {
				t.Fatalf("through %s: got\n%s\nwant\n%s", format, got, want)
			}
		}
	}
}

func TestConvert(t *testing.T) {
	for flags, want := range map[string]string{
		"--to dimacs": "\np edge 4 4\nn 1 25\n",
		"--to link":   "http://127.0.0.1:8080/#v=1&mode=edit&scene=",
		"--to link --base https://example.org/arcs/?a=1#old": "https://example.org/arcs/?a=1#v=1&",
	} {
		if got := result(t, shifts, strings.Fields("convert - "+flags)...); !strings.Contains(got, want) {
			t.Errorf("%s: got %s", flags, got)
		}
	}
}

func TestConvertRefusesWhatCouldNotBeOpened(t *testing.T) {
	many := strings.Repeat("a,1,2\n", 100_001)
	arctool(t, many, "convert", "--to", "link", "-").wantFailure(t, exitInput, "limit of 100,000")
	arctool(t, many, "convert", "--to", "dimacs", "-").wantFailure(t, exitInput, "limit of 2,000,000")
}

func TestRandom(t *testing.T) {
	const want = `{"version": 1, "title": "Random arcs: ring, seed 1", "scale": "degrees", "touching": "overlap", "arcs": [
  {"name": "a", "start": 0, "end": 144, "weight": 1},
  {"name": "b", "start": 180, "end": 324, "weight": 1}
]}
`
	if got := result(t, "", "random", "--family", "ring", "-n", "2"); got != want {
		t.Errorf("got %s", got)
	}
	for _, name := range family.Names {
		if got := result(t, result(t, "", "random", "--family", name, "-n", "30"), "solve", "-"); !strings.Contains(got, " of 30 arcs") {
			t.Errorf("%s: got %s", name, got)
		}
	}
	arcs := func(seed string) string {
		_, list, _ := strings.Cut(result(t, "", "random", "--seed", seed), "\n")
		return list
	}
	if first := arcs("7"); first != arcs("7") || first == arcs("8") {
		t.Error("the seed alone should settle the arcs")
	}
}
