package link_test

import (
	_ "embed"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/read/document"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/scene/scenetest"
)

//go:embed testdata/v1.txt
var version1File string

var (
	version1 = strings.TrimSpace(version1File)
	browser  = option.Options{Limits: option.BrowserLimits}
)

func TestVersion1(t *testing.T) {
	r, at := document.Link(version1, browser)
	if r.Err() != nil || !r.Scene.Equal(scenetest.Frozen) || at != (place.Place{Mode: place.Steps, Step: 12}) {
		t.Errorf("got %+v at %+v", r, at)
	}
}

func TestRoundTrip(t *testing.T) {
	places := []place.Place{{Mode: place.Edit}, {Mode: place.View}, {Mode: place.Steps, Step: 7}, {Mode: place.Quiz, Ask: place.AskSteps, Level: 2, Seed: 1<<31 - 1}}
	for seed := range 200 {
		s, place := scenetest.Random(seed), places[seed%len(places)]
		fragment := link.Encode(s, place)
		if r, at := document.Link(fragment, browser); r.Err() != nil || !r.Scene.Equal(s) || at != place {
			t.Fatalf("seed %d: got %+v at %+v", seed, r, at)
		}
		if !link.Is(fragment) || strings.ContainsAny(fragment, " #%+/<>\"") {
			t.Fatalf("seed %d: %s is no plain fragment", seed, fragment)
		}
	}
}

func TestIs(t *testing.T) {
	for fragment, want := range map[string]bool{"": false, "install": false, "v=1&mo": true, "mode=edit&scene=x": true} {
		if link.Is(fragment) != want {
			t.Errorf("%q: want %v", fragment, want)
		}
	}
}

func TestDamageNeverGivesAnotherScene(t *testing.T) {
	for i := range len(version1) {
		if r, _ := document.Link(version1[:i], browser); r.Err() == nil || r.Err().Error() != link.ErrDamaged.Error() {
			t.Errorf("cut to %d characters: got %v", i, r.Err())
		}
		if r, _ := document.Link(version1[:i]+"A"+version1[i+1:], browser); r.Err() == nil && !r.Scene.Equal(scenetest.Frozen) {
			t.Errorf("changed at %d: got %+v", i, r.Scene)
		}
	}
}

func TestRefusals(t *testing.T) {
	bomb := link.Encode(scene.Scene{Wording: scene.Wording{Title: strings.Repeat("a", 2<<20)}, Scale: scene.Scale{Kind: scene.Day}}, place.Place{})
	for _, c := range []struct {
		fragment string
		limits   option.Limits
		want     string
	}{
		{"v=2&anything", option.Limits{}, "link has format version 2"},
		{strings.Replace(version1, "mode=steps", "mode=dance", 1), option.Limits{}, "damaged"},
		{strings.Replace(version1, "step=12", "step=-1", 1), option.Limits{}, "damaged"},
		{version1, option.Limits{Arcs: 2}, "more arcs than the limit of 2"},
		{bomb, option.Limits{Bytes: 1 << 20}, "limit of 1 MB"},
	} {
		if r, _ := document.Link(c.fragment, option.Options{Limits: c.limits}); r.Err() == nil || !strings.Contains(r.Err().Error(), c.want) {
			t.Errorf("%.40s: got %v, want %q", c.fragment, r.Err(), c.want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(version1)
	f.Add(link.Encode(scenetest.Random(1), place.Place{Mode: place.Quiz, Ask: place.AskSteps, Level: 1, Seed: 5}))
	f.Fuzz(func(t *testing.T, fragment string) {
		r, at := document.Link(fragment, browser)
		if r.Err() != nil {
			return
		}
		if again, place := document.Link(link.Encode(r.Scene, at), browser); again.Err() != nil || !again.Scene.Equal(r.Scene) || place != at {
			t.Fatalf("%+v at %+v comes back as %+v at %+v", r.Scene, at, again, place)
		}
	})
}
