package solver_test

import (
	"fmt"
	"hash/fnv"
	"slices"
	"testing"

	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/solver"
)

// patterned returns long arcs on few positions with few weights, so that many cliques tie and few windows are dropped.
func patterned(r *family.Rand, least, most, longestPeriod int64) solver.Problem {
	n := r.Between(least, most)
	p := solver.Problem{Period: r.Between(6, longestPeriod), Touching: solver.Touching(r.Between(0, 1))}
	even, spread, heaviest := r.Between(0, 2) > 0, r.Between(0, p.Period/8), r.Between(1, 3)
	length := r.Between(p.Period/3, p.Period/2)
	for i := range n {
		start := r.Between(0, p.Period)
		if even {
			start = i * p.Period / n
		}
		p.Arcs = append(p.Arcs, solver.Arc{Start: start, End: start + length + r.Between(-spread, spread), Weight: r.Between(1, heaviest)})
	}
	return p
}

func TestForcedForksAgainstThePaper(t *testing.T) {
	r := family.Rand(6)
	forks := 0
	scenes := 200_000
	if testing.Short() {
		scenes = 4000
	}
	for range scenes {
		p := patterned(&r, 8, 28, 60)
		got, forked := solver.SolveForking(p)
		if want := solve(t, p, solver.VEB); got.Weight != want.Weight {
			t.Fatalf("%+v: forks give %d, veb %d", p, got.Weight, want.Weight)
		}
		if forked {
			forks++
			checkWitness(t, p, got)
		}
	}
	if forks < scenes/4 {
		t.Errorf("only %d scenes forked", forks)
	}
}

func TestForcedForksAgainstExhaustiveSearch(t *testing.T) {
	r := family.Rand(7)
	forks := 0
	for range 20_000 {
		p := patterned(&r, 4, 13, 32)
		got, forked := solver.SolveForking(p)
		if best, _ := exhaustive(p); got.Weight != best {
			t.Fatalf("%+v: forks give %d, want %d", p, got.Weight, best)
		}
		if forked {
			forks++
		}
	}
	if forks < 1000 {
		t.Errorf("only %d scenes forked", forks)
	}
}

// digest sums up which cliques the default solver picks.
func digest(t *testing.T, problems func(yield func(solver.Problem) bool)) uint64 {
	sum := fnv.New64a()
	for p := range problems {
		sum.Write(fmt.Append(nil, solve(t, p, solver.Auto).Members))
	}
	return sum.Sum64()
}

// Links and printed keys depend on these choices. Never change the number.
func TestSmallScenesKeepTheirCliques(t *testing.T) {
	got := digest(t, func(yield func(solver.Problem) bool) {
		r := family.Rand(8)
		for range 5000 {
			yield(patterned(&r, 3, 200, 600))
		}
		for n := 1; n <= 200; n++ {
			yield(generate(t, "ring", n, 1))
		}
	})
	if got != 0xf7c4254ed16be1d {
		t.Errorf("the digest is %#x", got)
	}
}

// This also runs as wasm. The number may change with the search, but not with the platform.
func TestLargeScenesGiveOneClique(t *testing.T) {
	got := digest(t, func(yield func(solver.Problem) bool) {
		for _, name := range family.All {
			yield(generate(t, name, 5000, 1))
		}
	})
	if got != 0xf6d731233b7094b2 {
		t.Errorf("the digest is %#x", got)
	}
}

func TestSelectKey(t *testing.T) {
	r := family.Rand(9)
	for range 2000 {
		keys, most := make([]int32, r.Between(1, 300)), int64(1)<<r.Between(0, 23)
		for k := range keys {
			keys[k] = int32(77 + r.Between(0, most))
		}
		rank := int32(r.Between(0, int64(len(keys)-1)))
		if want := slices.Sorted(slices.Values(keys))[rank]; solver.SelectKey(keys, rank) != want {
			t.Fatalf("the key of rank %d is not %d", rank, want)
		}
	}
}
