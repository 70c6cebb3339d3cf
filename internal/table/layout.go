package table

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
)

// How much of a file's beginning is looked at to find its layout.
const (
	sampleRows  = 200
	sampleBytes = 1 << 20
	maxColumns  = 1000
)

// A layout is where a table's data begins and how it is arranged.
type layout struct {
	data        splitter // stands before the first row of data
	header      []string // nil if there is none
	headerRow   int
	sample      [][]string // the first rows of data
	width       int
	columns     Columns
	guessed     bool // the columns were told by their looks alone
	looseWeight bool // the weight's header is a word such as "count", which may mean something else

	titles  []int // rows above the table
	remarks []int // comments above the table, other than our own
	stated  scene.Settings
	ours    bool // arcclique wrote the file, so its names are exact and guarded
}

// A sampled row remembers the splitter from before and after it.
type sampled struct {
	cells         []string
	before, after splitter
}

func sample(s splitter) (rows []sampled) {
	s.text = s.text[:min(len(s.text), sampleBytes)]
	for before := s; len(rows) < sampleRows && s.next(); before = s {
		if n := filled(s.cells); n > 0 {
			rows = append(rows, sampled{slices.Clone(s.cells[:n]), before, s})
		}
	}
	return rows
}

func hasCommentMark(cell string) bool {
	return strings.HasPrefix(cell, "#") || strings.HasPrefix(cell, "//")
}

// endsAfterName counts the ends that a row could give besides its first cell.
func endsAfterName(cells []string) int { return positionsIn(cells[1:min(len(cells), 20)]) }

// isComment tells a comment from a row whose name begins with #, such as "#1", "# 1" or "#fff".
func isComment(cells []string) bool {
	if !hasCommentMark(cells[0]) {
		return false
	}
	rest, spaced := strings.CutPrefix(strings.TrimLeft(cells[0], "#/"), " ")
	if spaced {
		return cells[0][0] != '#' || !scene.IsNumber(rest) || endsAfterName(cells) < 2
	}
	return endsAfterName(cells) == 0
}

// findDelimiter returns the delimiter under which most rows hold two ends.
// The comma comes last, since the others may go with decimal commas.
func findDelimiter(text string, choice Choice) (s splitter, rows []sampled) {
	if len(text) > 5 && strings.EqualFold(text[:4], "sep=") && (text[5] == '\r' || text[5] == '\n') && text[4] != '"' {
		s = splitter{text: text, delimiter: '"'}
		s.next()
		s.delimiter = text[4]
		return s, sample(s)
	}
	delimiters := "\t;|,"
	if strings.HasPrefix(text, "# "+marker+": ") && strings.Contains(text[:min(len(text), sampleBytes)], "\n"+ourHeader) {
		delimiters = "," // whatever the names hold
	}
	best := -1
	for _, delimiter := range []byte(delimiters) {
		candidate := splitter{text: text, delimiter: delimiter}
		found, score := sample(candidate), 0
		for _, row := range found[:min(len(found), 30)] {
			if len(row.cells) > 1 {
				score++
			}
			if !isComment(row.cells) && positionsIn(row.cells) >= 2 || len(row.cells) > 1 && isHeader(row.cells, choice) {
				score += 100
			}
		}
		if score > best {
			best, s, rows = score, candidate, found
		}
	}
	return s, rows
}

// findLayout finds the delimiter, the header and the first row of data.
func findLayout(text string, choice Choice) (*layout, error) {
	start, rows := findDelimiter(text, choice)
	l := &layout{columns: noColumns}
	header, first := findHeader(rows, choice)
	if header < 0 && first == len(rows) {
		return nil, errors.New("found no row with a start and an end: columns must be separated by commas, semicolons, tabs or pipes")
	}
	for k, row := range rows {
		switch {
		case k == header:
			l.header, l.headerRow = row.cells, row.after.row
			l.header[0] = strings.TrimLeft(l.header[0], "# ")
		case isComment(row.cells):
			if k >= first {
				continue
			}
			known, err := l.readSetting(row.cells[0])
			if err != nil {
				return nil, errors.New("row " + strconv.Itoa(row.after.row) + ": " + err.Error())
			}
			if !known {
				l.remarks = append(l.remarks, row.after.row)
			}
		case k < first:
			l.titles = append(l.titles, row.after.row)
		default:
			l.sample = append(l.sample, row.cells)
		}
	}
	if header >= 0 {
		l.data, l.width = rows[header].after, len(l.header)
	} else {
		l.data, l.width = rows[first].before, usualWidth(l.sample)
	}
	// Columns may lack a heading, as long as the header has a cell for them.
	if len(l.sample) > 0 && header >= 0 && len(rows[header].after.cells) > l.width {
		l.width = max(l.width, min(usualWidth(l.sample), len(rows[header].after.cells)))
	}
	if l.width > maxColumns {
		return nil, errors.New("the table has more columns than the limit of " + scene.Thousands(maxColumns))
	}
	l.data.text, l.data.cells = start.text, nil
	return l, nil
}

// findHeader returns the header's row, or -1, and the first row after the titles and the header.
func findHeader(rows []sampled, choice Choice) (header, first int) {
	first = slices.IndexFunc(rows, func(r sampled) bool { return !isComment(r.cells) && positionsIn(r.cells) >= 2 })
	if first < 0 {
		first = len(rows)
	}
	header = namedHeader(rows, first, choice)
	if header >= 0 && (len(rows[header].cells) > 1 || first == len(rows) || len(rows[first].cells) == 1) {
		return header, header + 1
	}
	// Going up from the data, a row as wide is a header if it has no position, and else bad data.
	for k := first - 1; k >= 0 && first < len(rows); k-- {
		switch cells := rows[k].cells; {
		case isComment(cells):
		case len(cells) < min(2, len(rows[first].cells)):
			return -1, first
		case positionsIn(cells) == 0:
			return k, k + 1
		default:
			first = k
		}
	}
	return -1, first
}

// namedHeader returns the row whose cells name both ends, or -1. Row first is
// the first that could be an arc.
func namedHeader(rows []sampled, first int, choice Choice) int {
	header := -1
	for k, row := range rows[:min(len(rows), first+5)] {
		var better bool
		switch {
		case !isHeader(row.cells, choice):
		case k == first:
			// Further columns may be headed by years or months.
			better = header < 0 && isHeader(row.cells, Choice{})
		case k > first:
			// A title may hold numbers, but is not as wide as the table.
			better = header < 0 && !isComment(row.cells) && positionsIn(row.cells) < 2 && len(rows[first].cells) != len(row.cells)
		case header < 0:
			better = true
		case !isComment(row.cells):
			// A title or a comment may look like a header, as "Opening hours" does.
			better = isComment(rows[header].cells) || len(row.cells) >= len(rows[header].cells)
		}
		if better {
			header = k
		}
	}
	return header
}

func usualWidth(rows [][]string) (width int) {
	votes := map[int]int{}
	for _, row := range rows {
		if votes[len(row)]++; votes[len(row)] > votes[width] {
			width = len(row)
		}
	}
	return width
}

// readSetting reads a comment such as "# scale: day", as CSV writes them, and
// reports whether it is one.
func (l *layout) readSetting(comment string) (bool, error) {
	key, value, _ := strings.Cut(strings.TrimLeft(comment, "# "), ": ")
	switch key {
	case marker:
		version, _ := strconv.Atoi(strings.TrimSpace(value))
		if version > scene.Version {
			return true, scene.NewerError("table", version, scene.Version)
		}
		l.ours = l.ours || version > 0
		return version > 0, nil
	case "title", "story", "unit", "scale", "period", "touching":
		if l.ours {
			return true, l.stated.Set(key, value)
		}
	}
	return false, nil
}
