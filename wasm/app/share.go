package app

import (
	"github.com/arcclique/arcclique/internal/export"
	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/place"
)

// Shared holds the texts of the Share and Embed dialogs.
type Shared struct {
	Link        string     // empty if it would be too long to open
	Mode        place.Mode // in which the snippets open
	Tag, Iframe string     // the iframe is empty if the link is
	Copied      string     // which of them was last copied
	NotCopied   bool       // the browser refused that
}

// maxLink is the longest address that Firefox opens. Chromium opens twice as much.
const maxLink = 1 << 20

func unlessTooLong(text string) string {
	if len(text) > maxLink {
		return ""
	}
	return text
}

func (s *State) share() {
	s.Dialog.Shared = &Shared{Link: unlessTooLong(s.Config.Page + "#" + link.Encode(s.Doc.Scene, s.Place()))}
}

func (s *State) embed(mode place.Mode) {
	if s.Doc.Answer == nil {
		Failure{errUnsolved}.apply(s)
		return
	}
	at := s.Place()
	at.Mode = mode
	var settings [][2]string
	for _, name := range [...]string{"until", "panels", "controls", "theme"} {
		if value, given := s.Config.attributes[name]; given {
			settings = append(settings, [2]string{name, value})
		}
	}
	s.Dialog.Shared = &Shared{
		Mode:   mode,
		Tag:    export.Script(s.Config.Base) + export.Tag(*s.Doc.Answer, at, settings...),
		Iframe: unlessTooLong(export.Iframe(s.Doc.Scene, at, s.Config.Base)),
	}
}

func (s *State) copyShared(which string) {
	shared := *s.Dialog.Shared
	shared.Copied, shared.NotCopied, s.Dialog.Shared = which, false, &shared
	s.do(Copy{map[string]string{"link": shared.Link, "tag": shared.Tag, "iframe": shared.Iframe}[which]})
}

// NotCopied says that a Copy failed.
type NotCopied struct{}

func (NotCopied) apply(s *State) {
	if s.Dialog.Shared == nil {
		s.Practice.Copied = false
		s.fail("the browser would not copy: select the text and copy it yourself")
		return
	}
	shared := *s.Dialog.Shared
	shared.NotCopied, s.Dialog.Shared = true, &shared
	s.do(onLandmark(UncopiedLandmark))
}
