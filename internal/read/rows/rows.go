// Package rows applies a plan to each row of a long table, in one pass, and guesses nothing. Where a row shows that the plan
// had a choice, it counts that for a doubt. Times stay in seconds, for package lay to put on the circle.
package rows

import (
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/read/gather"
	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/plan"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/read/table"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// Arcs are what the rows gave. If they are times, their ends count seconds from the start of a Monday, in UTC if they had a zone.
type Arcs struct {
	gather.Arcs
	Spans    []Span  // one for each arc, if they are times
	Offsets  []int64 // the first two zones that differ
	Yearless bool    // some dates had no year
	Quick    int     // how many rows took a short cut
}

// A Span says where a stretch of time came from, and what was known of it. It is zero for an arc that stands for a bad row.
type Span struct {
	Row       int32
	Column    int16 // of its end
	OnDay     bool
	Dated     bool
	AsWritten bool // its ends are positions on the day or the week already
}

// A reader reads the rows of one table.
type reader struct {
	*Arcs
	table *table.Table
	plan  plan.Plan

	row   *grid.Row
	arcs  []scene.Arc // of that row
	spans []Span

	passed
	timeWatch
	weightWatch
}

// Read reads every row.
func Read(t *table.Table, p plan.Plan, opt option.Options, to *report.Report) *Arcs {
	opt.Assume = p.Assume
	all := &Arcs{Arcs: gather.Arcs{Report: to, Scene: p.Blank, Dialect: p.Dialect, Options: opt, Guessed: p.Guessed, Place: t.Place}}
	r := &reader{Arcs: all, table: t, plan: p, timeWatch: timeWatch{knownDays: map[string]spell.Days{}}}
	if r.Reserve(t.Capacity); p.Timed {
		r.Spans = make([]Span, 0, cap(r.Scene.Arcs))
	}
	quickly := r.shortCut()
	for r.row = range t.Rows {
		switch opt.PauseAt(r.row.Number); {
		case r.row.Number < t.First:
		case quickly != nil && quickly():
			r.Quick++
		case r.admit():
			r.readRow()
		}
		if r.Stopped {
			return all
		}
	}
	r.reportPassed()
	r.reportTimes()
	r.reportWeights()
	return all
}

func (r *reader) readRow() {
	name := r.row.Cell(r.plan.Columns[option.Name])
	if r.table.Ours {
		name = strings.TrimPrefix(name, scene.CSVGuard)
	} else {
		name = strings.TrimSpace(name)
	}
	arc := scene.Arc{Name: Labelled(r.row.Cell(grid.AddedSubject), name), Weight: scene.One}
	r.arcs, r.spans = r.arcs[:0], r.spans[:0]

	f := r.checkShape()
	switch {
	case f != nil, r.table.Shaped && r.row.Added == nil:
	case r.plan.Timed:
		f = r.readTimes(arc)
	default:
		f = r.readPositions(arc)
	}
	if r.excuse(f) {
		return
	}
	if f == nil {
		f = r.weigh()
	}
	if f != nil {
		r.reject(name, f)
		return
	}
	for _, arc := range r.arcs {
		r.Add(arc)
	}
	r.Spans = append(r.Spans, r.spans...)
}

func (r *reader) reject(name string, f *gather.Fault) {
	if r.table.Shaped && f.Text != "" && strings.Contains(r.table.Head(f.Column), f.Text) && !strings.Contains(r.row.Cell(f.Column), f.Text) {
		f.Row = r.table.HeaderRow // the day or the time came from there
	}
	if r.Reject(name, f); r.plan.Timed && len(r.Spans) < len(r.Scene.Arcs) {
		r.Spans = append(r.Spans, Span{})
	}
}

func (r *reader) checkShape() *gather.Fault {
	switch width := len(r.row.Cells); {
	case r.row.Unclosed:
		return r.whole().Says(words.Say("A quote is opened and never closed."))
	case width > grid.MaxColumns:
		return r.whole().Says(table.TooWide())
	case width > r.table.Width && r.table.Delimiter != 0:
		return r.whole().Says(words.Say("It has {n} cells where the table has {width}: put quotes round a cell that holds a {delimiter}.",
			words.Count(width).As("n"), words.Count(r.table.Width).As("width"), r.delimiter().As("delimiter")))
	}
	return nil
}

func (r *reader) delimiter() words.Text {
	return words.Raw(strconv.QuoteRuneToASCII(rune(r.table.Delimiter)))
}

// cell returns the row's text for a role.
func (r *reader) cell(role option.Role) string { return r.row.Cell(r.plan.Columns[role]) }

// spot returns a cell of the row, at the place where the file has it.
func (r *reader) spot(column int, field scene.Field) gather.Spot {
	return gather.Spot{Row: r.row.Number, Column: r.row.Source(column), Field: field, Text: strings.TrimSpace(r.row.Cell(column))}
}

// whole returns the spot for the row as a whole.
func (r *reader) whole() gather.Spot { return gather.Spot{Row: r.row.Number, Column: -1} }

// wrong returns a fault whose sentence leaves the spot's text blank.
func wrong(s gather.Spot, sentence words.Text) *gather.Fault { return s.Fault(words.Error(sentence)) }

// Labelled puts a label in brackets after a name. Either may be empty.
func Labelled(name, label string) string {
	if name == "" || label == "" {
		return name + label
	}
	return name + " (" + label + ")"
}
