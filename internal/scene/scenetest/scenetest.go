// Package scenetest gives scenes to the tests of the formats.
package scenetest

import (
	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/solver"
)

// Names holds text that some format could take for its own syntax.
var Names = []string{
	"", "a", `<b>&"`, `50%_\`, "=1+1", "+1", "-1", "@x", "\t=1", "'quoted", "#1 ", "# 1", "# scale: week", "// x",
	" padded ", "a,b", "a;1;2;", "a|1|2|", "x\t1\t2\t\ny\t3\t4\t\n", "two\r\nlines", "lone\rreturn", `"`, `""`,
	"</script>", "\u2028", "\ufeff", "\x1a", "é 日本 𝄞", "Total", "name", "start", "22:00", "Nov", "{x}", "```", "sep=;",
}

// Scales holds a scale of each kind, and the extremes of units.
var Scales = []scene.Scale{
	{Kind: scene.Degrees}, {Kind: scene.Day}, {Kind: scene.Week}, {Kind: scene.Months}, {Kind: scene.Year},
	{Kind: scene.Units, Units: 5386 * scene.One}, {Kind: scene.Units, Units: 7}, {Kind: scene.Units, Units: 1_000_000_000_000 * scene.One},
}

// Random returns a scene of up to eight arcs, with points and whole circles among them.
func Random(seed int) scene.Scene {
	r := family.Rand(seed)
	pick := func(n int) int64 { return r.Between(0, int64(n-1)) }
	name := func() string { return Names[pick(len(Names))] }
	s := scene.Scene{Wording: scene.Wording{Title: name(), Story: name(), Unit: name()}, Scale: Scales[pick(len(Scales))], Touching: solver.Touching(pick(2))}
	least, most := s.Lengths(1)
	for range pick(9) {
		weights := []scene.Number{0, scene.One, 1_234_000, scene.Number(r.Between(-5e6, 5e12))}
		lengths := []int64{least, most, r.Between(least, most), r.Between(least, most)}
		a := scene.Arc{Name: name(), Weight: weights[pick(4)]}
		s.Arcs = append(s.Arcs, s.Place(a, r.Between(0, s.Scale.Period()-1), lengths[pick(4)]))
	}
	return s
}

// Frozen is the scene that the version 1 fixtures hold. Neither it nor they may change.
var Frozen = scene.Scene{Wording: scene.Wording{Title: "Night cover, ward 3"}, Scale: scene.Scale{Kind: scene.Day}, Touching: solver.Overlap, Arcs: []scene.Arc{
	{Name: "Night", Start: 22 * 3600, End: 6 * 3600, Weight: 2_500_000},
	{Name: "=1+1", Start: 6 * 3600, End: 14*3600 + 30, Weight: 3_000_000},
	{Name: `<b>&"é`, Start: 14 * 3600, End: 24 * 3600, Weight: 100_000},
}}

// Tied returns a scene full of shared ends, with whole circles, points and weights of zero and less.
func Tied(seed int) scene.Scene {
	r := family.Rand(seed)
	s := scene.Scene{Scale: scene.Scale{Kind: scene.Months}, Touching: solver.Touching(seed % 2)}
	for range r.Between(0, 11) {
		s.Arcs = append(s.Arcs, scene.Arc{Start: r.Between(0, 11), End: r.Between(0, 11), Weight: scene.Number(r.Between(-1, 6)) * scene.One})
	}
	return s
}
