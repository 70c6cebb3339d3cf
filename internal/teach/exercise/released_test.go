package exercise

import (
	_ "embed"
	"fmt"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/internal/replay"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/scene/scenetest"
	"github.com/arcclique/arcclique/web/examples"
)

// Links, tags and printed worksheets hold step numbers and problem numbers.
// These fixtures say what each stood for when it was released. Never edit them.
var (
	//go:embed testdata/v1-steps.txt
	releasedSteps string
	//go:embed testdata/v1-problems.txt
	releasedProblems string
	//go:embed testdata/v1-scan.txt
	releasedScan string
	//go:embed testdata/v1-odd.txt
	releasedOdd string
)

var phaseNames = map[replay.Phase]string{
	replay.Intro: "intro", replay.Pick: "pick", replay.Sort: "sort", replay.Lists: "lists", replay.ScanB: "b-arc", replay.ScanA: "a-arc",
	replay.Absorb: "absorb", replay.Case2: "case-2", replay.Case1: "case-1", replay.Proof: "proof", replay.Final: "final",
}

func spellArcs(s scene.Scene) string {
	text := fmt.Sprintf("%s %d %s:", s.Scale.Kind, s.Scale.Period(), scene.TouchingName(s.Touching))
	for i, a := range s.Arcs {
		text += fmt.Sprintf(" %s %s %s %s;", a.Name, s.Text(i, scene.Start), s.Text(i, scene.End), a.Weight)
	}
	return text
}

func spellSteps(t *testing.T, name string, s scene.Scene) string {
	w := walk(t, s)
	text := fmt.Sprintf("%s has %d steps. %s\n", name, w.Len(), spellArcs(s))
	for step := range w.Len() {
		f, u := w.Frame(step), -1
		if f.Round != nil {
			u = f.Round.U
		}
		text += fmt.Sprintf("%d %s u=%d arc=%d root=%d pays=%s Q=%v\n", step, phaseNames[f.Phase], u, f.Arc, f.Root, f.Edge, f.Q())
	}
	return text
}

func wantLines(t *testing.T, got, want string) {
	t.Helper()
	gotLines, wantLines := strings.Split(got, "\n"), strings.Split(want, "\n")
	for k := range min(len(gotLines), len(wantLines)) {
		if gotLines[k] != wantLines[k] {
			t.Fatalf("line %d is\n%s\nbut was released as\n%s", k+1, gotLines[k], wantLines[k])
		}
	}
	if len(gotLines) != len(wantLines) {
		t.Fatalf("%d lines, but %d were released", len(gotLines), len(wantLines))
	}
}

func TestStepNumbersKeepTheirMeaning(t *testing.T) {
	var got string
	for _, name := range []string{"opening", "three", "figure1", "lesson", "signal", "loop", "shifts", "seasons"} {
		s, err := examples.Load(name)
		if err != nil {
			t.Fatal(err)
		}
		got += spellSteps(t, name, s)
	}
	for seed := range 6 {
		got += spellSteps(t, fmt.Sprint("tied scene ", seed), scenetest.Tied(seed))
	}
	wantLines(t, got, releasedSteps)
}

func TestProblemNumbersKeepTheirScenes(t *testing.T) {
	var got string
	for level := 1; level <= 3; level++ {
		for _, seed := range []int{0, 1, 2, 3, 4, 5, 10, 42, 77, 100, 2026, 99_999, 1<<30 - 1} {
			s := Problem(level, seed)
			got += s.Title + ". " + spellArcs(s) + "\n"
		}
	}
	for _, seed := range []int{1, 2, 3, 9999} {
		s := family.Random(seed)
		got += s.Title + ". " + spellArcs(s) + "\n"
	}
	wantLines(t, got, releasedProblems)
}

func TestTheScansExamplesAndProblemsKeepTheirNumbers(t *testing.T) {
	var got string
	for _, name := range []string{"offices", "choice"} {
		s, _ := examples.Load(name)
		got += spellSteps(t, name, s)
	}
	for level := 4; level <= 6; level++ {
		for _, seed := range []int{0, 1, 2, 3, 12, 77, 2026, 1<<30 - 1} {
			s := Problem(level, seed)
			got += s.Title + ". " + spellArcs(s) + "\n"
		}
	}
	wantLines(t, got, releasedScan)
}

func TestTheOddCasesProblemsKeepTheirNumbers(t *testing.T) {
	var got string
	for _, seed := range []int{0, 1, 2, 3, 12, 77, 2026, 1<<30 - 1} {
		s := Problem(7, seed)
		got += s.Title + ". " + spellArcs(s) + "\n"
	}
	wantLines(t, got, releasedOdd)
}
