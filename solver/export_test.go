package solver

import "context"

var (
	TraceWith = trace
	SelectKey = selectKey
)

func searchUnder(p Problem, rule forkRule) (Result, *meter) {
	c, err := rank(context.Background(), p)
	if err != nil {
		panic(err)
	}
	m := &meter{ctx: context.Background()}
	f, u, err := pivotSearch(c, m, rule)
	if err != nil {
		panic(err)
	}
	return f.result(u), m
}

// PivotWork returns how many list entries the pivot search scans.
func PivotWork(p Problem) int64 {
	_, m := searchUnder(p, ruleFor(len(p.Arcs)))
	return m.work
}

// SolveForking forks wherever it can. It reports whether that made the search do other work than it would have.
func SolveForking(p Problem) (r Result, forked bool) {
	r, m := searchUnder(p, forkRule{least: 1, shrink: 11})
	return r, m.work != PivotWork(p)
}
