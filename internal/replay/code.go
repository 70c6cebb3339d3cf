package replay

import "github.com/arcclique/arcclique/internal/words"

// A CodeLine is a statement of the pseudocode, and the phase in which it runs.
type CodeLine struct {
	Phase  Phase
	Indent int
	Text   words.Text
}

// Code is the whole algorithm, as the walkthrough and the lesson both show it. w′ is an arc's coins left.
var Code = []CodeLine{
	// Translators: The pseudocode keeps its signs. w′ is an arc's coins left.
	{Intro, 0, words.InContext("pseudocode", "rank all ends clockwise, once; at one spot, starts before ends (after, if touching arcs miss)")},
	{Intro, 0, words.InContext("pseudocode", "best ← no arcs")},
	{Pick, 0, words.InContext("pseudocode", "for each arc u, from a to b:")},
	{Sort, 1, words.InContext("pseudocode", "label the rest: A if through a alone, B if b alone, free if both, dropped if neither")},
	{Lists, 1, words.InContext("pseudocode", "L ← A and B, by end outside u, from b")},
	{Lists, 1, words.InContext("pseudocode", "R ← A and B, by end inside u, from a")},
	{Lists, 1, words.InContext("pseudocode", "w′ ← weights; none waits; along L:")},
	{ScanB, 2, words.InContext("pseudocode", "B-arc i: it waits, as a root")},
	{ScanA, 2, words.InContext("pseudocode", "A-arc j: for each waiting i above j in R, lowest first, even if w′(j) = 0:")},
	{Absorb, 3, words.InContext("pseudocode", "if w′(j) ≥ w′(i): w′(j) −= w′(i); hang i under j; i waits no more")},
	{Case2, 3, words.InContext("pseudocode", "else: w′(i) −= w′(j); hang j under i; stop")},
	{Case1, 2, words.InContext("pseudocode", "an A-arc that did not stop stays a root")},
	{Proof, 1, words.InContext("pseudocode", "Q ← u, the free arcs, and each tree's arcs of its root's kind")},
	{Proof, 1, words.InContext("pseudocode", "if Q outweighs best: best ← Q")},
	{Final, 0, words.InContext("pseudocode", "return best")},
}
