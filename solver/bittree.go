package solver

import "math/bits"

// A bitTree is the pivot search's AVAIL: a set of keys as a 64-way tree of
// bits. Its fixed four levels hold 2²⁴ keys, which is more than MaxArcs.
type bitTree struct {
	// A bit in one level is set if that word of the level before is not zero.
	leaves, twigs, boughs []uint64
	trunk                 uint64
}

// newBitTree returns a set for keys below size. Its next also accepts size.
func newBitTree(size int) *bitTree {
	return &bitTree{
		leaves: make([]uint64, size>>6+1),
		twigs:  make([]uint64, size>>12+1),
		boughs: make([]uint64, size>>18+1),
	}
}

// reset takes time for the words in use, not for the size of the tree.
func (t *bitTree) reset(int) {
	for ; t.trunk != 0; t.trunk &= t.trunk - 1 {
		b := bits.TrailingZeros64(t.trunk)
		for ; t.boughs[b] != 0; t.boughs[b] &= t.boughs[b] - 1 {
			w := b<<6 | bits.TrailingZeros64(t.boughs[b])
			for ; t.twigs[w] != 0; t.twigs[w] &= t.twigs[w] - 1 {
				t.leaves[w<<6|bits.TrailingZeros64(t.twigs[w])] = 0
			}
		}
	}
}

func (t *bitTree) insert(key int32) {
	t.leaves[key>>6] |= 1 << (key & 63)
	t.twigs[key>>12] |= 1 << (key >> 6 & 63)
	t.boughs[key>>18] |= 1 << (key >> 12 & 63)
	t.trunk |= 1 << (key >> 18 & 63)
}

func (t *bitTree) remove(key int32) {
	if t.leaves[key>>6] &^= 1 << (key & 63); t.leaves[key>>6] != 0 {
		return
	}
	if t.twigs[key>>12] &^= 1 << (key >> 6 & 63); t.twigs[key>>12] != 0 {
		return
	}
	if t.boughs[key>>18] &^= 1 << (key >> 12 & 63); t.boughs[key>>18] == 0 {
		t.trunk &^= 1 << (key >> 18 & 63)
	}
}

func (t *bitTree) next(key int32) int32 {
	if word := t.leaves[key>>6] >> (key & 63); word != 0 {
		return key + int32(bits.TrailingZeros64(word))
	}
	// Climb until a word has a bit after ours, then follow the lowest bits down.
	twig, bough := key>>12, key>>18
	twigWord := t.twigs[twig] & above(key>>6)
	if twigWord == 0 {
		boughWord := t.boughs[bough] & above(twig)
		if boughWord == 0 {
			trunk := t.trunk & above(bough)
			if trunk == 0 {
				return none
			}
			bough = lowest(0, trunk)
			boughWord = t.boughs[bough]
		}
		twig = lowest(bough, boughWord)
		twigWord = t.twigs[twig]
	}
	leaf := lowest(twig, twigWord)
	return lowest(leaf, t.leaves[leaf])
}

// above masks the bits of a word that come after i's.
func above(i int32) uint64 { return ^uint64(1) << (i & 63) }

// lowest returns the first child of the word at index.
func lowest(index int32, word uint64) int32 { return index<<6 | int32(bits.TrailingZeros64(word)) }
