package dimacs_test

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/dimacs"
	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/solver"
)

func weighing(weights ...scene.Number) scene.Scene {
	s := scene.Scene{Scale: scene.Scale{Kind: scene.Degrees}}
	for _, w := range weights {
		s.Arcs = append(s.Arcs, scene.Arc{End: 1, Weight: w})
	}
	return s
}

// crowded returns arcs on a circle so short that many ends are shared.
func crowded(seed int) scene.Scene {
	r := family.Rand(seed)
	s := scene.Scene{Scale: scene.Scale{Kind: scene.Units, Units: 12}, Touching: solver.Touching(seed % 2)}
	for range r.Between(1, 25) {
		s.Arcs = append(s.Arcs, scene.Arc{Start: r.Between(-3, 14), End: r.Between(-3, 14), Weight: scene.Number(r.Between(1, 9)) * scene.One})
	}
	return s
}

func write(t *testing.T, s scene.Scene) []byte {
	t.Helper()
	graph, err := dimacs.Write(s)
	if err != nil {
		t.Fatal(err)
	}
	return graph
}

func TestWrite(t *testing.T) {
	got := write(t, scene.Scene{Wording: scene.Wording{Title: "Three\nseasons"}, Scale: scene.Scale{Kind: scene.Months}, Arcs: []scene.Arc{
		{Name: "a\ne 1 3", Start: 10, End: 1, Weight: 2_500_000},
		{Name: "idle", Start: 0, End: 11, Weight: 0},
		{Name: "b", Start: 1, End: 4, Weight: 10_000},
		{Start: 4, End: 9, Weight: scene.One},
	}})
	const want = `c Intersection graph of circular arcs, written by arcclique.
c Title: Three seasons
c Weights are multiplied by 100 to make them whole. Divide the answer by 100.
c Left out 1 arc of weight zero or less.
c vertex 1: a e 1 3
c vertex 2: b
c vertex 3: #4
p edge 3 2
n 1 250
n 2 1
n 3 100
e 2 3
e 1 2
`
	if string(got) != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestEdgesAreThePairsThatOverlap(t *testing.T) {
	for seed := range 300 {
		s := crowded(seed)
		graph, p, edges := string(write(t, s)), s.Problem(), 0
		for j := range s.Arcs {
			for i := range j {
				listed := strings.Contains(graph, fmt.Sprintf("\ne %d %d\n", i+1, j+1))
				if listed != p.Overlaps(i, j) {
					t.Fatalf("seed %d: arcs %d and %d are listed: %v", seed, i, j, listed)
				}
				if listed {
					edges++
				}
			}
		}
		if strings.Count(graph, "\ne ") != edges || !strings.Contains(graph, fmt.Sprintf("\np edge %d %d\n", len(s.Arcs), edges)) {
			t.Fatalf("seed %d: want %d edges in\n%s", seed, edges, graph)
		}
	}
}

func TestRefusals(t *testing.T) {
	dense := weighing()
	for range 100_000 {
		dense.Arcs = append(dense.Arcs, scene.Arc{End: 1, Weight: scene.One})
	}
	for want, s := range map[string]scene.Scene{
		"needs a vertex":        weighing(0, -scene.One),
		"scale them down":       weighing(2_147_483_646*scene.One, scene.One),
		"multiplied by 1000000": weighing(3000*scene.One, 1),
		"limit of 2,000,000":    dense,
	} {
		if _, err := dimacs.Write(s); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

// Trying all pairs of this scene would outlast the test run.
func TestLargeSparseScene(t *testing.T) {
	const n = 500_000
	s := scene.Scene{Scale: scene.Scale{Kind: scene.Units, Units: n}}
	for i := range int64(n) {
		s.Arcs = append(s.Arcs, scene.Arc{Start: i, End: i + 1, Weight: scene.One})
	}
	if !bytes.Contains(write(t, s), []byte("\np edge 500000 500000\n")) {
		t.Error("a cycle should have as many edges as vertices")
	}
}

func TestCliquerFindsTheSameWeight(t *testing.T) {
	if _, err := exec.LookPath("cliquer"); err != nil && os.Getenv("CI") == "" {
		t.Skip("cliquer is not installed")
	}
	hostile := weighing(scene.One, 2*scene.One)
	hostile.Title = strings.Repeat("𝄞", 2000)
	hostile.Arcs[0].Name, hostile.Arcs[1].Name = hostile.Title, "x\r\nn 1 99\x00"
	scenes := []scene.Scene{hostile, weighing(2_147_483_645*scene.One, scene.One), weighing(scene.One, -scene.One)}
	for seed := range 30 {
		scenes = append(scenes, crowded(seed))
	}
	for k, s := range scenes {
		answer, err := s.Solve(t.Context(), nil)
		if err != nil {
			t.Fatal(err)
		}
		cliquer := exec.Command("cliquer", "-q", "-q", "-")
		cliquer.Stdin = bytes.NewReader(write(t, s))
		out, err := cliquer.CombinedOutput()
		if want := "weight=" + scene.Number(answer.Weight).String() + ":"; err != nil || !bytes.Contains(out, []byte(want)) {
			t.Errorf("scene %d: Cliquer says %s (%v), want %s", k, out, err, want)
		}
	}
}
