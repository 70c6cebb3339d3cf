// Package table reads people's files as scenes, and writes scenes as CSV. It
// takes tables as spreadsheets save them, and passes JSON on to package scene.
package table

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
)

// Options are what the user says about a file.
type Options struct {
	scene.Options
	Choice Choice
}

// A Reading is a scene's reading and, for a table, how its columns were taken.
type Reading struct {
	scene.Reading
	Headings []string // one for each column; nil unless the text is a table
	Columns  Columns
}

// Read reads scene JSON, CSV or TSV.
func Read(text string, opt Options) Reading {
	refuse := func(err error) Reading { return Reading{Reading: scene.Refuse(err)} }
	text = unwrap(text)
	switch trimmed := strings.TrimSpace(text); {
	case trimmed == "":
		return refuse(errors.New("the input is empty"))
	case isJSON(trimmed):
		return Reading{Reading: scene.ReadJSON(text, opt.Options)}
	case isMarkup(trimmed):
		return refuse(errors.New("this is a web page or XML, not a table: copy its cells and paste them, or save it as CSV"))
	}
	l, err := findLayout(text, opt.Choice)
	if err != nil {
		return refuse(err)
	}
	err = l.assign(opt.Choice)
	out := Reading{Columns: l.columns}
	for i := range l.width {
		out.Headings = append(out.Headings, l.heading(i))
	}
	if err != nil {
		out.Problems = []scene.Problem{{Message: err.Error(), Remedy: scene.ChooseColumns, Row: -1}}
		return out
	}

	rows := &rowSource{layout: l}
	out.Reading = scene.Build(scene.Source{
		Rows:        rows.all,
		Capacity:    max(strings.Count(text, "\n"), strings.Count(text, "\r")) + 1,
		Stated:      l.stated,
		Place:       l.place,
		CommaLocale: l.data.delimiter == ';',
	}, opt.Options)
	out.Notes = append(rows.notes(), out.Notes...)
	return out
}

// heading describes a column for a picker: its header, or else its first cell.
func (l *layout) heading(i int) string {
	switch {
	case i < len(l.header) && l.header[i] != "":
		return scene.OneLine(l.header[i])
	case len(l.sample) > 0 && i < len(l.sample[0]):
		return "Column " + strconv.Itoa(i+1) + " (" + scene.Clip(scene.OneLine(l.sample[0][i]), 12) + ")"
	}
	return "Column " + strconv.Itoa(i+1)
}

func (l *layout) place(row scene.Row, f scene.Field) string {
	column := l.columns[f]
	if column < 0 && (f == scene.Start || f == scene.End) {
		column = l.columns[Range]
	}
	if column < 0 || row.Fault != "" && f == scene.Name {
		return "row " + strconv.Itoa(row.At)
	}
	return "row " + strconv.Itoa(row.At) + ", column " + l.columnName(column)
}

// A rowSource hands a table's rows to scene.Build and remembers what it passed over.
type rowSource struct {
	*layout
	comments []int
	hashed   int // the first row of data that begins like a comment
	disabled int // the first comment that could be an arc
	totals   int // the row of sums
}

func (r *rowSource) all(yield func(scene.Row) bool) {
	s := r.data
	var comments []int
	for index := 0; s.next(); {
		width := filled(s.cells)
		if width == 0 {
			continue
		}
		if isComment(s.cells) {
			comments = append(comments, s.row)
			if r.disabled == 0 && endsAfterName(s.cells) >= 2 {
				r.disabled = s.row
			}
			continue
		}
		if index > 0 && r.isTotals(s) {
			r.totals = s.row
			continue
		}
		if r.hashed == 0 && hasCommentMark(s.cells[0]) {
			r.hashed = s.row
		}
		row := scene.Row{Index: index, At: s.row}
		r.fill(&row, s.cells)
		if s.unclosed {
			row.Fault, row.FaultAt = "a quote is opened and never closed", scene.Name
		} else if width > maxColumns {
			row.Fault, row.FaultAt = "more cells than the limit of "+scene.Thousands(maxColumns), scene.Name
		} else if width > r.width {
			row.Fault, row.FaultAt = strconv.Itoa(width)+" cells where the table has "+strconv.Itoa(r.width)+": put quotes round a cell that holds a "+strconv.QuoteRuneToASCII(rune(s.delimiter)), scene.Name
		}
		if index++; !yield(row) {
			return
		}
	}
	r.comments = comments
}

func (r *rowSource) fill(row *scene.Row, cells []string) {
	for f := range row.Cells {
		if column := r.columns[f]; column >= 0 && column < len(cells) {
			row.Cells[f] = cells[column]
		}
	}
	if r.columns[Weight] < 0 {
		row.Cells[scene.Weight] = "1"
	}
	if name := &row.Cells[scene.Name]; r.ours {
		*name = strings.TrimPrefix(*name, guard)
	} else {
		*name = strings.TrimSpace(*name)
	}
	if column := r.columns[Range]; column >= 0 {
		cell := ""
		if column < len(cells) {
			cell = cells[column]
		}
		var ok bool
		if row.Cells[scene.Start], row.Cells[scene.End], ok = splitRange(cell); !ok {
			row.Cells[scene.Start] = cell
			row.Fault, row.FaultAt = scene.Quote(cell)+" is not a start and an end, such as 22:00-06:00", scene.Start
		}
	}
}

// notes says which rows and columns did not become part of the scene.
func (r *rowSource) notes() (notes []string) {
	skipped := func(rows []int, one, many string) {
		if len(rows) == 1 {
			notes = append(notes, "Skipped row "+strconv.Itoa(rows[0])+", "+one+".")
		} else if len(rows) > 1 {
			notes = append(notes, "Skipped rows "+scene.List(len(rows), 6, func(k int) string { return strconv.Itoa(rows[k]) })+", "+many+".")
		}
	}
	skipped(r.titles, "which stands above the table", "which stand above the table")
	skipped(append(r.remarks, r.comments...), "a comment", "which are comments")
	if r.totals > 0 {
		skipped([]int{r.totals}, "which holds totals", "")
	}
	if r.hashed > 0 {
		notes = append(notes, "Row "+strconv.Itoa(r.hashed)+" begins like a comment but is read as an arc. To make it a comment, begin it with # and a space and a word.")
	}
	if r.disabled > 0 {
		notes = append(notes, "The comment in row "+strconv.Itoa(r.disabled)+" looks like an arc. To read it, remove the mark that it begins with.")
	}

	var used []string
	var unused []int
	for i := range r.width {
		if role := slices.Index(r.columns[:], i); role >= 0 {
			used = append(used, r.columnName(i)+" as the "+Role(role).String())
		} else if i < len(r.header) && r.header[i] != "" || r.hasCells(i) {
			unused = append(unused, i)
		}
	}
	if r.guessed && r.header != nil {
		notes = append(notes, "Row "+strconv.Itoa(r.headerRow)+" is taken as the header.")
	}
	if r.guessed {
		notes = append(notes, "No header names the start and the end, so this reads column "+scene.List(len(used), 5, func(k int) string { return used[k] })+".")
	}
	if len(unused) > 0 {
		notes = append(notes, "Left out "+scene.Count(len(unused), "column")+": "+r.listColumns(unused)+".")
	}
	for _, i := range unused {
		if i < len(r.header) && slices.Contains([]string{"day", "days", "weekday"}, strings.ToLower(r.header[i])) {
			notes = append(notes, "Arcs on different days will overlap, since column "+r.columnName(i)+" is left out. To keep them apart, write the day in each time, as in Fri 22:00.")
		}
	}
	if column := r.columns[Weight]; column < 0 {
		notes = append(notes, "No column holds weights, so every arc weighs 1.")
	} else if r.looseWeight {
		notes = append(notes, "Column "+r.columnName(column)+" is read as the weight.")
	}
	return notes
}
