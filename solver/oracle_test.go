package solver_test

import (
	"context"
	"math/bits"
	"slices"

	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/solver"
)

var algorithms = map[string]solver.Algorithm{"auto": solver.Auto, "veb": solver.VEB, "list": solver.List}

type fataler interface {
	Helper()
	Fatalf(string, ...any)
}

// cover walks along an arc and returns the points it holds, one bit for each
// whole and half position. It shares no code with the solver. Period ≤ 32.
func cover(p solver.Problem, a solver.Arc) (points uint64) {
	length := a.End - a.Start
	for length < 0 {
		length += p.Period
	}
	if length >= p.Period || length == 0 && p.Touching == solver.Apart {
		length = p.Period
	}
	last := 2 * length
	if p.Touching == solver.Apart {
		last--
	}
	for k := int64(0); k <= last; k++ {
		points |= 1 << ((2*(a.Start+100*p.Period) + k) % (2 * p.Period))
	}
	return points
}

// exhaustive tries every subset and every point.
func exhaustive(p solver.Problem) (best, peak int64) {
	n := len(p.Arcs)
	meets := make([]uint, n)
	depth := make([]int64, 2*p.Period)
	covers := make([]uint64, n)
	for i, a := range p.Arcs {
		covers[i] = cover(p, a)
		for x := range depth {
			depth[x] += max(a.Weight, 0) * int64(covers[i]>>x&1)
		}
		for j := range i {
			if covers[i]&covers[j] != 0 {
				meets[j] |= 1 << i
			}
		}
	}
	var grow func(open uint, weight int64)
	grow = func(open uint, weight int64) {
		best = max(best, weight)
		for ; open != 0; open &= open - 1 {
			i := bits.TrailingZeros(open)
			grow(open&meets[i], weight+p.Arcs[i].Weight)
		}
	}
	grow(1<<n-1, 0)
	return best, slices.Max(depth)
}

func solve(t fataler, p solver.Problem, a solver.Algorithm) solver.Result {
	t.Helper()
	r, err := solver.Solve(context.Background(), p, &solver.Options{Algorithm: a})
	if err != nil {
		t.Fatalf("%+v: %v", p, err)
	}
	return r
}

// checkWitness checks that the members ascend, overlap pairwise and add up.
func checkWitness(t fataler, p solver.Problem, r solver.Result) {
	t.Helper()
	var sum int64
	for k, i := range r.Members {
		sum += p.Arcs[i].Weight
		if p.Arcs[i].Weight <= 0 {
			t.Fatalf("%+v: member %d has no weight", p, i)
		}
		for _, j := range r.Members[:k] {
			if j >= i || !p.Overlaps(i, j) {
				t.Fatalf("%+v: members %d and %d are out of order or miss each other", p, j, i)
			}
		}
	}
	if sum != r.Weight {
		t.Fatalf("%+v: members weigh %d, result says %d", p, sum, r.Weight)
	}
}

// checkSmall compares everything that every algorithm says with exhaustive search.
func checkSmall(t fataler, p solver.Problem) {
	best, peak := exhaustive(p)
	for name, a := range algorithms {
		r := solve(t, p, a)
		if r.Weight != best || r.Peak.Weight != peak {
			t.Fatalf("%s on %+v: weight %d, peak %d; want %d, %d", name, p, r.Weight, r.Peak.Weight, best, peak)
		}
		checkWitness(t, p, r)
		common := ^uint64(0)
		for _, i := range r.Members {
			common &= cover(p, p.Arcs[i])
		}
		if r.Shared != (common != 0 && best > 0) || r.Shared && common>>(2*r.SharedAt)&1 == 0 {
			t.Fatalf("%s on %+v: %+v, but the common points are %b", name, p, r, common)
		}
		var at int64
		for _, arc := range p.Arcs {
			at += max(arc.Weight, 0) * int64(cover(p, arc)>>(2*r.Peak.At)&1)
		}
		if at != peak {
			t.Fatalf("%s on %+v: %d over the peak's point, want %d", name, p, at, peak)
		}
	}
}

// tied returns a small problem full of shared endpoints and equal weights.
func tied(r *family.Rand, most int64) solver.Problem {
	p := solver.Problem{Period: r.Between(1, 32), Touching: solver.Touching(r.Between(0, 1))}
	long := r.Between(0, 1) == 1
	for range r.Between(0, most) {
		start := r.Between(-p.Period, 2*p.Period)
		end := r.Between(-p.Period, 2*p.Period)
		if long { // these often beat the peak
			end = start + r.Between(p.Period/3, p.Period/2+1)
		}
		p.Arcs = append(p.Arcs, solver.Arc{Start: start, End: end, Weight: r.Between(-1, 5)})
	}
	return p
}

func generate(t fataler, name string, n int, seed uint64) solver.Problem {
	p, err := family.Generate(name, n, seed)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return p
}
