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
	data    splitter   // stands before the first row of data
	header  []string   // nil if there is none
	sample  [][]string // the first rows of data
	width   int
	columns Columns
	guessed bool // the columns were told by their looks alone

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
			rows = append(rows, sampled{slices.Clone(s.cells[:min(n, maxColumns+1)]), before, s})
		}
	}
	return rows
}

// isComment tells a comment from a row whose name begins with #, such as "#1".
func isComment(cells []string) bool {
	first := cells[0]
	if first == "" || first[0] != '#' && !strings.HasPrefix(first, "//") {
		return false
	}
	rest := strings.TrimLeft(first, "#/")
	return strings.HasPrefix(rest, " ") || positionsIn(cells[1:min(len(cells), 20)]) == 0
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
	best := -1
	for _, delimiter := range []byte("\t;|,") {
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
			l.header = row.cells
			l.header[0] = strings.TrimLeft(l.header[0], "# ")
		case isComment(row.cells):
			if k >= first {
				continue
			}
			if err := l.readSetting(row.cells[0]); err != nil {
				return nil, errors.New("row " + strconv.Itoa(row.after.row) + ": " + err.Error())
			}
			if !l.ours {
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
	// A title may hold numbers, so a known header is sought a little further down.
	// A title may look like a header, as "Opening hours" does, so a later one wins.
	header = -1
	for k, row := range rows[:min(len(rows), first+5)] {
		if isHeader(row.cells, choice) && positionsIn(row.cells) < 2 && (header < 0 || k < first && len(row.cells) >= len(rows[header].cells) && !isComment(row.cells)) {
			header = k
		}
	}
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

func usualWidth(rows [][]string) (width int) {
	votes := map[int]int{}
	for _, row := range rows {
		if votes[len(row)]++; votes[len(row)] > votes[width] {
			width = len(row)
		}
	}
	return width
}

// readSetting reads a comment such as "# scale: day", as CSV writes them.
func (l *layout) readSetting(comment string) error {
	key, value, _ := strings.Cut(strings.TrimLeft(comment, "# "), ": ")
	switch {
	case key == marker:
		l.ours = true
		if version, _ := strconv.Atoi(value); version > scene.Version {
			return scene.NewerError("table", version, scene.Version)
		}
	case l.ours:
		return l.stated.Set(key, value)
	}
	return nil
}
