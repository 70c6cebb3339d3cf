package scene

import "strings"

// This file finds out from the cells of a file what the file does not say.

// inferRows is how many rows are looked at to tell the scale.
const inferRows = 500

// inferKind returns the scale on which most positions are spelled.
func (b *builder) inferKind() Kind {
	votes := map[Kind]int{}
	military, padded := true, false
	for row := range b.src.Rows {
		if row.Index == inferRows {
			break
		}
		for _, f := range [...]Field{Start, End} {
			cell := strings.TrimSpace(row.Cells[f])
			kind := kindOf(cell)
			votes[kind]++
			if kind == Degrees {
				military = military && len(cell) == 4 && allDigits(cell)
				padded = padded || cell[0] == '0'
			}
		}
	}
	// Nobody pads degrees to four digits.
	if military && padded {
		votes[Day], votes[Degrees] = votes[Day]+votes[Degrees], 0
	}
	best := Degrees
	for _, kind := range Kinds {
		if votes[kind] > 0 && votes[kind] >= votes[best] {
			best = kind
		}
	}
	return best
}

// findMark returns the decimal mark of the first number that shows one, or 0.
func (b *builder) findMark() byte {
	if b.src.Typed {
		return 0
	}
	doubtful := ""
	var mark byte
	var witness string
	for row := range b.src.Rows {
		for f := Start; f <= Weight; f++ {
			cell := trimDegrees(strings.TrimSpace(row.Cells[f]))
			switch {
			case f != Weight && !b.Scene.Scale.Numeric():
			case couldGroup(cell, ',') || couldGroup(cell, '.'):
				if doubtful == "" {
					doubtful = cell
				}
			case mark == 0 && decimalMark(cell) != 0 && IsNumber(cell):
				mark, witness = decimalMark(cell), cell
			}
		}
		if mark != 0 && doubtful != "" {
			break
		}
	}
	switch {
	case mark != 0 && doubtful != "" && (mark == ',' || couldGroup(doubtful, ',')):
		n, _, _ := parseDecimal(normalize(doubtful, mark))
		b.Notes = append(b.Notes, Quote(doubtful)+" is read as "+n.String()+", to agree with "+Quote(witness)+".")
	case mark == 0 && b.src.CommaLocale && couldGroup(doubtful, '.'):
		b.Notes = append(b.Notes, "The point in "+Quote(doubtful)+" is read as a decimal point. If it marks thousands, remove it.")
	}
	return mark
}

// findOrder returns the order of day and month in the first date that shows it.
func (b *builder) findOrder() dateOrder {
	for row := range b.src.Rows {
		for _, f := range [...]Field{Start, End} {
			if at, err := parseDate(strings.TrimSpace(row.Cells[f]), eitherOrder); err == nil && at.shows != eitherOrder {
				order := map[dateOrder]string{dayFirst: "day/month", monthFirst: "month/day"}[at.shows]
				b.Notes = append(b.Notes, "Dates are read as "+order+", to agree with "+Quote(row.Cells[f])+".")
				return at.shows
			}
		}
	}
	return eitherOrder
}
