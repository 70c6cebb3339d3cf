package app

import (
	"github.com/arcclique/arcclique/internal/words"
)

// A Notice is a message that floats over the page.
type Notice struct {
	Text words.Text
	Bad  bool

	lasting bool // it stays through edits
}

func (s *State) fail(text words.Text) {
	s.Display.Notice = Notice{Text: text, Bad: true}
	s.do(Emit{Event: "error", Message: text.String()})
}

func (s *State) clearNotice() {
	if !s.Display.Notice.lasting {
		s.Display.Notice = Notice{}
	}
}
