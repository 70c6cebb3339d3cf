package solver

// This file is the scan of procedure FIND-CLIQUE, Figure 2 in Wei-Kuan Shih and
// Wen-Lian Hsu, "An O(min[m·n, n² log log n]) maximum weight clique algorithm
// for circular-arc graphs", technical report TR-88-015, Academia Sinica.
//
// A-arcs overlap each other, and so do B-arcs. An A-arc j misses a B-arc i
// exactly when i comes before j in list L and after j in list R. The scan walks
// along L and lets each A-arc cancel its weight against the B-arcs that it
// misses, the earliest in R first: a later A-arc that misses that one misses the
// others too. Each cancellation is an edge of the forest H, and H keeps these:
//
//	(2.1) A vertex that is not a root weighs as much as its edges.
//	(2.2) A root weighs at least as much as its edges; a B-root weighs more.
//	(2.3) Every A-arc in an A-tree overlaps every B-arc in a B-tree.
//
// By (2.3) those arcs are a clique Q. A clique holds at most one end of each
// edge, so it loses at least the edges' total weight; by (2.1) Q loses just that.

// An entry is an arc in list L.
type entry struct {
	key    int32 // place in R-order
	reach  int32 // used by the pivot search alone
	weight int64 // w for a B-arc, −w for an A-arc
}

// A queue is AVAIL: the keys of the roots of the B-trees.
type queue interface {
	// reset empties the queue for keys below size.
	reset(size int)
	insert(key int32)
	remove(key int32)
	// next returns the least key in the queue that is at least key, or none.
	next(key int32) int32
}

func newQueue(a Algorithm, size int) queue {
	if a == List {
		return newLinkedList(size)
	}
	return newVEB(size)
}

// A forest is H. Its vertices are positions in the list that was last scanned.
type forest struct {
	avail  queue
	left   []int64 // by key: w′ of the root
	vertex []int32 // by key: the root's vertex
	edges  []edge  // in order of creation
	inB    []bool  // by vertex: the buffer of bForest

	// watch, if set, sees each step. Step.Arc and Step.Root hold vertices.
	watch func(Step)
}

// An edge hangs the root of one tree below the root of another.
type edge struct{ child, parent int32 }

func newForest(size int, avail queue) *forest {
	return &forest{
		avail:  avail,
		left:   make([]int64, size),
		vertex: make([]int32, size),
		edges:  make([]edge, 0, size),
		inB:    make([]bool, size),
	}
}

// scan builds H for list, whose keys are below size. It returns the total w′ of
// the B-roots, which is the amount by which Q outweighs the A-arcs alone.
func (h *forest) scan(list []entry, size int) (gain int64) {
	h.avail.reset(size)
	h.edges = h.edges[:0]
	for v, e := range list {
		if e.weight < 0 {
			gain -= h.exchange(int32(v), e)
			continue
		}
		h.left[e.key], h.vertex[e.key] = e.weight, int32(v)
		h.avail.insert(e.key)
		gain += e.weight
		if h.watch != nil {
			h.watch(Step{Kind: ScanB, Arc: v, Root: none, ArcLeft: e.weight})
		}
	}
	return gain
}

// exchange handles the A-arc at vertex j and returns the weight of its edges.
func (h *forest) exchange(j int32, e entry) int64 {
	left := -e.weight
	if h.watch != nil {
		h.watch(Step{Kind: ScanA, Arc: int(j), Root: none, ArcLeft: left})
	}
	// The loop goes on when left reaches 0. A root that misses j must still take
	// j into its tree, by an edge of weight 0, or (2.3) would fail.
	for key := h.avail.next(e.key); key != none; key = h.avail.next(key) {
		i, rootLeft := h.vertex[key], h.left[key]
		if left < rootLeft {
			// Case 2: i stays a root, with weight to spare, as (2.2) requires.
			h.left[key] -= left
			h.edges = append(h.edges, edge{child: j, parent: i})
			if h.watch != nil {
				h.watch(Step{Kind: Case2, Arc: int(j), Root: int(i), Edge: left, RootLeft: rootLeft - left})
			}
			return -e.weight
		}
		// The edge takes all that is left of i, as (2.1) requires.
		left -= rootLeft
		h.avail.remove(key)
		h.edges = append(h.edges, edge{child: i, parent: j})
		if h.watch != nil {
			h.watch(Step{Kind: Absorb, Arc: int(j), Root: int(i), Edge: rootLeft, ArcLeft: left})
		}
	}
	if h.watch != nil {
		h.watch(Step{Kind: Case1, Arc: int(j), Root: none, ArcLeft: left})
	}
	return -e.weight - left
}

// bForest says, for each vertex of the list last scanned, whether it is in a
// B-tree. Q is the B-arcs that are and the A-arcs that are not.
func (h *forest) bForest(list []entry) []bool {
	inB := h.inB[:len(list)]
	for v, e := range list {
		inB[v] = e.weight > 0
	}
	// A parent was a root when its edge was made, so its own edge comes later.
	for k := len(h.edges) - 1; k >= 0; k-- {
		inB[h.edges[k].child] = inB[h.edges[k].parent]
	}
	return inB
}
