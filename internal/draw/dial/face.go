package dial

import (
	"math"
	"strings"
	"unicode/utf8"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// tickedRing is the smallest face that has room for labels round its hub.
const tickedRing = 46

// Face returns the ring with its ticks.
func (l *Layout) Face(scale scene.Scale) []draw.Shape {
	shapes := []draw.Shape{{Kind: draw.Circle, R: l.Ring, Fill: draw.Paper, Stroke: draw.Muted, Width: 1}}
	var marks draw.Path
	mark, size := draw.Clamp(l.Ring/28, 1.5, 4), draw.Clamp(l.Ring/7.5, draw.MinText, 15)
	for _, t := range l.ticks(scale) {
		if t.Size > 0 {
			marks = marks.Move(draw.At(l.Ring, t.Turn)).Draw(draw.At(l.Ring-mark*float64(t.Size), t.Turn))
		}
		if t.Label != "" {
			// A label at the side must stand further in than one at the top.
			x, y := draw.Polar(1, t.Turn)
			r := l.Ring - 2 - mark*float64(t.Size) - math.Hypot(x*draw.TextWidth(t.Label, size)*0.45, y*size*0.6)
			shapes = append(shapes, draw.Shape{Kind: draw.Label, X: r * x, Y: r * y, Text: t.Label, Size: size, Fill: draw.Muted})
		}
	}
	return append(shapes, draw.Shape{Kind: draw.Outline, Path: marks, Stroke: draw.Muted, Width: 1})
}

// ticks returns the scale's ticks, with labels as long as the face has room for.
func (l *Layout) ticks(scale scene.Scale) []scene.Tick {
	ticks := scale.Ticks()
	for k := range ticks {
		t := &ticks[k]
		t.Label = words.Calendar(t.Label).String()
		atSide := math.Abs(draw.Fraction(2*t.Turn)-0.5) < 0.3
		switch {
		case t.Label == "":
		case l.Ring < tickedRing || l.Purpose == ForScan:
			t.Label = ""
		case scale.Kind == scene.Day:
			t.Label = strings.TrimSuffix(t.Label, ":00")
		case !scale.Numeric() && l.Ring < 80:
			t.Label = initial(t.Label)
		case atSide && draw.TextWidth(t.Label, draw.MinText) > 0.42*l.Ring:
			t.Label = ""
		}
	}
	return ticks
}

// initial returns the least that tells a weekday or a month from the others. In Chinese that is its number.
func initial(name string) string {
	if digits := strings.TrimRightFunc(name, func(r rune) bool { return r > '9' }); digits != "" && name[0] <= '9' {
		return digits
	}
	first, _ := utf8.DecodeRuneInString(strings.TrimPrefix(strings.TrimPrefix(name, "周"), "週"))
	return strings.ToUpper(string(first))
}

// Hub returns a figure and its caption for the middle of the dial.
func (l *Layout) Hub(figure string, caption words.Text, ink draw.Ink) []draw.Shape {
	room := 1.05 * l.Ring
	if l.Ring < tickedRing || l.Purpose == ForScan {
		room = 1.7 * l.Ring
	}
	large := draw.Fitted(draw.Shape{Kind: draw.Label, Text: figure, Size: max(0.46*l.Ring, 17), Bold: true, Fill: ink}, room)
	small := draw.Fitted(draw.Shape{Kind: draw.Label, Text: caption.String(), Size: 7 + l.Ring/11, Fill: draw.Muted}, 1.45*room)
	large.Y, small.Y = -0.55*small.Size, 0.45*large.Size+0.15*small.Size
	return []draw.Shape{large, small}
}
