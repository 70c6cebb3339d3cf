package solver_test

import (
	"reflect"
	"slices"
	"testing"

	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/solver"
)

// A referee rebuilds the forest from the steps and checks the paper's properties.
type referee struct {
	t        *testing.T
	p        solver.Problem
	roles    []solver.Role
	parent   map[int]int
	incident map[int]int64
	open     int // the A-arc in mid-exchange, whose tree is in neither forest yet
	flow     int64
}

func (r *referee) root(v int) int {
	for r.parent[v] != v {
		v = r.parent[v]
	}
	return v
}

func (r *referee) step(s solver.Step) {
	switch s.Kind {
	case solver.Begin:
		r.roles, r.parent, r.incident, r.open, r.flow = s.Roles, map[int]int{}, map[int]int64{}, -1, 0
	case solver.ScanB:
		r.parent[s.Arc] = s.Arc
	case solver.ScanA:
		r.parent[s.Arc], r.open = s.Arc, s.Arc
	case solver.Absorb, solver.Case2:
		if r.p.Overlaps(s.Arc, s.Root) || r.root(s.Root) != s.Root || s.Edge < 0 {
			r.t.Fatalf("%+v: bad edge %+v", r.p, s)
		}
		r.incident[s.Arc] += s.Edge
		r.incident[s.Root] += s.Edge
		r.flow += s.Edge
		if s.Kind == solver.Absorb {
			r.parent[s.Root] = s.Arc
		} else {
			r.parent[s.Arc], r.open = s.Root, -1
		}
		if s.RootLeft != r.p.Arcs[s.Root].Weight-r.incident[s.Root] || s.ArcLeft != r.p.Arcs[s.Arc].Weight-r.incident[s.Arc] {
			r.t.Fatalf("%+v: wrong w′ in %+v", r.p, s)
		}
	case solver.Case1:
		r.open = -1
	case solver.End:
		bound := -r.flow
		for i, role := range r.roles {
			if role <= solver.RoleFree {
				bound += r.p.Arcs[i].Weight
			}
		}
		checkWitness(r.t, r.p, solver.Result{Members: s.Members, Weight: s.Weight})
		if bound != s.Weight {
			r.t.Fatalf("%+v: Q_%d weighs %d but the bound is %d", r.p, s.U, s.Weight, bound)
		}
	}
	r.checkProperties()
}

func (r *referee) checkProperties() {
	for v, parent := range r.parent {
		spare := r.p.Arcs[v].Weight - r.incident[v]
		if parent != v && spare != 0 {
			r.t.Fatalf("%+v: (2.1) fails at %d", r.p, v)
		}
		if parent == v && (spare < 0 || spare == 0 && r.roles[v] == solver.RoleB) {
			r.t.Fatalf("%+v: (2.2) fails at %d", r.p, v)
		}
		if r.roles[v] != solver.RoleA || r.roles[r.root(v)] != solver.RoleA || r.root(v) == r.open {
			continue
		}
		for i := range r.parent {
			if r.roles[i] == solver.RoleB && r.roles[r.root(i)] == solver.RoleB && !r.p.Overlaps(v, i) {
				r.t.Fatalf("%+v: (2.3) fails at %d and %d", r.p, v, i)
			}
		}
	}
}

func TestPropertiesHoldAfterEveryStep(t *testing.T) {
	random := family.Rand(4)
	seen := map[solver.StepKind]bool{}
	for range 1000 {
		p := tied(&random, 16)
		var traces [2][]solver.Step
		for k, a := range []solver.Algorithm{solver.VEB, solver.List} {
			ref := &referee{t: t, p: p}
			got, err := solver.TraceWith(t.Context(), p, a, func(s solver.Step) {
				ref.step(s)
				seen[s.Kind] = true
				traces[k] = append(traces[k], s)
			})
			for _, s := range traces[k] {
				if s.Kind == solver.End && s.U == traces[k][len(traces[k])-1].Best && !slices.Equal(s.Members, got.Members) {
					t.Fatalf("%+v: the best round finds %v, not %v", p, s.Members, got.Members)
				}
			}
			if want := solve(t, p, solver.Auto); err != nil || !reflect.DeepEqual(got, want) {
				t.Fatalf("%+v: traced %+v, %v; want %+v", p, got, err, want)
			}
		}
		if !reflect.DeepEqual(traces[0], traces[1]) {
			t.Fatalf("%+v: the two queues take different steps", p)
		}
	}
	if len(seen) != int(solver.End)+1 {
		t.Fatalf("only these kinds of step came up: %v", seen)
	}
}

func TestFigure1(t *testing.T) {
	p := solver.Problem{Period: 360}
	for _, ends := range [][2]int64{{0, 140}, {230, 60}, {260, 120}, {320, 80}, {100, 290}, {40, 200}, {20, 170}} {
		p.Arcs = append(p.Arcs, solver.Arc{Start: ends[0], End: ends[1], Weight: 1})
	}
	var steps []solver.Step
	if _, err := solver.Trace(t.Context(), p, func(s solver.Step) { steps = append(steps, s) }); err != nil {
		t.Fatal(err)
	}
	if s := steps[0]; !slices.Equal(s.L, []int{6, 5, 1, 2, 4, 3}) || !slices.Equal(s.R, []int{6, 5, 1, 3, 4, 2}) {
		t.Fatalf("L = %v, R = %v", s.L, s.R)
	}
}
