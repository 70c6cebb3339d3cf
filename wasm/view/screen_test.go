package view

import (
	"strconv"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/internal/read"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/wasm/app"
	"github.com/arcclique/arcclique/wasm/wire"
)

func TestUnchangedArcsAreLeftOut(t *testing.T) {
	s, _ := app.Update(app.New(), app.Open{Text: "[" + strings.Repeat(`{"start": 10, "end": 100},`, 499) + `{"start": 10, "end": 100}]`})
	var screen Screen
	first := screen.Render(&s)
	s, _ = app.Update(s, app.Hover{Arc: 7})
	second := screen.Render(&s)
	if strings.Count(first, "data-arc=") != 500 || strings.Count(second, "data-arc=") != 1 || !strings.Contains(second, "<!--492-->") {
		t.Fatalf("%d bytes, then %s", len(first), second)
	}
}

// A monkey presses whatever the markup offers, drags and types. Nothing may
// panic, the answer must be the scene's, a user's text must stay text, and
// the memoised screen must equal a fresh one.
func TestMonkey(t *testing.T) {
	const name = `<u>"&`
	r := family.Rand(1)
	s := app.New()
	s, _ = app.Update(s, app.Attribute{Name: "controls", Value: new("all")})
	s, _ = app.Update(s, app.Attribute{Name: "panels", Value: new("all")})
	s, _ = app.Update(s, app.OpenExample{Name: "opening"})
	pick := func(words ...string) string { return words[r.Between(0, int64(len(words)-1))] }
	attribute := func(tag, name string) string {
		_, rest, _ := strings.Cut(tag, " data-"+name+`="`)
		value, _, _ := strings.Cut(rest, `"`)
		return value
	}
	pressed := map[string]bool{}
	var page mirror
	markup := page.show(t, &s)
	for range 2000 {
		if strings.Contains(markup, "<u>") || strings.Contains(markup, "NaN") {
			t.Fatalf("bad markup: %s", markup)
		}
		reachable := markup
		if _, dialog, open := strings.Cut(markup, "<dialog"); open {
			reachable = dialog
		}
		var targets []string
		for tag := range strings.SplitSeq(reachable, "<") {
			if attribute(tag, "action")+attribute(tag, "field")+attribute(tag, "arc") != "" && !strings.Contains(tag, "aria-disabled") {
				targets = append(targets, tag)
			}
		}
		tag := pick(targets...)
		index, _ := strconv.Atoi(attribute(tag, "index") + attribute(tag, "arc"))
		var messages []app.Msg
		switch action, field := attribute(tag, "action"), attribute(tag, "field"); {
		case action != "":
			pressed[action] = true
			messages = []app.Msg{app.Press{Action: app.Action(action), Arg: attribute(tag, "arg")}}
		case field != "":
			m := app.Input{Field: app.Field(field), Index: index, Text: pick(name, "", "3", "-1", "0.000001", "9e12", "Nov", "22:00", "months", "units", "day", "year", "apart", name+",1,2\n", "start,end,staff "+name+"\n9:00,5:00,3\n1:00,x,2\n")}
			done := m
			done.Done = true
			messages = []app.Msg{m, done}
		default:
			messages = append(messages, s.Binding(app.Key{Name: pick("ArrowLeft", "Delete", "]", "d", "+", "End", " "), Arc: index, Part: app.EndPart}))
			for _, phase := range []string{"down", "move", pick("up", "cancel", "move")} {
				messages = append(messages, app.Pointer{Phase: app.Phase(phase), Arc: index, Part: app.Part(pick("start", "end", "body", "ring")), X: float64(r.Between(-300, 300)), Y: float64(r.Between(-300, 300))})
			}
		}
		if r.Between(0, 9) == 0 {
			picture := app.Picture(pick("dial", "plane", "forest", "bars", "bound", "lists", "graph"))
			messages = append(messages, app.Hover{Arc: index}, app.Measure{Picture: picture, Width: float64(r.Between(1, 900)), Height: float64(r.Between(1, 900))})
		}
		if r.Between(0, 19) == 0 {
			messages = append(messages, app.Box{Width: float64(r.Between(300, 1400)), Height: float64(r.Between(0, 1) * r.Between(200, 900))})
		}
		for _, m := range messages {
			if m == nil {
				continue
			}
			var effects []app.Effect
			s, effects = app.Update(s, m)
			for _, effect := range effects {
				if table, ok := effect.(app.ReadTable); ok {
					s, _ = app.Update(s, app.TableRead{Token: table.Token, Reply: wire.Reply(read.Any(wire.Request(table.Request)))})
				}
			}
			if strings.Contains(s.Display.Notice.Text.String(), "fault") || s.Doc.Answer == nil || !s.Doc.Answer.Scene.Equal(s.Doc.Scene) {
				t.Fatalf("after %+v: %s\n%s", m, s.Display.Notice.Text.String(), s.Doc.Scene.JSON())
			}
			markup = page.show(t, &s)
		}
	}
	if len(pressed) < 25 {
		t.Fatalf("the monkey pressed only %v", pressed)
	}
}

func TestACrowdCatchesUpWithADrag(t *testing.T) {
	p, _ := family.Generate("uniform", 300, 1)
	p.Arcs[0].Weight = 50_000
	s, _ := app.Update(app.New(), app.Open{Text: string(scene.FromProblem(p).JSON())})
	s, _ = app.Update(s, app.Pointer{Phase: app.Down, Part: app.BodyPart, Y: -200})
	var page mirror
	page.show(t, &s)
	brief := 0
	for k := range 12 {
		x, y := draw.Polar(200, float64(k+1)/13)
		s, _ = app.Update(s, app.Pointer{Phase: app.Move, X: x, Y: y})
		markup := page.follow(t, &s)
		if !page.screen.Behind {
			page.page.wantSame(t, parse(t, new(Screen).Render(&s)))
			continue
		}
		brief++
		if strings.Count(markup, "data-arc=") != 1 || !strings.Contains(markup, `data-arc="0"`) {
			t.Fatalf("a brief frame is %s", markup)
		}
	}
	s, _ = app.Update(s, app.Pointer{Phase: app.Up})
	page.show(t, &s)
	if brief != 8 {
		t.Fatalf("%d frames of 12 were brief", brief)
	}
}
