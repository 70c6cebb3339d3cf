package solver

// A linkedList is the second way of keeping AVAIL in section 4 of the paper. It
// starts with all of R, and loses each B-arc that stops being a root.
//
// For an A-arc j the paper merges it with j's adjacency list, also in R-order:
// what is in the first and not the second is a root that misses j. Two
// departures keep the O(m) bound for a round and save storing m edges:
//
//   - The merge starts at j, since every arc before j in R overlaps j. After j,
//     the adjacency list holds just the A-arcs and the B-arcs not yet scanned, so
//     one flag for each arc tells whether it is there.
//   - An A-arc leaves the list once scanned, since it is never a root.
type linkedList struct {
	nodes []listNode // key k is node k+1; the first and last nodes are sentinels
}

type listNode struct {
	before, after int32
	linked, root  bool
}

func newLinkedList(size int) *linkedList {
	return &linkedList{nodes: make([]listNode, size+2)}
}

func (l *linkedList) reset(size int) {
	l.nodes = l.nodes[:size+2]
	for i := range l.nodes {
		l.nodes[i] = listNode{before: int32(i - 1), after: int32(i + 1), linked: true}
	}
	l.nodes[size+1].root = true // stops the merge
}

func (l *linkedList) insert(key int32) { l.nodes[key+1].root = true }

// remove unlinks a node, which keeps its pointer so that the merge can go on from it.
func (l *linkedList) remove(key int32) {
	node := &l.nodes[key+1]
	l.nodes[node.before].after, l.nodes[node.after].before = node.after, node.before
	node.linked, node.root = false, false
}

// next takes the key of the A-arc being scanned, or of the root just removed.
func (l *linkedList) next(key int32) int32 {
	if l.nodes[key+1].linked {
		l.remove(key)
	}
	i := l.nodes[key+1].after
	for !l.nodes[i].root {
		i = l.nodes[i].after // a neighbour of j
	}
	if int(i) == len(l.nodes)-1 {
		return none
	}
	return i - 1
}
