package solver_test

import (
	"flag"
	"slices"
	"testing"

	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/solver"
)

var generations = flag.Int("breed", 0, "breed hard scenes for this many generations each, and print them")

// A strand is evenly spaced arcs round a stretch of the circle, whose lengths and weights change evenly along it.
// Positions are in thousandths of the circle.
type strand struct{ from, span, length, lengthening, weight, weighting int64 }

// A genome makes a scene of any size, so that what is bred small can be tried large.
type genome []strand

func (g genome) problem(n int) solver.Problem {
	const unit = family.Period / 1000
	p := solver.Problem{Period: family.Period}
	each := int64(n / len(g))
	for _, s := range g {
		for i := range each {
			start := s.from*unit + s.span*unit*i/each
			length := s.length*unit + s.lengthening*unit*i/each
			p.Arcs = append(p.Arcs, solver.Arc{Start: start, End: start + max(length, 1), Weight: max(s.weight+s.weighting*i/each, 1)})
		}
	}
	return p
}

func (g genome) work(n int) int64 { return solver.PivotWork(g.problem(n)) / int64(n) }

func (g genome) mutated(r *family.Rand) genome {
	g = slices.Clone(g)
	for range r.Between(1, 3) {
		s, reach := &g[r.Between(0, int64(len(g)-1))], int64(1)<<r.Between(0, 8)
		*[]*int64{&s.from, &s.span, &s.length, &s.lengthening, &s.weight, &s.weighting}[r.Between(0, 5)] += r.Between(-reach, reach)
	}
	return g
}

// TestBreed climbs on the count of scanned entries: go test ./solver -run Breed -v -breed 5000
func TestBreed(t *testing.T) {
	if *generations == 0 {
		t.Skip("this is a search for new cases, which -breed starts")
	}
	const n = 1200
	for seed := range 12 {
		r := family.Rand(seed)
		best := make(genome, 1+seed%6)
		for k := range best {
			best[k] = strand{span: 1000, length: r.Between(340, 499), weight: 1000}
		}
		most := solver.PivotWork(best.problem(n))
		for range *generations {
			next := best.mutated(&r)
			if work := solver.PivotWork(next.problem(n)); work >= most {
				best, most = next, work
			}
		}
		t.Logf("%d, %d and %d entries an arc as n grows fourfold twice: %v", most/n, best.work(4*n), best.work(16*n), best)
	}
}

// The hardest scenes that breeding has found. The first two take thousands of entries an arc if forks use only the medians.
var bred = []genome{
	{{-488, 999, 499, 0, 372, 1}, {-282, 999, -8, -282, 684, 74}},
	{{164, 787, -403, 116, 1078, 218}, {-389, 1056, 492, 14, 6, -14}},
	{{-28, 1000, 495, 1, 930, -7}, {-179, 1000, -312, -65, 1018, -47}, {53, 1000, 497, 0, 1256, 3}},
	{{3, 1000, 479, 0, 977, -31}, {1, 1000, 484, 0, 912, 50}, {-92, 1000, 573, 1, 1001, -2}, {3, 883, 373, -4, 1003, -2}, {-6, 1000, 473, -1, 877, -3}},
}

func TestBredScenes(t *testing.T) {
	for _, g := range bred {
		if p := g.problem(1200); solve(t, p, solver.Auto).Weight != solve(t, p, solver.VEB).Weight {
			t.Errorf("%v: auto and veb differ", g)
		}
		for _, n := range []int{1200, 20_000} {
			if work := g.work(n); work > 400 {
				t.Errorf("%v, n = %d: %d entries an arc", g, n, work)
			}
		}
	}
}
