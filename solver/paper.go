package solver

import "slices"

// This file is the outer loop of Shih and Hsu's algorithm (section 1 of the
// paper; scan.go has the reference). Every clique has a minimal arc u = (a, b),
// one that contains no other member, and so every other member passes through a
// or b. Those through both are free. Those through a alone (A-arcs) and through
// b alone (B-arcs) go to the scan. The best Q_u is the answer.
//
// A round touches only endpoints of u's neighbours, so the rounds together
// handle O(n + m) of them.

// A finder computes Q_u for any arc u.
type finder struct {
	*circle
	h *forest

	listL []entry
	listR []int32 // arcs in R-order
	keyOf []int32 // by arc: its place in listR
	order *veb    // sorts L when u has few neighbours; nil to walk the circle always

	trace func(Step)
}

func newFinder(c *circle, avail queue) *finder {
	n := len(c.ends) / 2
	return &finder{
		circle: c,
		h:      newForest(n, avail),
		listL:  make([]entry, 0, n),
		listR:  make([]int32, 0, n),
		keyOf:  make([]int32, len(c.ranked)),
	}
}

// tryEveryArc returns the arc u with the heaviest Q_u: the first whose Q_u is
// favourite, if that is given, and else the first. It returns none if no arc is ranked.
func (f *finder) tryEveryArc(m *meter, favourite []int) (int, error) {
	f.order = newVEB(len(f.ends))
	depth := make([]int64, len(f.ends))
	f.sweep(func(r int, d int64) { depth[r] = d })

	best, bestWeight := none, int64(0)
	for u, arc := range f.ranked {
		if arc.head == none {
			continue
		}
		f.buildLists(u)
		if f.trace != nil {
			f.traceBegin(u)
		}
		// The arcs through a are u, the free arcs and the A-arcs.
		weight := f.whole + depth[arc.head] + f.h.scan(f.listL, len(f.listR))
		if favourite != nil && slices.Equal(f.members(u), favourite) {
			best, bestWeight, favourite = u, weight, nil
		} else if weight > bestWeight {
			best, bestWeight = u, weight
		}
		if f.trace != nil {
			f.trace(Step{Kind: End, U: u, Arc: none, Root: none, Members: f.members(u), Weight: weight, Best: best})
		}
		if err := m.spend(1+int(f.after(arc.head, arc.tail)), u, len(f.ranked)); err != nil {
			return none, err
		}
	}
	return best, nil
}

// buildLists fills R with the arcs that have exactly one endpoint inside u, in
// the order of that endpoint, and L with the same arcs in the order of the other.
func (f *finder) buildLists(u int) {
	a, b := f.ranked[u].head, f.ranked[u].tail
	inside := f.after(a, b)
	f.listR = f.listR[:0]
	for _, part := range f.between(a, b) {
		for _, e := range part {
			v := f.ranked[e.arc()]
			if max(f.after(a, v.head), f.after(a, v.tail)) > inside {
				f.keyOf[e.arc()] = int32(len(f.listR))
				f.listR = append(f.listR, int32(e.arc()))
			}
		}
	}

	f.listL = f.listL[:0]
	// Walking round the outside of u is quicker than the queue unless nearly all
	// endpoints there belong to other arcs.
	const walkRatio = 8
	if f.order == nil || len(f.ends)-int(inside) <= walkRatio*len(f.listR) {
		for _, part := range f.between(b, a) {
			for _, e := range part {
				// keyOf may be left from an earlier round; listR tells.
				if key := f.keyOf[e.arc()]; int(key) < len(f.listR) && int(f.listR[key]) == e.arc() {
					f.appendL(e)
				}
			}
		}
		return
	}
	for _, i := range f.listR {
		v := f.ranked[i]
		f.order.insert(min(f.after(b, v.head), f.after(b, v.tail)))
	}
	for r := f.order.min; r != none; r = f.order.min {
		f.order.remove(r)
		f.appendL(f.ends[f.after(int32(len(f.ends))-b, r)])
	}
}

// appendL adds an endpoint outside u to L: the head of an A-arc or the tail of a B-arc.
func (f *finder) appendL(e endpoint) {
	sign := 2*int64(e&1) - 1
	f.listL = append(f.listL, entry{key: f.keyOf[e.arc()], weight: sign * f.ranked[e.arc()].weight})
}

// between returns the endpoints strictly between two ranks, clockwise, in two parts.
func (c *circle) between(from, to int32) [2][]endpoint {
	if from < to {
		return [2][]endpoint{c.ends[from+1 : to]}
	}
	return [2][]endpoint{c.ends[from+1:], c.ends[:to]}
}

// role returns what arc i is to u. If u is none, i must be set aside.
func (c *circle) role(u, i int) Role {
	v := c.ranked[i]
	switch {
	case v.weight == 0:
		return RoleWeightless
	case v.head == none:
		return RoleFree
	case i == u:
		return RoleU
	}
	a := c.ranked[u].head
	b, head, tail := c.after(a, c.ranked[u].tail), c.after(a, v.head), c.after(a, v.tail)
	switch {
	case tail < b && b < head:
		return RoleA
	case head < b && b < tail:
		return RoleB
	case tail < head:
		// Through a and b, even if both ends lie in u and it runs the other way round.
		return RoleFree
	case head < b:
		return RoleInside
	}
	return RoleMisses
}

// members returns Q_u, given that the last scan was u's.
func (f *finder) members(u int) []int {
	chosen := make([]bool, len(f.ranked))
	count := 0
	for v, inB := range f.h.bForest(f.listL) {
		e := f.listL[v]
		chosen[f.listR[e.key]] = inB == (e.weight > 0)
	}
	for i := range chosen {
		if role := f.role(u, i); chosen[i] || role == RoleU || role == RoleFree {
			chosen[i] = true
			count++
		}
	}
	members := make([]int, 0, count)
	for i, in := range chosen {
		if in {
			members = append(members, i)
		}
	}
	return members
}

// result returns Q_u, or the whole circles alone if u is none.
func (f *finder) result(u int) Result {
	if u != none {
		f.buildLists(u)
		f.h.scan(f.listL, len(f.listR))
	}
	r := Result{Members: f.members(u), Peak: f.peak}
	for _, i := range r.Members {
		r.Weight += f.ranked[i].weight
	}
	r.SharedAt, r.Shared = f.sharedPoint(u, r.Members)
	return r
}
