package solver

import "context"

var TraceWith = trace

// PivotWork returns how many list entries the pivot search handles.
func PivotWork(p Problem) int64 {
	c, err := rank(context.Background(), p)
	if err != nil {
		panic(err)
	}
	m := &meter{ctx: context.Background()}
	if _, _, err := pivotSearch(c, m); err != nil {
		panic(err)
	}
	return m.work
}
