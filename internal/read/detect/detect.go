// Package detect is the reader's first stage. It finds a file's encoding and its kind.
package detect

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/words"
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
	Calendar
)

// A Source is a file whose kind is known.
type Source struct {
	Kind  Kind
	Text  string       // or a link's fragment, or a workbook's bytes
	Notes []words.Text // if the file is refused, the first says why
}

// NeedsTables reports whether package document cannot read the source.
func (s Source) NeedsTables() bool { return s.Kind >= Table }

// Refusal returns the source for a file that is refused.
func Refusal(why words.Text) Source { return Source{Notes: []words.Text{why}} }

// A Decoder turns bytes into text. The encoding is "utf-16le", "utf-16be" or
// "windows-1252". The browser has one built in, so the wasm carries no tables.
type Decoder func(encoding string, data []byte) string

// A format is one that is refused: a sign by which to know it, and what to say.
type format struct {
	sign string
	why  words.Text
}

func spreadsheet(name string) words.Text {
	return words.Say("This file is in the {format} format: save it as .xlsx or CSV, or copy its cells and paste them.", words.Raw(name).As("format"))
}

func document(name string) words.Text {
	// Translators: The format is a name such as PDF.
	return words.Say("This is a {format} document: copy the table's cells and paste them.", words.Raw(name).As("format"))
}

// Sequence refuses a file of a DNA sequence's features.
func Sequence(name string) words.Text {
	return words.Say("This file is in the {format} format: put the features that you want in a table of name, start and end, and give the sequence's length as the period.",
		words.Raw(name).As("format"))
}

var (
	picture = words.Say("This is a picture: type its table into a spreadsheet.")
	utf32   = words.Say("This file is in UTF-32: save it as UTF-8.")
	markup  = words.Say("This is a web page or XML, not a table: copy its cells and paste them, or save it as CSV.")
)

// binaryFormats are known by their first bytes.
var binaryFormats = []format{
	{"\xd0\xcf\x11\xe0", words.Say("This is an old Excel workbook (.xls), or one with a password: save it as .xlsx or CSV, or copy its cells and paste them.")},
	{"%PDF", document("PDF")},
	{"\x1f\x8b", words.Say("This file is compressed: unpack it first.")},
	{"\x89PNG", picture}, {"\xff\xd8\xff", picture},
	{"\xff\xfe\x00\x00", utf32}, {"\x00\x00\xfe\xff", utf32},
}

// archives are zip files, known by a name that they hold.
var archives = []format{
	{"application/vnd.oasis.opendocument", spreadsheet("OpenDocument (.ods)")},
	{"xl/workbook.bin", spreadsheet("Excel Binary (.xlsb)")},
	{"Index/Document.iwa", spreadsheet("Apple Numbers")},
	{"word/document.xml", document("Word")},
}

// textFormats are known by their beginning, in lower case.
var textFormats = []format{
	{"locus  ", Sequence("GenBank")}, {"id   ", Sequence("EMBL")},
	{"<!doctype", markup}, {"<?xml", markup}, {"<html", markup}, {"<svg", markup},
	{"{\\rtf", document("Rich Text")},
}

// Bytes finds a file's encoding and its kind.
func Bytes(data []byte, decode Decoder) Source {
	has := func(prefix string) bool { return bytes.HasPrefix(data, []byte(prefix)) }
	for _, format := range binaryFormats {
		if has(format.sign) {
			return Refusal(format.why)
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
	var notes []words.Text
	switch {
	case has("\xff\xfe"), zeros[1] > len(head)/4 && zeros[0] < zeros[1]/4:
		text = decode("utf-16le", data)
	case has("\xfe\xff"), zeros[0] > len(head)/4 && zeros[1] < zeros[0]/4:
		text = decode("utf-16be", data)
	case utf8.Valid(data), isFoldedUTF8(data):
		text = string(data)
	default:
		text = decode("windows-1252", bytes.TrimPrefix(data, []byte("\ufeff")))
		notes = append(notes, words.Say("The file is not UTF-8, so it is read as Windows-1252. If names look wrong, save it as UTF-8."))
	}
	if at := strings.IndexByte(strings.TrimRight(text, "\x00"), 0); at >= 0 {
		line := words.Digits(strings.Count(text[:at], "\n") + 1)
		return Refusal(words.Say("Line {line} holds a zero byte, so this is not a text file: use CSV, TSV, .xlsx, .ics or scene JSON.", line.As("line")))
	}
	src := Text(text)
	src.Notes = append(src.Notes, notes...)
	return src
}

// isFoldedUTF8 reports whether a calendar is UTF-8 once its lines are unfolded, since a fold may lie within a letter.
func isFoldedUTF8(data []byte) bool {
	if !bytes.Contains(data[:min(len(data), 32)], []byte("BEGIN:VCALENDAR")) {
		return false
	}
	for _, fold := range [...]string{"\r\n ", "\r\n\t", "\n ", "\n\t"} {
		data = bytes.ReplaceAll(data, []byte(fold), nil)
	}
	return utf8.Valid(data)
}

func detectArchive(data string) Source {
	if strings.Contains(data, "xl/workbook.xml") {
		return Source{Kind: Workbook, Text: data}
	}
	for _, archive := range archives {
		if strings.Contains(data, archive.sign) {
			return Refusal(archive.why)
		}
	}
	return Refusal(words.Say("This is a zip file, or a workbook that was cut short: unpack it, or fetch it again."))
}

// Text finds the kind of a text.
func Text(text string) Source {
	if fragment, ok := link.Find(text); ok {
		return Source{Kind: ShareLink, Text: fragment}
	}
	text = unwrap(text)
	trimmed := strings.TrimSpace(text)
	if trimmed == "" {
		return Refusal(words.Say("The input is empty."))
	}
	firstLine, _, _ := strings.Cut(strings.ToLower(trimmed[:min(len(trimmed), 100)]), "\n")
	for _, format := range textFormats {
		// A table's header may begin with "locus" or "id" too, and be padded.
		isRecord := !strings.HasSuffix(format.sign, " ") || strings.Contains(firstLine, " bp")
		if strings.HasPrefix(firstLine, format.sign) && isRecord {
			return Refusal(format.why)
		}
	}
	switch {
	case strings.HasPrefix(firstLine, "begin:vcalendar"):
		return Source{Kind: Calendar, Text: text}
	case isJSON(trimmed):
		return Source{Kind: SceneJSON, Text: text}
	}
	return Source{Kind: Table, Text: text}
}

// IsGFF reports whether a table lists features in GFF or GTF: nine columns, of which the seventh is a strand.
func IsGFF(text string) bool {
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
