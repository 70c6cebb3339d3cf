package app

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/arcclique/arcclique/internal/dimacs"
	"github.com/arcclique/arcclique/internal/export"
	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/slide"
	"github.com/arcclique/arcclique/internal/table"
)

// Shared holds the texts of the Share and Embed dialogs.
type Shared struct {
	Link        string
	Mode        link.Mode // in which the snippets open
	Tag, Iframe string
	Copied      string // which of them was last copied
}

func (s *State) share() {
	s.Shared = &Shared{Link: s.Config.Page + "#" + link.Encode(s.Scene, s.Place)}
}

func (s *State) embed(mode link.Mode) {
	if s.Answer == nil {
		Failure{errUnsolved}.apply(s)
		return
	}
	at := s.Place
	at.Mode = mode
	s.Shared = &Shared{
		Mode:   mode,
		Tag:    export.Script(s.Config.Base) + export.Tag(*s.Answer, at),
		Iframe: export.Iframe(s.Scene, at, s.Config.Base),
	}
}

func (s *State) copyShared(which string) {
	shared := *s.Shared
	shared.Copied, s.Shared = which, &shared
	s.do(Copy{map[string]string{"link": shared.Link, "tag": shared.Tag, "iframe": shared.Iframe}[which]})
}

const errUnsolved = "the picture needs the answer, which is not known yet"

// export downloads the scene in a format, which is also the file's extension.
func (s *State) export(format string) {
	s.Dialog = ""
	name := fileName(s.Scene.Title)
	var data []byte
	switch format {
	case "json":
		data = s.Scene.JSON()
	case "csv":
		data = table.CSV(s.Scene)
	case "dimacs":
		var err error
		if data, err = dimacs.Write(s.Scene); err != nil {
			s.fail(err.Error())
			return
		}
	default:
		var d figure.Drawing
		switch {
		case s.Mode == link.Steps && s.Walk != nil:
			frame := s.Walk.Frame(s.Step)
			d, name = slide.Slide(s.Layout, &frame), name+"-step-"+strconv.Itoa(s.Step+1)
		case s.Mode == link.Quiz:
			d = figure.Bare(s.Scene)
		case s.Answer != nil:
			d = export.Figure(*s.Answer)
		default:
			s.fail(errUnsolved)
			return
		}
		if data = []byte(d.SVGFile()); format == "tex" {
			data = []byte(d.TikZ())
		}
	}
	s.do(Download{name + "." + format, data})
}

func fileName(title string) string {
	words := strings.FieldsFunc(strings.ToLower(title), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	if len(words) == 0 {
		return "arcclique"
	}
	return strings.Join(words[:min(len(words), 6)], "-")
}
