package app

import (
	"github.com/arcclique/arcclique/internal/export"
	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/words"
)

// Shared holds the texts of the Share and Embed dialogs.
type Shared struct {
	Link      string     // empty if it would be too long to open
	Mode      place.Mode // in which the snippets open
	Tag       string     // empty where there is no script for it to load
	Iframe    string     // empty if the link is
	Card      export.Card
	Copied    string // which of them was last copied
	NotCopied bool   // the browser refused that

	painting int // the token of the card's Paint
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
		Trouble{unsolved}.apply(s)
		return
	}
	at := s.Place()
	at.Mode = mode
	fragment := "#" + link.Encode(s.Doc.Scene, at)
	shared := &Shared{Mode: mode, Link: unlessTooLong(s.Config.Page + fragment)}
	s.Dialog.Shared = shared

	framed := s.Config.Page // the offline file is all that there is of its bundle
	if s.Config.Base != "" {
		framed = s.Config.Base + "embed.html"
		if code := words.Code(); code != words.EnglishCode {
			framed = s.Config.Base + "embed." + code + ".html"
		}
		shared.Tag = export.Script(s.Config.Base) + export.Tag(*s.Doc.Answer, at, s.tagSettings()...)
	}
	if shared.Link == "" {
		return
	}
	shared.Iframe = export.Iframe(s.Doc.Scene, at, framed+fragment)
	picture := export.Picture(*s.Doc.Answer, at)
	shared.Card = export.NewCard(s.Doc.Scene, shared.Link, picture)
	s.token++
	shared.painting = s.token
	s.do(Paint{s.token, []byte(picture.SVGFile())})
}

// tagSettings returns the element's own attributes that a tag made from it should keep.
func (s *State) tagSettings() (settings [][2]string) {
	for _, name := range [...]string{"until", "panels", "controls", "theme"} {
		if value, given := s.Config.attributes[name]; given {
			settings = append(settings, [2]string{name, value})
		}
	}
	if code := words.Code(); code != words.EnglishCode {
		settings = append(settings, [2]string{"lang", code}) // as its still figure is
	}
	return settings
}

// Painted is the outcome of a Paint: a PNG, as a data: address.
type Painted struct {
	Token   int
	Address string
}

func (m Painted) apply(s *State) {
	if s.Dialog.Shared == nil || s.Dialog.Shared.painting != m.Token {
		return
	}
	shared := *s.Dialog.Shared
	shared.Card.Picture, s.Dialog.Shared = m.Address, &shared
}

// saveCardPicture downloads the card's picture, for an editor that takes pictures only as files.
func (s *State) saveCardPicture() {
	at := s.Place()
	at.Mode = s.Dialog.Shared.Mode
	s.do(Download{fileName(s.Doc.Scene.Title) + ".png", []byte(export.Picture(*s.Doc.Answer, at).SVGFile())})
}

func (s *State) copyShared(which string) {
	shared := *s.Dialog.Shared
	shared.Copied, shared.NotCopied, s.Dialog.Shared = which, false, &shared
	texts := map[string]string{"link": shared.Link, "tag": shared.Tag, "iframe": shared.Iframe, "card": shared.Card.Markup()}
	s.do(Copy{Text: texts[which], Rich: which == "card"})
}

// NotCopied says that a Copy failed.
type NotCopied struct{}

func (NotCopied) apply(s *State) {
	if s.Dialog.Shared == nil {
		s.Practice.Copied = false
		s.fail(words.Say("The browser would not copy: select the text and copy it yourself."))
		return
	}
	shared := *s.Dialog.Shared
	shared.NotCopied, s.Dialog.Shared = true, &shared
	s.do(onLandmark(UncopiedLandmark))
}
