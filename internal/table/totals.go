package table

import (
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
)

var totalNames = []string{"total", "totals", "grand total", "sum"}

// namedTotal reports whether a row's first cell is one that a spreadsheet gives its sums.
func namedTotal(cells []string) bool {
	first := strings.TrimSuffix(cells[0], ":")
	if first == "" || first[0]|0x20 != 't' && first[0]|0x20 != 's' && first[0]|0x20 != 'g' {
		return false // most rows get no further
	}
	return slices.ContainsFunc(totalNames, func(name string) bool { return strings.EqualFold(first, name) })
}

// isTotals reports whether the row that s has just read closes the table with
// its sums. An arc may be called "sum" too, so each end must be empty or add up.
func (l *layout) isTotals(s splitter) bool {
	if l.ours || !namedTotal(s.cells) {
		return false
	}
	cells, row := s.cells, s.row
	for s.cells = nil; s.next(); {
		if filled(s.cells) > 0 && !isComment(s.cells) {
			return false
		}
	}
	for _, role := range [...]Role{Start, End, Range} {
		if column := l.columns[role]; column > 0 && column < len(cells) && cells[column] != "" && !l.addsUp(column, row, cells[column]) {
			return false
		}
	}
	return true
}

// addsUp reports whether total is the sum of two or more cells of a column above a row.
func (l *layout) addsUp(column, row int, total string) bool {
	left, err := scene.ParseNumber(total)
	terms := 0
	for s := l.data; err == nil && s.next() && s.row < row; {
		if column < filled(s.cells) && !isComment(s.cells) {
			var n scene.Number
			n, err = scene.ParseNumber(s.cells[column])
			left -= n
			terms++
		}
	}
	return err == nil && left == 0 && terms > 1
}
