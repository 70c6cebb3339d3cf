package scene

import (
	"errors"
	"strings"

	"github.com/arcclique/arcclique/solver"
)

const maxProblems = 10

// A builder turns rows into arcs.
type builder struct {
	Reading
	dialect
	src     Source
	guessed bool // nobody named the scale

	wholes     tally // arcs whose equal ends make them whole circles
	overlong   tally // arcs longer than the circle
	roundings  tally
	backwards  tally  // arcs that end on an earlier day of the same year
	bareDays   tally  // arcs that end on a weekday with no time
	bareHours  string // a time such as 15
	bareClocks string // a time such as 630
}

// A tally counts the rows that a note is about, and remembers the first.
type tally struct {
	count int
	first Row
	field Field
}

func (t *tally) add(row Row, f Field) {
	if t.count++; t.count == 1 {
		t.first, t.field = row, f
	}
}

// Build reads the rows of a file as a scene. JSON and tables both come through here.
func Build(src Source, opt Options) Reading {
	b := &builder{src: src}
	b.mark, b.order = once(b.findMark), once(b.findOrder)
	if err := b.settle(opt.over(src.Stated)); err != nil {
		b.Problems = []Problem{{Message: err.Error(), Remedy: ChooseScale, Row: -1}}
		return b.Reading
	}
	capacity := src.Capacity
	if opt.Limits.Arcs > 0 {
		capacity = min(capacity, opt.Limits.Arcs)
	}
	b.Scene.Arcs = make([]Arc, 0, capacity)
	for row := range src.Rows {
		if err := opt.Limits.CheckArcs(row.Index + 1); err != nil {
			return Refuse(err)
		}
		if opt.pause(row.Index); !b.add(&row) {
			return b.Reading
		}
	}
	if b.bareHours != "" && b.bareClocks != "" {
		b.report(Problem{Row: -1, Message: "the time " + Quote(b.bareHours) + " could count hours or, like " + Quote(b.bareClocks) + ", end in minutes: write the times with colons"})
	}
	if err := b.Scene.Check(); err != nil {
		b.report(Problem{Message: err.Error(), Row: -1})
	}
	b.noteTally(b.wholes, "an arc that ends where it starts is the whole circle, since touching arcs are apart")
	b.noteTally(b.overlong, "an arc longer than the circle is the whole circle")
	b.noteTally(b.backwards, "an arc that ends earlier in the same year runs on through the new year")
	b.noteTally(b.bareDays, "an arc that ends on a day with no time stops as that day begins; write 24:00 after the day to include it")
	b.noteTally(b.roundings, "rounded to six decimals")
	return b.Reading
}

func once[T any](find func() T) func() T {
	var value *T
	return func() T {
		if value == nil {
			found := find()
			value = &found
		}
		return *value
	}
}

// settle fixes the scale and the touching rule.
func (b *builder) settle(s Settings) error {
	if s.Kind == "" && s.Period != 0 {
		s.Kind = Units
	}
	if b.guessed = s.Kind == ""; b.guessed {
		s.Kind = b.inferKind()
	}
	scale := Scale{Kind: s.Kind}
	switch {
	case s.Kind == Units && s.Period == 0:
		return errors.New("the units scale needs a period")
	case s.Kind == Units:
		scale.Units = s.Period
	case s.Period != 0 && (s.Kind != Degrees || s.Period != 360*One):
		return errors.New("a period goes with the units scale, not with " + string(s.Kind))
	}
	b.Scene = Scene{Wording: s.Wording, Scale: scale, Touching: scale.DefaultTouching()}
	if s.Touching != nil {
		b.Scene.Touching = *s.Touching
	}
	if b.guessed {
		b.Notes = append(b.Notes, "No scale was given, so positions are read as "+kindWords[s.Kind]+", and arcs that only touch "+touchingWords[b.Scene.Touching]+".")
	}
	return nil
}

var (
	kindWords     = map[Kind]string{Degrees: "degrees", Day: "times of day", Week: "times of the week", Months: "months", Year: "days of the year"}
	touchingWords = [...]string{solver.Overlap: "overlap", solver.Apart: "are apart"}
)

// add appends one arc. It returns false if there is no point in reading on.
func (b *builder) add(row *Row) bool {
	a := Arc{Name: row.Cells[Name]}
	if row.Fault != "" {
		if !b.full() {
			b.reportCell(row, row.FaultAt, row.Fault)
		}
		b.Scene.Arcs = append(b.Scene.Arcs, a)
		return true
	}
	kind, period := b.Scene.Scale.Kind, b.Scene.Scale.Period()
	var err error
	a.Start, err = b.position(kind, strings.TrimSpace(row.Cells[Start]))
	good, startYear := b.check(row, Start, err), b.year
	a.End, err = b.position(kind, strings.TrimSpace(row.Cells[End]))
	good = b.check(row, End, err) && good
	a.Weight, err = b.number(strings.TrimSpace(row.Cells[Weight]))
	b.check(row, Weight, err)

	switch {
	case !good:
	case b.guessed && kind == Degrees && max(a.Start, -a.Start) > period:
		b.Notes = nil
		advice := "give the period of the circle, or the scale"
		if isDaySerial(row.Cells[Start]) && isDaySerial(row.Cells[End]) {
			advice += "; if they are a spreadsheet's dates, format them as dates and save it again"
		}
		b.Problems = append(b.Problems, Problem{
			Message: b.src.Place(*row, Start) + ": " + Quote(row.Cells[Start]) + " is past 360, so the positions are not degrees: " + advice,
			Remedy:  ChooseScale, Row: -1,
		})
		return false
	case kind == Year && startYear != 0 && b.year != 0:
		a = b.spanYears(row, a, b.year-startYear)
	case a.End-a.Start > period:
		b.overlong.add(*row, End)
	case b.Scene.Touching == solver.Apart && a.End <= a.Start && (a.Start-a.End)%period == 0:
		b.wholes.add(*row, End)
	}
	if good && kind == Day {
		b.watchBareTimes(row)
	}
	if good && kind == Week && a.End%day == 0 && nameIndex(dayNames, strings.TrimSpace(row.Cells[End]), 2) >= 0 {
		b.bareDays.add(*row, End)
	}
	b.Scene.Arcs = append(b.Scene.Arcs, a)
	return true
}

// isDaySerial reports whether a cell could be a date of this century as a
// spreadsheet stores it, in days from 1900.
func isDaySerial(cell string) bool {
	return len(cell) == 5 && allDigits(cell) && cell >= "36526" && cell <= "73050"
}

// spanYears takes the years of two dates into account.
func (b *builder) spanYears(row *Row, a Arc, years int64) Arc {
	switch {
	case years < 0:
		b.check(row, End, errors.New("is in an earlier year than the start"))
	case years > 1 || years == 1 && a.End >= a.Start:
		b.overlong.add(*row, End)
		_, most := b.Scene.Lengths(1)
		return b.Scene.Place(a, a.Start, most)
	case years == 0 && a.End < a.Start:
		// A spreadsheet adds the current year to "15 Nov" and "1 Mar" alike.
		b.backwards.add(*row, End)
	case b.Scene.Touching == solver.Apart && a.End == a.Start:
		b.wholes.add(*row, End)
	}
	return a
}

// watchBareTimes looks for times that could mean two things. A spreadsheet
// turns 0015 into 15, and in "1:30-5 pm" the start is hardly in the night.
func (b *builder) watchBareTimes(row *Row) {
	var texts [End + 1]string
	var halves [End + 1]byte
	for f := Start; f <= End; f++ {
		texts[f], halves[f] = cutMeridiem(strings.ToLower(strings.TrimSpace(row.Cells[f])))
	}
	for f := Start; f <= End; f++ {
		hours, rest := cutDigits(texts[f])
		switch {
		case halves[f] != 0 || strings.Trim(hours, "0") == "":
		case halves[Start+End-f] != 0 && hours[0] != '0' && small(hours) <= 12:
			b.check(row, f, errors.New("could be am or pm: say which"))
		case rest != "":
		case len(hours) > 2:
			b.bareClocks = hours
		default:
			b.bareHours = hours
		}
	}
}

// check records what went wrong with a cell, if anything did.
func (b *builder) check(row *Row, f Field, err error) bool {
	if b.rounded {
		b.roundings.add(*row, f)
		b.rounded = false
	}
	if err == nil {
		return true
	}
	if b.full() {
		return false
	}
	subject := Quote(row.Cells[f])
	if err == errEmpty {
		subject = "the " + f.String()
	}
	b.reportCell(row, f, subject+" "+err.Error())
	return false
}

// full reports whether a further problem is only counted, and counts it. Ask
// before wording one: naming a place may take a pass over the file.
func (b *builder) full() bool {
	if len(b.Problems) < maxProblems {
		return false
	}
	b.More++
	return true
}

func (b *builder) reportCell(row *Row, f Field, cause string) {
	b.Problems = append(b.Problems, Problem{Message: b.src.Place(*row, f) + ": " + cause, Row: row.Index, Field: f, Text: row.Cells[f]})
}

func (b *builder) report(p Problem) {
	if !b.full() {
		b.Problems = append(b.Problems, p)
	}
}

func (b *builder) noteTally(t tally, what string) {
	if t.count == 0 {
		return
	}
	place := b.src.Place(t.first, t.field)
	if t.count > 1 {
		place += " and " + Count(t.count-1, "other")
	}
	b.Notes = append(b.Notes, "At "+place+": "+what+".")
}
