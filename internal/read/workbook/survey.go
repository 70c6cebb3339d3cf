package workbook

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/read/grid"
)

// An address has a row from 1 and a column from 0.
type address struct{ row, column int }

// sheetFacts is what the library does not tell of a sheet.
type sheetFacts struct {
	styles     map[address]int // of cells that have one
	merged     [][2]address
	hiddenRows int
}

// A book is a workbook that is being unpacked.
type book struct {
	limit        int
	spent, shown int // bytes of XML, and of cells
	pause        func()

	from1904 bool
	hidden   map[string]bool   // by a sheet's name
	links    map[string]string // a sheet's name to its relationship, and that to its part
	targets  map[string]string
	codes    map[int]string // of the workbook's own formats
	formats  []int          // of each style
	parts    map[string]*sheetFacts
}

func (b *book) factsOf(sheet string) *sheetFacts {
	if facts := b.parts[b.targets[b.links[sheet]]]; facts != nil {
		return facts
	}
	return &sheetFacts{}
}

// survey reads the parts that matter, and returns a plain copy of them for the library.
func (b *book) survey(archive *zip.Reader) ([]byte, error) {
	b.hidden, b.links, b.targets, b.codes = map[string]bool{}, map[string]string{}, map[string]string{}, map[int]string{}
	var plain bytes.Buffer
	out := zip.NewWriter(&plain)
	store := func(name string, data []byte) error {
		w, err := out.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Store})
		if err == nil {
			_, err = w.Write(data)
		}
		return err
	}
	if err := store("xl/styles.xml", []byte("<styleSheet/>")); err != nil {
		return nil, err
	}
	for _, f := range archive.File {
		folder := path.Dir(f.Name)
		if folder != "xl" && folder != "xl/_rels" && !strings.HasSuffix(folder, "sheets") || path.Ext(f.Name) == ".bin" || f.FileInfo().IsDir() {
			continue
		}
		data, err := b.readPart(f)
		if err != nil {
			return nil, err
		}
		if data, err = b.surveyPart(f.Name, data); err != nil {
			return nil, damaged(err)
		}
		if err := store(f.Name, data); err != nil {
			return nil, err
		}
	}
	err := out.Close()
	return plain.Bytes(), err
}

// A part is the survey of one XML file. It writes sheets and shared strings afresh, in the simplest form.
type part struct {
	*book
	facts   sheetFacts
	out     bytes.Buffer
	inside  map[string]bool // the elements that are open
	at      address
	kind    string // of the cell
	text    []byte
	hasText bool
	formula bool
}

func (b *book) surveyPart(name string, data []byte) ([]byte, error) {
	p := &part{book: b, inside: map[string]bool{}, facts: sheetFacts{styles: map[address]int{}}}
	decoder := xml.NewDecoder(bytes.NewReader(data))
	for {
		token, err := decoder.Token()
		if err == io.EOF {
			break
		} else if err != nil {
			return nil, err
		}
		switch t := token.(type) {
		case xml.StartElement:
			p.inside[t.Name.Local] = true
			p.open(t)
		case xml.CharData:
			// A phonetic guide is no part of its text.
			if p.inside["v"] || p.inside["t"] && !p.inside["rPh"] {
				p.text, p.hasText = append(p.text, t...), true
			}
		case xml.EndElement:
			p.inside[t.Name.Local] = false
			if err := p.close(t.Name.Local); err != nil {
				return nil, err
			}
		}
	}
	if b.parts[name] = &p.facts; p.out.Len() == 0 {
		return data, nil
	}
	return []byte("<part>" + p.out.String() + "</part>"), nil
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
	switch e.Name.Local {
	case "workbookPr":
		p.from1904 = p.from1904 || isSet("date1904")
	case "sheet":
		p.links[text("name")], p.hidden[text("name")] = text("id"), strings.HasSuffix(strings.ToLower(text("state")), "hidden")
	case "Relationship":
		target, absolute := strings.CutPrefix(text("Target"), "/")
		if !absolute {
			target = "xl/" + target
		}
		p.targets[text("Id")] = target
	case "numFmt":
		if p.inside["numFmts"] {
			p.codes[number("numFmtId")] = text("formatCode")
		}
	case "xf":
		if p.inside["cellXfs"] {
			p.formats = append(p.formats, number("numFmtId"))
		}
	case "mergeCell":
		from, to, _ := strings.Cut(text("ref"), ":")
		p.facts.merged = append(p.facts.merged, [2]address{parseAddress(from), parseAddress(to)})
	case "sst":
		p.out.WriteByte(' ')
	case "si":
		p.text = p.text[:0]
	case "row":
		p.pause()
		p.at = address{max(number("r"), p.at.row+1), -1}
		p.out.WriteString(`<row r="` + strconv.Itoa(p.at.row) + `">`)
		if isSet("hidden") {
			p.facts.hiddenRows++
		}
	case "c":
		p.at.column = min(max(parseAddress(text("r")).column, p.at.column+1), grid.MaxColumns)
		p.kind, p.text, p.hasText, p.formula = text("t"), p.text[:0], false, false
		if style := number("s"); style > 0 {
			p.facts.styles[p.at] = style
		}
	case "f":
		p.formula = true
	}
}

func (p *part) close(name string) error {
	switch {
	case name == "row":
		p.out.WriteString("</row>")
	case name == "si" && len(p.text) == 0:
		p.out.WriteString("<si></si>")
	case name == "si":
		p.pause()
		return p.write("<si><t>", "</t></si>")
	case name != "c" || !p.inside["row"]:
	case p.kind == "s" && p.hasText && bytes.ContainsRune(p.text, '-'):
		return errors.New("a cell refers to a text that is not there")
	case p.hasText || p.formula && p.kind != "str":
		if !p.hasText {
			p.kind, p.text = "str", []byte("=unsaved-formula")
		}
		if p.kind != "s" && p.kind != "b" && p.kind != "n" && p.kind != "" {
			p.kind = "str"
		}
		return p.write(`<c r="`+columnName(p.at.column)+`" t="`+p.kind+`"><v>`, "</v></c>")
	}
	return nil
}

func (p *part) write(before, after string) error {
	p.out.WriteString(before)
	err := xml.EscapeText(&p.out, p.text)
	p.out.WriteString(after)
	return err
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

func columnName(column int) string {
	if column < 0 {
		return ""
	}
	return columnName(column/26-1) + string(rune('A'+column%26))
}
