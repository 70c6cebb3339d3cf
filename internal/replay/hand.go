package replay

import (
	"slices"

	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/solver"
)

// This file lets a reader work a round by hand, and so make choices that the
// solver would not. Each method returns a new frame, and leaves its own as it is.

// Unsorted is the role of an arc that the reader has yet to sort.
const Unsorted solver.Role = -1

// Opening returns the frame at which a round's lists are built and nothing is scanned.
func (w *Walk) Opening(r *Round) Frame { return w.Frame(min(r.First+2, r.Last)) }

// Sorting returns the frame in which only some of a round's arcs have their roles.
func (w *Walk) Sorting(r *Round, sorted func(i int) bool) Frame {
	f, partly := w.Frame(r.First+1), *r
	partly.Roles = slices.Clone(r.Roles)
	for i := range partly.Roles {
		if i != r.U && !sorted(i) {
			partly.Roles[i] = Unsorted
		}
	}
	f.Round = &partly
	f.settle()
	return f
}

// Keeping returns the frame with another Q: u, the free arcs, and these.
func (f Frame) Keeping(arcs []int) Frame {
	f.setQ(func(i int) bool {
		return i == f.Round.U || f.Round.Roles[i] == solver.RoleFree || slices.Contains(arcs, i)
	})
	return f
}

// AtRest returns the frame without a scan line, a shadow or a staircase.
func (f Frame) AtRest() Frame {
	f.Phase, f.Arc, f.Root = ScanB, -1, -1
	return f
}

func (f Frame) take(s step) Frame {
	f.Forest = slices.Clone(f.Forest)
	f.Step, f.Phase, f.Arc, f.Root, f.Edge = f.Step+1, s.phase, s.arc, s.root, s.edge
	f.apply(s)
	f.settle()
	return f
}

// Advance moves the scan on to where a payment is due, or else to the end of the round.
func (f Frame) Advance() Frame {
	for _, i := range f.Round.L {
		if len(f.Missing()) > 0 {
			break
		}
		switch {
		case f.Forest[i].Scanned:
		case f.IsA(i):
			f = f.EndTurn().take(step{phase: ScanA, arc: i, root: -1})
		default:
			f = f.EndTurn().take(step{phase: ScanB, arc: i, root: -1})
		}
	}
	if len(f.Missing()) > 0 {
		return f.take(step{phase: ScanA, arc: f.Open, root: -1})
	}
	return f.EndTurn().take(step{phase: Proof, arc: -1, root: -1})
}

// EndTurn ends the open A-arc's turn, even if roots still wait in its shadow. The solver never leaves any.
func (f Frame) EndTurn() Frame {
	if f.Open < 0 {
		return f
	}
	return f.take(step{phase: Case1, arc: f.Open, root: -1})
}

// Pay has the open A-arc pay one of the roots that it misses as much as both have.
func (f Frame) Pay(root int) Frame {
	own, theirs := f.Forest[f.Open].Left, f.Forest[root].Left
	if own < theirs {
		return f.take(step{phase: Case2, arc: f.Open, root: root, edge: own, rootLeft: theirs - own})
	}
	return f.take(step{phase: Absorb, arc: f.Open, root: root, edge: theirs, arcLeft: own - theirs})
}

// Cancelling returns the frame in which an A-arc and a B-arc, and no others, have
// cancelled some coins. It shows the last pair as the present payment.
func (f Frame) Cancelling(a, b int, coins scene.Number) Frame {
	if coins == 0 {
		return f
	}
	arcs := f.Scene().Arcs
	f = f.take(step{phase: ScanB, arc: b}).take(step{phase: ScanA, arc: a})
	f = f.take(step{phase: Absorb, arc: a, root: b, edge: coins, arcLeft: arcs[a].Weight - coins, rootLeft: arcs[b].Weight - coins})
	f.Step, f.Edge = f.Step+int(coins/scene.One), scene.One
	return f.Keeping(nil)
}

// Finish makes the round's other payments, lowest first. Its Q is the round's best
// clique, which falls short of the bound if an earlier payment was a poor one.
func (f Frame) Finish() Frame {
	for f = f.Advance(); !f.Ended(); f = f.Advance() {
		f = f.Pay(f.Missing()[0])
	}
	return f.Keeping(f.Round.Members)
}

// Choice returns the first frame of a round at which paying a higher root would
// leave the bound too high, and that root; or -1 if the order never matters.
func (w *Walk) Choice(r *Round) (f Frame, higher int) {
	if len(r.L) == 0 || len(r.L) > MaxHandArcs {
		return Frame{}, -1
	}
	for f = w.Opening(r).Advance(); !f.Ended(); f = f.Pay(f.Missing()[0]).Advance() {
		for _, root := range f.Missing()[1:] {
			if end := f.Pay(root).Finish(); end.Bound() > r.Weight {
				return f, root
			}
		}
	}
	return Frame{}, -1
}

// MaxHandArcs is the most arcs in a scene whose round anyone would work by hand.
const MaxHandArcs = 14
