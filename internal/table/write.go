package table

import (
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
)

const (
	// marker opens the comment by which the reader knows a file that CSV wrote.
	marker = "arcclique"
	// guard goes before a name that a spreadsheet would run as a formula, or that would read as a comment.
	guard = "'"
	// ourHeader is the header row that CSV writes.
	ourHeader = "name,start,end,weight\n"
)

// CSV returns the scene as a table that Read turns back into the same scene.
// Comments above the header hold the wording, the scale and the touching rule.
func CSV(s scene.Scene) []byte {
	// The byte-order mark makes Excel read the file as UTF-8.
	b := []byte("\ufeff")
	setting := func(key, value string) { b = append(appendCell(b, "# "+key+": "+value), '\n') }
	setting(marker, strconv.Itoa(scene.Version))
	for _, text := range s.Texts() {
		setting(text[0], text[1])
	}
	setting("scale", string(s.Scale.Kind))
	if s.Scale.Kind == scene.Units {
		setting("period", s.Scale.Units.String())
	}
	setting("touching", scene.TouchingName(s.Touching))
	b = append(b, ourHeader...)
	for i, a := range s.Arcs {
		name := a.Name
		if bare := strings.TrimSpace(name); bare != "" && strings.ContainsRune("=+-@#/'", rune(bare[0])) {
			name = guard + name
		}
		b = appendCell(b, name)
		for f := scene.Start; f <= scene.Weight; f++ {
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
