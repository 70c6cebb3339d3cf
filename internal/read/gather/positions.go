package gather

import (
	"strings"

	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/solver"
)

// This file reads the cells of one arc.

// Number reads a number.
func (g *Arcs) Number(s Spot) (scene.Number, *Fault) {
	n, rounded, err := g.Dialect.Number(s.Text)
	if rounded {
		g.roundings.Add(s)
	}
	return n, s.Fault(err)
}

// Position reads a position. It ends the reading if plain numbers turn out not to be degrees.
func (g *Arcs) Position(s Spot) (spell.Point, *Fault) {
	scale := g.Scene.Scale
	p, err := g.Dialect.Position(scale.Kind, s.Text)
	if p.Rounded {
		g.roundings.Add(s)
	}
	if err == nil && s.Field == scene.Start && g.Guessed && scale.Kind == scene.Degrees && max(p.At, -p.At) > scale.Period() {
		why := words.Say("{text} is past 360, so the positions are not degrees, and the circle needs a period or another scale.", words.Quote(s.Text).As("text"))
		if whole, _, _ := strings.Cut(s.Text, "."); spell.IsSerial(whole) {
			why = words.Join(why, words.Say("If they are a spreadsheet's dates, format them as dates and save it again."))
		}
		g.Stopped = true
		g.Refuse(report.ChooseScale, words.Placed(g.Place(s), why))
	}
	return p, s.Fault(err)
}

// Between returns the arc from one position to another.
func (g *Arcs) Between(start, end Spot) (scene.Arc, *Fault) {
	from, f := g.Position(start)
	if f != nil {
		return scene.Arc{}, f
	}
	to, f := g.Position(end)
	if f != nil {
		return scene.Arc{}, f
	}
	a := scene.Arc{Start: from.At, End: to.At}
	switch years := to.Year - from.Year; {
	case from.Year == 0 || to.Year == 0:
	case years < 0:
		return a, end.Says(words.Say("{text} is in an earlier year than the start.", words.Quote(end.Text).As("text")))
	case years > 1 || years == 1 && a.End >= a.Start:
		return g.Lasting(a, a.Start, g.Scene.Scale.Period()+1, end), nil
	case years == 0 && a.End < a.Start:
		// A spreadsheet adds the current year to "15 Nov" and "1 Mar" alike.
		g.backwards.Add(end)
	}
	g.AsWritten(a, end)
	return a, nil
}

// AsWritten remarks on an arc that is the whole circle.
func (g *Arcs) AsWritten(a scene.Arc, end Spot) {
	switch period := g.Scene.Scale.Period(); {
	case a.End-a.Start > period:
		g.overlong.Add(end)
	case g.Scene.Touching == solver.Apart && a.End <= a.Start && (a.Start-a.End)%period == 0:
		g.wholes.Add(end)
	}
}

// Lasting gives an arc a start and a length, which may be more than the circle has.
func (g *Arcs) Lasting(a scene.Arc, start, length int64, end Spot) scene.Arc {
	period := g.Scene.Scale.Period()
	if length > period {
		g.overlong.Add(end)
	}
	return g.Scene.Place(a, start, min(length, period))
}

// WatchClocks looks for times that could mean two things. A spreadsheet
// turns 0015 into 15, and from "1:30" to "5 pm" the start is hardly in the night.
func (g *Arcs) WatchClocks(spots [2]Spot, clocks [2]spell.Clock) *Fault {
	for k, clock := range clocks {
		switch {
		case clock.Open && !clock.Padded && clocks[1-k].Half != 0 && spell.Fold(spots[1-k].Text)[0] <= '9' && g.Options.Assume[option.Clock] == "":
			return &Fault{spots[k], words.Say("{text} could be am or pm: say which.", words.Quote(spots[k].Text).As("text")), option.ClockWays()}
		case clock.Digits == 0 || clock.Seconds == 0:
		case clock.Digits > 2:
			g.bareClocks = spots[k].Text
		default:
			g.bareHours = spots[k].Text
		}
	}
	return nil
}

// OrderShown returns the order of day and month that a cell proves, if it proves one, and notes it.
func OrderShown(r *report.Report, d spell.Dialect, cell string) spell.Order {
	if !strings.ContainsAny(cell, "/- ") {
		return spell.EitherOrder
	}
	m, err := d.Moment(cell)
	switch {
	case err != nil:
		return spell.EitherOrder
	case m.Date.Shows == spell.DayFirst:
		r.Note(words.Say("Dates are read as day/month, to agree with {text}.", words.Quote(cell).As("text")))
	case m.Date.Shows == spell.MonthFirst:
		r.Note(words.Say("Dates are read as month/day, to agree with {text}.", words.Quote(cell).As("text")))
	}
	return m.Date.Shows
}
