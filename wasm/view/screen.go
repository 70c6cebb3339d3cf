// Package view turns a State into markup, which the page merges into its DOM.
//
// Components never attach handlers. They name actions and fields in data
// attributes, and the page sends those back as messages.
package view

import (
	"strconv"

	g "maragu.dev/gomponents"

	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/wasm/app"
)

// A Screen renders one element, frame after frame, and leaves out what has not
// changed: in its place stands a comment with the number of nodes to keep.
// The zero Screen renders everything.
type Screen struct {
	shown map[string]any // the keys of each list in the last frame
}

// A view renders one frame.
type view struct {
	*app.State
	before, now map[string]any
}

// Render returns the markup for a state.
func (sc *Screen) Render(s *app.State) string {
	v := &view{State: s, before: sc.shown, now: map[string]any{}}
	sc.shown = nil // if rendering panics, the next frame starts afresh
	markup := figure.Markup(v.root())
	sc.shown = v.now
	return markup
}

// list returns the whole content of an element: n children, each rendered only
// if its key differs from the last frame's. A key must hold all that its child depends on.
func list[K comparable](v *view, id string, n int, key func(i int) K, child func(i int, k K) g.Node) g.Node {
	before, _ := v.before[id].([]K)
	keys := make([]K, n)
	nodes := g.Group{g.Attr("data-key", id)}
	kept := 0
	flush := func() {
		if kept > 0 {
			nodes, kept = append(nodes, g.Raw("<!--"+strconv.Itoa(kept)+"-->")), 0
		}
	}
	for i := range keys {
		if keys[i] = key(i); i < len(before) && before[i] == keys[i] {
			kept++
			continue
		}
		flush()
		nodes = append(nodes, child(i, keys[i]))
	}
	flush()
	v.now[id] = keys
	return nodes
}

// once is a list of one child.
func once[K comparable](v *view, id string, key K, child func() g.Node) g.Node {
	return list(v, id, 1, func(int) K { return key }, func(int, K) g.Node { return child() })
}
