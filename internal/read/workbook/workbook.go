// Package workbook unpacks an .xlsx file into sheets of text cells, as a CSV of each sheet would hold them.
//
// The xlsxreader library finds the sheets and reads their rows. It knows too little of formats to tell a time from a
// number, and passes over damage in silence. So this package first surveys each part of the file (survey.go), and hands
// the library a copy with no styles, whose plain values it then writes out by their formats (format.go).
package workbook

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/thedatashed/xlsxreader"

	"github.com/arcclique/arcclique/internal/read/grid"
)

// Unpack is a read.Unpacker.
func Unpack(data []byte, limit int, pause func()) ([]grid.Sheet, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(err)
	}
	b := &book{parts: map[string]*sheetFacts{}, limit: limit, pause: pause}
	plain, err := b.survey(archive)
	if err != nil {
		return nil, err
	}
	file, err := xlsxreader.NewReader(plain)
	if err != nil {
		return nil, damaged(err)
	}
	var sheets []grid.Sheet
	for _, name := range file.Sheets {
		sheet, err := b.readSheet(file, name)
		if err != nil {
			return nil, err
		}
		sheets = append(sheets, sheet)
	}
	return sheets, nil
}

func damaged(cause error) error {
	return fmt.Errorf("the workbook is damaged (%w): open it in a spreadsheet, and save it again", cause)
}

// spend counts unpacked bytes against the limit.
func (b *book) spend(bytes int) error {
	if b.spent += bytes; b.limit > 0 && b.spent > b.limit {
		return fmt.Errorf("unpacked, the workbook is larger than the limit of %d MB", b.limit>>20)
	}
	return nil
}

// readPart unpacks one file of the archive, whatever size it claims to have.
func (b *book) readPart(f *zip.File) ([]byte, error) {
	r, err := f.Open()
	if err != nil {
		return nil, damaged(err)
	}
	var part io.Reader = r
	if b.limit > 0 {
		part = io.LimitReader(r, int64(b.limit-b.spent)+1)
	}
	data, err := io.ReadAll(part)
	if err = errors.Join(err, r.Close()); err != nil {
		return nil, damaged(err)
	}
	return data, b.spend(len(data))
}

func (b *book) readSheet(file *xlsxreader.XlsxFile, name string) (sheet grid.Sheet, err error) {
	facts := b.factsOf(name)
	sheet = grid.Sheet{Name: name, Hidden: b.hidden[name], HiddenRows: facts.hiddenRows}
	// The library's goroutine ends only when all its rows are taken.
	for row := range file.ReadRows(name) {
		if b.pause(); err != nil {
			continue
		}
		if row.Error != nil {
			err = damaged(row.Error)
			continue
		}
		var cells []string
		for _, cell := range row.Cells {
			column := min(cell.ColumnIndex(), grid.MaxColumns)
			cells = put(cells, column, b.show(cell, facts.styles[address{row.Index, column}]))
		}
		if len(cells) > 0 {
			sheet.Rows = append(sheet.Rows, grid.Row{Number: row.Index, Cells: cells, Width: grid.MaxColumns})
			// One cell far to the right, or one long text used often, takes more room here than in the file.
			err = b.spendOnRow(cells)
		}
	}
	if err != nil {
		return sheet, err
	}
	return sheet, b.fillMerged(sheet.Rows, facts.merged)
}

func (b *book) spendOnRow(cells []string) error {
	size := 0
	for _, cell := range cells {
		size += len(cell) + 1
	}
	if b.shown += size; b.limit > 0 && b.shown > b.limit {
		return b.spend(b.shown)
	}
	return nil
}

// put sets a cell, unless the text is empty.
func put(cells []string, column int, text string) []string {
	if text = strings.TrimSpace(text); text == "" || column < 0 {
		return cells
	}
	if column >= len(cells) {
		cells = append(cells, make([]string, column+1-len(cells))...)
	}
	cells[column] = text
	return cells
}

// fillMerged repeats a merged cell in all that it covers. One that runs across from the first column is a title, and stays one cell.
func (b *book) fillMerged(rows []grid.Row, merged [][2]address) error {
	for _, m := range merged {
		from, to := m[0], m[1]
		k, found := slices.BinarySearchFunc(rows, from.row, func(r grid.Row, number int) int { return r.Number - number })
		if !found || rows[k].Cell(from.column) == "" || from.column == 0 && to.column > 0 {
			continue
		}
		if to.column > from.column && !slices.ContainsFunc(rows[k].Cells[:from.column], func(cell string) bool { return cell != "" }) && len(rows[k].Cells) == from.column+1 {
			continue // so is one that has its row to itself
		}
		for text := rows[k].Cell(from.column); k < len(rows) && rows[k].Number <= to.row; k++ {
			for column := from.column; column <= min(to.column, grid.MaxColumns-1); column++ {
				rows[k].Cells = put(rows[k].Cells, column, text)
				if err := b.spendOnRow([]string{text}); err != nil {
					return err
				}
			}
		}
	}
	return nil
}
