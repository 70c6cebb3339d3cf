package judge

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/read/document"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/replay"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/solver"
)

func eachScene(seed uint64, visit func(stage string, p solver.Problem)) {
	for _, s := range stages {
		for k := range s.makers {
			visit(s.name, s.scene(seed, k))
		}
	}
}

func TestASeedFixesTheScenes(t *testing.T) {
	all := func(seed uint64) (inputs []string) {
		eachScene(seed, func(_ string, p solver.Problem) { inputs = append(inputs, input(p)) })
		return inputs
	}
	if first := all(5); !slices.Equal(first, all(5)) || slices.Equal(first, all(6)) {
		t.Error("the scenes must change with the seed, and with nothing else")
	}
}

func TestScenesKeepTheHandoutsPromises(t *testing.T) {
	for _, seed := range []uint64{0, 1, 2, 3, math.MaxUint64} {
		eachScene(seed, func(stage string, p solver.Problem) {
			arcs, period := readArcs(input(p))
			positions, total, wraps := map[int]bool{}, 0, false
			for _, a := range arcs {
				if min(a.start, a.end) < 0 || max(a.start, a.end) >= period || a.weight < 1 {
					t.Errorf("%+v is outside the format", a)
				}
				positions[a.start], positions[a.end] = true, true
				total += a.weight
				wraps = wraps || a.end < a.start
			}
			for promise, broken := range map[string]bool{
				"there is an arc":   len(arcs) == 0,
				"32 bits will do":   total > math.MaxInt32 || period > 1e9,
				"arcs avoid 0":      stage == "line" && wraps,
				"ends are distinct": stage != "ends" && stage != "large" && len(positions) < 2*len(arcs),
				"subsets will do":   stage != "large" && len(arcs) > 12,
				"subsets will not":  stage == "large" && len(arcs) < 40,
				"at most 300 arcs":  len(arcs) > 300,
			} {
				if broken {
					t.Errorf("stage %s, seed %d: it is false that %s in\n%s", stage, seed, promise, input(p))
				}
			}
		})
	}
}

// If the model were wrong in itself, a scene on which a flaw "shows" might expose nothing.
func TestTheModelIsRightWithoutAFlaw(t *testing.T) {
	eachScene(1, func(stage string, p solver.Problem) {
		if stage == "large" {
			return
		}
		arcs, _ := readArcs(input(p))
		_, most := bruteForce(arcs)
		for _, q := range flawless.answers(p) {
			if cliqueWeight(arcs, q) != most {
				t.Errorf("the model gives %v for\n%s", q, input(p))
			}
		}
	})
}

func TestALinkOpensTheSameProblemAtTheRoundThatWins(t *testing.T) {
	eachScene(1, func(_ string, p solver.Problem) {
		address, err := walkthroughLink("https://example.org/arcs/", p)
		if err != nil || (address == "") != (len(p.Arcs) > 200) {
			t.Fatalf("%d arcs have the link %q (%v)", len(p.Arcs), address, err)
		}
		if address == "" {
			return
		}
		reading, at := document.Link(strings.TrimPrefix(address, "https://example.org/arcs/#"), option.Options{})
		opened := reading.Scene
		walk, err := replay.NewWalk(opened)
		if err != nil || len(opened.Arcs) != len(p.Arcs) {
			t.Fatalf("%s opens as %+v (%v)", address, reading, err)
		}

		arcs, _ := readArcs(input(p))
		shown := opened.Problem()
		for i := range arcs {
			if opened.Arcs[i].Weight != scene.Number(arcs[i].weight)*scene.One {
				t.Fatalf("arc %d has another weight in %s", i, address)
			}
			for j := range i {
				if shown.Overlaps(i, j) != (cliqueWeight(arcs, []int{i, j}) > 0) {
					t.Fatalf("arcs %d and %d differ between %s and\n%s", i, j, address, input(p))
				}
			}
		}
		round := walk.Rounds[walk.RoundAt(at.Step)]
		if at.Mode != place.Steps || at.Step != round.First || int64(cliqueWeight(arcs, round.Members)) != solve(p).Weight {
			t.Errorf("%s opens at %+v, which does not begin a round that wins", address, at)
		}
	})
}
