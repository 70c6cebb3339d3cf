package solver

import "math/bits"

// A veb is a van Emde Boas queue. Each operation makes at most one recursive
// call that does more than constant work, on keys of about half as many bits, so
// it takes O(log log size). A queue of up to 64 keys is a single word.
type veb struct {
	min, max int32  // none if the queue is empty
	low      uint8  // bits of a key that its cluster holds; 0 in a leaf
	word     uint64 // a leaf's keys, min included
	summary  *veb   // the clusters that are not empty
	clusters []veb  // every key but min
}

const wordBits = 6

func newVEB(size int) *veb {
	q := new(veb)
	q.init(size)
	return q
}

func (q *veb) init(size int) {
	q.min, q.max = none, none
	if size <= 1<<wordBits {
		return
	}
	// Splitting at 6, 12 or 24 bits halves the key and leaves full words as leaves.
	q.low = wordBits
	for size > 1<<(2*q.low) {
		q.low *= 2
	}
	q.clusters = make([]veb, (size-1)>>q.low+1)
	for i := range q.clusters {
		q.clusters[i].init(min(1<<q.low, size-i<<q.low))
	}
	q.summary = newVEB(len(q.clusters))
}

func (q *veb) split(key int32) (cluster, rest int32) {
	return key >> q.low, key & (1<<q.low - 1)
}

func (q *veb) reset(int) {
	if q.low != 0 && q.min != none {
		for c := q.summary.min; c != none; c = q.summary.next(c + 1) {
			q.clusters[c].reset(0)
		}
		q.summary.reset(0)
	}
	q.min, q.max, q.word = none, none, 0
}

// insert adds a key that is not in the queue.
func (q *veb) insert(key int32) {
	if q.low == 0 {
		q.setWord(q.word | 1<<key)
		return
	}
	if q.min == none {
		q.min, q.max = key, key
		return
	}
	q.max = max(q.max, key)
	q.min, key = min(q.min, key), max(q.min, key)
	c, rest := q.split(key)
	if q.clusters[c].min == none {
		q.summary.insert(c)
	}
	q.clusters[c].insert(rest)
}

// remove takes out a key that is in the queue.
func (q *veb) remove(key int32) {
	if q.low == 0 {
		q.setWord(q.word &^ (1 << key))
		return
	}
	if q.min == q.max {
		q.min, q.max = none, none
		return
	}
	if key == q.min {
		// The second key becomes min, and so leaves its cluster.
		key = q.summary.min<<q.low | q.clusters[q.summary.min].min
		q.min = key
	}
	c, rest := q.split(key)
	q.clusters[c].remove(rest)
	if q.clusters[c].min == none {
		q.summary.remove(c)
	}
	if key == q.max {
		q.max = q.min
		if last := q.summary.max; last != none {
			q.max = last<<q.low | q.clusters[last].max
		}
	}
}

func (q *veb) next(key int32) int32 {
	switch {
	case key > q.max:
		return none
	case q.low == 0:
		return key + int32(bits.TrailingZeros64(q.word>>key))
	case key <= q.min:
		return q.min
	}
	c, rest := q.split(key)
	if rest <= q.clusters[c].max {
		return c<<q.low | q.clusters[c].next(rest)
	}
	c = q.summary.next(c + 1)
	return c<<q.low | q.clusters[c].min
}

func (q *veb) setWord(word uint64) {
	q.word = word
	q.max = int32(bits.Len64(word)) - 1
	q.min = min(int32(bits.TrailingZeros64(word)), q.max)
}
