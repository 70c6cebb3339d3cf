// Package family makes seeded random arcs, for tests, benchmarks and `arctool random`.
package family

import (
	"errors"
	"slices"
	"strings"

	"github.com/arcclique/arcclique/solver"
)

// Period is the length of the circle: 360 degrees in millionths.
const Period = 360_000_000

// Names lists the families that `arctool random` offers.
var Names = []string{"uniform", "half", "third", "short", "sparse", "ring"}

// Generate returns n arcs of a family. Starts are uniform and weights run from
// 1 to 1000, except in ring, whose arcs are evenly spaced and weigh 1.
func Generate(name string, n int, seed uint64) (solver.Problem, error) {
	var least, most int64 // lengths
	switch name {
	case "uniform":
		most = Period - 1
	case "half":
		least, most = Period*45/100, Period*55/100
	case "third":
		least, most = Period*30/100, Period*50/100
	case "short":
		most = Period / 10
	case "sparse":
		most = min(Period*20/int64(max(n, 1)), Period-1)
	case "ring":
		least, most = Period*40/100, Period*40/100
	default:
		if slices.Contains(Regular, name) {
			return regular(name, n, seed), nil
		}
		return solver.Problem{}, errors.New(`unknown family "` + name + `": use ` + strings.Join(Names, ", "))
	}
	r := Rand(seed)
	arcs := make([]solver.Arc, n)
	for i := range arcs {
		start, weight := r.Between(0, Period-1), r.Between(1, 1000)
		if name == "ring" {
			start, weight = Period*int64(i)/int64(n), 1
		}
		arcs[i] = solver.Arc{Start: start, End: (start + r.Between(least, most)) % Period, Weight: weight}
	}
	return solver.Problem{Period: Period, Arcs: arcs}, nil
}

// Rand is a SplitMix64 generator whose value is its seed. It is our own so that
// a seed means the same on every platform and with every version of Go.
type Rand uint64

// Between returns a number from lo to hi, both included.
func (r *Rand) Between(lo, hi int64) int64 {
	*r += 0x9e3779b97f4a7c15
	z := uint64(*r)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return lo + int64((z^z>>31)%uint64(hi-lo+1))
}
