package draw

import (
	"strconv"
	"strings"
)

// tikzWidth is the width of a TikZ picture in points: it fits an article's text.
const tikzWidth = 340

// TikZ returns the drawing as a LaTeX document. Its tikzpicture needs no
// library and can be copied into another document.
func (d Drawing) TikZ() string {
	k := tikzWidth / d.W
	var b strings.Builder
	b.WriteString("\\documentclass{article}\n\\usepackage{tikz}\n\\pagestyle{empty}\n\\begin{document}\n\\noindent\n")
	b.WriteString(`\begin{tikzpicture}[x=` + fine(k) + "pt, y=-" + fine(k) + "pt, inner sep=0pt]\n")
	for _, c := range colours {
		b.WriteString(`\definecolor{ac` + string(c.ink) + "}{HTML}{" + strings.ToUpper(c.printed) + "}\n")
	}
	b.WriteString(`\useasboundingbox ` + pair(d.X, d.Y) + " rectangle " + pair(d.X+d.W, d.Y+d.H) + ";\n")
	for _, s := range d.Shapes() {
		b.WriteString(s.tikz(k) + ";")
		if s.Kind == ArcLabel || strings.Contains(latex(s.Text), StandIn) {
			b.WriteString(" % " + s.Text)
		}
		b.WriteString("\n")
	}
	b.WriteString("\\end{tikzpicture}\n\\end{document}\n")
	return b.String()
}

// fine writes a positive number to four decimals.
func fine(x float64) string {
	n := int(x*1e4 + 0.5)
	return strconv.Itoa(n/1e4) + "." + strconv.Itoa(1e4 + n%1e4)[1:]
}

func pair(x, y float64) string { return "(" + Num(x) + "," + Num(y) + ")" }

// tikz returns the shape's command, for a unit of k points.
func (s Shape) tikz(k float64) string {
	options := "opacity=" + Num(1-s.Fade)
	if s.Kind >= Label {
		return s.tikzNode(k, options)
	}
	if s.Stroke != "" {
		options += ", draw=ac" + string(s.Stroke) + ", line width=" + fine(k*s.Width) + "pt"
	}
	if s.Fill != "" {
		options += ", fill=ac" + string(s.Fill)
	}
	if s.Dashed {
		options += ", dashed"
	}
	if s.Capped {
		options += ", line cap=round, line join=round"
	}
	var path string
	switch s.Kind {
	case Box:
		options += ", rounded corners=" + Num(k*s.R) + "pt"
		path = pair(s.X, s.Y) + " rectangle " + pair(s.X2, s.Y2)
	case Circle:
		path = pair(s.X, s.Y) + " circle[radius=" + Num(s.R) + "]"
	default:
		path = s.tikzPath()
	}
	return `\path[` + options + "] " + path
}

func (s Shape) tikzPath() string {
	var b strings.Builder
	var pen Point
	at := func(p Point) string { return pair(s.X+p.X, s.Y+p.Y) }
	for _, stroke := range s.path() {
		switch stroke.Op {
		case Move:
			b.WriteString(" " + at(stroke.To))
		case Draw:
			b.WriteString(" -- " + at(stroke.To))
		case Bend:
			// A quadratic curve is the cubic whose controls lie two thirds of the way to its one.
			control := func(end Point) string { return at(Point{(end.X + 2*stroke.Via.X) / 3, (end.Y + 2*stroke.Via.Y) / 3}) }
			b.WriteString(" .. controls " + control(pen) + " and " + control(stroke.To) + " .. " + at(stroke.To))
		case Round:
			// With y running down, TikZ's angles run clockwise from the right.
			b.WriteString(" arc[start angle=" + Num(360*stroke.From-90) + ", delta angle=" + Num(360*stroke.Sweep) + ", radius=" + Num(stroke.R) + "]")
		case Close:
			b.WriteString(" -- cycle")
		}
		pen = stroke.To
	}
	return b.String()
}

// tikzLetters sets an ArcLabel letter by letter, since bending text would need a library.
func (s Shape) tikzLetters(k float64, options string) string {
	const narrower = 0.8 // than TextWidth's font
	direction := 1.0
	if upsideDown(s.From) {
		direction = -1
	}
	angle := func(text string) float64 { return direction * Subtends(narrower*TextWidth(text, s.Size), s.R) }
	var nodes []string
	turn := s.From - angle(s.Text)/2
	for _, letter := range s.Text {
		middle := turn + angle(string(letter))/2
		turn += angle(string(letter))
		one := s
		dx, dy := Polar(s.R, middle)
		one.Kind, one.Text, one.X, one.Y, one.R = Label, string(letter), s.X+dx, s.Y+dy, 0
		nodes = append(nodes, one.tikzNode(k, options+", rotate="+Num(-360*Fraction(middle+(1-direction)/4))))
	}
	return strings.Join(nodes, "; ")
}

func (s Shape) tikzNode(k float64, options string) string {
	if s.Kind == ArcLabel && !strings.Contains(latex(s.Text), StandIn) {
		return s.tikzLetters(k, options)
	}
	dx, dy := Polar(s.R, s.From)
	font := `\sffamily`
	if s.Italic {
		font = `\itshape`
	} else if s.Bold {
		font += `\bfseries`
	}
	// Scaling the 10-point font avoids asking for sizes that are not installed.
	options += ", text=ac" + string(s.Fill) + ", font=" + font + ", scale=" + fine(k*s.Size/10)
	switch s.Kind {
	case LeftLabel:
		options += ", anchor=mid west"
	case RightLabel:
		options += ", anchor=mid east"
	case UpLabel:
		options += ", anchor=mid, rotate=90"
	case ArcLabel:
		turn := s.From
		if upsideDown(turn) {
			turn += 0.5
		}
		options += ", anchor=mid, rotate=" + Num(-360*Fraction(turn))
	default:
		options += ", anchor=mid"
	}
	return `\node[` + options + "] at " + pair(s.X+dx, s.Y+dy) + " {" + latex(s.Text) + "}"
}

// StandIn begins what TikZ has in place of letters that its fonts lack.
const StandIn = "[U+"

var latexSigns = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\^{}`, '~': `\~{}`, '<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`,
	'"': `\texttt{"}`, '`': "{`}", '-': `{-}`, '\u00a0': `~`, '’': `'`,
	'¿': "?`", '¡': "!`", '«': "``", '»': `''`, '\u202f': `\,`,
	'°': `$^\circ$`, '′': `$'$`, '−': `$-$`, '→': `$\to$`, '←': `$\gets$`, '“': "``", '”': `''`, '≥': `$\geq$`, '·': `$\cdot$`, '…': `\dots{}`, '–': `--`, '—': `---`,
}

// latex escapes text for pdflatex with its default fonts. They lack most of
// Unicode, so a run of other letters appears as its first code point, and the
// whole text stands in a comment.
func latex(text string) string {
	const native = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿŒœŁłĆćČčĚěŃńŇňŐőŘřŚśŠšŰűŹźŻżŽž"
	var b strings.Builder
	skipped := -1 // the length of b after the last stand-in
	for _, r := range text {
		switch {
		case latexSigns[r] != "":
			b.WriteString(latexSigns[r])
		case r >= ' ' && r <= '~' || strings.ContainsRune(native, r):
			b.WriteRune(r)
		case b.Len() != skipped:
			b.WriteString(StandIn + strings.ToUpper(strconv.FormatInt(int64(r), 16)) + "]")
			skipped = b.Len()
		}
	}
	return b.String()
}
