// Package workbook unpacks an .xlsx file into sheets of text cells, as a CSV of each sheet would hold them.
//
// The file is a zip archive of XML parts (ECMA-376). Each is parsed once (part.go), and the sheets come last, so that
// a cell can be written out by its format (format.go) as soon as it is met.
package workbook

import (
	"archive/zip"
	"bytes"
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/words"
)

var (
	errNoPart = words.Error(words.Say("The workbook is damaged (a part of it is missing): open it in a spreadsheet, and save it again."))
	errNoText = words.Error(words.Say("The workbook is damaged (a cell refers to a text that is not there): open it in a spreadsheet, and save it again."))
)

func damaged(cause error) error {
	return words.Error(words.Say("The workbook is damaged ({cause}): open it in a spreadsheet, and save it again.", words.Raw(cause.Error()).As("cause")))
}

// A book is a workbook that is being unpacked.
type book struct {
	limit        int
	spent, shown uint64 // bytes of XML, and of cells
	pause        func()
	files        map[string]*zip.File // by name in lower case

	epoch   int64
	sheets  []grid.Sheet
	links   []string          // the relationship of each sheet
	targets map[string]string // the part of each relationship
	texts   []string          // that cells share
	codes   map[int]string    // the symbols of the workbook's own formats
	formats map[int]string    // the symbols of each style
}

// Unpack is a read.Unpacker.
func Unpack(data []byte, limit int, pause func()) ([]grid.Sheet, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(err)
	}
	b := &book{limit: limit, pause: pause, files: map[string]*zip.File{}, epoch: epoch1900}
	b.targets, b.codes, b.formats = map[string]string{}, map[int]string{}, map[int]string{}
	for _, f := range archive.File {
		b.files[strings.ToLower(f.Name)] = f
	}
	for _, name := range []string{"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/sharedstrings.xml", "xl/styles.xml"} {
		optional := !strings.Contains(name, "workbook")
		if err := b.readPart(name, &grid.Sheet{}); err != nil && (err != errNoPart || !optional) {
			return nil, err
		}
	}
	sheets := b.sheets
	for k := range sheets {
		if err := b.readPart(b.targets[b.links[k]], &sheets[k]); err != nil {
			return nil, err
		}
	}
	return sheets, nil
}

// spend adds to a count of bytes, which must stay within the limit.
func (b *book) spend(count *uint64, size uint64) error {
	if b.limit > 0 && size > uint64(b.limit)-*count {
		return words.Error(words.Say("Unpacked, the workbook is larger than the limit of {size} MB.", words.Digits(b.limit>>20).As("size")))
	}
	*count += size
	return nil
}

// put sets a cell. One far to the right, or a long text used often, takes more room here than in the file.
func (b *book) put(row *grid.Row, column int, text string) error {
	added := max(column+1-len(row.Cells), 0)
	row.Cells = append(row.Cells, make([]string, added)...)
	row.Cells[column] = text
	return b.spend(&b.shown, uint64(max(added, 1)+len(text)))
}

// fillMerged repeats a merged cell in all that it covers. One that runs across is a title, and stays one cell,
// if it starts in the first column or has its row to itself.
func (b *book) fillMerged(rows []grid.Row, merged [][2]address) error {
	for _, m := range merged {
		from, to := m[0], m[1]
		k, found := slices.BinarySearchFunc(rows, from.row, func(r grid.Row, number int) int { return r.Number - number })
		if !found || rows[k].Cell(from.column) == "" {
			continue
		}
		if to.column > from.column && (from.column == 0 || rows[k].Lone() != "") {
			continue
		}
		for text := rows[k].Cell(from.column); k < len(rows) && rows[k].Number <= to.row; k++ {
			for column := from.column; column <= min(to.column, grid.MaxColumns-1); column++ {
				if err := b.put(&rows[k], column, text); err != nil {
					return err
				}
			}
		}
	}
	return nil
}
