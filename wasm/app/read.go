package app

import (
	"cmp"
	"context"

	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/table"
)

// quickText is the most text that is read within one event.
const quickText = 300_000

// A Read is a long text that is being read between events.
type Read struct {
	Opening bool // it will replace the scene, and is not just for the import preview
	token   int
}

// wasRead is the outcome of a Read.
type wasRead struct {
	token int
	use   func(*State)
}

// readAs returns the options for reading in the page. An empty setting is left to the file.
func readAs(scale, period, touching string) (opt table.Options, err error) {
	opt.Limits = scene.BrowserLimits
	err = cmp.Or(opt.Set("scale", scale), opt.Set("period", period), opt.Set("touching", touching))
	return opt, err
}

// read reads a text and then uses the reading: at once if it is short, and else as Work.
func (s *State) read(text string, r Read, opt table.Options, use func(*State, table.Reading)) {
	if s.Doc.Reading = nil; len(text) <= quickText {
		use(s, table.Read(text, opt))
		return
	}
	s.stopSolving() // it starts again afterwards
	s.token++
	r.token, s.Doc.Reading = s.token, &r
	s.do(Work{r.token, func(_ context.Context, progress func(float64)) Msg {
		opt.Pause = func() { progress(0) }
		reading := table.Read(text, opt)
		return wasRead{r.token, func(s *State) { use(s, reading) }}
	}})
}

func (m wasRead) apply(s *State) {
	if s.Doc.Reading != nil && s.Doc.Reading.token == m.token {
		s.Doc.Reading = nil
		m.use(s)
	}
}

// Opening reports whether a scene is on its way in to replace the present one.
func (s *State) Opening() bool { return s.Doc.Reading != nil && s.Doc.Reading.Opening }
