package examples

import "testing"

func TestEachExampleTeachesWhatItSays(t *testing.T) {
	if entries, err := files.ReadDir("."); err != nil || len(entries) != len(All) {
		t.Fatalf("%d files for %d examples (%v)", len(entries), len(All), err)
	}
	for _, e := range All {
		s, err := Load(e.Name)
		if err != nil {
			t.Fatal(err)
		}
		a, err := s.Solve(t.Context(), nil)
		if err != nil || s.Title == "" || e.Name != "figure1" && a.Weight <= a.Peak.Weight {
			t.Errorf("%s: the clique does not beat the peak: %+v, %v", e.Name, a.Result, err)
		}
	}
}
