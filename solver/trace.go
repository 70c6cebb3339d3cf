package solver

import "context"

// A StepKind says what happened in a [Step]. The terms are the paper's.
type StepKind int

// The round for one arc u is a Begin, then the steps for each arc in list L, then
// an End. A B-arc has one step, ScanB. An A-arc has a ScanA, any number of
// Absorb, and then a Case1 or a Case2.
const (
	Begin  StepKind = iota // sets Roles, L and R
	ScanB                  // Arc becomes a B-tree of one vertex and enters AVAIL
	ScanA                  // Arc becomes a vertex of the forest
	Absorb                 // Arc uses up Root, which leaves AVAIL and hangs below Arc
	Case1                  // no root in AVAIL misses Arc, which now roots an A-tree
	Case2                  // Root outweighs what is left of Arc, which hangs below Root
	End                    // sets Members, Weight and Best
)

// A Role is what an arc is to the arc u = (a, b) of a round. Endpoints at one
// position count as distinct, in an order that keeps every overlap.
type Role int

// The roles.
const (
	RoleU          Role = iota // u itself
	RoleA                      // passes through a alone
	RoleB                      // passes through b alone
	RoleFree                   // passes through both, and joins Q_u
	RoleInside                 // lies inside u: dropped
	RoleMisses                 // does not overlap u: dropped
	RoleWeightless             // weighs zero or less: dropped
)

// A Step is one step of Shih and Hsu's algorithm. Arcs are positions in
// Problem.Arcs. The receiver may keep the slices.
type Step struct {
	Kind StepKind
	U    int // the arc whose round this is

	Arc      int   // the arc at the scan's cursor; -1 in Begin and End
	Root     int   // the B-root that Arc meets in Absorb and Case2; else -1
	Edge     int64 // the weight of the new edge between Arc and Root
	ArcLeft  int64 // w′ of Arc after the step
	RootLeft int64 // w′ of Root after the step

	Roles []Role // by arc
	L, R  []int  // the A- and B-arcs in the order of each list

	Members []int // Q_u, ascending
	Weight  int64 // the weight of Q_u
	Best    int   // the arc whose round has the best clique so far
}

// Trace solves p as [VEB] does and calls visit for each step, which makes
// O(n²) calls. Each arc with positive weight that is not a whole circle has a
// round, in the order of p.Arcs.
//
// Where different cliques tie, Trace prefers [Auto]'s, so it returns just
// what [Solve] returns by default. It fails as Solve does.
func Trace(ctx context.Context, p Problem, visit func(Step)) (Result, error) {
	return trace(ctx, p, VEB, visit)
}

func trace(ctx context.Context, p Problem, a Algorithm, visit func(Step)) (Result, error) {
	c, err := rank(ctx, p)
	if err != nil {
		return Result{}, err
	}
	m := &meter{ctx: ctx}
	f, u, err := pivotSearch(c, m, ruleFor(len(p.Arcs)))
	if err != nil {
		return Result{}, err
	}
	result := f.result(u)
	f = newFinder(c, newQueue(a, len(c.ends)/2))
	f.trace = visit
	if _, err := f.tryEveryArc(m, result.Members); err != nil {
		return Result{}, err
	}
	return result, nil
}

// traceBegin reports the start of u's round and makes the forest report its steps.
func (f *finder) traceBegin(u int) {
	arcAt := func(vertex int) int {
		if vertex == none {
			return none
		}
		return int(f.listR[f.listL[vertex].key])
	}
	begin := Step{Kind: Begin, U: u, Arc: none, Root: none, Roles: make([]Role, len(f.ranked))}
	for i := range begin.Roles {
		begin.Roles[i] = f.role(u, i)
	}
	for v, i := range f.listR {
		begin.L = append(begin.L, arcAt(v))
		begin.R = append(begin.R, int(i))
	}
	f.trace(begin)
	f.h.watch = func(s Step) {
		s.U, s.Arc, s.Root = u, arcAt(s.Arc), arcAt(s.Root)
		f.trace(s)
	}
}
