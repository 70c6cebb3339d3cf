package read

import (
	"slices"
	"strconv"

	"github.com/arcclique/arcclique/internal/read/detect"
	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/read/workbook"
	"github.com/arcclique/arcclique/internal/words"
)

// This file chooses among a workbook's sheets.

// maxSheets is the most sheets that are tried when none is chosen.
const maxSheets = 50

// readWorkbook reads the chosen sheet, or else the first in sight that holds arcs.
func readWorkbook(src detect.Source, opt option.Options) (r report.Reading) {
	sheets, err := workbook.Unpack([]byte(src.Text), opt.Limits.Bytes, func() { opt.PauseAt(0) })
	if err != nil {
		return report.Refusal(err)
	}
	var names []string
	for _, sheet := range sheets {
		names = append(names, sheet.Name)
	}
	switch chosen := option.Find(names, len(names), opt.Sheet); {
	case opt.Sheet == "":
		r = bestSheet(sheets, opt)
	case chosen < 0:
		r.Refuse(report.EditFile, words.Say("There is no sheet {name}. The sheets are {sheets}.", words.Quote(opt.Sheet).As("name"), report.Quotes(names, 12).As("sheets")))
	default:
		r = readSheet(sheets, chosen, opt)
	}
	r.Sheets = names
	return r
}

func readSheet(sheets []grid.Sheet, k int, opt option.Options) (r report.Reading) {
	r.Sheet = k
	readGrid(grid.Of(sheets[k].Rows), opt, &r)
	for p := 0; p < len(r.Problems) && len(sheets) > 1; p++ {
		r.Problems[p].Message = words.Placed(words.Say("Sheet {name}", words.Quote(sheets[k].Name).As("name")), r.Problems[p].Message)
	}
	if hidden := sheets[k].HiddenRows; hidden > 0 {
		r.Note(words.Plural(hidden, "The sheet hides {n} row. Hidden rows are read too.", "The sheet hides {n} rows. Hidden rows are read too.", words.Count(hidden).As("n")))
	}
	return r
}

func bestSheet(sheets []grid.Sheet, opt option.Options) report.Reading {
	best, bestMerit := report.Refusal(words.Error(words.Say("The workbook has no sheet in sight with anything on it."))), -1
	var ways []option.Way // to the sheets that have arcs, or would with some mending
	var others []string
	for k, sheet := range sheets {
		if sheet.Hidden || len(sheet.Rows) == 0 {
			continue
		}
		if others = append(others, sheet.Name); k >= maxSheets {
			continue
		}
		r := readSheet(sheets, k, opt)
		if merit := min(len(r.Headings), 1) + min(len(r.Scene.Arcs), 1); merit > bestMerit {
			best, bestMerit = r, merit
		}
		if len(r.Scene.Arcs) > 0 {
			ways = append(ways, option.Way{Words: words.Say("Read the sheet {name}", words.Quote(sheet.Name).As("name")), Key: "sheet", Value: sheetChoice(sheets, k)})
		}
	}
	others = slices.DeleteFunc(others, func(name string) bool { return name == sheets[best.Sheet].Name })
	switch {
	case len(ways) > 1:
		// It comes first, since the other doubts depend on it.
		best.Doubts = slices.Insert(best.Doubts, 0, report.Doubt{Message: words.Say("Several sheets hold arcs, and only one can be read."), Ways: ways})
	case len(others) > 0:
		best.Note(words.Say("Only the sheet {name} is read, and not {others}.", words.Quote(sheets[best.Sheet].Name).As("name"), report.Quotes(others, 6).As("others")))
	}
	return best
}

// sheetChoice names a sheet by its number, unless that is another's name.
func sheetChoice(sheets []grid.Sheet, k int) string {
	number := strconv.Itoa(k + 1)
	if slices.ContainsFunc(sheets, func(s grid.Sheet) bool { return s.Name == number }) {
		return sheets[k].Name
	}
	return number
}
