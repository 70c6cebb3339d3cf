package scene

import (
	"math"
	"slices"
	"strconv"

	"github.com/arcclique/arcclique/solver"
)

// WithArc returns the scene with arc i replaced.
func (s Scene) WithArc(i int, a Arc) Scene {
	s.Arcs = slices.Clone(s.Arcs)
	s.Arcs[i] = a
	return s
}

// Insert returns the scene with a at position i.
func (s Scene) Insert(i int, a Arc) Scene {
	s.Arcs = slices.Concat(s.Arcs[:i], []Arc{a}, s.Arcs[i:])
	return s
}

// Delete returns the scene without arc i.
func (s Scene) Delete(i int) Scene {
	s.Arcs = slices.Concat(s.Arcs[:i], s.Arcs[i+1:])
	return s
}

// Animals are names for arcs. They keep clear of the letters that the algorithm uses.
var Animals = []string{"Ant", "Bee", "Cat", "Dog", "Elk", "Fox", "Gnu", "Hen", "Jay", "Koi", "Owl", "Pig", "Ram", "Yak"}

// FreeName returns a name that no arc has.
func (s Scene) FreeName() string {
	taken := make(map[string]bool, len(s.Arcs))
	for _, a := range s.Arcs {
		taken[a.Name] = true
	}
	for i := 0; ; i++ {
		name := Animals[i%len(Animals)]
		if i >= len(Animals) {
			name += strconv.Itoa(i/len(Animals) + 1)
		}
		if !taken[name] {
			return name
		}
	}
}

// Lengths returns the shortest and the longest that an arc can be made, in steps of step.
func (s Scene) Lengths(step int64) (least, most int64) {
	most = s.Scale.Period()
	if s.Inclusive() {
		most-- // January to December is the whole year
	}
	if s.Touching == solver.Apart {
		least = min(step, most) // no length at all would mean the whole circle
	}
	return least, most
}

// Place is the inverse of Extent: it returns a with this start and length.
func (s Scene) Place(a Arc, start, length int64) Arc {
	if s.Inclusive() {
		length = min(length, s.Scale.Period()-1)
	}
	a.Start = s.Scale.Wrap(start)
	a.End = s.Scale.Wrap(a.Start + length)
	// Clocks and calendars write the whole circle as 08:00 to 08:00 where that means it.
	if length == s.Scale.Period() && (s.Scale.Numeric() || s.Touching == solver.Overlap) {
		a.End += length
	}
	if a.End > int64(MaxPosition) {
		a.Start, a.End = 0, length
	}
	return a
}

// Rescale returns the same picture on another scale, as nearly as that scale
// allows. The touching rule stays.
func (s Scene) Rescale(to Scale) Scene {
	out := Scene{Wording: s.Wording, Scale: to, Touching: s.Touching, Arcs: make([]Arc, len(s.Arcs))}
	grain := int64(1)
	if to.Kind == Day || to.Kind == Week {
		grain = minute
	}
	convert := func(x int64) int64 {
		return int64(math.Round(float64(x)/float64(s.Scale.Period())*float64(to.Period()/grain))) * grain
	}
	least, most := out.Lengths(grain)
	for i, a := range s.Arcs {
		start, length := s.Extent(a)
		if s.Inclusive() {
			length++
		}
		whole := length == s.Scale.Period()
		if start, length = convert(start), convert(start+length)-convert(start); whole {
			length = to.Period() // which rounding could miss
		}
		if out.Inclusive() {
			length--
		}
		out.Arcs[i] = out.Place(a, start, min(max(length, least), most))
	}
	return out
}
