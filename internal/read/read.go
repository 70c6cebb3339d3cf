// Package read turns people's files into scenes. Each stage is a package, which imports no later one, and runs once:
//
//	bytes → detect → grid, workbook or calendar → table → shape → plan → rows → lay → scene
//
// Every stage adds to one report. Scene JSON and links have no table to find: package document reads them, and a
// program that imports only that and package detect links none of the rest.
package read

import (
	"errors"
	"strings"

	"github.com/arcclique/arcclique/internal/read/calendar"
	"github.com/arcclique/arcclique/internal/read/detect"
	"github.com/arcclique/arcclique/internal/read/document"
	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/lay"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/plan"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/read/rows"
	"github.com/arcclique/arcclique/internal/read/shape"
	"github.com/arcclique/arcclique/internal/read/table"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// Any reads a source of any kind.
func Any(src detect.Source, opt option.Options) (r report.Reading) {
	switch src.Kind {
	case detect.Workbook:
		r = readWorkbook(src, opt)
	case detect.Calendar:
		r = readCalendar(src.Text, opt)
	case detect.Table:
		r = readText(src.Text, opt)
	default:
		return document.Read(src, opt)
	}
	r.Notes = append(r.Notes, src.Notes...)
	return r
}

func readText(text string, opt option.Options) (r report.Reading) {
	if detect.IsGFF(text) && !opt.Columns.NamesExtent() {
		return report.Refusal(words.Error(detect.Sequence("GFF")))
	}
	delimiters := grid.Delimiters
	if strings.HasPrefix(text, "# "+scene.CSVMarker+": ") && strings.Contains(text, "\n"+scene.CSVHeader) {
		delimiters = "," // whatever the names hold
	}
	readGrid(grid.Split(text, delimiters, func(cells []string) bool { return table.Fits(cells, opt.Columns) }), opt, &r)
	return r
}

// readCalendar offers no columns, since the table is the reader's own.
func readCalendar(text string, opt option.Options) (r report.Reading) {
	if g, ok := calendar.Grid(text, opt, &r.Report); ok {
		opt.Columns = option.Choice{}
		readGrid(g, opt, &r)
		r.Headings = nil
	}
	return r
}

func readGrid(g grid.Grid, opt option.Options, r *report.Reading) {
	t, err := table.Find(g, opt.Columns)
	switch {
	case errors.Is(err, table.ErrNone):
		r.RefuseWithExample(report.EditFile, words.OfError(err))
		return
	case err != nil:
		r.Refuse(report.EditFile, words.OfError(err))
		return
	}
	for column := range t.Width {
		r.Headings = append(r.Headings, t.Heading(column))
	}
	shape.Lengthen(t, opt, &r.Report)
	p, ok := plan.Make(t, opt, &r.Report)
	for role, column := range p.Columns {
		if r.Columns[role] = column; column >= grid.AddedDay {
			r.Columns[role] = -1
		}
	}
	if ok {
		r.Scene = lay.Scene(t, p, rows.Read(t, p, opt, &r.Report))
	}
}
