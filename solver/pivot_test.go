package solver_test

import (
	"fmt"
	"runtime"
	"slices"
	"testing"

	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/solver"
)

func TestAutoAgainstThePaper(t *testing.T) {
	for _, name := range family.All {
		for seed, n := range []int{20, 21, 50, 51, 52, 53, 100, 101, 102, 103, 300, 301, 302, 303, 1000, 1001, 2500} {
			if n > 303 && (testing.Short() || n > 1001 && slices.Contains(family.Regular, name)) {
				continue // the paper's algorithm is quadratic
			}
			p := generate(t, name, n, uint64(seed))
			for i := range p.Arcs {
				a := &p.Arcs[i]
				if seed%2 == 1 { // shared endpoints
					const grid = family.Period / 90
					a.Start, a.End = a.Start/grid*grid, a.End/grid*grid
					p.Touching = solver.Touching(seed / 2 % 2)
				}
				if seed%3 == 1 {
					a.Weight = 1
				}
			}
			got := solve(t, p, solver.Auto)
			checkWitness(t, p, got)
			for _, a := range []solver.Algorithm{solver.VEB, solver.List} {
				if a == solver.List && n > 303 {
					continue // cubic
				}
				if want := solve(t, p, a); got.Weight != want.Weight {
					t.Fatalf("%s, n = %d, seed %d: auto %d, algorithm %d gives %d", name, n, seed, got.Weight, a, want.Weight)
				}
			}
		}
	}
}

func TestAutoOnMixedLengths(t *testing.T) {
	r := family.Rand(5)
	beatPeak := 0
	for range 1500 {
		p := solver.Problem{Period: r.Between(20, 400), Touching: solver.Touching(r.Between(0, 1))}
		least, heaviest := r.Between(0, p.Period/2), r.Between(1, 30)
		most := least + r.Between(0, p.Period/2)
		for range r.Between(10, 90) {
			start := r.Between(0, p.Period)
			p.Arcs = append(p.Arcs, solver.Arc{Start: start, End: start + r.Between(least, most), Weight: r.Between(1, heaviest)})
		}
		got, want := solve(t, p, solver.Auto), solve(t, p, solver.VEB)
		if got.Weight != want.Weight {
			t.Fatalf("%+v: auto %d, veb %d", p, got.Weight, want.Weight)
		}
		if got.Weight > got.Peak.Weight {
			beatPeak++
		}
	}
	if beatPeak < 300 {
		t.Fatalf("only %d cliques beat the peak, so the search was hardly tried", beatPeak)
	}
}

func TestPivotWorkIsNearLinear(t *testing.T) {
	for _, name := range family.All {
		for _, n := range []int64{1000, 10_007, 100_000} {
			if testing.Short() && n > 20_000 {
				continue
			}
			p := generate(t, name, int(n), 1)
			if name == "short" || name == "sparse" {
				p.Arcs[0].End = p.Arcs[0].Start + family.Period/2 // rules out the shortcut for short arcs
			}
			if work := solver.PivotWork(p); work == 0 || work > 150*n {
				t.Errorf("%s, n = %d: %d entries scanned for each arc", name, n, work/n)
			}
		}
	}
}

func TestMemoryIsLinear(t *testing.T) {
	const n = 30_000
	for _, name := range family.All {
		p := generate(t, name, n, 1)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		solve(t, p, solver.Auto)
		runtime.ReadMemStats(&after)
		if perArc := (after.TotalAlloc - before.TotalAlloc) / n; perArc > 200 {
			t.Errorf("%s: %d bytes allocated for each arc", name, perArc)
		}
	}
}

func BenchmarkAuto(b *testing.B) {
	for _, n := range []int{10_000, 1_000_000} {
		for _, name := range family.All {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				p := generate(b, name, n, 1)
				b.ReportAllocs()
				for b.Loop() {
					solve(b, p, solver.Auto)
				}
			})
		}
	}
}
