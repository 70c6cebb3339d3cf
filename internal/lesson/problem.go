package lesson

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/internal/scene"
)

// Levels is the number of levels of problem, counted from 1.
const Levels = 3

// Problem returns the exercise with this level and seed.
func Problem(level, seed int) scene.Scene {
	r := family.Rand(uint64(seed)*Levels + uint64(level))
	for {
		s := draw(&r, 2*level+3)
		if w, err := NewWalk(s); err == nil && w.worthAsking(level) {
			s.Title = "Level " + strconv.Itoa(level) + ", problem " + strconv.Itoa(seed)
			return s
		}
	}
}

// Random returns a scene of a few arcs, with no promise of interest.
func Random(seed int) scene.Scene {
	r := family.Rand(seed)
	s := draw(&r, int(r.Between(6, 9)))
	s.Title = "Random scene " + strconv.Itoa(seed)
	return s
}

// draw returns n arcs whose ends are all at least ten degrees apart, so that the eye can judge every overlap.
func draw(r *family.Rand, n int) scene.Scene {
	const places, step = 36, int64(10 * scene.One)
	s := scene.Scene{Scale: scene.Scale{Kind: scene.Degrees}}
	var taken [places]bool
	for len(s.Arcs) < n {
		start := r.Between(0, places-1)
		end := (start + r.Between(6, 19)) % places
		if !taken[start] && !taken[end] {
			taken[start], taken[end] = true, true
			s.Arcs = append(s.Arcs, scene.Arc{Name: scene.Animals[len(s.Arcs)], Start: start * step, End: end * step, Weight: scene.Number(r.Between(1, 9)) * scene.One})
		}
	}
	return s
}

// worthAsking rejects dull problems.
func (w *Walk) worthAsking(level int) bool {
	a, seen := w.Answer, w.phases(w.richest())
	if len(a.Members) < 2 || len(a.Members) > len(a.Scene.Arcs)-2 || !seen[Absorb] && !seen[Case2] {
		return false
	}
	return level == 1 || a.Weight > a.Peak.Weight && a.Weight > greedy(a.Scene) && seen[Absorb] && seen[Case1] && seen[Case2]
}

// greedy returns the weight of the clique got by always taking the heaviest arc that fits.
func greedy(s scene.Scene) (weight int64) {
	p := s.Problem()
	var order, taken []int
	for i := range p.Arcs {
		order = append(order, i)
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(p.Arcs[j].Weight, p.Arcs[i].Weight) })
	for _, i := range order {
		if !slices.ContainsFunc(taken, func(j int) bool { return !p.Overlaps(i, j) }) {
			taken, weight = append(taken, i), weight+p.Arcs[i].Weight
		}
	}
	return weight
}
