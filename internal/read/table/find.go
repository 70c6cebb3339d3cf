package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/read/gather"
	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// This file finds where in a grid the table lies.

// HasCommentMark reports whether a cell begins like a comment.
func HasCommentMark(cell string) bool {
	if !strings.HasPrefix(cell, "#") {
		return strings.HasPrefix(cell, "//")
	}
	// A spreadsheet's error is a bad cell.
	return !slices.Contains([]string{"#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"}, cell)
}

// IsComment tells a comment from a row whose name begins with #, such as "#1", "# 1" or "#fff".
func IsComment(cells []string) bool {
	if !HasCommentMark(cells[0]) {
		return false
	}
	rest, spaced := strings.CutPrefix(strings.TrimLeft(cells[0], "#/"), " ")
	if spaced {
		return cells[0][0] != '#' || !spell.IsNumber(rest) || Wary.Ends(cells[1:]) < 2
	}
	return Wary.Ends(cells[1:]) == 0
}

// Fits reports whether cells could be an arc or a header.
func Fits(cells []string, choice option.Choice) bool {
	return !IsComment(cells) && Wary.Ends(cells) >= 2 || len(cells) > 1 && isHeader(cells, choice)
}

// A finder looks for the table among a grid's first rows.
type finder struct {
	rows   []grid.Row
	choice option.Choice
	spell.Dialect
}

func (f finder) couldBeArc(r grid.Row) bool { return !IsComment(r.Cells) && f.Ends(r.Cells) >= 2 }

// newFinder takes the dialect in which the most rows could be arcs.
func newFinder(rows []grid.Row, choice option.Choice) finder {
	arcs := func(f finder) (n int) {
		for _, row := range rows[:min(len(rows), 30)] {
			if f.couldBeArc(row) && !isHeader(row.Cells, choice) {
				n++
			}
		}
		return n
	}
	best := finder{rows, choice, Wary}
	most := arcs(best)
	possible := len(slices.DeleteFunc(slices.Clone(rows[:min(len(rows), 30)]), func(row grid.Row) bool { return len(row.Cells) < 2 || isHeader(row.Cells, choice) }))
	for _, language := range spell.Languages() {
		if most >= possible {
			break
		}
		f := finder{rows, choice, spell.Dialect{Language: language}}
		// One more may be a header such as "name,s,e".
		if n := arcs(f); n > most+1 || n > most && (most == 0 || language != spell.English()) {
			best, most = f, n
		}
	}
	return best
}

// Find finds the table. The user's choice of columns helps to tell the header.
func Find(g grid.Grid, choice option.Choice) (*Table, error) {
	rows := g.Sample
	t, f := &Table{Grid: g, Shape: Shape{Given: option.NoColumns}, looks: map[int]spell.Look{}}, newFinder(rows, choice)
	header, first := f.findHeader()
	for _, row := range rows[:min(len(rows), first+1)] {
		if len(row.Cells) > grid.MaxColumns && (header < 0 || row.Number <= rows[header].Number) {
			return nil, t.faultIn(row, TooWide())
		}
	}
	if header < 0 && first == len(rows) {
		return nil, whyNoTable(g)
	}
	// With no header, rows that are commented out may lead the table.
	for header < 0 && first > 0 && IsComment(rows[first-1].Cells) && f.Ends(rows[first-1].Cells[1:]) >= 2 {
		first--
	}
	for k, row := range rows {
		switch {
		case k == header:
			t.Header, t.HeaderRow = slices.Clone(row.Cells), row.Number
			t.Header[0] = strings.TrimLeft(t.Header[0], "# ")
		case k >= first && !IsComment(row.Cells):
			t.Body = append(t.Body, row)
		case k >= first:
		case IsComment(row.Cells):
			if err := t.readComment(row); err != nil {
				return nil, t.faultIn(row, words.OfError(err))
			}
		default:
			t.Titles = append(t.Titles, row)
		}
	}
	if header < 0 {
		t.First, t.Width = rows[first].Number, usualWidth(t.Body)
		return t, nil
	}
	// Columns may lack a heading, as long as the header has a cell for them.
	t.First, t.Width = t.HeaderRow+1, max(len(t.Header), min(usualWidth(t.Body), rows[header].Width, grid.MaxColumns))
	t.joinDaysAbove()
	return t, nil
}

func (t *Table) faultIn(row grid.Row, cause words.Text) error {
	return words.Error(words.Placed(t.Place(gather.Spot{Row: row.Number, Column: -1}), cause))
}

// TooWide says that a row has too many cells for any table.
func TooWide() words.Text {
	return words.Say("It has more cells than the limit of {n} columns.", words.Count(grid.MaxColumns).As("n"))
}

// ErrNone says that nothing in a grid is like a table of arcs.
var ErrNone = words.Error(words.Say("Found no row with a start and an end, such as 09:00 and 17:00, and no header that names them."))

// whyNoTable blames the delimiter only if another would have done.
func whyNoTable(g grid.Grid) error {
	for _, row := range g.Sample {
		if g.Delimiter != 0 && len(row.Cells) == 1 && IsMisdelimited(row.Cells[0]) {
			return words.Error(words.Say("Found no row with a start and an end: columns must be separated by commas, semicolons, tabs or pipes."))
		}
	}
	return ErrNone
}

// IsMisdelimited reports whether a lone cell is a row of an arc, with some other delimiter.
func IsMisdelimited(cell string) bool {
	for _, delimiter := range grid.Delimiters + "^~ " {
		parts := strings.FieldsFunc(cell[:min(len(cell), 1000)], func(r rune) bool { return r == delimiter })
		for k := range parts {
			parts[k] = strings.TrimSpace(parts[k])
		}
		// A sentence has spaces and may have numbers, but is mostly words.
		if ends := Wary.Ends(parts); len(parts) > 1 && ends >= 2 && (delimiter != ' ' || len(parts) <= ends+1 && (len(parts) == 2 || Wary.LookAtAny(cell) != spell.LikeRange)) {
			return true
		}
	}
	return false
}

// findHeader returns the header's row, or -1, and the first row after the titles and the header.
func (f finder) findHeader() (header, first int) {
	rows := f.rows
	if first = slices.IndexFunc(rows, f.couldBeArc); first < 0 {
		first = len(rows)
	}
	for k := range rows[:min(len(rows), first+3, 20)] {
		// Only the times of a timetable may stand below a row of numbers, which are its periods.
		if k > first && len(TimeHeads(rows[k].Cells)) < 3 || !f.headsTimetable(k) {
			overTimes := k+1 < len(rows) && f.standsOver(k+1, TimeHeads(rows[k+1].Cells), spell.LikeTime, spell.LikeRange) && len(TimeHeads(rows[k+1].Cells)) > 2
			if len(rows[k].Cells) > 2 && !IsComment(rows[k].Cells) && isHeader(rows[k].Cells, option.Choice{}) && !overTimes {
				break // the days below are an arc's
			}
			continue
		}
		if len(rows) > k+1 && isHeader(rows[k+1].Cells, option.Choice{}) && f.Ends(rows[k+1].Cells) == 0 {
			k++ // the days stand above In and Out
		}
		return k, k + 1
	}
	header = f.namedHeader(first)
	if header < 0 && first+1 < len(rows) && headsBounds(rows[first].Cells) && HasDigit(rows[first+1].Cells...) {
		header = first // West and East are no points of the compass here
	}
	if header >= 0 && (len(rows[header].Cells) > 1 || first == len(rows) || len(rows[first].Cells) == 1) {
		return header, header + 1
	}
	// Going up from the data, a row as wide is a header if it has no position, and else bad data.
	for k := first - 1; k >= 0 && first < len(rows); k-- {
		switch cells := rows[k].Cells; {
		case IsComment(cells):
		case len(cells) < min(2, len(rows[first].Cells)):
			return -1, first
		case f.Ends(cells) == 0:
			return k, k + 1
		default:
			first = k
		}
	}
	return -1, first
}

func headsBounds(cells []string) bool {
	has := func(end option.Role) bool {
		return slices.ContainsFunc(cells, func(cell string) bool { _, role, ok := Bound(cell); return ok && role == end })
	}
	return !HasDigit(cells...) && has(option.Start) && has(option.End)
}

// headsTimetable reports whether row k has a column for each of some months, days or times. In a row of data such as
// "a,Mon,Fri", more of the same lie below them.
func (f finder) headsTimetable(k int) bool {
	cells := f.rows[k].Cells
	days := DayHeads(cells)
	switch {
	case IsComment(cells):
		return false
	case f.standsOver(k, MonthHeads(cells), spell.LikeMonth), f.standsOver(k, TimeHeads(cells), spell.LikeTime, spell.LikeRange):
		return true
	}
	return len(days) >= 2 && days[0].Text != days[len(days)-1].Text && f.standsOver(k, days, spell.LikeWeekday, spell.LikeDate, spell.LikeStamp)
}

// standsOver reports whether there is something below some heads in row k, and at most the odd cell with their own looks.
func (f finder) standsOver(k int, heads []Head, own ...spell.Look) bool {
	alike, others := 0, 0
	for _, row := range f.rows[k+1 : min(len(f.rows), k+20)] {
		if others > 0 && slices.Equal(row.Cells[1:], f.rows[k].Cells[1:]) {
			break // the header is repeated
		}
		for _, head := range heads {
			if cell := row.Cell(head.Column); slices.Contains(own, f.LookAtAny(cell)) {
				alike++
			} else if !spell.IsClosed(cell) || strings.EqualFold(cell, "x") {
				others++
			}
		}
	}
	return others > 3*alike
}

// namedHeader returns the row whose cells name both ends, or -1. Row first is the first that could be an arc.
func (f finder) namedHeader(first int) int {
	header, rows := -1, f.rows
	for k, row := range rows[:min(len(rows), first+5)] {
		var better bool
		switch {
		case !isHeader(row.Cells, f.choice):
		case k == first:
			// Further columns may be headed by years or months.
			better = header < 0 && isHeader(row.Cells, option.Choice{})
		case k > first:
			// A title may hold numbers, but is not as wide as the table.
			better = header < 0 && !IsComment(row.Cells) && f.Ends(row.Cells) < 2 && len(rows[first].Cells) != len(row.Cells)
		case header < 0:
			better = true
		case !IsComment(row.Cells):
			// A title or a comment may look like a header, as "Opening hours" does.
			better = IsComment(rows[header].Cells) || len(row.Cells) >= len(rows[header].Cells) && !slices.Equal(row.Cells, rows[header].Cells)
		}
		if better {
			header = k
		}
	}
	return header
}

// joinDaysAbove makes one header of two rows, of which the upper names a day for each pair of columns.
func (t *Table) joinDaysAbove() {
	last := len(t.Titles) - 1
	if last < 0 || len(DayHeads(t.Titles[last].Cells)) < 2 {
		return
	}
	above := t.Titles[last]
	t.Titles = t.Titles[:last]
	for column, word := range t.Header {
		day := above.Cell(column)
		if day == "" && endNamed(word) == option.End {
			day = above.Cell(column - 1)
		}
		t.Header[column] = strings.TrimSpace(day + " " + word)
	}
}

func usualWidth(rows []grid.Row) (width int) {
	votes := map[int]int{}
	for _, row := range rows {
		if n := len(row.Cells); n > 1 || width == 0 {
			if votes[n]++; votes[n] > votes[width] || width == 1 {
				width = n
			}
		}
	}
	return min(width, grid.MaxColumns)
}

// readComment heeds a comment such as "# scale: day", as an export writes them.
func (t *Table) readComment(row grid.Row) error {
	key, value, _ := strings.Cut(strings.TrimLeft(row.Cells[0], "# "), ": ")
	version, _ := strconv.Atoi(strings.TrimSpace(value))
	switch {
	case key == scene.CSVMarker && version > scene.Version:
		return report.Newer(version)
	case key == scene.CSVMarker && version > 0:
		t.Ours, t.Exact = true, true
	case t.Ours && slices.Contains([]string{"title", "story", "unit", "scale", "period", "touching"}, key):
		return t.Stated.State(key, value)
	default:
		t.Remarks = append(t.Remarks, row.Number)
	}
	return nil
}
