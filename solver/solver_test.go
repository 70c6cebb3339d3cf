package solver_test

import (
	"context"
	_ "embed"
	"encoding/json"
	"errors"
	"flag"
	"math"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/solver"
)

//go:embed testdata/cases.json
var casesJSON []byte

func TestCases(t *testing.T) {
	var cases []struct {
		Weight, Peak int64
		Scene        struct {
			Title, Touching string
			Arcs            []solver.Arc
		}
	}
	if err := json.Unmarshal(casesJSON, &cases); err != nil || len(cases) == 0 {
		t.Fatalf("%d cases, %v", len(cases), err)
	}
	for _, c := range cases {
		p := solver.Problem{Period: 360, Arcs: c.Scene.Arcs}
		if c.Scene.Touching == "apart" {
			p.Touching = solver.Apart
		}
		for name, a := range algorithms {
			r := solve(t, p, a)
			checkWitness(t, p, r)
			if r.Weight != c.Weight || r.Peak.Weight != c.Peak {
				t.Errorf("%s, %s: %+v, want %d and peak %d", c.Scene.Title, name, r, c.Weight, c.Peak)
			}
		}
	}
}

// Every way to pair 2n distinct endpoints into directed arcs, for n up to 5.
func TestEveryArrangement(t *testing.T) {
	r := family.Rand(1)
	tried := 0
	var place func(p solver.Problem, free []int64)
	place = func(p solver.Problem, free []int64) {
		if len(free) == 0 {
			tried++
			checkSmall(t, p)
			return
		}
		for k := 1; k < len(free); k++ {
			rest := slices.Delete(slices.Clone(free), k, k+1)[1:]
			for _, ends := range [][2]int64{{free[0], free[k]}, {free[k], free[0]}} {
				q := p
				q.Arcs = append(slices.Clip(p.Arcs), solver.Arc{Start: ends[0], End: ends[1], Weight: r.Between(1, 4)})
				place(q, rest)
			}
		}
	}
	for n := 1; n <= 5; n++ {
		place(solver.Problem{Period: int64(2 * n)}, []int64{0, 1, 2, 3, 4, 5, 6, 7, 8, 9}[:2*n])
	}
	if want := 2 + 12 + 120 + 1680 + 30240; tried != want {
		t.Fatalf("tried %d arrangements, want %d", tried, want)
	}
}

func TestTiesAgainstExhaustiveSearch(t *testing.T) {
	r := family.Rand(2)
	for range 20_000 {
		checkSmall(t, tied(&r, 12))
	}
}

func TestOverlaps(t *testing.T) {
	r := family.Rand(3)
	for range 2000 {
		p := tied(&r, 6)
		for i, a := range p.Arcs {
			for j, b := range p.Arcs {
				if want := cover(p, a)&cover(p, b) != 0; p.Overlaps(i, j) != want {
					t.Fatalf("%+v: Overlaps(%d, %d) is not %v", p, i, j, want)
				}
			}
		}
	}
}

func TestInvariance(t *testing.T) {
	if err := errors.Join(flag.Set("rapid.seed", "1"), flag.Set("rapid.nofailfile", "true")); err != nil {
		t.Fatal(err)
	}
	arc := rapid.Custom(func(t *rapid.T) solver.Arc {
		start := rapid.Int64Range(0, 59).Draw(t, "start")
		return solver.Arc{Start: start, End: start + rapid.Int64Range(0, 60).Draw(t, "length"), Weight: rapid.Int64Range(-2, 9).Draw(t, "weight")}
	})
	rapid.Check(t, func(t *rapid.T) {
		p := solver.Problem{Period: 60, Touching: solver.Touching(rapid.IntRange(0, 1).Draw(t, "touching")), Arcs: rapid.SliceOfN(arc, 0, 60).Draw(t, "arcs")}
		turn := rapid.Int64Range(-200, 200).Draw(t, "turn")
		turned, mirrored, shuffled, stretched := p, p, p, p
		turned.Arcs, mirrored.Arcs, stretched.Arcs = nil, nil, nil
		shuffled.Arcs = rapid.Permutation(p.Arcs).Draw(t, "order")
		// Positions that differ only in their low bits, on a very long circle.
		stretched.Period = 1 << 61
		stretch := func(x int64) int64 { return x/60<<61 + x%60/20<<59 + x%20 }
		for _, a := range p.Arcs {
			turned.Arcs = append(turned.Arcs, solver.Arc{Start: a.Start + turn, End: a.End + turn, Weight: a.Weight})
			mirrored.Arcs = append(mirrored.Arcs, solver.Arc{Start: -a.End, End: -a.Start, Weight: a.Weight})
			stretched.Arcs = append(stretched.Arcs, solver.Arc{Start: stretch(a.Start), End: stretch(a.End), Weight: a.Weight})
		}
		want := solve(t, p, solver.VEB)
		for _, q := range []solver.Problem{p, turned, mirrored, shuffled, stretched} {
			for name, a := range algorithms {
				if got := solve(t, q, a); got.Weight != want.Weight || got.Peak.Weight != want.Peak.Weight {
					t.Fatalf("%s on %+v: %+v, want as %+v", name, q, got, want)
				}
			}
		}
	})
}

func TestExtremes(t *testing.T) {
	p := solver.Problem{Period: math.MaxInt64, Arcs: []solver.Arc{
		{Start: math.MinInt64, End: math.MaxInt64, Weight: 1},
		{Start: math.MaxInt64 - 1, End: 5, Weight: math.MaxInt64 - 3},
		{Start: 5, End: math.MaxInt64 - 2, Weight: 2},
		{Start: 0, End: 1, Weight: math.MinInt64},
	}}
	for name, a := range algorithms {
		if r := solve(t, p, a); r.Weight != math.MaxInt64 {
			t.Errorf("%s: %+v", name, r)
		}
	}
	p.Arcs[0].Weight++
	if _, err := solver.Solve(t.Context(), p, nil); !errors.Is(err, solver.ErrOverflow) {
		t.Errorf("got %v, want overflow", err)
	}
}

func TestInvalid(t *testing.T) {
	for _, p := range []solver.Problem{{}, {Period: -1}, {Period: 1, Touching: 2}, {Period: 1, Arcs: make([]solver.Arc, solver.MaxArcs+1)}} {
		if _, err := solver.Solve(t.Context(), p, nil); err == nil {
			t.Errorf("period %d, touching %d, %d arcs: no error", p.Period, p.Touching, len(p.Arcs))
		}
	}
	if _, err := solver.Solve(t.Context(), solver.Problem{Period: 1}, &solver.Options{Algorithm: 9}); err == nil {
		t.Error("unknown algorithm: no error")
	}
}

func TestDeterministicAndInputUnchanged(t *testing.T) {
	p := generate(t, "ring", 300, 1)
	before := slices.Clone(p.Arcs)
	for name, a := range algorithms {
		if !reflect.DeepEqual(solve(t, p, a), solve(t, p, a)) || !slices.Equal(p.Arcs, before) {
			t.Errorf("%s changed its answer or its input", name)
		}
	}
}

func TestProgressAndCancel(t *testing.T) {
	for name, a := range algorithms {
		p := generate(t, "ring", 1000, 1)
		if a == solver.Auto {
			p = generate(t, "ring", 10_000, 1)
		}
		var shares []float64
		_, err := solver.Solve(t.Context(), p, &solver.Options{Algorithm: a, Progress: func(done float64) { shares = append(shares, done) }})
		if err != nil || len(shares) < 3 || !slices.IsSorted(shares) || shares[len(shares)-1] != 1 {
			t.Errorf("%s: progress %v, error %v", name, shares, err)
		}
		ctx, cancel := context.WithCancel(t.Context())
		calls := 0
		_, err = solver.Solve(ctx, p, &solver.Options{Algorithm: a, Progress: func(float64) { calls++; cancel() }})
		cancel()
		if !errors.Is(err, context.Canceled) || calls != 1 {
			t.Errorf("%s: %v after %d reports", name, err, calls)
		}
	}
}
