package qr

import (
	"testing"

	"rsc.io/qr/coding"

	"github.com/arcclique/arcclique/internal/family"
)

func TestEveryVersionMatchesTheLibrary(t *testing.T) {
	r := family.Rand(1)
	for v := coding.Version(coding.MinVersion); v <= coding.MaxVersion; v++ {
		text := make([]byte, v.DataBytes(coding.L)-3)
		for i := range text {
			text[i] = byte(r.Between(33, 126))
		}
		plan, err := coding.NewPlan(v, coding.L, 0)
		if err != nil {
			t.Fatal(err)
		}
		want, err := plan.Encode(coding.String(text))
		got := Encode(string(text))
		if err != nil || got.Size != want.Size {
			t.Fatalf("version %d: size %d, %v", v, got.Size, err)
		}
		for y := range got.Size {
			for x := range got.Size {
				if got.Dark(x, y) != want.Black(x, y) {
					t.Fatalf("version %d differs at %d, %d", v, x, y)
				}
			}
		}
	}
}

func TestTooLong(t *testing.T) {
	if Encode(string(make([]byte, 2954))) != nil {
		t.Fatal("got a code")
	}
}
