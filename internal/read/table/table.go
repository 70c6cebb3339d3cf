// Package table finds where in a grid the table lies, and describes its columns: what their headers say, and what their
// first cells look like. The later stages decide what to make of that.
package table

import (
	"slices"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/read/gather"
	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// A Table is a grid whose header and first row of data are known.
type Table struct {
	grid.Grid
	Header    []string // nil if there is none
	HeaderRow int
	First     int        // the number of the first row of data
	Body      []grid.Row // the first rows of data, without comments
	Width     int

	Titles  []grid.Row // above the table
	Remarks []int      // comments above the table, other than our own
	Stated  option.Settings
	Ours    bool // arcclique wrote the file, so its names are guarded
	Shape

	looks map[int]spell.Look
}

// A Shape is what package shape says of a timetable that it has made long.
type Shape struct {
	Shaped   bool           // so a row with nothing added gives no arc
	Given    option.Columns // the roles that the shape decides
	Used     []int          // the columns that have become rows
	Counts   bool           // grid.AddedCount has numbers that could be weights
	Labelled bool           // an arc is told from the row's others by the header of its column
}

// Head returns a column's header, or "".
func (t *Table) Head(column int) string {
	if column < 0 || column >= len(t.Header) {
		return ""
	}
	return t.Header[column]
}

// Heading describes a column for a picker: its header, or else its first cell.
func (t *Table) Heading(column int) words.Text {
	if head := t.Head(column); head != "" {
		return words.Raw(scene.Clip(scene.OneLine(head), 28))
	}
	number := words.Digits(column + 1)
	if cells := t.Cells(column); len(cells) > 0 {
		return words.Say("Column {n} ({cell})", number.As("n"), words.Raw(scene.Clip(scene.OneLine(cells[0]), 12)).As("cell"))
	}
	return words.Say("Column {n}", number.As("n"))
}

// Name names a column in a message, by its number and its header.
func (t *Table) Name(column int) words.Text {
	if head := t.Head(column); head != "" {
		return words.Raw(strconv.Itoa(column+1) + " " + scene.Quote(head))
	}
	return words.Digits(column + 1)
}

// Names names some columns.
func (t *Table) Names(columns []int) words.Text {
	return words.List(len(columns), 16, func(k int) words.Text { return t.Name(columns[k]) })
}

// Columned is Names, with the word for a column before them.
func (t *Table) Columned(columns []int) words.Text {
	// Translators: Stands within a sentence.
	return words.Plural(len(columns), "column {names}", "columns {names}", t.Names(columns).As("names"))
}

// Place names a spot in a message.
func (t *Table) Place(s gather.Spot) words.Text {
	if s.Column < 0 {
		return words.Say("Row {row}", words.Digits(s.Row).As("row"))
	}
	return words.Say("Row {row}, column {column}", words.Digits(s.Row).As("row"), t.Name(s.Column).As("column"))
}

// Where returns the file's own columns that pass a test and have not become rows. A nil test passes all.
func (t *Table) Where(test func(column int) bool) (columns []int) {
	for column := range t.Width {
		if !slices.Contains(t.Used, column) && (test == nil || test(column)) {
			columns = append(columns, column)
		}
	}
	return columns
}

// Cells returns a column's sampled cells that say something, leaving out lone cells such as footnotes.
func (t *Table) Cells(column int) (cells []string) {
	for k, row := range t.Body {
		repeated := column < grid.AddedDay && k > 0 && t.Body[k-1].Number == row.Number
		if cell := row.Cell(column); !repeated && !spell.IsClosed(cell) && (len(row.Cells) > 1 || t.Width == 1) && cell != t.Head(column) {
			cells = append(cells, cell)
		}
	}
	return cells
}

// Varies reports whether a column's sampled cells differ.
func (t *Table) Varies(column int) bool {
	seen := map[string]bool{}
	for _, row := range t.Body {
		if len(row.Cells) > 1 || t.Width == 1 {
			seen[spell.Fold(row.Cell(column))] = true
		}
	}
	return len(seen) > 1
}

// RepeatsHeader reports whether a row is the header over again.
func (t *Table) RepeatsHeader(row *grid.Row) bool {
	return t.Header != nil && len(row.Cells) > 1 && slices.EqualFunc(row.Cells[1:], t.Header[1:], strings.EqualFold)
}

// IsTotal reports whether a row is called "Total" or the like.
func IsTotal(row *grid.Row) bool {
	first := row.Cells[0]
	return len(first) >= 3 && len(first) <= 12 && strings.IndexByte("tsg", first[0]|0x20) >= 0 && spell.Known("total", strings.TrimSuffix(spell.Fold(first), ":"))
}
