package rows

import (
	"github.com/arcclique/arcclique/internal/read/gather"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/solver"
)

// This file reads arcs whose ends are not times.

var (
	noRange  = words.Say("{text} is not a start and an end, such as 22:00-06:00 or Nov to Mar.", words.Blank.As("text"))
	noLength = words.Say("{text} leaves the arc no length.", words.Blank.As("text"))
)

func (r *reader) readPositions(arc scene.Arc) *gather.Fault {
	first := r.spot(r.plan.Leading(), scene.Start)
	placed, f := r.readEnds(first)
	if f != nil {
		return f
	}
	if arc.Start, arc.End = placed.Start, placed.End; r.table.Labelled {
		arc.Name = Labelled(arc.Name, scene.OneLine(r.table.Head(first.Column)))
	}
	if r.plan.Assume[option.Strand] == "swap" && r.plan.IsMinus(r.row) {
		arc.Start, arc.End = min(arc.Start, arc.End), max(arc.Start, arc.End)
	}
	r.arcs = append(r.arcs, arc)
	return nil
}

func (r *reader) readEnds(first gather.Spot) (none scene.Arc, f *gather.Fault) {
	switch c := &r.plan.Columns; {
	case r.Scene.Scale.Calendar() && spell.Known("all year", spell.Fold(first.Text)):
		return r.Scene.Place(none, 0, r.Scene.Scale.Period()), nil
	case c[option.End] >= 0:
		return r.Between(first, r.spot(c[option.End], scene.End))
	case c[option.Range] >= 0:
		start, end, ok := r.Dialect.SplitRange(first.Text)
		if !ok {
			return none, wrong(first, noRange)
		}
		return r.Between(first.Part(scene.Start, start), first.Part(scene.End, end))
	}
	from, f := r.Position(first)
	if f != nil {
		return none, f
	}
	cell := r.spot(r.plan.Length(), scene.End)
	length, f := r.readLength(cell)
	switch {
	case f != nil:
		return none, f
	case length == 0 && r.Scene.Touching == solver.Apart:
		return none, wrong(cell, noLength)
	case r.plan.Columns[option.Centre] >= 0:
		from.At -= length / 2
	case r.Scene.Inclusive():
		length--
	}
	return r.Lasting(none, from.At, length, cell), nil
}

// readLength reads a length on a scale other than the clocks.
func (r *reader) readLength(cell gather.Spot) (int64, *gather.Fault) {
	kind, unit := r.Scene.Scale.Kind, r.plan.LengthUnit
	if r.Scene.Scale.Numeric() {
		cell.Text = spell.TrimDegrees(cell.Text)
		n, f := r.Number(cell)
		if n < 0 || n > scene.MaxPosition {
			return 0, wrong(cell, words.Say("{text} is not a length.", words.Blank.As("text")))
		}
		return int64(n), f
	}
	number, word := spell.CutUnit(cell.Text)
	if word != "" {
		unit = spell.TimeUnit(spell.Fold(word))
	}
	n, _, err := r.Dialect.Number(number)
	whole := err == nil && n > 0 && n%scene.One == 0 && n < 1e6*scene.One && (word == "" || unit != 0)
	switch {
	case whole && kind == scene.Months && (unit == 0 || unit == spell.Month):
		return int64(n / scene.One), nil
	case whole && kind == scene.Year && (unit == 0 || unit >= spell.Day):
		return int64(n/scene.One) * max(unit/spell.Day, 1), nil
	case kind == scene.Months:
		return 0, wrong(cell, words.Say("{text} is not a whole number of months.", words.Blank.As("text")))
	}
	return 0, wrong(cell, words.Say("{text} is not a whole number of days or weeks.", words.Blank.As("text")))
}
