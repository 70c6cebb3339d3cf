package rows

import (
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/read/gather"
	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/read/table"
	"github.com/arcclique/arcclique/internal/words"
)

// This file tells the rows that are no arcs from those that are bad ones.

// passed has the rows that gave no arc, by cause.
type passed struct {
	comments, totals, vacant, footnotes, headers, minus []int

	disabled  []int // comments that could be arcs
	marked    []int // arcs that begin like comments
	named     bool  // some of those have a name other than such as #1
	plainly   int   // rows with no such mark
	lastPlain int   // the number of the last of those
	sums      [2]int64
}

// list adds the row to a list, once, though a timetable gives it for each day.
func (r *reader) list(rows *[]int) {
	if last := len(*rows) - 1; last < 0 || (*rows)[last] != r.row.Number {
		*rows = append(*rows, r.row.Number)
	}
}

// hasCommentMark reports whether the row begins like a comment, in a file that can have any.
func (r *reader) hasCommentMark() bool {
	return table.HasCommentMark(r.row.Cells[0]) && (!r.table.Exact || r.table.Ours)
}

// admit reports whether the row is to be read: it is no comment, and not on the strand that is left out.
func (r *reader) admit() bool {
	switch {
	case r.hasCommentMark():
		if !r.admitMarked() {
			return false
		}
	case r.row.Number != r.lastPlain:
		r.plainly, r.lastPlain = r.plainly+1, r.row.Number
	}
	if r.plan.Assume[option.Strand] == "plus" && r.plan.IsMinus(r.row) {
		r.list(&r.minus)
		return false
	}
	return true
}

func (r *reader) admitMarked() bool {
	cells, bare := r.row.Cells, *r.row
	bare.Cells = slices.Concat([]string{strings.TrimLeft(cells[0], "#/ ")}, cells[1:])
	// In the first column, the mark can be part of a name but of nothing else.
	role := option.Role(slices.Index(r.plan.Columns[:], 0))
	comment := table.IsComment(cells) || role > option.Name
	couldBeArc := len(cells) > 1 && r.Dialect.Ends(bare.Cells) >= 2 && !r.isVacant(&bare)
	switch said := r.plan.Assume[option.Commented]; {
	case comment && couldBeArc && said == "read":
		r.row = &bare
		return true
	case comment && couldBeArc && said == "":
		r.list(&r.disabled)
	case comment || said == "skip":
		r.list(&r.comments)
	default:
		r.list(&r.marked)
		r.named = r.named || role != option.Name || strings.Trim(strings.ToLower(cells[0][1:]), "0123456789abcdef") != ""
		return true
	}
	return false
}

// isVacant reports whether a row has no ends, or says "off" or the like in their place.
func (r *reader) isVacant(row *grid.Row) bool {
	return spell.IsClosed(row.Cell(r.plan.Leading())) && spell.IsClosed(row.Cell(r.plan.Columns[option.End]))
}

// excuse passes over a row that was never meant as an arc, and reports whether it did. The fault may be nil.
func (r *reader) excuse(f *gather.Fault) bool {
	row, t := r.row, r.table
	if f == nil && len(r.arcs) > 0 && !r.addsUp() {
		return false
	}
	switch lone := row.Lone(); {
	case t.Exact || row.Unclosed || len(row.Cells) > grid.MaxColumns:
		return false
	case lone != "" && t.Delimiter != 0 && t.Width > 1 && table.IsMisdelimited(lone) && !isFootnote(lone):
		r.reject(lone, r.whole().Says(words.Say("Its cells are not separated by {delimiter}, as those of the other rows are.", r.delimiter().As("delimiter"))))
	case table.IsTotal(row) && (f == nil || spell.IsClosed(r.cell(option.Start)) || r.plan.Columns[option.Start] == 0):
		r.list(&r.totals)
	case t.RepeatsHeader(row):
		r.list(&r.headers)
	case f == nil || r.isVacant(row) && len(row.Cells) <= t.Width:
		r.list(&r.vacant)
	case r.Dialect.Ends(row.Cells) == 0 && (isFootnote(row.Cells[0]) || isProse(row.Cells) && t.Width > 1 && row.Added == nil):
		r.list(&r.footnotes)
	default:
		return false
	}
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

// addsUp reports whether a row is called "Total" and its ends are the sums of those above, as a spreadsheet makes them.
func (r *reader) addsUp() bool {
	ends := [2]int64{r.arcs[0].Start, r.arcs[0].End}
	if ends == r.sums && len(r.Scene.Arcs) > 1 && !r.table.Exact && table.IsTotal(r.row) {
		return true
	}
	r.sums = [2]int64{r.sums[0] + ends[0], r.sums[1] + ends[1]}
	return false
}

func (r *reader) reportPassed() {
	var titles []int
	for _, row := range r.table.Titles {
		titles = append(titles, row.Number)
	}
	comments := slices.Concat(r.table.Remarks, r.comments)
	note := func(rows []int, sentence words.Text) {
		if len(rows) > 0 {
			r.Note(sentence)
		}
	}
	numbers := func(rows []int) words.Text { return report.Numbers(rows, 6) }
	note(r.Unexplained(), words.Say("Also left out these rows: {numbers}.", report.Numbers(r.Unexplained(), len(r.Skipped)).As("numbers")))
	note(titles, words.Plural(len(titles), "Skipped row {numbers}, which stands above the table.", "Skipped rows {numbers}, which stand above the table.", numbers(titles).As("numbers")))
	note(comments, words.Plural(len(comments), "Skipped row {numbers}, a comment.", "Skipped rows {numbers}, which are comments.", numbers(comments).As("numbers")))
	note(r.headers, words.Plural(len(r.headers), "Skipped row {numbers}, which repeats the header.", "Skipped rows {numbers}, which repeat the header.", numbers(r.headers).As("numbers")))
	note(r.vacant, words.Plural(len(r.vacant), "Skipped row {numbers}, which gives no arc.", "Skipped rows {numbers}, which give no arc.", numbers(r.vacant).As("numbers")))
	note(r.footnotes, words.Plural(len(r.footnotes), "Skipped row {numbers}, a footnote.", "Skipped rows {numbers}, which are footnotes.", numbers(r.footnotes).As("numbers")))
	note(r.totals, words.Plural(len(r.totals), "Skipped row {numbers}, which holds totals.", "Skipped rows {numbers}, which hold totals.", numbers(r.totals).As("numbers")))
	note(r.minus, words.Plural(len(r.minus), "Skipped row {numbers}, on the minus strand.", "Skipped rows {numbers}, on the minus strand.", numbers(r.minus).As("numbers")))
	if len(r.Scene.Arcs) == 0 && len(r.vacant)+len(r.footnotes) > 0 {
		r.RefuseWithExample(report.ChooseColumns, words.Say("No row has a start and an end in the columns that are read."))
	}
	r.reportMarked()
}

// reportMarked asks about rows that begin like comments and go on like arcs.
func (r *reader) reportMarked() {
	skip, read := option.Commented.Way("skip", words.Say("Skip such rows as comments")), option.Commented.Way("read", words.Say("Read such rows as arcs"))
	doubt := func(rows []int, ways ...option.Way) {
		place := words.Plural(len(rows), "Row {numbers}", "Rows {numbers}", report.Numbers(rows, 6).As("numbers"))
		r.Doubt(words.Placed(place, words.Say("The mark of a comment (# or //) stands before the cells of an arc.")), ways...)
	}
	switch settled := r.table.Ours || r.plan.Assume[option.Commented] != ""; {
	case len(r.marked) == 0 || settled:
	case len(r.disabled) == 0 && r.plainly > 0 && r.named:
		doubt(r.marked, read, skip)
	default:
		r.Note(words.Say("Row {row} begins like a comment but is read as an arc. To make it a comment, begin it with # and a space and a word.", words.Digits(r.marked[0]).As("row")))
	}
	if len(r.disabled) > 0 {
		doubt(r.disabled, skip, read)
	}
}
