package scene_test

import (
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/read"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/scene/scenetest"
)

func TestTheAnswerSpeaksInTheUnit(t *testing.T) {
	for _, c := range []struct{ unit, weight, want string }{
		{"people", "12", "a, with 12 people."}, {"people", "1", "a, with 1 person."}, {"kW", "1", "a, with 1 kW."},
		{"cars", "1", "a, with weight 1."}, {"", "2.5", "a, with weight 2.5."}, {" two\\nlines ", "2", "a, with 2 two lines."},
	} {
		r := read.JSON(`{"unit": "`+c.unit+`", "arcs": [{"name": "a", "start": 1, "end": 2, "weight": `+c.weight+`}]}`, read.Options{})
		a, err := r.Scene.Solve(t.Context(), nil)
		if err != nil || !strings.HasSuffix(a.Headline(), c.want) {
			t.Errorf("%+v: %q, %v", c, a.Headline(), err)
		}
	}
}

func TestAStoryThatIsNotTextIsIgnored(t *testing.T) {
	r := read.JSON(`{"story": {"id": 7}, "unit": 3, "unit": [], "scale": "degrees", "arcs": []}`, read.Options{})
	if r.Err() != nil || r.Scene.Wording != (scene.Wording{}) || len(r.Notes) == 0 {
		t.Fatalf("%+v", r)
	}
}

func TestThePeakIsMadeOfItsArcs(t *testing.T) {
	for seed := range 2000 {
		a, err := scenetest.Random(seed).Solve(t.Context(), nil)
		var total scene.Number
		for _, i := range a.AtPeak() {
			total += a.Scene.Arcs[i].Weight
		}
		if err != nil || int64(total) != a.Peak.Weight {
			t.Fatalf("%s: the arcs at the peak weigh %s (%v)", a.Scene.JSON(), total, err)
		}
	}
}
