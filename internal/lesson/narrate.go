package lesson

import (
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/solver"
)

// A CodeLine is a line of the pseudocode, and the phase in which it runs.
type CodeLine struct {
	Phase  Phase
	Indent int
	Text   string
}

// Code is the paper's algorithm in outline.
var Code = []CodeLine{
	{Intro, 0, "best ← no arcs"},
	{Pick, 0, "for each arc u = (a, b):"},
	{Sort, 1, "others: A, B, free or dropped"},
	{Lists, 1, "build L and R; then along L:"},
	{ScanB, 2, "B-arc i: new root; add to AVAIL"},
	{ScanA, 2, "A-arc j: each root i that misses j:"},
	{Absorb, 3, "w′(j) ≥ w′(i): j absorbs i"},
	{Case2, 3, "else Case 2: j goes below i; stop"},
	{Case1, 3, "none left: Case 1, an A-tree"},
	{Proof, 1, "if Q beats best: best ← Q"},
	{Final, 0, "return best"},
}

// Heading names the phase.
func (p Phase) Heading() string {
	return [...]string{"The plan", "Pick u", "The other arcs", "Two lists", "A B-arc", "An A-arc", "Absorb", "Case 2", "Case 1", "The proof", "The answer"}[p]
}

// Words says what happened in this step, and why.
func (f *Frame) Words() Words {
	weight := func(i int) scene.Number { return f.Scene().Arcs[i].Weight }
	switch f.Phase {
	case Intro:
		return "Every clique has an arc u that contains no other member, so all the others cross an end of u. " +
			"Try each arc as u, find its best clique Q, and keep the heaviest."
	case Pick:
		s, u := f.Scene(), f.Scene().Arcs[f.Round.U]
		return say("Take u = {}, from a = {} to b = {}. Any other member must pass through a or b, so only these two points matter.",
			f.Round.U, s.Scale.Say(u.Start), s.Scale.Say(u.End))
	case Sort:
		return f.sortWords()
	case Lists:
		return say("Clockwise from b, the ends outside u give L = {}; clockwise from a, those inside give R = {}. "+
			"A B-arc misses an A-arc just when it is earlier in L and later in R.", sequence(f.Round.L, 6), sequence(f.Round.R, 6))
	case ScanB:
		return say("The scan meets the end of B-arc {}, which overlaps every A-arc scanned so far, so it joins Q. It starts a tree of its own and waits in AVAIL, with uncancelled weight w′ = {}.",
			f.Arc, weight(f.Arc))
	case ScanA:
		opening := say("The scan meets the start of A-arc {}, with w′ = {}. ", f.Arc, weight(f.Arc))
		missing := f.Missing()
		if len(missing) == 0 {
			return opening + "No root in AVAIL comes after it in R, so none stands in its way."
		}
		return opening + say("It misses {}, which {} in AVAIL and {} later in R, so to join Q it must cancel {}.",
			missing, agree(missing, "is", "are"), agree(missing, "comes", "come"), f.Left(missing))
	case Absorb:
		left := f.Forest[f.Arc].Left
		tree := ""
		if len(f.Where(func(i int) bool { return f.Forest[i].Parent == f.Root })) > 0 {
			tree = ", with its whole B-tree,"
		}
		return say("{} has w′ = {}, enough for {}'s {}, so an edge cancels {} from both. {}{} leaves AVAIL and hangs below {}, which has w′ = {} left.",
			f.Arc, left+f.Edge, f.Root, f.Edge, f.Edge, f.Root, tree, f.Arc, left)
	case Case2:
		left := f.Forest[f.Root].Left
		if f.Edge == 0 {
			return say("{} has nothing left, but {} still misses it, so Q stays as it is. An edge of weight 0 hangs {} below {}, which keeps w′ = {}.", f.Arc, f.Root, f.Arc, f.Root, left)
		}
		return say("{} has w′ = {}, less than {}'s {}, so a swap would lose weight and Q stays as it is. An edge of {} hangs {} below {}, which stays a root with w′ = {}.",
			f.Arc, f.Edge, f.Root, left+f.Edge, f.Edge, f.Arc, f.Root, left)
	case Case1:
		return f.case1Words()
	case Proof:
		return f.proofWords()
	default:
		return f.finalWords()
	}
}

func (f *Frame) sortWords() Words {
	clause := func(one, several string, roles ...solver.Role) []string {
		arcs := f.With(roles...)
		if len(arcs) == 0 {
			return nil
		}
		return []string{string(Mentions(arcs, 3)) + " " + agree(arcs, one, several)}
	}
	sentence := func(clauses ...[]string) Words {
		var all []string
		for _, c := range clauses {
			all = append(all, c...)
		}
		if len(all) == 0 {
			return ""
		}
		return Words(strings.Join(all, "; ") + ". ")
	}
	words := sentence(
		clause("crosses only point a, so it is an A-arc", "cross only point a, so they are A-arcs", solver.RoleA),
		clause("crosses only point b, so it is a B-arc", "cross only point b, so they are B-arcs", solver.RoleB),
	) + sentence(
		clause("crosses both and joins Q for free", "cross both and join Q for free", solver.RoleFree),
		clause("lies inside u and is dropped", "lie inside u and are dropped", solver.RoleInside),
		clause("misses u and is dropped", "miss u and are dropped", solver.RoleMisses),
		clause("adds no weight and is dropped", "add no weight and are dropped", solver.RoleWeightless),
	)
	if words == "" {
		return "There are no other arcs."
	}
	return words[:len(words)-1]
}

func (f *Frame) case1Words() Words {
	inTree := func(a bool) []int {
		return f.Where(func(i int) bool { return f.Forest[i].Scanned && f.RootOf(i) == f.Arc && f.IsA(i) == a })
	}
	in, out := inTree(true), inTree(false)
	if len(out) == 0 {
		return say("{} has nothing to cancel, so it is an A-tree by itself. It joins Q, which now weighs {}.", f.Arc, f.QWeight)
	}
	return say("No root that misses {} is left, so its tree is an A-tree and a swap loses nothing. {} {} Q and {} {}, for a gain of {}: Q weighs {}.",
		f.Arc, in, agree(in, "joins", "join"), out, agree(out, "leaves", "leave"), f.Forest[f.Arc].Left, f.QWeight)
}

func (f *Frame) proofWords() Words {
	proof := say("The arcs not dropped weigh {}, but each edge joins two that miss, so no clique can keep the edges' {}: the bound is {} − {} = {}. Q weighs exactly that",
		f.Offered(), f.Flow, f.Offered(), f.Flow, f.Offered()-f.Flow)
	if f.Flow == 0 {
		proof = say("The forest has no edges, so nothing is lost: the bound is the {} of all the arcs not dropped. Q weighs exactly that", f.Offered())
	}
	before := f.Walk.Best(f.Step - 1)
	if before < 0 {
		return proof + ", and is the best so far."
	}
	switch best := f.Walk.Rounds[before]; {
	case f.QWeight > best.Weight:
		return proof + say(", and beats the best so far, {}.", best.Weight)
	case f.QWeight < best.Weight:
		return proof + say(", short of the best so far, {}.", best.Weight)
	case slices.Equal(f.Round.Members, best.Members):
		return proof + ": it is the best so far, found again."
	case f.Round.Best == before:
		return proof + ", and only ties with the best so far."
	}
	return proof + ", and ties with the best so far. Either will do; this is the one that the editor shows."
}

func (f *Frame) finalWords() Words {
	a := f.Walk.Answer
	switch {
	case len(a.Members) == 0:
		return "No arc has a weight above zero, so the heaviest clique is empty."
	case f.Round == nil:
		return say("Only whole circles have weight, and they overlap everything. The clique is {}, with weight {}.", a.Members, f.QWeight)
	case a.Shared:
		return say("The heaviest Q came from u = {}: {}, with weight {}. {}", f.Round.U, Mentions(a.Members, 6), f.QWeight, a.Sharing())
	}
	return say("The heaviest Q came from u = {}: {}, with weight {}. They share no point, and no one point carries more than {}.",
		f.Round.U, Mentions(a.Members, 6), f.QWeight, scene.Number(a.Peak.Weight))
}

// ListWords spells out the round's two lists in full.
func (f *Frame) ListWords() Words {
	if len(f.Round.L) == 0 {
		return "Both lists are empty."
	}
	return say("L = {}; R = {}.", sequence(f.Round.L, MaxArcs), sequence(f.Round.R, MaxArcs))
}
