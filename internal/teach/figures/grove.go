package figures

import (
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/draw/scan"
	"github.com/arcclique/arcclique/internal/replay"
	"github.com/arcclique/arcclique/internal/words"
)

// planeAndForest draws the plane with the forest growing beside it. Trees is the frame that the forest shows.
// An arc that is new in the forest flies there from its place in the plane, where its coins stay.
func planeAndForest(s scan.Scan, trees replay.Frame, room draw.Size) draw.Drawing {
	const gap = 6
	width := scan.CardWidth
	if room.W > 470 {
		width = 2*scan.CardWidth + gap
	}
	d := s.Plane(draw.Size{W: room.W - width - gap, H: room.H})
	s.Frame = &trees
	forest := s.Trees(draw.Size{W: width, H: room.H})
	d.Describe(words.Raw(forest.Title))

	for k, part := range slices.Clone(d.Parts) {
		if number, isArc := strings.CutPrefix(part.Key, "arc "); isArc {
			d.Parts[k].Key = "stack " + number
			if !trees.Forest[part.Arc].Scanned {
				d.Put(draw.Part{Arc: -1, Key: part.Key, At: part.At}) // where it will fly from
			}
		}
	}
	d.Inset(forest, d.W+gap, 0)
	d.W = room.W
	return d
}

// placeOf returns where planeAndForest has put arc i's coins.
func placeOf(d draw.Drawing, i int) *draw.Part {
	return &d.Parts[slices.IndexFunc(d.Parts, func(p draw.Part) bool { return p.Arc == i && strings.HasPrefix(p.Key, "stack ") })]
}
