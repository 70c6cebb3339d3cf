package solver

import (
	"cmp"
	"context"
	"math"
	"math/bits"
	"slices"
)

// none stands for no arc, no key or no rank.
const none = -1

// A circle is a Problem in the form that the paper assumes: distinct endpoints
// numbered clockwise from 0, positive weights, and no arc that covers the whole
// circle. Arcs keep their positions in the input.
type circle struct {
	Problem
	ranked  []rankedArc // by position in the input
	ends    []endpoint  // by rank
	whole   int64       // weight of the whole circles, which join every clique
	longest int64       // greatest length of a ranked arc

	peak     Peak
	peakRank int32 // the head at which the peak begins
}

// A rankedArc has head and tail none if it is set aside: then it is a whole
// circle if it has weight, and can never be chosen if it has not.
type rankedArc struct {
	head, tail int32
	weight     int64
}

// An endpoint is an arc's position times two, plus one for its tail.
type endpoint int32

func (e endpoint) arc() int     { return int(e >> 1) }
func (e endpoint) isTail() bool { return e&1 == 1 }

// A sort key holds, from the top: the high 32 bits of a position, a bit for the
// kind of endpoint that comes second at one position, and the arc.
const (
	secondBit = 1 << 30
	arcMask   = secondBit - 1
)

// rank orders the endpoints. At one position heads come before tails if
// touching arcs overlap, and after them if they are apart; the input's order
// settles what is left.
func rank(ctx context.Context, p Problem) (*circle, error) {
	if err := cmp.Or(p.check(), ctx.Err()); err != nil {
		return nil, err
	}
	c := &circle{Problem: p, ranked: make([]rankedArc, len(p.Arcs)), peakRank: none}
	shift := max(bits.Len64(uint64(p.Period))-32, 0)
	headBit, tailBit := uint64(0), uint64(secondBit)
	if p.Touching == Apart {
		headBit, tailBit = tailBit, headBit
	}

	// Keys are laid out in the order of their low halves, which a stable sort keeps.
	n := len(p.Arcs)
	keys := make([]uint64, 2*n)
	heads, tails := keys[:0], keys[n:n]
	if p.Touching == Apart {
		heads, tails = tails, heads
	}
	var total int64
	for i, a := range p.Arcs {
		c.ranked[i] = rankedArc{none, none, max(a.Weight, 0)}
		if a.Weight <= 0 {
			continue
		}
		if a.Weight > math.MaxInt64-total {
			return nil, ErrOverflow
		}
		total += a.Weight
		start, length := p.extent(a)
		if length == p.Period {
			c.whole += a.Weight
			continue
		}
		c.longest = max(c.longest, length)
		heads = append(heads, uint64(start>>shift)<<32|headBit|uint64(i))
		tails = append(tails, uint64(p.wrap(a.End)>>shift)<<32|tailBit|uint64(i))
	}
	kept := len(heads)
	keys = sortKeys(append(keys[:kept], keys[n:n+kept]...))

	c.ends = make([]endpoint, len(keys))
	for r, key := range keys {
		c.ends[r] = endpoint(key&arcMask<<1 | (key^headBit)&secondBit>>30)
	}
	if shift > 0 {
		c.orderByLowBits(keys)
	}
	for r, e := range c.ends {
		if e.isTail() {
			c.ranked[e.arc()].tail = int32(r)
		} else {
			c.ranked[e.arc()].head = int32(r)
		}
	}
	c.findPeak()
	return c, ctx.Err()
}

// sortKeys orders keys whose low halves already ascend, by a radix sort of the high halves.
func sortKeys(keys []uint64) []uint64 {
	const digit, radix = 11, 1 << 11
	if len(keys) < radix/4 {
		slices.Sort(keys)
		return keys
	}
	var counts [3][radix]int32
	for _, key := range keys {
		counts[0][key>>32%radix]++
		counts[1][key>>(32+digit)%radix]++
		counts[2][key>>(32+2*digit)%radix]++
	}
	spare := make([]uint64, len(keys))
	for pass := range counts {
		next, shift := &counts[pass], 32+digit*pass
		if int(next[keys[0]>>shift%radix]) == len(keys) {
			continue // all keys share this digit
		}
		sum := int32(0)
		for d, count := range next {
			next[d], sum = sum, sum+count
		}
		for _, key := range keys {
			d := key >> shift % radix
			spare[next[d]] = key
			next[d]++
		}
		keys, spare = spare, keys
	}
	return keys
}

// orderByLowBits finishes the order where positions did not fit their keys.
func (c *circle) orderByLowBits(keys []uint64) {
	for lo, hi := 0, 0; lo < len(keys); lo = hi {
		for hi < len(keys) && keys[hi]>>32 == keys[lo]>>32 {
			hi++
		}
		slices.SortStableFunc(c.ends[lo:hi], func(a, b endpoint) int {
			return cmp.Compare(c.position(a), c.position(b))
		})
	}
}

func (c *circle) position(e endpoint) int64 {
	if e.isTail() {
		return c.wrap(c.Arcs[e.arc()].End)
	}
	return c.wrap(c.Arcs[e.arc()].Start)
}

// after returns how many ranks r lies clockwise from origin.
func (c *circle) after(origin, r int32) int32 {
	d := r - origin
	return d + int32(len(c.ends))&(d>>31)
}

// sweep calls visit at each rank with the weight of the ranked arcs that hold
// the circle just after it.
func (c *circle) sweep(visit func(r int, depth int64)) {
	var depth int64
	for _, a := range c.ranked {
		if a.tail < a.head {
			depth += a.weight
		}
	}
	for r, e := range c.ends {
		depth += c.ranked[e.arc()].weight * (1 - 2*int64(e&1))
		visit(r, depth)
	}
}

func (c *circle) findPeak() {
	var best int64
	c.sweep(func(r int, depth int64) {
		if depth > best {
			best, c.peakRank = depth, int32(r)
		}
	})
	c.peak.Weight = best + c.whole
	if c.peakRank != none {
		c.peak.At = c.position(c.ends[c.peakRank])
		c.peak.Until = c.position(c.ends[(int(c.peakRank)+1)%len(c.ends)])
	}
}

// sharedPoint returns a point in all members of a clique whose minimal arc is u.
// Such a point lies in u, and so does the last head of a member before it.
func (c *circle) sharedPoint(u int, members []int) (at int64, ok bool) {
	if u == none {
		return 0, len(members) > 0
	}
	a := c.ranked[u].head
	// change[r] is the change in the number of members missing at r ranks after a.
	change := make([]int32, c.after(a, c.ranked[u].tail)+1)
	last := int32(len(change) - 1)
	for _, i := range members {
		if v := c.ranked[i]; v.head != none {
			head, tail := c.after(a, v.head), c.after(a, v.tail)
			if head < tail {
				change[0]++
			}
			change[min(head, last)]--
			change[min(tail, last)]++
		}
	}
	missing := int32(0)
	for r, d := range change[:last] {
		if missing += d; missing == 0 {
			return c.position(c.ends[(int(a)+r)%len(c.ends)]), true
		}
	}
	return 0, false
}
