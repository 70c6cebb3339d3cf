package scene

import (
	"cmp"
	"errors"
	"iter"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/solver"
)

// A Field is one of an arc's four values.
type Field int

// The fields.
const (
	Name Field = iota
	Start
	End
	Weight
)

var fieldNames = [...]string{"name", "start", "end", "weight"}

func (f Field) String() string { return fieldNames[f] }

// Text returns one of arc i's values as a table shows it.
func (s Scene) Text(i int, f Field) string {
	switch a := s.Arcs[i]; f {
	case Start:
		return s.Scale.Format(a.Start)
	case End:
		return s.Scale.Format(a.End)
	case Weight:
		return a.Weight.String()
	default:
		return a.Name
	}
}

// Settings are the parts of a scene besides its arcs. Each may be unset.
type Settings struct {
	Wording
	Kind     Kind
	Period   Number
	Touching *solver.Touching
}

// Set reads the value of "title", "story", "unit", "scale", "period" or "touching".
func (s *Settings) Set(key, value string) (err error) {
	switch {
	case key == "title":
		s.Title = value
	case key == "story":
		s.Story = value
	case key == "unit":
		s.Unit = value
	case value == "":
	case key == "scale":
		s.Kind, err = ParseKind(value)
	case key == "period":
		s.Period, err = ParsePeriod(value)
	case key == "touching":
		s.Touching = new(solver.Touching)
		*s.Touching, err = ParseTouching(value)
	}
	if err != nil {
		return errors.New(key + " " + Quote(value) + " " + err.Error())
	}
	return nil
}

// Limits bound what a reader accepts. A zero field sets no bound.
type Limits struct{ Arcs, Bytes int }

// The limits of the two front ends.
var (
	BrowserLimits = Limits{Arcs: 100_000, Bytes: 20 << 20}
	ToolLimits    = Limits{Arcs: solver.MaxArcs, Bytes: 512 << 20}
)

// CheckSize refuses an input of more bytes than the limit.
func (l Limits) CheckSize(bytes int64) error {
	if l.Bytes > 0 && bytes > int64(l.Bytes) {
		return errors.New("the input is larger than the limit of " + strconv.Itoa(l.Bytes>>20) + " MB")
	}
	return nil
}

// CheckArcs refuses more arcs than the limit.
func (l Limits) CheckArcs(n int) error {
	if l.Arcs > 0 && n > l.Arcs {
		return errors.New("there are more arcs than the limit of " + Thousands(l.Arcs))
	}
	return nil
}

// Options are what the user says about a file. They override what the file says.
type Options struct {
	Settings
	Limits Limits
	Pause  func() // if set, is called every few hundred arcs, so that a page can draw
}

func (o Options) pause(arc int) {
	if o.Pause != nil && arc%256 == 0 {
		o.Pause()
	}
}

// A Row is one arc as a file spells it.
type Row struct {
	Index int // among the arcs, from 0
	At    int // where it stands, for Source.Place
	Cells [4]string

	// Fault, if set, is why the row cannot be read, and FaultAt the field concerned.
	Fault   string
	FaultAt Field
}

// A Source is a file that has been split into rows but not yet understood.
type Source struct {
	Rows     iter.Seq[Row] // may be run more than once
	Capacity int           // at least the number of rows
	Stated   Settings
	Place    func(Row, Field) string // names a cell in a message

	// CommaLocale says that the file looks like one from where 1.234 is a thousand and more.
	CommaLocale bool
	// Typed says that the format fixes how numbers are written, as JSON does, so
	// that no cell changes how another is read.
	Typed bool
}

// A Remedy is a choice by which the user can settle a Problem.
type Remedy int

// The remedies.
const (
	EditFile Remedy = iota
	ChooseScale
	ChooseColumns
)

// A Problem is one reason why a file was not read.
type Problem struct {
	Message string
	Remedy  Remedy
	Row     int // the arc, or -1 for the file as a whole
	Field   Field
	Text    string // of the cell
}

// A Reading is the outcome of reading a file. If there are problems, Scene holds
// what was understood and serves only for a preview.
type Reading struct {
	Scene    Scene
	Notes    []string // what was assumed, skipped or rounded
	Problems []Problem
	More     int // problems that are not listed
}

// Refuse returns the reading of a file that is wrong as a whole.
func Refuse(err error) Reading {
	return Reading{Problems: []Problem{{Message: err.Error(), Row: -1}}}
}

// Err returns the problems, one to a line, or nil.
func (r Reading) Err() error {
	if len(r.Problems) == 0 {
		return nil
	}
	var lines []string
	for _, p := range r.Problems {
		lines = append(lines, p.Message)
	}
	if r.More > 0 {
		lines = append(lines, "and "+Thousands(r.More)+" more")
	}
	return errors.New(strings.Join(lines, "\n"))
}

// over returns s with its unset parts taken from the file's settings.
func (s Settings) over(file Settings) Settings {
	if s.Kind == "" && s.Period == 0 {
		s.Kind, s.Period = file.Kind, file.Period
	} else if s.Kind == Units {
		s.Period = cmp.Or(s.Period, file.Period)
	}
	s.Wording, s.Touching = cmp.Or(s.Wording, file.Wording), cmp.Or(s.Touching, file.Touching)
	return s
}
