// Package option holds what a user can say about a file: its scale, its columns, and the answers to the reader's doubts.
package option

import (
	"cmp"

	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/solver"
)

// Options override what the file says, and what the reader would guess.
type Options struct {
	Settings
	Columns     Choice
	Assume      Assumptions
	Sheet       string // by its name, or its number from 1
	SkipBadRows bool

	Limits Limits
	Pause  func() // if set, is called every few hundred rows, so that a page can draw
}

// A Way is one reading of a file, and the option that asks for it, as Set takes it.
type Way struct {
	Words      words.Text
	Key, Value string
}

// Is reports whether two ways ask for the same.
func (w Way) Is(other Way) bool { return w.Key == other.Key && w.Value == other.Value }

// OnScale returns the way that names a scale.
func OnScale(kind scene.Kind, text words.Text) Way { return Way{text, "scale", string(kind)} }

// Take reads the value of "scale", "period", "touching", "columns", "assume" or "sheet". An empty value says nothing.
// The error leaves the value blank, for words.About.
func (o *Options) Take(key, value string) error {
	switch {
	case value == "":
		return nil
	case key == "columns":
		return o.Columns.add(value)
	case key == "assume":
		return o.Assume.add(value)
	case key == "sheet":
		o.Sheet = value
		return nil
	}
	return o.take(key, value)
}

// Set is Take, with an error that stands alone.
func (o *Options) Set(key, value string) error { return naming(key, value, o.Take(key, value)) }

// PauseAt pauses at every few hundred rows.
func (o *Options) PauseAt(row int) {
	if o.Pause != nil && row%256 == 0 {
		o.Pause()
	}
}

// Settings are the parts of a scene besides its arcs. Each may be unset.
type Settings struct {
	scene.Wording
	Kind     scene.Kind
	Period   scene.Number
	Touching *solver.Touching
}

// State reads the value of "title", "story", "unit", "scale", "period" or "touching", as a file states it.
func (s *Settings) State(key, value string) error { return naming(key, value, s.take(key, value)) }

func (s *Settings) take(key, value string) (err error) {
	switch {
	case key == "title":
		s.Title = value
	case key == "story":
		s.Story = value
	case key == "unit":
		s.Unit = value
	case value == "":
	case key == "scale":
		kind, known := scene.ParseKind(value)
		if !known {
			// Translators: Leave the six names as they are.
			return words.Error(words.Say("{text} is not a scale: use degrees, units, day, week, months or year.", words.Blank.As("text")))
		}
		s.Kind = kind
	case key == "period":
		s.Period, err = spell.ParsePeriod(value)
	case key == "touching":
		touching, known := scene.ParseTouching(value)
		if !known {
			// Translators: Leave the two names as they are.
			return words.Error(words.Say("{text} is not a touching rule: use overlap or apart.", words.Blank.As("text")))
		}
		s.Touching = &touching
	}
	return err
}

func naming(key, value string, err error) error {
	if err == nil {
		return nil
	}
	return words.Error(words.Placed(words.Raw(key), words.About(err, value)))
}

// Over returns s with its unset parts taken from the file's settings. A period alone means the units scale.
func (s Settings) Over(file Settings) Settings {
	if s.Kind == "" && s.Period == 0 {
		s.Kind, s.Period = file.Kind, file.Period
	} else if s.Kind == scene.Units {
		s.Period = cmp.Or(s.Period, file.Period)
	}
	if s.Kind == "" && s.Period != 0 {
		s.Kind = scene.Units
	}
	s.Wording, s.Touching = cmp.Or(s.Wording, file.Wording), cmp.Or(s.Touching, file.Touching)
	return s
}

// Blank returns a scene with these settings and no arcs.
func (s Settings) Blank() (scene.Scene, error) {
	scale := scene.Scale{Kind: s.Kind}
	switch {
	case s.Kind == scene.Units && s.Period == 0:
		return scene.Scene{}, words.Error(words.Say("The units scale needs a period."))
	case s.Kind == scene.Units:
		scale.Units = s.Period
	case s.Period != 0 && (s.Kind != scene.Degrees || s.Period != 360*scene.One):
		return scene.Scene{}, words.Error(words.Say("A period goes with the units scale, not with {scale}.", words.Raw(string(s.Kind)).As("scale")))
	}
	return scene.Scene{Wording: s.Wording, Scale: scale, Touching: *cmp.Or(s.Touching, new(scale.DefaultTouching()))}, nil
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
		return words.Error(words.Say("The input is larger than the limit of {n} MB.", words.Count(l.Bytes>>20).As("n")))
	}
	return nil
}

// CheckArcs refuses more arcs than the limit.
func (l Limits) CheckArcs(n int) error {
	if l.Arcs > 0 && n > l.Arcs {
		return words.Error(words.Say("There are more arcs than the limit of {n}.", words.Count(l.Arcs).As("n")))
	}
	return nil
}
