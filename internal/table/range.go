package table

import (
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
)

// splitRange cuts a cell that holds both ends, such as 0000-2400 or 22:00–06:00.
func splitRange(cell string) (start, end string, ok bool) {
	if len(cell) > 100 {
		return "", "", false
	}
	for _, mark := range [...]string{"–", "—", "→", "->", "..", " to ", " - "} {
		if start, end, ok = strings.Cut(cell, mark); ok {
			return strings.TrimSpace(start), strings.TrimSpace(end), true
		}
	}
	// A hyphen may also be a minus sign or part of a date.
	only := strings.Count(cell, "-") == 1
	for i := 1; i < len(cell); i++ {
		if cell[i] == '-' && (only || scene.IsPosition(cell[:i]) && scene.IsPosition(cell[i+1:])) {
			return strings.TrimSpace(cell[:i]), strings.TrimSpace(cell[i+1:]), true
		}
	}
	return "", "", false
}

// A shape is what a cell looks like, as a letter, so that a row's shapes form a word.
type shape = byte

const (
	textShape     shape = 't'
	numberShape   shape = 'n'
	positionShape shape = 'p' // a position that is not a plain number
	rangeShape    shape = 'r'
)

func shapeOf(cell string) shape {
	switch {
	case scene.IsNumber(cell):
		return numberShape
	case scene.IsPosition(cell):
		return positionShape
	}
	if start, end, ok := splitRange(cell); ok && scene.IsPosition(start) && scene.IsPosition(end) {
		return rangeShape
	}
	return textShape
}

// positionsIn counts the ends that a row could give.
func positionsIn(cells []string) (n int) {
	for _, cell := range cells {
		switch shapeOf(cell) {
		case rangeShape:
			n += 2
		case numberShape, positionShape:
			n++
		}
	}
	return n
}
