package read

import (
	"slices"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
)

// This file tells the rows that are no arcs from those that are bad ones.

// passed has the rows that gave no arc, by cause.
type passed struct {
	comments, totals, vacant, footnotes, headers, minus []int

	disabled []int // comments that could be arcs
	marked   []int // arcs that begin like comments
	numbered int   // those among them with a name such as #1
	plainly  int   // rows with no such mark
	sums     [2]int64
}

// admit returns the row to read, or nil if it is a comment, a heading or on the strand that is left out.
func (r *rowReader) admit(row *grid.Row) *grid.Row {
	if hasCommentMark(row.Cells[0]) {
		if row = r.admitMarked(row); row == nil {
			return nil
		}
	} else {
		r.plainly++
	}
	switch {
	case r.plan.dayHeadings && isDayHeading(row):
		r.dayAbove = loneCell(row)
	case r.plan.strand >= 0 && r.opt.Assume[strandTopic] == "plus" && isMinus(row.Cell(r.plan.strand)):
		r.minus = append(r.minus, r.row)
	default:
		return row
	}
	return nil
}

func (r *rowReader) admitMarked(row *grid.Row) *grid.Row {
	bare := *row
	bare.Cells = slices.Clone(row.Cells)
	bare.Cells[0] = strings.TrimLeft(row.Cells[0], "#/ ")
	// In the first column, the mark can be part of a name but of nothing else.
	role := Role(slices.Index(r.plan.columns[:], 0))
	comment := isComment(row.Cells) || role > Name
	couldBeArc := len(row.Cells) > 1 && r.dialect.Ends(bare.Cells) >= 2 && !isVacant(&bare, &r.plan.slots[0])
	switch said := r.opt.Assume[commentedTopic]; {
	case comment && couldBeArc && said == "read":
		return &bare
	case comment && couldBeArc && said == "":
		r.disabled = append(r.disabled, r.row)
	case comment || said == "skip":
		r.comments = append(r.comments, r.row)
	default:
		r.marked = append(r.marked, r.row)
		if role == Name && strings.Trim(strings.ToLower(row.Cells[0][1:]), "0123456789abcdef") == "" {
			r.numbered++
		}
		return row
	}
	return nil
}

// excuse passes over a row that was never meant as an arc, and reports whether it did. The fault may be nil.
func (r *rowReader) excuse(row *grid.Row, f *fault) bool {
	if f == nil && len(r.arcs) > 0 && !r.addsUp(row) {
		return false
	}
	vacant := !slices.ContainsFunc(r.plan.slots, func(s slot) bool { return !isVacant(row, &s) })
	lone := loneCell(row)
	var list *[]int
	switch {
	case r.ours || row.Unclosed || len(row.Cells) > grid.MaxColumns:
		return false
	case lone != "" && r.Delimiter != 0 && r.width > 1 && isMisdelimited(lone) && !isFootnote(lone):
		r.reject(lone, &fault{spot: spot{column: -1}, cause: "its cells are not separated by " + strconv.QuoteRuneToASCII(rune(r.Delimiter)) + ", as those of the other rows are"})
		return true
	case isTotal(row) && (f == nil || spell.IsClosed(row.Cell(r.plan.columns[Start])) || r.plan.columns[Start] == 0):
		list = &r.totals
	case f == nil || vacant && len(row.Cells) <= r.width:
		list = &r.vacant
	case r.header != nil && len(row.Cells) > 1 && slices.EqualFunc(row.Cells[1:], r.header[1:], strings.EqualFold):
		list = &r.headers
	case r.dialect.Ends(row.Cells) == 0 && (isFootnote(row.Cells[0]) || isProse(row.Cells) && r.width > 1):
		list = &r.footnotes
	default:
		return false
	}
	*list = append(*list, r.row)
	return true
}

func isFootnote(cell string) bool {
	w := strings.Fields(spell.Fold(cell))
	return len(w) > 0 && (strings.IndexAny(w[0], "*†") == 0 || spell.Known("footnote", strings.TrimSuffix(w[0], ":")))
}

// isProse reports whether a row could be a sentence, which its commas have split.
func isProse(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return cell != "" && !strings.Contains(cell, " ") })
}

func isTotal(row *grid.Row) bool {
	first := row.Cells[0]
	return len(first) >= 3 && len(first) <= 12 && strings.IndexByte("tsg", first[0]|0x20) >= 0 && spell.Known("total", strings.TrimSuffix(spell.Fold(first), ":"))
}

// addsUp reports whether a row is called "Total" and its ends are the sums of those above, as a spreadsheet makes them.
func (r *rowReader) addsUp(row *grid.Row) bool {
	ends := [2]int64{r.arcs[0].Start, r.arcs[0].End}
	if ends == r.sums && len(r.scene.Arcs) > 1 && !r.ours && isTotal(row) {
		return true
	}
	r.sums = [2]int64{r.sums[0] + ends[0], r.sums[1] + ends[1]}
	return false
}

func (r *rowReader) reportPassed() {
	var titles []int
	for _, row := range r.titles {
		titles = append(titles, row.Number)
	}
	if r.plan.firstDay != "" {
		titles = titles[:len(titles)-1]
	}
	r.noteSkipped(titles, "which stands above the table", "which stand above the table")
	r.noteSkipped(slices.Concat(r.remarks, r.comments), "a comment", "which are comments")
	r.noteSkipped(r.headers, "which repeats the header", "which repeat the header")
	r.noteSkipped(r.vacant, "which gives no arc, as on a day off", "which give no arc, as on days off")
	r.noteSkipped(r.footnotes, "a footnote", "which are footnotes")
	r.noteSkipped(r.totals, "which holds totals", "which hold totals")
	r.noteSkipped(r.minus, "on the minus strand", "on the minus strand")
	if len(r.scene.Arcs) == 0 && len(r.vacant)+len(r.footnotes) > 0 {
		r.refuse(ChooseColumns, "no row has a start and an end in the columns that are read")
	}

	skip, read := commentedTopic.way("skip", "Skip such rows as comments"), commentedTopic.way("read", "Read such rows as arcs")
	const words = ", the mark of a comment (# or //) stands before the cells of an arc."
	if len(r.disabled) > 0 {
		r.doubt("In "+listRows(r.disabled, 6)+words, skip, read)
	}
	switch {
	case len(r.marked) == 0 || r.ours || r.opt.Assume[commentedTopic] != "":
	case len(r.disabled) == 0 && r.plainly > 0 && r.numbered < len(r.marked):
		r.doubt("In "+listRows(r.marked, 6)+words, read, skip)
	default:
		r.note("Row " + strconv.Itoa(r.marked[0]) + " begins like a comment but is read as an arc. To make it a comment, begin it with # and a space and a word.")
	}
}

// dateLabel returns a space and the name of the date that begins at a midnight.
func (r *rowReader) dateLabel(midnight int64) string {
	label, known := r.dateLabels[midnight]
	if !known {
		label = " " + dateName(midnight, r.plan.yearless)
		r.dateLabels[midnight] = label
	}
	return label
}

// tellApart names each of a row's arcs by its day, and if need be by its time. A lone arc keeps the row's name, if that is enough.
func (r *rowReader) tellApart() {
	for k, sp := range r.spans {
		label := sp.label
		several := len(r.spans) > 1 || len(r.plan.slots) > 1
		switch {
		case sp.dated && r.plan.long:
			label += r.dateLabel(floorTo(sp.start, spell.Day))
		case sp.onDay && (several || r.arcs[k].Name == "" && r.plan.hasDays()):
			label += " " + weekdayName(floorTo(sp.start, spell.Day)/spell.Day)
		}
		twin := func(other span) bool {
			return other.label == sp.label && floorTo(other.start, spell.Day) == floorTo(sp.start, spell.Day) && other.start != sp.start
		}
		if len(r.spans) > 1 && slices.ContainsFunc(r.spans[max(k-8, 0):min(k+8, len(r.spans))], twin) {
			label += " " + scene.Scale{Kind: scene.Day}.Format(sp.start-floorTo(sp.start, spell.Day))
		}
		r.arcs[k].Name = labelled(r.arcs[k].Name, strings.TrimSpace(label))
	}
}
