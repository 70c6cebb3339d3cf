package figure

import (
	"math"
	"slices"
	"testing"

	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/internal/scene"
)

func generate(t *testing.T, name string, n int) scene.Scene {
	p, err := family.Generate(name, n, 1)
	if err != nil {
		t.Fatal(err)
	}
	return scene.FromProblem(p)
}

func TestArcsThatOverlapNeverShareALane(t *testing.T) {
	for _, name := range family.Names {
		for _, n := range []int{1, 6, 7, 30, 300} {
			s := generate(t, name, n)
			l := NewLayout(s, nil)
			for edit := range 4 {
				p := s.Problem()
				for i := range n {
					if r := l.Radius(i); r <= l.Ring || r > outerLane+1e-9 {
						t.Fatalf("%s, n = %d: arc %d has radius %v", name, n, i, r)
					}
					for j := range i {
						if l.lanes[i] == l.lanes[j] && p.Overlaps(i, j) {
							t.Fatalf("%s, n = %d: arcs %d and %d collide", name, n, i, j)
						}
					}
				}
				a := s.Arcs[edit%n]
				a.End += family.Period / 3
				s = s.WithArc(edit%n, a)
				l = NewLayout(s, l)
			}
		}
	}
}

func TestAnEditLeavesOtherArcsInTheirLanes(t *testing.T) {
	s := generate(t, "short", 60)
	before := NewLayout(s, nil)
	a := s.Arcs[0]
	a.End = a.Start + family.Period/2
	if after := NewLayout(s.WithArc(0, a), before); !slices.Equal(after.lanes[1:], before.lanes[1:]) || after.lanes[0] == before.lanes[0] {
		t.Fatalf("lanes went from %v to %v", before.lanes, after.lanes)
	}
}

func TestAnglesRunClockwiseFromTheTop(t *testing.T) {
	if x, y := Polar(10, 0.25); math.Abs(x-10)+math.Abs(y) > 1e-9 || Turn(0, -1) != 0 || Turn(-1, 0) != 0.75 {
		t.Fatalf("a quarter turn is at %v, %v", x, y)
	}
	if got := (Shape{R: 10, From: 0.75, Sweep: 0.5}).ArcPath(); got != "M-10 0A10 10 0 0 1 0 -10A10 10 0 0 1 10 0" {
		t.Fatal(got)
	}
}

func TestGraphLimits(t *testing.T) {
	for _, c := range []struct {
		name  string
		n     int
		drawn bool
	}{{"short", MaxGraphArcs, true}, {"short", MaxGraphArcs + 1, false}, {"half", MaxGraphArcs, false}} {
		s := generate(t, c.name, c.n)
		if _, drawn := NewLayout(s, nil).Graph(s, func(int) bool { return false }); drawn != c.drawn {
			t.Errorf("%+v: drawn is %v", c, drawn)
		}
	}
}
