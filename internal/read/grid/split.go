package grid

import "strings"

// A splitter cuts text into rows of cells. Unlike encoding/csv it takes lone
// carriage returns as line ends and padding round quotes, as people's files have
// them, and still notices a quote that is never closed. It copies no text.
type splitter struct {
	text      string
	delimiter byte
	at        int

	row      int      // the number of the last row, as a spreadsheet counts
	cells    []string // of the last row, trimmed unless quoted; reused
	unclosed bool     // the last row has a quote that is never closed
}

func (s *splitter) next() bool {
	if s.at >= len(s.text) {
		return false
	}
	s.row++
	s.cells, s.unclosed = s.cells[:0], false
	for {
		// One cell stands for all those past the limit, so that no row can fill the memory.
		if cell := s.cell(); len(s.cells) <= MaxColumns {
			s.cells = append(s.cells, cell)
		} else if cell != "" {
			s.cells[MaxColumns] = cell
		}
		if s.at >= len(s.text) {
			return true
		}
		c := s.text[s.at]
		s.at++
		if c == s.delimiter {
			continue
		}
		if c == '\r' && s.at < len(s.text) && s.text[s.at] == '\n' {
			s.at++
		}
		return true
	}
}

// end returns the offset of the first delimiter or line end from i on.
func (s *splitter) end(i int) int {
	for text, delimiter := s.text, s.delimiter; i < len(text); i++ {
		if c := text[i]; c == delimiter || c == '\n' || c == '\r' {
			break
		}
	}
	return i
}

func (s *splitter) cell() string {
	from := s.at
	s.at = s.end(from)
	plain := strings.TrimSpace(s.text[from:s.at])
	if plain == "" || plain[0] != '"' {
		return plain
	}
	open := from + strings.IndexByte(s.text[from:], '"') + 1
	for i := open; ; i += 2 {
		k := strings.IndexByte(s.text[i:], '"')
		if k < 0 {
			s.unclosed = true
			return plain
		}
		if i += k; i+1 < len(s.text) && s.text[i+1] == '"' {
			continue
		}
		if end := s.end(i); strings.TrimSpace(s.text[i+1:end]) == "" {
			s.at = end
			return strings.ReplaceAll(s.text[open:i], `""`, `"`)
		}
		// The quotes are part of the text, as in: "Big" Ben.
		s.unclosed = s.unclosed || i >= s.at
		return plain
	}
}

// filled counts the cells up to the last that is not empty.
func filled(cells []string) int {
	n := len(cells)
	for n > 0 && cells[n-1] == "" {
		n--
	}
	return n
}
