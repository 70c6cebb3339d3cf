package solver

import (
	"math"
	"math/rand/v2"
	"testing"
)

// Whole searches seldom hang on one side of one fork, so this checks each fork by itself, at every point of its window.
func TestTheBetterSideOfAForkIsTheOptimum(t *testing.T) {
	const period, n = 60, 30
	r := rand.New(rand.NewPCG(1, 2))
	var needed [2]int // how often each side alone has the optimum
	for range 3000 {
		p := Problem{Period: period}
		for range n {
			start := r.Int64N(period)
			p.Arcs = append(p.Arcs, Arc{start, start + 20 + r.Int64N(10), 1 + r.Int64N(3)})
		}
		c, _ := rank(t.Context(), p)
		through := make([]bool, n)
		for i, a := range c.ranked {
			through[i] = c.after(a.head, c.peakRank) < c.after(a.head, a.tail)
		}
		list, _, points := c.cut(through, make([]int32, n), nil, nil)
		s := &search{sieve: &sieve{newBitTree(n), make([]int64, n+1), make([]int32, 2*n)}, meter: &meter{}, rule: forkRule{least: 1, shrink: 24}}
		gain := func(p part, q int32) int64 {
			return p.base + s.scan(appendMeeting(make([]entry, 0, 2*n), p.list, window{q, q}), sky)
		}
		lo := r.Int32N(points)
		whole := part{window: window{lo, min(lo+r.Int32N(3), points-1)}}
		whole.list = appendMeeting(make([]entry, 0, 2*n), list, whole.window)
		given := whole
		given.list = append(make([]entry, 0, 2*n), whole.list...)
		key, place, enough := s.span(given, 2+r.IntN(4))
		if !enough {
			continue
		}
		// Entries that meet no point give the two sides room to take the list's place, however long they are.
		for range n {
			given.list = append(given.list, entry{key: points, reach: points, weight: -1})
		}
		s.gain = math.MinInt64
		sides, forked := s.forkAt(given, key, place)
		if !forked {
			t.Fatal("no fork")
		}
		for q := whole.lo; q <= whole.hi; q++ {
			want, gains := gain(whole, q), [2]int64{gain(sides[0], q), gain(sides[1], q)}
			if max(gains[0], gains[1], s.gain) != want {
				t.Fatalf("%v at %d, split at key %d and place %d: the sides give %v, want %d", whole.list, q, key, place, gains, want)
			}
			needed[0] += count(gains[1] < want)
			needed[1] += count(gains[0] < want)
		}
	}
	if min(needed[0], needed[1]) < 20 {
		t.Errorf("the sides were needed %v times", needed)
	}
}
