// Package grid is the reader's second stage: rows of cells that know their place, as a spreadsheet shows it.
// Delimited text, a workbook's sheets and a calendar's events all end here.
package grid

import (
	"iter"
	"slices"
	"strings"
)

// MaxColumns is the widest that a table may be. A wider row keeps one more cell, which stands for the rest.
const MaxColumns = 1000

// A Row has at least one cell that is not empty.
type Row struct {
	Number   int
	Cells    []string // up to the last that is not empty
	Width    int      // counting the empty cells after those
	Unclosed bool     // it has a quote that is never closed
	Added    *Added   // nil unless package shape has made this row
}

// Package shape makes several rows of one, and adds these columns to each. They lie past any that a file can have.
const (
	AddedDay     = MaxColumns + 1 + iota
	AddedStart   // or both ends
	AddedEnd     // or the length
	AddedCount   // the number in a cell of a timetable
	AddedSubject // the name in one
	lastAdded
)

// Added holds the cells of the added columns.
type Added [lastAdded - AddedDay]struct {
	text   string
	source int
}

// Set fills an added cell, whose text stands for one of the file's own columns.
func (a *Added) Set(column int, text string, source int) {
	a[column-AddedDay].text, a[column-AddedDay].source = text, source
}

// Cell returns the text in a column, which may be -1 or lie past the row's end.
func (r *Row) Cell(column int) string {
	switch {
	case column >= 0 && column < len(r.Cells):
		return r.Cells[column]
	case column >= AddedDay && r.Added != nil:
		return r.Added[column-AddedDay].text
	}
	return ""
}

// Source returns the file's own column for a cell, or -1.
func (r *Row) Source(column int) int {
	switch {
	case column < AddedDay:
		return column
	case r.Added == nil:
		return -1
	}
	return r.Added[column-AddedDay].source
}

// Lone returns a row's only cell, or "".
func (r *Row) Lone() string {
	last := len(r.Cells) - 1
	if slices.ContainsFunc(r.Cells[:last], func(cell string) bool { return cell != "" }) {
		return ""
	}
	return strings.TrimSuffix(r.Cells[last], ":")
}

// A Grid is a table that has been split but not understood.
type Grid struct {
	Rows      iter.Seq[*Row] // may be run again; each row is good until the next
	Capacity  int            // at least the number of rows
	Delimiter byte           // 0 for a sheet, whose numbers all have a decimal point
	Whole     bool           // no cell holds a point or a comma
	Exact     bool           // a program wrote it, so its times mean what they say
	Sample    []Row          // the first rows
}

// How much of a table is sampled.
const (
	sampleRows  = 500
	sampleBytes = 1 << 20
)

// A Sheet is one table of a workbook.
type Sheet struct {
	Name       string
	Hidden     bool
	HiddenRows int
	Rows       []Row
}

// Of returns a grid of rows that are all in memory.
func Of(rows []Row) Grid {
	each := func(yield func(*Row) bool) {
		for k := 0; k < len(rows) && yield(&rows[k]); k++ {
		}
	}
	return Grid{Rows: each, Capacity: len(rows), Sample: rows[:min(len(rows), sampleRows)]}
}

// Delimiters are tried in this order. The comma comes last, since the others may go with decimal commas.
const Delimiters = "\t;|,"

// Split cuts text at the delimiter that its first line names, or else at that under which the most rows fit.
func Split(text, delimiters string, fits func(cells []string) bool) Grid {
	start := splitter{text: text}
	if len(text) > 5 && strings.EqualFold(text[:4], "sep=") && (text[5] == '\r' || text[5] == '\n') && text[4] != '"' {
		start.delimiter, delimiters = '"', text[4:5]
		start.next()
	}
	g := Grid{Capacity: max(strings.Count(text, "\n"), strings.Count(text, "\r")) + 1}
	best := -1
	for _, start.delimiter = range []byte(delimiters) {
		score := 0
		for _, row := range start.sample(30) {
			if len(row.Cells) > 1 {
				score++
			}
			if fits(row.Cells) {
				score += 100
			}
		}
		if score > best {
			best, g.Delimiter = score, start.delimiter
		}
	}
	start.delimiter = g.Delimiter
	g.Whole = !strings.Contains(text, ".") && (!strings.Contains(text, ",") || g.Delimiter == ',' && !strings.Contains(text, `"`))
	g.Rows, g.Sample = start.rows, start.sample(sampleRows)
	return g
}

// rows runs on a copy of the splitter, so it can run again.
func (s splitter) rows(yield func(*Row) bool) {
	s.cells = nil
	var row Row
	for s.next() {
		if n := filled(s.cells); n > 0 && !s.isRule() {
			row = Row{Number: s.row, Cells: s.cells[:n], Width: len(s.cells), Unclosed: s.unclosed}
			if !yield(&row) {
				return
			}
		}
	}
}

// isRule reports whether the last row is the line under the header of a Markdown table.
func (s *splitter) isRule() bool {
	return s.delimiter == '|' && !slices.ContainsFunc(s.cells, func(cell string) bool { return strings.Trim(cell, "-:") != "" })
}

func (s splitter) sample(most int) (rows []Row) {
	s.text = s.text[:min(len(s.text), sampleBytes)]
	for row := range s.rows {
		kept := *row
		kept.Cells = slices.Clone(row.Cells)
		if rows = append(rows, kept); len(rows) == most {
			break
		}
	}
	return rows
}
