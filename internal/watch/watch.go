// Package watch lets the lesson see the pivot search at work, without that becoming part of the solver's public face.
package watch

import "context"

// A Window is a stretch of the circle whose bound the search has just compared with the best clique so far.
type Window struct {
	First, Last int64 // the positions of its first and last candidate points
	Points      int   // how many candidates it holds; with one, the bound is the weight of a clique
	Depth       int   // how often the circle was halved to make it, from 1
	Bound, Best int64
}

// Dropped reports whether the search looks no further into the window.
func (w Window) Dropped() bool { return w.Bound <= w.Best }

type key struct{}

// Windows returns a context under which the search calls visit for each window, in order.
func Windows(ctx context.Context, visit func(Window)) context.Context {
	return context.WithValue(ctx, key{}, visit)
}

// Visitor returns the function that Windows was given, or nil.
func Visitor(ctx context.Context) func(Window) {
	visit, _ := ctx.Value(key{}).(func(Window))
	return visit
}
