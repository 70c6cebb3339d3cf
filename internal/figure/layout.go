package figure

import (
	"cmp"
	"math"
	"slices"

	"github.com/arcclique/arcclique/internal/scene"
)

// MaxDialArcs is the most arcs that the dial draws one by one. Beyond it the dial is an overview.
const MaxDialArcs = 2000

const (
	// Reach is half the side of the dial's square.
	Reach = 322
	// outerLane is the radius of the outermost lane; its labels and the peak's lie beyond.
	outerLane = 272
	// ownLanes is how many arcs get a lane each, so that none can be dragged over another.
	ownLanes = 6
	// labelledLanes is how many lanes leave room for labels between them.
	labelledLanes = 10
)

// A Layout gives each arc a lane round the ring. It is never changed once made.
type Layout struct {
	Ring  float64 // radius of the ring with the ticks
	Pitch float64 // from one lane to the next
	Font  float64 // size of the arcs' labels; 0 if there is no room for them

	Numbered bool // vertices show numbers, since short names would not tell the arcs apart

	tickRoom float64 // what the ticks and their labels take of the inside of the ring
	inner    float64 // radius of lane 0
	lanes    []int
	order    []int // the arcs, clockwise by their middles
	arcs     []scene.Arc
}

// NewLayout lays out a scene. If before is the layout from before an edit, arcs
// stay in their lanes where they can.
func NewLayout(s scene.Scene, before *Layout) *Layout {
	l := &Layout{arcs: s.Arcs, Ring: 150}
	for _, t := range s.Scale.Ticks() {
		l.tickRoom = max(l.tickRoom, 22+TextWidth(t.Label, 15))
	}
	n := len(s.Arcs)
	if n > MaxDialArcs {
		l.Ring = 110
		return l
	}
	_, l.Numbered = Tags(s)
	count := l.pack(s, before, n <= 100)
	labelled := n <= 100 && count <= labelledLanes
	if !labelled && n <= 100 {
		count = l.pack(s, before, false)
	}
	l.Ring = 150 - 54*min(max(float64(count-3)/3, 0), 1)
	l.inner = l.Ring + 23
	l.Pitch = min(46, (outerLane-l.inner)/float64(max(count-1, 1)))
	if labelled {
		l.Font = min(22, 0.58*l.Pitch+1.5)
	}
	l.order = make([]int, n)
	middles := make([]float64, n)
	for i := range n {
		from, sweep := Span(s, i)
		l.order[i], middles[i] = i, fraction(from+sweep/2)
	}
	slices.SortStableFunc(l.order, func(i, j int) int { return cmp.Compare(middles[i], middles[j]) })
	return l
}

// Radius returns the radius of arc i's lane. An arc that is being drawn has none yet, and lies on the ring.
func (l *Layout) Radius(i int) float64 {
	if i >= len(l.lanes) {
		return l.Ring + 6
	}
	return l.inner + l.Pitch*float64(l.lanes[i])
}

// A footprint is the part of a lane that is in use, in 256ths of a turn.
type footprint [4]uint64

func (f footprint) meets(g footprint) bool {
	return f[0]&g[0]|f[1]&g[1]|f[2]&g[2]|f[3]&g[3] != 0
}

func (l *Layout) footprint(s scene.Scene, i int, labelled bool) (f footprint) {
	from, sweep := Span(s, i)
	half := sweep/2 + 0.002
	if labelled { // leave room for the handles and the label
		half = max(half+0.012, TextWidth(l.Caption(s, i), 20)/(4*math.Pi*150))
	}
	middle := 256 * (from + sweep/2 + 1)
	for cell := int(middle - 256*half); cell <= int(middle+256*half); cell++ {
		f[cell>>6&3] |= 1 << (cell & 63)
	}
	return f
}

// pack gives each arc the first lane with room for it, and returns the number of lanes.
func (l *Layout) pack(s scene.Scene, before *Layout, labelled bool) int {
	n := len(s.Arcs)
	l.lanes = make([]int, n)
	if n <= ownLanes {
		for i := range n {
			l.lanes[i] = i
		}
		return n
	}
	used := make([]footprint, 2*n)
	take := func(i, lane int, f footprint) bool {
		if used[lane].meets(f) {
			return false
		}
		for w := range f {
			used[lane][w] |= f[w]
		}
		l.lanes[i] = lane
		return true
	}
	edited := before != nil && len(before.lanes) == n
	var waiting []int
	for i := range n {
		if !edited || before.arcs[i] != s.Arcs[i] || !take(i, before.lanes[i], l.footprint(s, i, labelled)) {
			waiting = append(waiting, i)
		}
	}
	for _, i := range waiting {
		f := l.footprint(s, i, labelled)
		if edited && take(i, before.lanes[i], f) {
			continue
		}
		for lane := 0; !take(i, lane, f); {
			lane++
		}
	}
	// Close up lanes that have emptied.
	number, count := make([]int, len(used)), 0
	for lane, f := range used {
		if number[lane] = count; f != (footprint{}) {
			count++
		}
	}
	for i, lane := range l.lanes {
		l.lanes[i] = number[lane]
	}
	return count
}

// Span returns where arc i is drawn, in turns.
func Span(s scene.Scene, i int) (from, sweep float64) {
	start, length := s.Extent(s.Arcs[i])
	period := float64(s.Scale.Period())
	from, sweep = float64(start)/period, float64(length)/period
	if s.Inclusive() {
		// The arc fills its last month, but stops short of an arc that begins in the next.
		const inset = 0.12
		return from + inset/period, sweep + (1-2*inset)/period
	}
	return from, sweep
}
