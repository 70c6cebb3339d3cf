package scene_test

import (
	"slices"
	"testing"

	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/scene/scenetest"
	"github.com/arcclique/arcclique/solver"
)

func TestExtent(t *testing.T) {
	for _, c := range []struct {
		touching                solver.Touching
		from, to, start, length int64
	}{
		{solver.Overlap, 2, 5, 2, 3}, {solver.Overlap, 8, 1, 8, 3}, {solver.Overlap, -2, 1, 8, 3}, {solver.Overlap, 8, 11, 8, 3},
		{solver.Overlap, 4, 4, 4, 0}, {solver.Overlap, 10, 0, 0, 0}, {solver.Overlap, 0, 10, 0, 10}, {solver.Overlap, 3, 99, 3, 10},
		{solver.Apart, 4, 4, 4, 10}, {solver.Apart, 10, 0, 0, 10},
	} {
		s := scene.Scene{Scale: scene.Scale{Kind: scene.Units, Units: 10}, Touching: c.touching}
		if start, length := s.Extent(scene.Arc{Start: c.from, End: c.to}); start != c.start || length != c.length {
			t.Errorf("%+v: got %d, %d", c, start, length)
		}
	}
}

func TestPlaceIsTheInverseOfExtent(t *testing.T) {
	for _, scale := range scenetest.Scales {
		for _, touching := range []solver.Touching{solver.Overlap, solver.Apart} {
			s, period := scene.Scene{Scale: scale, Touching: touching}, scale.Period()
			least, most := s.Lengths(1)
			for _, start := range []int64{0, 1, period - 1, -1, period + 2} {
				for _, length := range []int64{least, period / 2, most - 1, most} {
					a := s.Place(scene.Arc{}, start, length)
					// A whole circle may be moved, to keep its end in range.
					if gotStart, gotLength := s.Extent(a); gotLength != length || gotStart != scale.Wrap(start) && length < period {
						t.Errorf("%v, %v: %d + %d comes back as %d + %d", scale, touching, start, length, gotStart, gotLength)
					}
					if end, err := spell.Parse(scale, scale.Format(a.End)); end != a.End || err != nil {
						t.Errorf("%v: the end %d reads back as %d, %v", scale, a.End, end, err)
					}
				}
			}
		}
	}
}

func TestPlaceKeepsAWholeYearOnTheCalendar(t *testing.T) {
	s := scene.Scene{Scale: on(scene.Months)}
	if got := s.Place(scene.Arc{}, 2, 12); got != (scene.Arc{Start: 2, End: 1}) {
		t.Errorf("got %+v, want March to February", got)
	}
}

func TestRescale(t *testing.T) {
	from := mustRead(t, `{"scale": "degrees", "arcs": [{"start": 270, "end": 90}, {"start": 90, "end": 450}, {"start": 180, "end": 180}]}`)
	for kind, want := range map[scene.Kind][]string{
		scene.Day:    {"18:00-06:00", "06:00-30:00", "12:00-12:00"},
		scene.Week:   {"Sat 06:00-Tue 18:00", "Tue 18:00-Sun 66:00", "Thu 12:00-Thu 12:00"},
		scene.Months: {"Oct-Mar", "Apr-Mar", "Jul-Jul"},
	} {
		s := from.Rescale(on(kind))
		var got []string
		for i := range s.Arcs {
			got = append(got, s.Text(i, scene.Start)+"-"+s.Text(i, scene.End))
		}
		if !slices.Equal(got, want) || s.Touching != from.Touching {
			t.Errorf("%s: got %q, %v; want %q", kind, got, s.Touching, want)
		}
	}
}

func TestRescaleKeepsWholeCirclesAndStaysReadable(t *testing.T) {
	for seed := range 200 {
		from := scenetest.Random(seed)
		_, whole := from.Lengths(1)
		for _, scale := range scenetest.Scales {
			to := from.Rescale(scale)
			_, want := to.Lengths(1)
			for i := range from.Arcs {
				_, before := from.Extent(from.Arcs[i])
				if _, after := to.Extent(to.Arcs[i]); before == whole && after != want {
					t.Fatalf("seed %d, %v: whole arc %d has length %d", seed, scale, i, after)
				}
			}
			if !mustRead(t, string(to.JSON())).Equal(to) {
				t.Fatalf("seed %d: does not read back:\n%s", seed, to.JSON())
			}
		}
	}
}

func TestEditsLeaveTheOriginal(t *testing.T) {
	s := scene.Scene{Arcs: append(make([]scene.Arc, 0, 8), scene.Arc{Name: "Ant"}, scene.Arc{Name: "c"})}
	fresh := scene.Arc{Name: s.FreeName()}
	for want, edited := range map[string]scene.Scene{"AntBeec": s.Insert(1, fresh), "Beec": s.WithArc(0, fresh), "c": s.Delete(0), "Antc": s} {
		got := ""
		for _, a := range edited.Arcs {
			got += a.Name
		}
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
