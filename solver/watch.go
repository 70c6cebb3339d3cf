package solver

import "github.com/arcclique/arcclique/internal/watch"

// A watcher tells the lesson of each window that the pivot search tests.
type watcher struct {
	visit     func(watch.Window)
	peak      int64
	positions []int64  // of the candidates for q
	open      []window // those round the last one seen, from the outside in
}

// newWatcher returns nil unless the solve's context asks for one.
func newWatcher(c *circle, m *meter, throughPeak []bool) *watcher {
	visit := watch.Visitor(m.ctx)
	if visit == nil {
		return nil
	}
	w := &watcher{visit: visit, peak: c.peak.Weight}
	for _, part := range c.between(c.peakRank, c.peakRank) {
		for _, e := range part {
			if !e.isTail() && !throughPeak[e.arc()] {
				w.positions = append(w.positions, c.position(e))
			}
		}
	}
	return w
}

func (w *watcher) see(at window, bound, gain int64) {
	for len(w.open) > 0 && (at.lo < w.open[len(w.open)-1].lo || at.hi > w.open[len(w.open)-1].hi) {
		w.open = w.open[:len(w.open)-1]
	}
	w.open = append(w.open, at)
	w.visit(watch.Window{
		First: w.positions[at.lo], Last: w.positions[at.hi], Points: at.size(), Depth: len(w.open),
		Bound: w.peak + bound, Best: w.peak + gain,
	})
}
