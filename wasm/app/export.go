package app

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/arcclique/arcclique/internal/dimacs"
	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/draw/dial"
	"github.com/arcclique/arcclique/internal/draw/scan"
	"github.com/arcclique/arcclique/internal/export"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/words"
)

var unsolved = words.Say("The picture needs the answer, which is not known yet.")

// export downloads the scene in a format, which is also the file's extension.
func (s *State) export(format string) {
	s.Dialog.Open = ""
	name := fileName(words.Stored(s.Doc.Scene.Title).String())
	var data []byte
	switch format {
	case "json":
		data = s.Doc.Scene.JSON()
	case "csv":
		data = s.Doc.Scene.CSV()
	case "dimacs":
		var err error
		if data, err = dimacs.Write(s.Doc.Scene); err != nil {
			s.fail(words.OfError(err))
			return
		}
	default:
		if s.Mode != place.Quiz && s.Doc.Answer == nil && (s.Mode != place.Steps || s.Walk.Trace == nil) {
			s.fail(unsolved)
			return
		}
		if s.Mode == place.Steps && s.Walk.Trace != nil {
			name += "-step-" + strconv.Itoa(s.Walk.Step+1)
		}
		if data = []byte(s.picture().SVGFile()); format == "tex" {
			data = []byte(s.tikz())
		}
	}
	s.do(Download{name + "." + format, data})
}

// picture draws what is on show.
func (s *State) picture() draw.Drawing {
	switch {
	case s.Mode == place.Steps && s.Walk.Trace != nil:
		return scan.Slide(new(s.Walk.Trace.Frame(s.Walk.Step)))
	case s.Mode == place.Quiz:
		return dial.Bare(s.Doc.Scene)
	}
	return export.Figure(*s.Doc.Answer, s.Edit.Selected)
}

// tikz keeps the captions in English if pdflatex's default fonts lack some of their letters.
func (s *State) tikz() string {
	translated := s.picture().TikZ()
	defer words.Use(words.Use(nil))
	if english := s.picture().TikZ(); strings.Count(translated, draw.StandIn) > strings.Count(english, draw.StandIn) {
		return english
	}
	return translated
}

func fileName(title string) string {
	parts := strings.FieldsFunc(strings.ToLower(title), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	if len(parts) == 0 {
		return "arcclique"
	}
	return strings.Join(parts[:min(len(parts), 6)], "-")
}
