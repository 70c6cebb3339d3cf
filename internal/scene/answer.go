package scene

import (
	"slices"
	"strconv"

	"github.com/arcclique/arcclique/solver"
)

// An Answer is the solver's result together with the scene it belongs to.
type Answer struct {
	solver.Result
	Scene Scene
}

// Has reports whether arc i is in the clique.
func (a Answer) Has(i int) bool {
	_, found := slices.BinarySearch(a.Members, i)
	return found
}

// Headline gives the members and the weight in a sentence.
func (a Answer) Headline() string { return a.HeadlineOf(6) }

// HeadlineOf is Headline with up to most names.
func (a Answer) HeadlineOf(most int) string {
	if len(a.Members) == 0 {
		return "The heaviest clique is empty and weighs 0."
	}
	return "The heaviest clique is " + a.Scene.List(a.Members, most) + ", with " + a.Scene.Weighing(Number(a.Weight)) + "."
}

// MissedBy returns the members that arc i misses.
func (a Answer) MissedBy(i int) (missed []int) {
	if a.Has(i) {
		return nil
	}
	p := a.Scene.Problem()
	for _, j := range a.Members {
		if !p.Overlaps(i, j) {
			missed = append(missed, j)
		}
	}
	return missed
}

// AtPeak returns the arcs whose weights make up the peak.
func (a Answer) AtPeak() (arcs []int) {
	for i, arc := range a.Scene.Arcs {
		start, length := a.Scene.Extent(arc)
		past := a.Scene.Scale.Wrap(a.Peak.At - start)
		if arc.Weight > 0 && (past < length || past == length && a.Scene.Touching == solver.Overlap) {
			arcs = append(arcs, i)
		}
	}
	return arcs
}

// PeakWords gives the peak and its place: "9 at 240°".
func (a Answer) PeakWords() string {
	if a.Peak.Weight == 0 {
		return "0"
	}
	return a.Scene.Amount(Number(a.Peak.Weight)) + " " + a.Scene.Scale.At(a.Peak.At)
}

// Sharing says in plain words whether the members share a point.
func (a Answer) Sharing() string {
	switch {
	case len(a.Members) == 0:
		return "No arc has a weight above zero."
	case len(a.Members) == 1:
		return "One arc alone is the heaviest choice."
	case a.Shared:
		return "The members share a point, " + a.Scene.Scale.At(a.SharedAt) + ", so the clique equals the peak."
	case a.Weight == a.Peak.Weight:
		return "Every two members overlap, yet they share no point. The clique ties with the peak."
	}
	return "Every two members overlap, yet they share no point. The clique beats the peak by " + a.Scene.Amount(Number(a.Weight-a.Peak.Weight)) + "."
}

// JSON returns what `arctool solve --json` prints and the element's result holds.
func (a Answer) JSON(doubts ...string) []byte {
	b := append([]byte(`{"weight": `), Number(a.Weight).String()...)
	b = append(b, `, "members": [`...)
	for k, i := range a.Members {
		b = strconv.AppendInt(appendComma(b, k), int64(i), 10)
	}
	b = append(b, `], "names": [`...)
	for k, i := range a.Members {
		b = AppendJSONString(appendComma(b, k), a.Scene.Arcs[i].Name)
	}
	b = append(b, `], "peak": {"weight": `+Number(a.Peak.Weight).String()+`, "at": `...)
	b = a.Scene.Scale.appendJSON(b, a.Peak.At)
	b = append(b, `}, "shared": `+strconv.FormatBool(a.Shared)...)
	if len(doubts) > 0 {
		b = append(b, `, "doubts": [`...)
		for k, doubt := range doubts {
			b = AppendJSONString(appendComma(b, k), doubt)
		}
		b = append(b, ']')
	}
	return append(b, "}\n"...)
}

func appendComma(b []byte, k int) []byte {
	if k == 0 {
		return b
	}
	return append(b, ", "...)
}
