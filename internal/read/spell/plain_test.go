package spell

import "testing"

func FuzzPlainFormsAgree(f *testing.F) {
	for _, seed := range []string{"12.5", "007.", "0.000001", "08:30", "24:00:59", "12:00", "2026-06-01T08:00Z", "2024-02-29 13:00:05", "2026-02-30 10:00", "2026-12-31",
		"2026-06-01T08:00+02:00", "2026-06-01 18:00:30-03:30"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, s string) {
		if got, ok := PlainNumber(s); ok {
			if want, rounded, err := parseDecimal(s); got != want || rounded || err != nil {
				t.Fatalf("got %v, want %v (%v)", got, want, err)
			}
		}
		if got, ok := plainMoment(s); ok {
			if want, err := (Dialect{}).anyMoment(s); got != want || err != nil {
				t.Fatalf("got %+v, want %+v (%v)", got, want, err)
			}
		}
		if got, ok := PlainDate(s); ok {
			if want, err := (Dialect{}).Date(s + " "); got != want || err != nil {
				t.Fatalf("got %+v, want %+v (%v)", got, want, err)
			}
		}
	})
}
