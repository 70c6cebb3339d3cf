// Package solver finds a maximum weight clique among arcs on a circle: the
// heaviest set of arcs that overlap pairwise.
//
// Such arcs need not share a point, so the clique can outweigh the peak, the
// heaviest weight over any one point. [Solve] returns both. [Trace] reports
// each step of Shih and Hsu's algorithm, for programs that explain it.
package solver

import (
	"context"
	"errors"
	"strconv"
)

// MaxArcs is the most arcs that a [Problem] may hold.
const MaxArcs = 5_000_000

// ErrOverflow reports that the positive weights add up to more than an int64 holds.
var ErrOverflow = errors.New("solver: the total weight overflows int64")

// An Arc runs clockwise from Start to End. Either may lie outside [0, Period).
//
// If End ≥ Start its length is End − Start, and a period or more is the whole
// circle. Otherwise it wraps through zero. An arc of length 0 is a point under
// [Overlap] and the whole circle under [Apart].
//
// An arc whose Weight is zero or negative is never a member of the clique.
type Arc struct {
	Start, End int64
	Weight     int64
}

// Touching says whether two arcs that share only an endpoint overlap.
type Touching int

// The touching rules.
const (
	Overlap Touching = iota // an arc holds both of its ends
	Apart                   // an arc holds its start but not its end
)

// A Problem is a family of arcs on a circle of length Period, which must be positive.
type Problem struct {
	Period   int64
	Touching Touching
	Arcs     []Arc
}

// Algorithm selects how the clique is found. All give the same weight; among
// cliques that tie, each always returns the same one for the same input, on every
// platform. Above 200 arcs, which one Auto returns may change between releases.
type Algorithm int

// The algorithms, with their worst cases for n arcs and m overlapping pairs.
// All take O(n) memory.
const (
	// Auto is the fastest choice: a pivot search. It is close to linear on
	// every input tried, though no bound better than O(n²) has been proved.
	Auto Algorithm = iota
	// VEB is Shih and Hsu's algorithm with a van Emde Boas queue:
	// O(n log n + m log log n).
	VEB
	// List is Shih and Hsu's algorithm with a linked list: O(n log n + m·n).
	List
)

// Options adjusts [Solve]. A nil *Options means the zero value.
type Options struct {
	Algorithm Algorithm

	// Progress, if set, is called now and then on Solve's goroutine with the
	// share of the search that is done. The share never falls, and is 1 in the
	// last call of a solve that succeeds.
	Progress func(done float64)
}

// A Result is a maximum weight clique. With no arc of positive weight it is empty.
type Result struct {
	Members []int // positions in Problem.Arcs, ascending; never nil
	Weight  int64
	Peak    Peak

	// Shared says whether one point lies in every member, and SharedAt is then
	// such a point, in [0, Period). The empty clique shares no point.
	Shared   bool
	SharedAt int64
}

// A Peak is the heaviest total of positive weights over one point. The total
// holds clockwise from At to Until, both in [0, Period). If no arc of positive
// weight has ends, it holds everywhere and both are 0.
type Peak struct {
	Weight    int64
	At, Until int64
}

// Solve returns a maximum weight clique of p. It does not change p.
//
// It fails if p or opt is invalid, with [ErrOverflow], or with ctx.Err() soon
// after ctx ends.
func Solve(ctx context.Context, p Problem, opt *Options) (Result, error) {
	if opt == nil {
		opt = &Options{}
	}
	if opt.Algorithm < Auto || opt.Algorithm > List {
		return Result{}, errors.New("solver: unknown algorithm " + strconv.Itoa(int(opt.Algorithm)))
	}
	c, err := rank(ctx, p)
	if err != nil {
		return Result{}, err
	}
	m := &meter{ctx: ctx, report: opt.Progress}
	var f *finder
	var u int
	if opt.Algorithm == Auto {
		f, u, err = pivotSearch(c, m, ruleFor(len(p.Arcs)))
	} else {
		f = newFinder(c, newQueue(opt.Algorithm, len(c.ends)/2))
		u, err = f.tryEveryArc(m, nil)
	}
	if err != nil {
		return Result{}, err
	}
	result := f.result(u)
	if opt.Progress != nil {
		opt.Progress(1)
	}
	return result, nil
}

// Overlaps reports whether arcs i and j overlap, whatever they weigh, in O(1).
// Period must be positive.
func (p Problem) Overlaps(i, j int) bool {
	a, aLength := p.extent(p.Arcs[i])
	b, bLength := p.extent(p.Arcs[j])
	return p.holds(a, aLength, b) || p.holds(b, bLength, a)
}

// holds reports whether the arc with this start and length holds the point x.
func (p Problem) holds(start, length, x int64) bool {
	d := p.wrap(x - start)
	return d < length || d == length && p.Touching == Overlap
}

// extent returns a's start in [0, Period) and its length in [0, Period].
func (p Problem) extent(a Arc) (start, length int64) {
	start = p.wrap(a.Start)
	length = p.wrap(p.wrap(a.End) - start)
	// The difference of two int64s in order always fits a uint64.
	if a.End >= a.Start && uint64(a.End-a.Start) >= uint64(p.Period) || length == 0 && p.Touching == Apart {
		length = p.Period
	}
	return start, length
}

// wrap reduces x to [0, Period).
func (p Problem) wrap(x int64) int64 {
	if x >= p.Period || x < -p.Period {
		x %= p.Period
	}
	return x + p.Period&(x>>63) // adds a period if x < 0, without a branch to mispredict
}

func (p Problem) check() error {
	switch {
	case p.Period <= 0:
		return errors.New("solver: the period must be positive")
	case p.Touching != Overlap && p.Touching != Apart:
		return errors.New("solver: unknown touching rule " + strconv.Itoa(int(p.Touching)))
	case len(p.Arcs) > MaxArcs:
		return errors.New("solver: more than " + strconv.Itoa(MaxArcs) + " arcs")
	}
	return nil
}
