package read

import (
	"bytes"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/arcclique/arcclique/internal/link"
)

// A Kind is a kind of file.
type Kind int

// The kinds.
const (
	Refused Kind = iota
	SceneJSON
	ShareLink
	Table
	Workbook
)

// A Source is a file whose kind is known.
type Source struct {
	Kind  Kind
	Text  string // a link's fragment, a workbook's bytes, or why the file is refused
	Notes []string
}

// NeedsTables reports whether Document cannot read the source.
func (s Source) NeedsTables() bool { return s.Kind == Table || s.Kind == Workbook }

// A Decoder turns bytes into text. The encoding is "utf-16le", "utf-16be" or
// "windows-1252". The browser has one built in, so the wasm carries no tables.
type Decoder func(encoding string, data []byte) string

const (
	saveAgain = ": save it as .xlsx or CSV, or copy its cells and paste them"
	makeTable = "a table of name, start and end"
)

// binaryFormats has the first bytes of each format that is refused, and what to say.
var binaryFormats = [][2]string{
	{"\xd0\xcf\x11\xe0", "this is an old Excel workbook (.xls), or one with a password" + saveAgain},
	{"%PDF", "this is a PDF: copy the table's cells and paste them"},
	{"\x1f\x8b", "this file is compressed: unpack it first"},
	{"\x89PNG", "this is a picture: type its table into a spreadsheet"},
	{"\xff\xd8\xff", "this is a picture: type its table into a spreadsheet"},
	{"\xff\xfe\x00\x00", "this file is in UTF-32: save it as UTF-8"},
	{"\x00\x00\xfe\xff", "this file is in UTF-32: save it as UTF-8"},
}

// archives has a name that each kind of zip file holds, and what to say.
var archives = [][2]string{
	{"application/vnd.oasis.opendocument", "this is an OpenDocument file, such as .ods" + saveAgain},
	{"xl/workbook.bin", "this is a binary Excel workbook (.xlsb)" + saveAgain},
	{"Index/Document.iwa", "this is a Numbers or Pages file" + saveAgain},
	{"word/document.xml", "this is a Word document: copy the table's cells and paste them"},
}

// textFormats has the folded beginning of each text format that is refused, and what to say.
var textFormats = [][2]string{
	{"begin:vcalendar", "this is an iCalendar file, not a table: export the calendar as CSV, or put its events in " + makeTable},
	{"locus  ", "this is a GenBank record, not a table: put its features in " + makeTable + ", and give the sequence's length as the period"},
	{"id   ", "this is an EMBL record, not a table: put its features in " + makeTable + ", and give the sequence's length as the period"},
	{"<!doctype", markup}, {"<?xml", markup}, {"<html", markup}, {"<svg", markup},
	{"{\\rtf", "this is a rich text document: copy the table's cells and paste them"},
}

const markup = "this is a web page or XML, not a table: copy its cells and paste them, or save it as CSV"

// Detect finds a file's encoding and its kind.
func Detect(data []byte, decode Decoder) Source {
	has := func(prefix string) bool { return bytes.HasPrefix(data, []byte(prefix)) }
	for _, format := range binaryFormats {
		if has(format[0]) {
			return Source{Text: format[1]}
		}
	}
	if has("PK\x03\x04") {
		return detectArchive(string(data))
	}
	head := data[:min(len(data), 512)]
	var zeros [2]int // at even and odd offsets
	for i, c := range head {
		if c == 0 {
			zeros[i%2]++
		}
	}
	var text string
	var notes []string
	switch {
	case has("\xff\xfe"), zeros[1] > len(head)/4 && zeros[0] < zeros[1]/4:
		text = decode("utf-16le", data)
	case has("\xfe\xff"), zeros[0] > len(head)/4 && zeros[1] < zeros[0]/4:
		text = decode("utf-16be", data)
	case utf8.Valid(data):
		text = string(data)
	default:
		text = decode("windows-1252", bytes.TrimPrefix(data, []byte("\ufeff")))
		notes = []string{"The file is not UTF-8, so it is read as Windows-1252. If names look wrong, save it as UTF-8."}
	}
	if at := strings.IndexByte(strings.TrimRight(text, "\x00"), 0); at >= 0 {
		line := strconv.Itoa(strings.Count(text[:at], "\n") + 1)
		return Source{Text: "line " + line + " holds a zero byte, so this is not a text file: use CSV, TSV, .xlsx or scene JSON"}
	}
	src := DetectText(text)
	src.Notes = notes
	return src
}

func detectArchive(data string) Source {
	if strings.Contains(data, "xl/workbook.xml") {
		return Source{Kind: Workbook, Text: data}
	}
	for _, archive := range archives {
		if strings.Contains(data, archive[0]) {
			return Source{Text: archive[1]}
		}
	}
	return Source{Text: "this is a zip file, or a workbook that was cut short: unpack it, or fetch it again"}
}

// DetectText finds the kind of a text.
func DetectText(text string) Source {
	if fragment, ok := link.Find(text); ok {
		return Source{Kind: ShareLink, Text: fragment}
	}
	text = unwrap(text)
	trimmed := strings.TrimSpace(text)
	if trimmed == "" {
		return Source{Text: "the input is empty"}
	}
	firstLine, _, _ := strings.Cut(strings.ToLower(trimmed[:min(len(trimmed), 100)]), "\n")
	for _, format := range textFormats {
		// A table's header may begin with "locus" or "id" too, and be padded.
		isRecord := !strings.HasSuffix(format[0], " ") || strings.Contains(firstLine, " bp")
		if strings.HasPrefix(firstLine, format[0]) && isRecord {
			return Source{Text: format[1]}
		}
	}
	if isJSON(trimmed) {
		return Source{Kind: SceneJSON, Text: text}
	}
	return Source{Kind: Table, Text: text}
}

// isGFF reports whether a table lists features in GFF or GTF: nine columns, of which the seventh is a strand.
func isGFF(text string) bool {
	if strings.HasPrefix(strings.ToLower(text[:min(len(text), 13)]), "##gff-version") {
		return true
	}
	for line := range strings.Lines(text[:min(len(text), 1<<16)]) {
		if cells := strings.Split(line, "\t"); line[0] != '#' {
			return len(cells) == 9 && len(cells[6]) == 1 && len(cells[7]) == 1 && strings.Contains("+-.", cells[6]) && strings.Contains("012.", cells[7])
		}
	}
	return false
}

// unwrap removes what editors and chats put round a text. Lines keep their numbers.
func unwrap(text string) string {
	const fence = "```"
	text = strings.TrimRight(strings.TrimLeft(text, "\ufeff"), "\x1a\x00")
	inner, fenced := strings.CutSuffix(strings.TrimSpace(text), fence)
	if end := strings.IndexAny(inner, "\r\n"); fenced && strings.HasPrefix(inner, fence) && end > 0 {
		return text[:strings.Index(text, fence)] + inner[end:]
	}
	return text
}

// isJSON reports whether trimmed text is meant as JSON. It looks past comments,
// so that they are refused as JSON and not as a table.
func isJSON(text string) bool {
	for strings.HasPrefix(text, "//") {
		_, text, _ = strings.Cut(text, "\n")
		text = strings.TrimSpace(text)
	}
	inner, listed := strings.CutPrefix(text, "[")
	inner = strings.TrimSpace(inner)
	if rest, ok := strings.CutPrefix(inner, "{"); ok {
		// A table may open with a name in braces.
		name, after, _ := strings.Cut(rest, "}")
		return listed || after == "" || strings.ContainsAny(name, "\":\r\n")
	}
	return listed && (inner == "]" || strings.HasPrefix(inner, "["))
}
