package slide

import "github.com/arcclique/arcclique/internal/figure"

// BoundHeight is the height of the picture that BoundBar draws.
const BoundHeight = 58

// BoundBar draws the round's total as a bar. Payments eat it from the right, and Q grows from the left to meet them.
func (s Scan) BoundBar(width float64) figure.Drawing {
	const top, bottom, size = 21, 39, 13
	total, bound := s.Offered(), s.Bound()
	perWeight := width / float64(max(total, 1))
	edge := perWeight * float64(bound)

	claim, sum := "No clique of this round beats", bound.String()
	if s.Round == nil {
		claim = "No clique beats all the coins"
	}
	if s.Flow > 0 {
		sum = total.String() + " − " + s.Flow.String() + " = " + sum
	}
	q := "Q weighs " + s.QWeight.String()
	weight := s.QWeight
	switch {
	case s.Hubless:
		q, weight = "", 0
	case s.Ended() && weight < bound:
		q = "The best clique weighs " + weight.String()
	case s.Ended() && weight == bound:
		q += ", the bound"
	}
	d := figure.Drawing{W: width, H: BoundHeight, Title: "The bound. " + claim + " " + sum + ". " + q}

	figures := figure.Fitted(figure.Shape{Kind: figure.RightLabel, X: width, Y: 9, Text: sum, Size: 16, Bold: true, Fill: figure.Text}, 0.75*width)
	room := width - figure.TextWidth(figures.Text, figures.Size) - 12
	for _, shorter := range []string{"No clique here beats", "Bound"} {
		if 0.87*figure.TextWidth(claim, figure.MinText) > room {
			claim = shorter
		}
	}
	d.Add(figure.Fitted(figure.Shape{Kind: figure.LeftLabel, Y: 9, Text: claim, Size: size, Fill: figure.Text}, room/0.87), figures)
	d.Add(
		hatched(edge, top, perWeight*float64(total), bottom),
		figure.Shape{Kind: figure.Box, Y: top, X2: edge, Y2: bottom, Fill: figure.SoftClique},
		figure.Shape{Kind: figure.Box, Y: top, X2: perWeight * float64(weight), Y2: bottom, Fill: figure.Clique},
		figure.Shape{Kind: figure.Box, X: max(edge-3, 0), Y: top - 3, X2: max(edge, 3), Y2: bottom + 3, Fill: figure.Text})
	under := figure.Shape{Kind: figure.LeftLabel, Y: bottom + 11, Text: q, Size: size, Bold: true, Fill: figure.Clique}
	if s.Round != nil {
		d.Add(figure.Fitted(under, 0.72*width))
	}
	if s.Flow > 0 {
		under.Kind, under.X, under.Text, under.Fill = figure.RightLabel, width, s.Flow.String()+" paid", figure.Bad
		d.Add(figure.Fitted(under, 0.28*width))
	}
	return d
}
