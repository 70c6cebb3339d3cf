package app

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/table"
)

// An Import is a file on its way in, as it is understood so far.
type Import struct {
	Name    string // of the file; empty for typed or pasted text
	Text    string
	Refusal string // why the file could not even be opened

	// What the user has chosen. Empty means whatever the file shows.
	Scale, Period, Touching string
	Choice                  table.Choice

	table.Reading
	Waiting  bool // Reading is still that of the last choices
	decoding []string
}

// Ready reports whether the import can be taken as it is.
func (im *Import) Ready() bool { return im.Text != "" && !im.Waiting && len(im.Problems) == 0 }

// Offer is a file or pasted text for the import preview.
type Offer struct {
	Name, Text string
	Notes      []string
}

func (m Offer) apply(s *State) {
	if !s.Offers("import") || !s.Doc.Loaded {
		return
	}
	s.cancelDrag()
	if fragment, ok := link.Find(m.Text); ok {
		s.Dialog.Open = ""
		OpenLink{fragment}.apply(s)
		return
	}
	s.showDialog(ImportDialog)
	s.preview(Import{Name: m.Name, Text: m.Text, decoding: m.Notes})
}

func (s *State) adjustImport(m Input) {
	if s.Dialog.Import == nil {
		return
	}
	im := *s.Dialog.Import
	switch m.Field {
	case PasteField:
		if m.Done {
			return
		}
		im.Name, im.Text, im.Refusal, im.decoding = "", m.Text, "", nil
	case ImportScaleField:
		im.Scale, im.Period = m.Text, ""
	case ImportPeriodField:
		if m.Done {
			return
		}
		im.Period = m.Text
	case ImportTouchingField:
		im.Touching = m.Text
	case ColumnField:
		im.choose(table.Role(m.Index), m.Text)
	}
	s.preview(im)
}

// choose gives a column a role. The other pickers keep what they show, unless they clash.
func (im *Import) choose(role table.Role, column string) {
	for r, at := range im.Columns {
		if at >= 0 {
			im.Choice[r] = ColumnChoice(at)
		}
		isEnd := table.Role(r) == table.Start || table.Role(r) == table.End
		clash := role == table.Range && isEnd || (role == table.Start || role == table.End) && table.Role(r) == table.Range
		if column != table.None && (clash || im.Choice[r] == column) {
			im.Choice[r] = table.None
		}
	}
	im.Choice[role] = column
}

// ColumnChoice is the value by which a picker names a column.
func ColumnChoice(column int) string { return strconv.Itoa(column + 1) }

func (s *State) preview(im Import) {
	s.Dialog.Import, im.Waiting = &im, false
	opt, err := readAs(im.Scale, im.Period, im.Touching)
	opt.Choice = im.Choice
	err = cmp.Or(opt.Limits.CheckSize(int64(len(im.Text))), err)
	switch {
	case im.Text == "" && im.Name == "":
		im.Reading = table.Reading{}
	case err != nil:
		im.Reading.Reading = scene.Refuse(err)
	default:
		im.Waiting = true
		s.read(im.Text, Read{}, opt, func(s *State, r table.Reading) {
			if s.Dialog.Import == &im {
				done := im
				done.Reading, done.Waiting, s.Dialog.Import = r, false, &done
				done.Notes = append(done.Notes, done.decoding...)
			}
		})
	}
}

func (s *State) takeImport() {
	if im := s.Dialog.Import; im != nil && im.Ready() {
		next := im.Scene
		if dot := strings.LastIndexByte(im.Name, '.'); next.Title == "" && im.Headings != nil && dot > 0 {
			next.Title = im.Name[:dot]
		}
		s.open(next, true)
		if s.Dialog.Import = nil; s.Mode == place.Quiz {
			s.setMode(place.Edit)
		}
		s.Display.Notice = Notice{Text: "Imported " + scene.Count(len(next.Arcs), "arc") + ". Undo brings back the scene from before."}
	}
}
