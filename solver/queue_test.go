package solver

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestQueuesAgainstSortedSlice(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for _, size := range []int{1, 64, 65, 4096, 4097, 300_000, 2 * MaxArcs} {
		for name, q := range map[string]queue{"veb": newVEB(size), "bit tree": newBitTree(size)} {
			var want []int32
			for step := range 6000 {
				// Half the keys crowd near the top, to share words and clusters.
				key := int32(size - 1 - r.IntN(min(size, []int{200, size}[step%2])))
				at, found := slices.BinarySearch(want, key)
				next := int32(none)
				if at < len(want) {
					next = want[at]
				}
				if got := q.next(key); got != next {
					t.Fatalf("%s of %d: next(%d) = %d, want %d", name, size, key, got, next)
				}
				switch {
				case step%1500 == 0:
					q.reset(size)
					want = nil
				case next != none && (found || r.IntN(5) < 2):
					q.remove(next)
					want = slices.Delete(want, at, at+1)
				default:
					q.insert(key)
					want = slices.Insert(want, at, key)
				}
			}
		}
	}
}
