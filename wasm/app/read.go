package app

import (
	"context"

	"github.com/arcclique/arcclique/internal/read/detect"
	"github.com/arcclique/arcclique/internal/read/document"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/wasm/wire"
)

// quickText is the most JSON that is read within one event.
const quickText = 300_000

// A Read is a table or a long text that is being read between events.
type Read struct {
	Opening bool // it will replace the scene, and is not just for the import preview
	token   int
	use     func(*State, report.Reading)
	refuse  func(s *State, why words.Text) // in place of use, if the reader cannot be loaded
}

// wasRead is the outcome of a Read.
type wasRead struct {
	token int
	report.Reading
}

// TableRead is the outcome of a ReadTable: the reader's reply, or else why the reader could not be loaded, as a whole
// sentence in the page's language.
type TableRead struct {
	Token   int
	Reply   []byte
	Trouble string
}

// read reads a source and then uses the reading: at once if it is short JSON, and else later.
func (s *State) read(src detect.Source, r Read, opt option.Options, use func(*State, report.Reading)) {
	opt.Limits = option.BrowserLimits
	s.Doc.Reading = nil
	if err := opt.Limits.CheckSize(int64(len(src.Text))); err != nil {
		use(s, report.Refusal(err))
		return
	}
	if !src.NeedsTables() && len(src.Text) <= quickText {
		use(s, document.Read(src, opt))
		return
	}
	s.stopSolving() // it starts again afterwards
	s.token++
	r.token, r.use, s.Doc.Reading = s.token, use, &r
	if src.NeedsTables() {
		s.do(ReadTable{r.token, wire.Ask(src, opt)})
		return
	}
	s.do(Work{r.token, func(_ context.Context, progress func(float64)) Msg {
		opt.Pause = func() { progress(0) }
		return wasRead{r.token, document.Read(src, opt)}
	}})
}

func (m TableRead) apply(s *State) {
	if m.Trouble == "" {
		wasRead{m.Token, wire.Reading(m.Reply)}.apply(s)
	} else if r := s.endReading(m.Token); r != nil {
		r.refuse(s, words.Raw(m.Trouble))
	}
}

func (m wasRead) apply(s *State) {
	if r := s.endReading(m.token); r != nil {
		r.use(s, m.Reading)
	}
}

// endReading returns the Read that has a token, or nil if that one has been given up.
func (s *State) endReading(token int) *Read {
	r := s.Doc.Reading
	if r == nil || r.token != token {
		return nil
	}
	s.Doc.Reading = nil
	return r
}

// Opening reports whether a scene is on its way in to replace the present one.
func (s *State) Opening() bool { return s.Doc.Reading != nil && s.Doc.Reading.Opening }
