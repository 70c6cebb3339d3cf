package family

import (
	"slices"

	"github.com/arcclique/arcclique/solver"
)

// Regular lists further families, for tests and benchmarks. They are patterned as rotas are, so many cliques nearly tie.
var Regular = []string{"ring34", "ring37", "ring45", "ring49", "jitter", "shaken", "two", "three", "golden", "near", "rota"}

// All lists every family.
var All = slices.Concat(Names, Regular)

// regular returns evenly spaced arcs of weight 1 and length 0.4, but for what the family changes.
func regular(name string, n int, seed uint64) solver.Problem {
	const percent, minute = Period / 100, Period / 1440
	r := Rand(seed)
	p := solver.Problem{Period: Period, Arcs: make([]solver.Arc, n)}
	spacing := Period / int64(max(n, 1))
	for i := range int64(n) {
		start, length, weight := Period*i/int64(n), int64(40*percent), int64(1)
		switch name {
		case "jitter": // each end is off by a few places
			start, length = start+r.Between(0, 3*spacing), length+r.Between(0, 3*spacing)
		case "shaken":
			start, length = r.Between(0, Period-1), length+r.Between(0, percent)
		case "two":
			length = []int64{35, 45}[i%2] * percent
		case "three":
			length = []int64{34, 41, 48}[i%3] * percent
		case "golden":
			length = 34*percent + i*618_034%1_000_000*15*percent/1_000_000
		case "near":
			weight = r.Between(1000, 1003)
		case "rota": // shifts of 8½ to 11 hours, on whole minutes
			start, length, weight = i%1440*minute, (510+30*r.Between(0, 5))*minute, r.Between(1, 3)
			p.Touching = solver.Apart
		default:
			length = int64(10*(name[4]-'0')+name[5]-'0') * percent
		}
		p.Arcs[i] = solver.Arc{Start: start % Period, End: (start + length) % Period, Weight: weight}
	}
	return p
}
