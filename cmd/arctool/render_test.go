package main

import (
	"strings"
	"testing"
)

func TestRender(t *testing.T) {
	for line, want := range map[string]string{
		"render -":                            "The heaviest clique is Night, Day and Late, with weight 9.5.",
		"render - --format tikz":              `\begin{tikzpicture}`,
		"render - --format html --mode view":  `<arc-clique mode="view" scene=`,
		"render - --mode steps --step 1":      "Step 2 of",
		"render - --format html --mode steps": `"name": "Night"`,
	} {
		if got := result(t, shifts, strings.Fields(line)...); !strings.Contains(got, want) {
			t.Errorf("%s: no %q in %s", line, want, got)
		}
	}
	for _, format := range []string{"svg", "html"} {
		if got := result(t, shifts, "render", "-", "--mode", "quiz", "--format", format); strings.Contains(got, ">9.5<") || strings.Contains(got, "weight 9.5") {
			t.Errorf("the quiz as %s gives the answer away", format)
		}
	}
	arctool(t, shifts, "render", "-", "--step", "3").wantFailure(t, exitUsage, "--mode steps")
	arctool(t, shifts, "render", "-", "--mode", "steps", "--step", "999").wantFailure(t, exitUsage, "last step")
}
