package scene

import (
	"strconv"
	"strings"
)

const (
	// CSVMarker opens the comment by which the reader knows a file that CSV wrote.
	CSVMarker = "arcclique"
	// CSVGuard goes before a name that a spreadsheet would run as a formula, or that would read as a comment.
	CSVGuard = "'"
	// CSVHeader is the header row that CSV writes.
	CSVHeader = "name,start,end,weight\n"
)

// CSV returns the scene as a table that reads back as the same scene.
// Comments above the header hold the wording, the scale and the touching rule.
func (s Scene) CSV() []byte {
	// The byte-order mark makes Excel read the file as UTF-8.
	b := []byte("\ufeff")
	setting := func(key, value string) { b = append(appendCell(b, "# "+key+": "+value), '\n') }
	setting(CSVMarker, strconv.Itoa(Version))
	for _, text := range s.Texts() {
		setting(text[0], text[1])
	}
	setting("scale", string(s.Scale.Kind))
	if s.Scale.Kind == Units {
		setting("period", s.Scale.Units.String())
	}
	setting("touching", TouchingName(s.Touching))
	b = append(b, CSVHeader...)
	for i, a := range s.Arcs {
		name := a.Name
		if bare := strings.TrimSpace(name); bare != "" && strings.ContainsRune("=+-@#/'", rune(bare[0])) {
			name = CSVGuard + name
		}
		b = appendCell(b, name)
		for f := Start; f <= Weight; f++ {
			b = append(append(b, ','), s.Text(i, f)...)
		}
		b = append(b, '\n')
	}
	return b
}

func appendCell(b []byte, cell string) []byte {
	cell = strings.ReplaceAll(cell, "\x00", "\ufffd") // a zero byte would mark the file as binary
	if strings.ContainsAny(cell, ",;|\t\"\r\n") || cell != strings.TrimSpace(cell) {
		cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
	}
	return append(b, cell...)
}
