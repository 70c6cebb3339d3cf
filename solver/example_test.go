package solver_test

import (
	"context"
	"fmt"
	"log"

	"github.com/arcclique/arcclique/solver"
)

// Three shifts on a 24-hour clock. Each meets the other two, so they need 12
// different badges, although no more than 9 people are ever at work.
func ExampleSolve() {
	shifts := solver.Problem{Period: 24, Touching: solver.Apart, Arcs: []solver.Arc{
		{Start: 6, End: 15, Weight: 5},
		{Start: 14, End: 23, Weight: 4},
		{Start: 22, End: 7, Weight: 3},
	}}
	r, err := solver.Solve(context.Background(), shifts, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("clique", r.Members, "weighs", r.Weight)
	fmt.Println("peak", r.Peak.Weight, "from", r.Peak.At, "until", r.Peak.Until)
	fmt.Println("shared point:", r.Shared)
	// Output:
	// clique [0 1 2] weighs 12
	// peak 9 from 14 until 15
	// shared point: false
}

func ExampleTrace() {
	p := solver.Problem{Period: 360, Arcs: []solver.Arc{
		{Start: 0, End: 100, Weight: 10},
		{Start: 60, End: 200, Weight: 5},
		{Start: 260, End: 30, Weight: 3},
	}}
	_, err := solver.Trace(context.Background(), p, func(s solver.Step) {
		if s.U == 0 && s.Kind == solver.Case2 {
			fmt.Println("arc", s.Arc, "loses to arc", s.Root, "which has", s.RootLeft, "left")
		}
		if s.Kind == solver.End {
			fmt.Println("round", s.U, "finds", s.Members, "of weight", s.Weight)
		}
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// arc 2 loses to arc 1 which has 2 left
	// round 0 finds [0 1] of weight 15
	// round 1 finds [0 1] of weight 15
	// round 2 finds [0 2] of weight 13
}
