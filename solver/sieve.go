package solver

import (
	"math/bits"
	"sort"
)

// This file is the scan as the pivot search needs it: the gain and the B-forest, without building H.
//
// The B-forest is what lies on or under a staircase, a height that rises along the list. Going back from the end, the
// height starts above everything. A gap that ran out at a root under the staircase hangs in a B-tree, and so does all
// that it paid off. Any other gap is in an A-tree, with all that it paid off, so the staircase drops below that gap.

// A sieve holds the buffers of such scans.
type sieve struct {
	avail *bitTree
	left  []int64 // by key: w′ of the root
	stops []int32 // by place in the list: the root at which a gap ran out; an interval's own key
}

// The stop of a gap that never ran out, and the staircase's first height.
const (
	never = 1 << 28
	sky   = never - 1
)

// scan returns the gain on the entries of a list whose keys are at most limit. Most of a long solve is spent here.
func (s *sieve) scan(list []entry, limit int32) (gain int64) {
	s.avail.reset(0)
	leaves, left, stops := s.avail.leaves, s.left, s.stops[:len(list)]
	for v, e := range list {
		key := e.key
		if key > limit {
			stops[v] = never
			continue
		}
		if e.weight > 0 {
			left[key], stops[v] = e.weight, key
			gain += e.weight
			s.avail.insert(key)
			continue
		}
		need := -e.weight
		for {
			// This is the first step of next, which is too long for the compiler to put here.
			if word := leaves[key>>6] >> (key & 63); word != 0 {
				key += int32(bits.TrailingZeros64(word))
			} else if key = s.avail.next(key); key == none {
				key = never
				break
			}
			if need < left[key] {
				left[key] -= need
				need = 0
				break
			}
			need -= left[key]
			s.avail.remove(key)
		}
		gain, stops[v] = gain+e.weight+need, key
	}
	return gain
}

// lowered returns the staircase's height before an entry, without a branch. An interval above it leaves it as it is.
func lowered(height int32, e entry, above int) int32 {
	return min(height, e.key-1+int32(1-above)<<30)
}

// keepForest cuts the list that was last scanned down to its B-forest, in place.
func (s *sieve) keepForest(list []entry) []entry {
	first, height, stops := len(list), int32(sky), s.stops[:len(list)]
	for v := len(list) - 1; v >= 0; v-- {
		e := list[v]
		list[first-1] = e
		above := count(stops[v] > height)
		first, height = first-1+above, lowered(height, e, above)
	}
	return list[:copy(list, list[first:])]
}

// dropSure scans the entries that cover a window, removes their B-forest from the list in place, and returns its gain.
func (s *sieve) dropSure(list []entry, w window) (rest []entry, gain int64) {
	first := firstReaching(list, w.hi)
	gain = s.scan(list[first:], w.lo)
	if gain == 0 {
		return list, 0
	}
	from, height := len(list), int32(sky)
	for v := len(list) - 1; v >= first; v-- {
		e := list[v]
		list[from-1] = e
		above := count(s.stops[v-first] > height)
		from, height = from-above, lowered(height, e, above)
	}
	return list[:first+copy(list[first:], list[from:])], gain
}

// firstReaching returns the place of the first entry that ends after a point.
func firstReaching(list []entry, point int32) int {
	return sort.Search(len(list), func(i int) bool { return list[i].reach > point })
}

// appendMeeting appends the entries that meet a window. The capacity of out must hold the whole list.
func appendMeeting(out, list []entry, w window) []entry {
	n := len(out)
	out = out[:cap(out)]
	for _, e := range list[firstReaching(list, w.lo):] {
		out[n] = e
		n += count(e.key <= w.hi)
	}
	return out[:n]
}

// count turns a test that the processor could not predict into arithmetic.
func count(b bool) int {
	if b {
		return 1
	}
	return 0
}
