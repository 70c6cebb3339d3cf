package solver

import (
	"slices"
	"sort"
)

// This file is the pivot search, which lets one sub-problem inform the next.
//
// Cut the circle at the peak p. An arc that misses p is an interval; an arc
// through p leaves a gap, and misses just the intervals inside that gap. The
// intervals of a clique share a point q, so for a given q this is the paper's
// problem with gaps as A-arcs and the intervals through q as B-arcs. One scan
// gives gain(q), the amount by which the best such clique outweighs the peak.
// Only left ends of intervals need be tried as q.
//
// Scanning all intervals that meet a window of such points bounds gain(q) from
// above throughout the window, and exactly if it is one point. The search halves
// windows, the better half first, and drops those that cannot beat the best so far.
//
// The B-forest of a scan is a heaviest closed set, where intervals count plus,
// gaps count minus, and a closed set that holds an interval holds the gaps round
// it. Unions and intersections of closed sets are closed, so some best set for q
// lies within the B-forest for the intervals that meet the window, and holds the
// B-forest for those that cover it. Only the difference goes down to the halves.

// A search looks for the point q with the greatest gain. In its lists, an entry
// holds the points from key up to but not including reach, and entries come in
// the order of their right ends.
type search struct {
	h     *forest
	avail *bitTree
	meter *meter

	points  int // candidates for q
	settled int // those that have been tried or ruled out
	gain    int64
	q       int32 // the point with that gain; none for the peak alone

	scratch, covering []entry
	stack             []entry // the narrowed lists of the windows being searched
	wait              int     // windows to pass before narrowing is tried again
	backoff           int     // the last wait

	watcher *watcher // nil unless the lesson is looking on
}

// A window is the points from lo to hi, both included.
type window struct{ lo, hi int32 }

func (w window) size() int { return int(w.hi-w.lo) + 1 }

// pivotSearch returns a minimal arc of a maximum weight clique, or none if no
// arc is ranked, and a finder to turn it into the clique.
func pivotSearch(c *circle, m *meter) (*finder, int, error) {
	avail := newBitTree(len(c.ends) / 2)
	f := newFinder(c, avail)
	if c.peakRank == none {
		return f, none, nil
	}
	chosen := make([]bool, len(c.ranked))
	for i, a := range c.ranked {
		chosen[i] = a.head != none && c.after(a.head, c.peakRank) < c.after(a.head, a.tail)
	}
	// Arcs that overlap pairwise and share no point include two or three that
	// cover the circle, so one of them is at least a third of it.
	if c.longest > (c.Period-1)/3 {
		s := &search{h: f.h, avail: avail, meter: m, q: none, scratch: f.listL[:cap(f.listL)]}
		list, arcs := s.cut(c, chosen, f.keyOf, f.listR)
		s.watcher = newWatcher(c, m, chosen)
		if s.points > 0 {
			if err := s.visit(list, 0, window{0, int32(s.points - 1)}); err != nil {
				return nil, none, err
			}
		}
		s.exchange(list, arcs, chosen)
	}
	return f, c.minimalArc(chosen), nil
}

// minimalArc returns an arc of a clique that contains no other: the first, if that will do.
func (c *circle) minimalArc(chosen []bool) int {
	u := slices.Index(chosen, true)
	// An arc that lies inside u is minimal among those already passed, too.
	for i, in := range chosen {
		if in && c.role(u, i) == RoleInside {
			u = i
		}
	}
	return u
}

// cut returns the intervals and the gaps, and the arc of each. It uses keyOf and arcs as buffers.
func (s *search) cut(c *circle, throughPeak []bool, keyOf, arcs []int32) ([]entry, []int32) {
	list := make([]entry, 0, len(c.ends)/2)
	points := int32(0)
	for _, part := range [2][]endpoint{c.ends[c.peakRank+1:], c.ends[:c.peakRank+1]} {
		for _, e := range part {
			i := e.arc()
			isGap := throughPeak[i]
			if e.isTail() == isGap { // a left end
				keyOf[i] = points
				if !isGap {
					points++
				}
				continue
			}
			weight := c.ranked[i].weight
			if isGap {
				weight = -weight
			}
			list = append(list, entry{key: keyOf[i], reach: points, weight: weight})
			arcs = append(arcs, int32(i))
		}
	}
	s.points = int(points)
	return list, arcs
}

// visit searches a window. Every gain in it is base plus the gain on list.
func (s *search) visit(list []entry, base int64, w window) error {
	if w.lo == w.hi {
		s.offer(base+s.bound(s.meeting(list, w)), w.lo)
		s.settled++
		return nil
	}
	top := len(s.stack)
	list, base = s.narrow(list, base, w)
	mid := w.lo + (w.hi-w.lo)/2
	halves := [2]window{{w.lo, mid}, {mid + 1, w.hi}}
	var bounds [2]int64
	for i, half := range halves {
		bounds[i] = base + s.bound(s.meeting(list, half))
		if err := s.meter.spend(len(list), s.settled, s.points); err != nil {
			return err
		}
	}
	first := 0
	if bounds[1] > bounds[0] {
		first = 1
	}
	for _, i := range [2]int{first, 1 - first} {
		if s.watcher != nil {
			s.watcher.see(halves[i], bounds[i], s.gain)
		}
		if halves[i].size() == 1 {
			s.offer(bounds[i], halves[i].lo)
		}
		if bounds[i] <= s.gain {
			s.settled += halves[i].size()
		} else if err := s.visit(list, base, halves[i]); err != nil {
			return err
		}
	}
	s.stack = s.stack[:top]
	return nil
}

func (s *search) offer(gain int64, q int32) {
	if gain > s.gain {
		s.gain, s.q = gain, q
	}
}

// narrow returns a shorter list that serves for all of w, or else list itself.
// Each list on the stack is at most two thirds of the one before, so the stack
// never holds more than twice the first.
func (s *search) narrow(list []entry, base int64, w window) ([]entry, int64) {
	if s.stack == nil {
		s.stack = make([]entry, 0, 2*len(list))
		s.covering = make([]entry, 0, len(list))
	}
	enough := len(list) * 2 / 3
	kept := s.meeting(list, w)
	var gain int64
	if s.wait > 0 {
		s.wait--
	} else {
		before := len(kept)
		kept, gain = s.undecided(kept, w)
		s.offer(base+gain, w.lo)
		// On some inputs the two forests stay far apart. Try less and less often there.
		if s.backoff++; len(kept) <= before*2/3 {
			s.backoff = 0
		}
		s.wait = s.backoff / 4
	}
	if len(kept) > enough {
		return list, base
	}
	top := len(s.stack)
	s.stack = append(s.stack, kept...)
	return s.stack[top:], base + gain
}

// undecided cuts list, in place, down to the entries whose fate depends on the
// choice of q within w. It also returns the gain of those that are in for every q.
func (s *search) undecided(list []entry, w window) ([]entry, int64) {
	s.h.scan(list, s.points)
	n := 0
	for v, in := range s.h.bForest(list) {
		list[n] = list[v]
		n += count(in)
	}
	list = list[:n]

	covers := func(e entry) bool { return e.key <= w.lo && e.reach > w.hi }
	covering := s.covering[:0]
	for _, e := range list {
		if covers(e) {
			covering = append(covering, e)
		}
	}
	gain := s.h.scan(covering, s.points)
	sure := s.h.bForest(covering)
	n = 0
	for _, e := range list {
		list[n] = e
		n++
		if covers(e) {
			n -= count(sure[0])
			sure = sure[1:]
		}
	}
	return list[:n], gain
}

// meeting copies the entries that meet w to the scratch list.
func (s *search) meeting(list []entry, w window) []entry {
	first := sort.Search(len(list), func(i int) bool { return list[i].reach > w.lo })
	out, n := s.scratch, 0
	for _, e := range list[first:] {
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

// bound is forest.scan without the forest, for the scans whose gain is all that is wanted.
func (s *search) bound(list []entry) (gain int64) {
	avail, left := s.avail, s.h.left
	avail.reset(s.points)
	for _, e := range list {
		if e.weight > 0 {
			left[e.key] = e.weight
			avail.insert(e.key)
			gain += e.weight
			continue
		}
		need := -e.weight
		for key := avail.next(e.key); key != none; key = avail.next(key) {
			if need < left[key] {
				left[key] -= need
				need = 0
				break
			}
			need -= left[key]
			avail.remove(key)
		}
		gain += e.weight + need
	}
	return gain
}

// exchange turns chosen from the arcs through the peak into the best clique:
// the B-forest's intervals come in and its gaps go out.
func (s *search) exchange(list []entry, arcs []int32, chosen []bool) {
	if s.q == none {
		return
	}
	n := 0
	for v, e := range list {
		list[n], arcs[n] = e, arcs[v]
		n += count(e.key <= s.q && s.q < e.reach)
	}
	s.h.scan(list[:n], s.points)
	for v, in := range s.h.bForest(list[:n]) {
		if in {
			chosen[arcs[v]] = list[v].weight > 0
		}
	}
}
