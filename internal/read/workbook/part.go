package workbook

import (
	"cmp"
	"encoding/xml"
	"io"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/arcclique/arcclique/internal/read/grid"
)

// An address has a row from 1 and a column from 0.
type address struct{ row, column int }

// A part is one XML file that is being parsed. It ignores namespaces, in which Strict and Transitional files differ.
type part struct {
	*book
	sheet  *grid.Sheet
	merged [][2]address
	inside map[string]bool // the elements that are open
	at     address

	kind, code string // the type of the open cell, and the symbols of its format
	text       []byte
	formula    bool
}

// readPart parses one file of the archive, and gives its rows to the sheet.
func (b *book) readPart(name string, sheet *grid.Sheet) error {
	f := b.files[strings.ToLower(name)]
	if f == nil {
		return errNoPart
	}
	// Package zip refuses to unpack more than the size that a file claims.
	if err := b.spend(&b.spent, f.UncompressedSize64); err != nil {
		return err
	}
	r, err := f.Open()
	if err != nil {
		return damaged(err)
	}
	defer func() { _ = r.Close() }() // reading has reported any fault
	p := &part{book: b, sheet: sheet, inside: map[string]bool{}}
	decoder := xml.NewDecoder(r)
	for {
		token, err := decoder.Token()
		if err == io.EOF {
			return p.fillMerged(p.sheet.Rows, p.merged)
		} else if err != nil {
			return damaged(err)
		}
		switch t := token.(type) {
		case xml.StartElement:
			p.inside[t.Name.Local] = true
			p.open(t)
		case xml.CharData:
			// A phonetic guide is no part of its text.
			if p.inside["v"] || p.inside["t"] && !p.inside["rPh"] {
				p.text = append(p.text, unescape(string(t))...)
			}
		case xml.EndElement:
			p.inside[t.Name.Local] = false
			if t.Name.Local == "si" {
				p.pause()
				p.texts = append(p.texts, string(p.text))
			} else if t.Name.Local == "c" && p.inside["row"] {
				if err := p.addCell(); err != nil {
					return err
				}
			}
		}
	}
}

func (p *part) open(e xml.StartElement) {
	text := func(name string) string {
		for _, a := range e.Attr {
			if a.Name.Local == name {
				return a.Value
			}
		}
		return ""
	}
	number := func(name string) int {
		n, _ := strconv.Atoi(text(name)) // absent means 0
		return n
	}
	isSet := func(name string) bool { return text(name) == "1" || text(name) == "true" }
	switch name := e.Name.Local; {
	case name == "workbookPr" && isSet("date1904"):
		p.epoch = epoch1904
	case name == "sheet" && p.inside["sheets"]:
		hidden := strings.HasSuffix(strings.ToLower(text("state")), "hidden")
		p.sheets = append(p.sheets, grid.Sheet{Name: unescape(text("name")), Hidden: hidden})
		p.links = append(p.links, text("id"))
	case name == "Relationship":
		target, absolute := strings.CutPrefix(text("Target"), "/")
		if !absolute {
			target = "xl/" + target
		}
		p.targets[text("Id")] = target
	case name == "numFmt" && p.inside["numFmts"]:
		p.codes[number("numFmtId")] = symbols(unescape(text("formatCode")))
	case name == "xf" && p.inside["cellXfs"]:
		p.formats[len(p.formats)] = cmp.Or(p.codes[number("numFmtId")], builtIn(number("numFmtId")))
	case name == "mergeCell":
		from, to, _ := strings.Cut(text("ref"), ":")
		p.merged = append(p.merged, [2]address{parseAddress(from), parseAddress(to)})
	case name == "si":
		p.text = p.text[:0]
	case name == "row":
		p.pause()
		p.at = address{max(number("r"), p.at.row+1), -1}
		if isSet("hidden") {
			p.sheet.HiddenRows++
		}
	case name == "c":
		p.at.column = min(max(parseAddress(text("r")).column, p.at.column+1), grid.MaxColumns)
		p.kind, p.code = text("t"), p.formats[number("s")]
		p.text, p.formula = p.text[:0], false
	case name == "f":
		p.formula = true
	}
}

// addCell puts the cell that has just ended in its row, unless it is empty.
func (p *part) addCell() error {
	text, err := p.show()
	if text = strings.TrimSpace(text); text == "" || p.at.column < 0 {
		return err
	}
	if rows := p.sheet.Rows; len(rows) == 0 || rows[len(rows)-1].Number != p.at.row {
		p.sheet.Rows = append(rows, grid.Row{Number: p.at.row, Width: grid.MaxColumns})
	}
	return p.put(&p.sheet.Rows[len(p.sheet.Rows)-1], p.at.column, text)
}

// unescape reads an ST_Xstring, where _x000D_ is one UTF-16 unit. It scans once, so _x005F_x000D_ gives "_x000D_".
func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	units := utf16.Encode([]rune(text))
	var out []uint16
	for k := 0; k < len(units); k++ {
		out = append(out, units[k])
		if rest := units[k:]; len(rest) >= 7 && rest[0] == '_' && rest[1] == 'x' && rest[6] == '_' {
			if unit, err := strconv.ParseUint(string(utf16.Decode(rest[2:6])), 16, 16); err == nil {
				out[len(out)-1] = uint16(unit)
				k += 6
			}
		}
	}
	return string(utf16.Decode(out))
}

// parseAddress reads "B7". With no letters, the column is -1.
func parseAddress(ref string) (a address) {
	letters := strings.TrimRight(ref, "0123456789")
	for _, letter := range []byte(letters[:min(len(letters), 4)]) {
		a.column = 26*a.column + int(letter&0x1f)
	}
	a.column--
	a.row, _ = strconv.Atoi(ref[len(letters):]) // a bad one matches no row
	return a
}
