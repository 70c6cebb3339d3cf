package table

import (
	"bytes"
	"errors"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A Decoder turns bytes into text. The encoding is "utf-16le", "utf-16be" or
// "windows-1252". The browser has one built in, so the wasm carries no tables.
type Decoder func(encoding string, data []byte) string

// Decode returns the text of a file, and a note if its encoding is a guess.
func Decode(data []byte, decode Decoder) (text string, notes []string, err error) {
	has := func(prefix string) bool { return bytes.HasPrefix(data, []byte(prefix)) }
	head := data[:min(len(data), 512)]
	var zeros [2]int // at even and odd offsets
	for i, c := range head {
		if c == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case has("PK\x03\x04"), has("\xd0\xcf\x11\xe0"):
		return "", nil, errors.New("this is a workbook: copy its cells and paste them, or save it as CSV")
	case has("%PDF"):
		return "", nil, errors.New("this is a PDF: copy the table's cells and paste them")
	case has("\x1f\x8b"):
		return "", nil, errors.New("this file is compressed: unpack it first")
	case has("\xff\xfe\x00\x00"), has("\x00\x00\xfe\xff"):
		return "", nil, errors.New("this file is in UTF-32: save it as UTF-8")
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
		return "", nil, errors.New("line " + line + " holds a zero byte, so this is not a text file: use CSV, TSV or scene JSON")
	}
	return text, notes, nil
}
