package draw

import (
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
)

// MinText is the smallest size of text in any picture. It leaves a little over 11 pixels for rounding.
const MinText = 11.5

// TextWidth estimates how wide bold text is set in a wide font, so that real text fits.
func TextWidth(text string, size float64) (width float64) {
	for _, r := range text {
		switch r {
		case ' ', 'i', 'j', 'l', 'I', '.', ',', ':', '·', '′':
			width += 0.35
		case 'f', 'r', 't', '(', ')', '-':
			width += 0.47
		case '#':
			width += 0.85
		case 'm', 'w', 'M', 'W', '…', '→', '←':
			width += 1
		default:
			if width += 0.69; isWide(r) {
				width += 0.33
			}
		}
	}
	return width * size
}

// Fitted returns a label that is no wider than width. It shrinks as far as MinText, and is then cut short.
func Fitted(label Shape, width float64) Shape {
	label.Size = max(min(label.Size, width/max(TextWidth(label.Text, 1), 0.1)), MinText)
	label.Text = Shorten(label.Text, label.Size, width, scene.Clip)
	return label
}

// Shorten clips text until it fits, or has two characters left.
func Shorten(text string, size, width float64, clip func(string, int) string) string {
	short := text
	for most := min(len(text), 60); most >= 2 && TextWidth(short, size) > width+0.01; most-- {
		short = clip(text, most)
	}
	return short
}

// Paragraph sets text in lines of at most this width, from the top left corner
// x, y. It returns the y below the last line.
func (d *Drawing) Paragraph(text string, x, y, width float64, style Shape) float64 {
	style.Kind, style.X = LeftLabel, x
	for _, line := range Wrap(text, style.Size, width) {
		style.Y, style.Text = y+0.7*style.Size, line
		d.Add(style)
		y += 1.4 * style.Size
	}
	return y
}

// Wrap breaks running text into lines of at most this width.
func Wrap(text string, size, width float64) (lines []string) {
	for word := range strings.FieldsSeq(text) {
		space := " "
		for _, piece := range pieces(word) {
			if last := len(lines) - 1; last >= 0 && runningWidth(lines[last]+space+piece, size) <= width {
				lines[last] += space + piece
			} else {
				lines = append(lines, piece)
			}
			space = ""
		}
	}
	return lines
}

// runningWidth is TextWidth for running text, whose letters are narrower. Its wide glyphs are not.
func runningWidth(text string, size float64) float64 {
	width := 0.9 * TextWidth(text, size)
	for _, r := range text {
		if isWide(r) {
			width += 0.1 * size
		}
	}
	return width
}

// isWide is true of ideographs, their punctuation, and emoji.
func isWide(r rune) bool { return r >= 0x2e80 }

// pieces cuts a word wherever a line may end: beside a wide glyph, but not before a closing mark or after an opening one.
func pieces(word string) (all []string) {
	start, before := 0, rune(0)
	for at, r := range word {
		if at > 0 && (isWide(r) || isWide(before)) && !strings.ContainsRune("，。、；：？！）》」』”…,.;:?!)", r) && !strings.ContainsRune("（《「『“(", before) {
			all, start = append(all, word[start:at]), at
		}
		before = r
	}
	return append(all, word[start:])
}
