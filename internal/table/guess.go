package table

import (
	"slices"
	"strconv"
	"strings"
)

// This file tells columns by the look of their cells, where no header names them.

// shapeAt returns what most cells of a column look like.
func (l *layout) shapeAt(column int) shape {
	votes := map[shape]int{}
	best := textShape
	for _, row := range l.sample {
		if column < len(row) && row[column] != "" {
			s := shapeOf(row[column])
			if votes[s]++; votes[s] > votes[best] {
				best = s
			}
		}
	}
	return best
}

// usualOrders gives, for the shapes of a table's columns, the initial of each
// column's role. Three plain numbers are missing: the first could be a name.
var usualOrders = map[string]string{
	"nn": "se", "tnn": "nse", "tnnn": "nsew", "nnnn": "nsew", "nnt": "sen", "nnnt": "sewn",
	"pp": "se", "tpp": "nse", "npp": "nse", "ppn": "sew", "tppn": "nsew", "nppn": "nsew", "pppn": "nsew", "ppt": "sen", "ppnt": "sewn",
	"r": "r", "tr": "nr", "nr": "nr", "rn": "rw", "trn": "nrw", "nrn": "nrw", "rt": "rn", "rnt": "rwn",
}

func (l *layout) assignByShape(choice Choice) bool {
	var word []shape
	var at []int
	for i := range min(l.width, 6) {
		if l.hasCells(i) {
			word, at = append(word, l.shapeAt(i)), append(at, i)
		}
	}
	order := usualOrders[string(word)]
	if string(word) == "nnn" && !l.countsRows(at[0]) {
		order = "sew"
	}
	guess := noColumns
	for k := range len(order) {
		role := strings.IndexByte("nsewr", order[k])
		guess[role] = at[k]
	}
	// What is known already must agree with the guess.
	for role, column := range l.columns {
		if choice[role] == None {
			guess[role] = -1
		}
		if column >= 0 && guess[role] != column {
			return false
		}
	}
	if order == "" || l.width > 6 || l.headsLength(guess[End]) {
		return false
	}
	l.columns, l.guessed = guess, true
	return true
}

// headsLength reports whether a column's header says that it holds lengths, which are no ends.
func (l *layout) headsLength(column int) bool {
	return column >= 0 && column < len(l.header) && slices.ContainsFunc(words(l.header[column]), func(word string) bool {
		return slices.Contains(strings.Fields("duration dur length len size width sweep extent span hours minutes days"), word)
	})
}

// countsRows reports whether a column goes up in ones, as row numbers do.
func (l *layout) countsRows(column int) bool {
	for k, row := range l.sample {
		if column >= len(row) || row[column] != strconv.Itoa(k) && row[column] != strconv.Itoa(k+1) {
			return false
		}
	}
	return len(l.sample) > 1
}
