package app

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/draw/dial"
	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/read"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/wasm/wire"
)

// A session sends messages and keeps the last effects.
type session struct {
	State
	t       *testing.T
	effects []Effect
}

func start(t *testing.T, text string) *session {
	s := &session{State: New(), t: t}
	s.Config.App = true
	s.send(Open{Text: text})
	return s
}

func (s *session) send(messages ...Msg) {
	s.t.Helper()
	for _, m := range messages {
		if s.State, s.effects = Update(s.State, m); strings.Contains(s.Display.Notice.Text.String(), "fault") {
			s.t.Fatalf("%+v: %s", m, s.Display.Notice.Text.String())
		}
		for _, effect := range s.effects {
			if table, ok := effect.(ReadTable); ok {
				s.send(TableRead{Token: table.Token, Reply: wire.Reply(read.Any(wire.Request(table.Request)))})
			}
		}
	}
}

func (s *session) wantEnds(want string) {
	s.t.Helper()
	last := len(s.Doc.Scene.Arcs) - 1
	if got := s.Doc.Scene.Text(last, 1) + " to " + s.Doc.Scene.Text(last, 2); got != want {
		s.t.Errorf("the arc runs from %s, want %s", got, want)
	}
}

// drag takes a part from one angle through the others, in degrees.
func (s *session) drag(part Part, degrees ...float64) {
	for k, d := range append(degrees, degrees[len(degrees)-1]) {
		m := Pointer{Phase: Move, Part: part}
		if m.X, m.Y = draw.Polar(200, d/360); k == 0 {
			m.Phase = Down
		} else if k == len(degrees) {
			m.Phase = Up
		}
		s.send(m)
	}
}

func TestDragOnEachScale(t *testing.T) {
	for _, c := range []struct {
		scene   string
		part    Part
		degrees []float64
		want    string
	}{
		{"10,100", EndPart, []float64{100, 0, -100}, "10 to 10"},
		{"10,100", StartPart, []float64{10, -100, -200, -300}, "100 to 460"},
		{"10,100", BodyPart, []float64{0, 150, 300, 450, 600, 750, 900}, "190 to 280"},
		{"22:00,06:00", EndPart, []float64{90, 0, -90}, "22:00 to 22:15"},
		{"22:00,06:00", EndPart, []float64{90, 200, 350}, "22:00 to 22:00"},
		{"Nov,Feb", BodyPart, []float64{0, 58}, "Jan to Apr"},
		{"Nov,Feb", BodyPart, []float64{0, 10}, "Nov to Feb"},
		{"Nov,Feb", EndPart, []float64{0, 150, 300}, "Nov to Oct"},
		{"Nov,Feb", RingPart, []float64{40, 80, 115}, "Feb to Apr"},
		{"Nov,Feb", RingPart, []float64{55, 20, -5}, "Dec to Feb"},
		{"1 Jan,1 Mar", BodyPart, []float64{0, -9, -1}, "31 Dec to 29 Feb"},
	} {
		s := start(t, c.scene)
		before := s.Doc.Scene
		s.drag(c.part, c.degrees...)
		s.wantEnds(c.want)
		if s.send(Press{Action: Undo}); !s.Doc.Scene.Equal(before) || s.CanUndo() {
			t.Errorf("%+v is not one step of undo", c)
		}
	}
}

func TestAHeldKeyIsOneStepOfUndo(t *testing.T) {
	s := start(t, "10,100")
	key, held := Key{Name: "ArrowRight", Part: EndPart}, Key{Name: "ArrowRight", Part: EndPart, Repeat: true}
	s.send(Select{0}, key, key, held, held)
	s.wantEnds("10 to 120")
	s.send(Press{Action: Undo})
	s.wantEnds("10 to 105")
}

func TestWrongTextLeavesNoTrace(t *testing.T) {
	s := start(t, "10,100")
	s.send(Press{Action: Heavier, Arg: "0"}, Press{Action: Undo})
	s.send(Input{Field: EndField, Text: "2"}, Input{Field: EndField, Text: "2x"}, Input{Field: EndField, Text: "2x", Done: true})
	if s.wantEnds("10 to 100"); s.CanUndo() || !s.CanRedo() || s.Draft(EndField, 0, "").Error == nil {
		t.Errorf("history %+v, drafts %+v", s.Doc.history, s.Edit.Drafts)
	}
}

func TestAStaleSolveIsDropped(t *testing.T) {
	s := start(t, strings.Repeat("10,100\n", dial.MaxDialArcs+1))
	work := func() Msg {
		k := slices.IndexFunc(s.effects, func(e Effect) bool { w, ok := e.(Work); return ok && w.Run != nil })
		return s.effects[k].(Work).Run(context.Background(), func(float64) {})
	}
	stale := work()
	s.send(Press{Action: Heavier, Arg: "0"})
	fresh := work()
	if s.send(stale); s.Doc.Answer != nil {
		t.Fatal("the old scene's answer is shown")
	}
	if s.send(fresh); s.Doc.Answer.Weight != 2002e6 {
		t.Fatalf("weight %d", s.Doc.Answer.Weight)
	}
}

func TestAStaleTickIsDropped(t *testing.T) {
	s := start(t, "10,100\n50,200")
	s.send(Press{SetMode, string(place.Steps)}, Press{Action: Play})
	old := s.Walk.timer
	s.send(Press{Action: Play}, Press{Action: Play}, Tick{old}, Tick{s.Walk.timer + 99})
	if s.send(Tick{s.Walk.timer}); s.Walk.Step != 3 {
		t.Fatalf("step %d", s.Walk.Step)
	}
}

func TestAPanicKeepsTheState(t *testing.T) {
	s := start(t, "10,100")
	next, _ := Update(s.State, Press{Duplicate, "7"})
	if !next.Doc.Scene.Equal(s.Doc.Scene) || !next.Display.Notice.Bad || next.Doc.Answer == nil {
		t.Fatalf("%+v", next)
	}
}

func TestAPastedLinkOpens(t *testing.T) {
	other := start(t, "20,50").Doc.Scene
	s := start(t, "10,100")
	s.send(Offer{Text: "https://example.org/#" + link.Encode(other, place.Place{}) + "\n"})
	s.wantEnds("20 to 50")
}

func TestEachSceneThatIsNotSavedSaysSo(t *testing.T) {
	s := start(t, "10,100")
	full := Saved{errors.New("storage is full")}
	s.send(full, Offer{Text: "20,50"}, Press{Action: TakeImport}, full)
	if s.Display.Notice.Text.String() != "Storage is full." || !s.Doc.AtRisk() {
		t.Fatalf("notice %+v", s.Display.Notice)
	}
}

func TestThePagesOwnSentencesAreShownAsTheyAre(t *testing.T) {
	const sentence = "无法加载。"
	// withoutReader sends a message that needs the reader of tables, which then does not load.
	withoutReader := func(s *session, m Msg) {
		s.State, _ = Update(s.State, m)
		s.send(TableRead{Token: s.Doc.Reading.token, Trouble: sentence})
	}
	s := start(t, "10,100")
	if s.send(Failure{sentence}); s.Display.Notice.Text.String() != sentence {
		t.Errorf("after a failure, the notice is %q", s.Display.Notice.Text)
	}
	s.send(Press{Action: Dismiss})
	if withoutReader(s, Open{Name: "a.csv", Text: "20,50"}); s.Display.Notice.Text.String() != sentence || s.Opening() {
		t.Errorf("after the host's table, the notice is %q", s.Display.Notice.Text)
	}
	if withoutReader(s, Offer{Text: "20,50"}); s.Dialog.Import.Refusal.String() != sentence || s.Dialog.Import.Ready() {
		t.Errorf("after a pasted table, the import is %+v", s.Dialog.Import)
	}
	if s.send(Input{Field: PasteField, Text: "20,50\n30,60"}); !s.Dialog.Import.Ready() {
		t.Errorf("once the reader has loaded, the import is %+v", s.Dialog.Import)
	}
}

func TestANoticeFollowsTheLanguage(t *testing.T) {
	s := start(t, "10,100")
	s.send(OpenLink{"v=1&scene=cut"})
	table := words.TableEntry(words.OfError(link.ErrDamaged).English(), "El enlace está dañado.")
	defer words.Use(words.Use(words.ReadTable(table)))
	if got := s.Display.Notice.Text.String(); got != "El enlace está dañado." {
		t.Errorf("the notice is %q", got)
	}
}

func TestTikZIsInEnglishIfItsFontsLackTheLanguage(t *testing.T) {
	s := start(t, "10,100")
	for word, want := range map[string]string{"¿máx?": "?`máx?", "团": "{clique}"} {
		before := words.Use(words.ReadTable(words.TableEntry(words.Key("hub", "clique"), word)))
		if tikz := s.tikz(); !strings.Contains(tikz, want) {
			t.Errorf("with %q, there is no %q in\n%s", word, want, tikz)
		}
		words.Use(before)
	}
}
