package app

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/draw/dial"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/read/detect"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// An Import is a file on its way in, as it is understood so far.
type Import struct {
	Name    string     // of the file; empty for typed or pasted text
	Text    string     // as typed or pasted; also that of a file, if it is text
	Refusal words.Text // why the file did not even reach the reader
	source  detect.Source

	// What the user has chosen. Empty means whatever the file shows.
	Scale, Period, Touching, ChosenSheet string
	Choice                               option.Choice
	SkipBadRows                          bool

	report.Reading
	Questions []Question
	Answer    *scene.Answer // of a scene that is ready, and small enough to draw
	Waiting   bool          // Reading is still that of the last choices
}

// A Question is a doubt, or a problem that one of some readings would end. Once answered, the reader no longer raises it, but it stays on show.
type Question struct {
	Text     words.Text
	Ways     []option.Way
	Way      int // the one in force, or -1
	Answered bool
}

// Given reports whether there is a file or a text.
func (im *Import) Given() bool { return im.Name != "" || im.Text != "" }

// Ready reports whether the import can be taken as it is.
func (im *Import) Ready() bool {
	return im.Given() && !im.Waiting && im.Refusal.IsEmpty() && len(im.Problems) == 0
}

// Offer is a file, or else pasted text, for the import preview.
type Offer struct {
	Name, Text string
	Source     detect.Source // of the file
}

func (m Offer) apply(s *State) {
	if !s.Offers("import") || !s.Doc.Loaded {
		return
	}
	s.cancelDrag()
	if m.Name == "" {
		m.Source = detect.Text(m.Text)
	}
	if m.Name != "" && (m.Source.Kind == detect.Table || m.Source.Kind == detect.Calendar) {
		m.Text = m.Source.Text
	}
	if m.Source.Kind == detect.ShareLink {
		s.Dialog.Open = ""
		OpenLink{m.Source.Text}.apply(s)
		return
	}
	s.showDialog(ImportDialog)
	s.preview(Import{Name: m.Name, Text: m.Text, source: m.Source})
}

func (s *State) adjustImport(m Input) {
	if s.Dialog.Import == nil || m.Done && (m.Field == PasteField || m.Field == ImportPeriodField) {
		return
	}
	im := *s.Dialog.Import
	switch m.Field {
	case PasteField:
		if firstLine(m.Text) != firstLine(im.Text) || im.Text == "" {
			im = Import{Scale: im.Scale, Period: im.Period, Touching: im.Touching, Reading: im.Reading} // the rest was about another table
		}
		im.Text, im.source = m.Text, detect.Text(m.Text)
	case ImportScaleField:
		im.Scale, im.Period = m.Text, ""
		im.forget("scale")
	case ImportPeriodField:
		im.Scale, im.Period = string(scene.Units), m.Text
		im.forget("scale")
	case ImportTouchingField:
		im.Touching = m.Text
	case SheetField:
		im.ChosenSheet = m.Text
		im.forget("sheet")
	case ColumnField:
		im.choose(option.Role(m.Index), m.Text)
		im.forget("columns")
	}
	s.preview(im)
}

func firstLine(text string) string { return text[:strings.IndexAny(text+"\n", "\r\n")] }

// forget drops the answers that a picker overrides.
func (im *Import) forget(key string) {
	im.Questions = slices.DeleteFunc(slices.Clone(im.Questions), func(q Question) bool { return q.Ways[0].Key == key })
}

// choose gives a column a role. The other pickers keep what they show, unless they clash.
func (im *Import) choose(role option.Role, column string) {
	for other := range option.Roles {
		if at := im.Columns[other]; at >= 0 {
			im.Choice[other] = ColumnChoice(at)
		}
		if column != option.None && (role.Clashes(other) || im.Choice[other] == column) {
			im.Choice[other] = option.None
		}
	}
	im.Choice[role] = column
}

// ColumnChoice is the value by which a picker names a column.
func ColumnChoice(column int) string { return strconv.Itoa(column + 1) }

// settle takes one way of a question. The argument has both their numbers.
func (s *State) settle(arg string) {
	if s.Dialog.Import == nil {
		return
	}
	im := *s.Dialog.Import
	question, way, _ := strings.Cut(arg, " ")
	k, _ := strconv.Atoi(question) // the view wrote both
	if k >= len(im.Questions) {
		return
	}
	im.Questions = slices.Clone(im.Questions)
	q := &im.Questions[k]
	q.Way, _ = strconv.Atoi(way)
	q.Answered = true
	s.preview(im)
}

func (s *State) toggleBadRows() {
	if s.Dialog.Import != nil {
		im := *s.Dialog.Import
		im.SkipBadRows = !im.SkipBadRows
		s.preview(im)
	}
}

func (im *Import) options() (opt option.Options, err error) {
	opt.Columns, opt.SkipBadRows, opt.Sheet = im.Choice, im.SkipBadRows, im.ChosenSheet
	err = cmp.Or(opt.Set("scale", im.Scale), opt.Set("period", im.Period), opt.Set("touching", im.Touching))
	for _, q := range im.Questions {
		if q.Answered {
			err = cmp.Or(err, opt.Set(q.Ways[q.Way].Key, q.Ways[q.Way].Value))
		}
	}
	return opt, err
}

func (s *State) preview(im Import) {
	s.Dialog.Import, im.Waiting, im.Refusal = &im, false, words.Text{}
	switch opt, err := im.options(); {
	case !im.Given():
		im.Reading, im.Answer = report.Reading{}, nil
	case err != nil:
		im.Report, im.Answer = report.Refusal(err).Report, nil
	default:
		im.Waiting = true
		refuse := func(s *State, why words.Text) {
			if s.Dialog.Import == &im {
				refused := im
				refused.Refusal = why
				s.Dialog.Import = refused.with(report.Reading{})
			}
		}
		s.read(im.source, Read{refuse: refuse}, opt, func(s *State, r report.Reading) {
			switch {
			case s.Dialog.Import != &im:
			case r.Sheet != im.Sheet && !slices.EqualFunc(r.Headings, im.Headings, func(a, b words.Text) bool { return a.English() == b.English() }) && im.Sheets != nil:
				// Another sheet has other columns.
				again := Import{Name: im.Name, source: im.source, ChosenSheet: im.ChosenSheet, Questions: im.Questions, Reading: r}
				again.forget("columns")
				s.preview(again)
			default:
				s.Dialog.Import = im.with(r)
			}
		})
	}
}

// with returns the import once it has been read.
func (im Import) with(r report.Reading) *Import {
	im.Reading, im.Waiting, im.Answer = r, false, nil
	var raised []Question
	for _, doubt := range r.Doubts {
		raised = append(raised, Question{Text: doubt.Message, Ways: doubt.Ways})
	}
	if k := slices.IndexFunc(r.Problems, func(p report.Problem) bool { return len(p.Ways) > 0 }); k >= 0 {
		// Translators: Asks about a cell of a table that can be read in several ways.
		text := words.Say("How is {cell} meant?", words.Quote(r.Problems[k].Text).As("cell"))
		raised = append(raised, Question{Text: text, Ways: r.Problems[k].Ways, Way: -1})
	}
	// A question keeps its place, so that nothing moves under the pointer.
	before := im.Questions
	im.Questions = nil
	for _, q := range before {
		k := slices.IndexFunc(raised, func(other Question) bool { return slices.EqualFunc(other.Ways, q.Ways, option.Way.Is) })
		switch {
		case q.Answered:
			im.Questions = append(im.Questions, q)
		case k >= 0:
			im.Questions = append(im.Questions, raised[k])
		}
		if k >= 0 {
			raised = slices.Delete(raised, k, k+1)
		}
	}
	im.Questions = append(im.Questions, raised...)
	if im.Ready() && len(r.Scene.Arcs) <= dial.MaxDialArcs {
		if answer, err := r.Scene.Solve(context.Background(), nil); err == nil {
			im.Answer = &answer
		}
	}
	return &im
}

func (s *State) takeImport() {
	if im := s.Dialog.Import; im != nil && im.Ready() {
		next := im.Scene
		if dot := strings.LastIndexByte(im.Name, '.'); next.Title == "" && im.source.NeedsTables() && dot > 0 {
			next.Title = im.Name[:dot]
		}
		s.open(next, true)
		if s.Dialog.Import = nil; s.Mode == place.Quiz {
			s.setMode(place.Edit)
		}
		n := len(next.Arcs)
		s.Display.Notice = Notice{Text: words.Plural(n,
			"Imported {n} arc. Undo brings back the scene from before.",
			"Imported {n} arcs. Undo brings back the scene from before.", words.Count(n).As("n"))}
	}
}
