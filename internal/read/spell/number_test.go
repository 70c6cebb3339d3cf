package spell_test

import (
	"math"
	"math/big"
	"regexp"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
)

func TestParseNumber(t *testing.T) {
	for text, want := range map[string]scene.Number{
		"0": 0, "-0": 0, " 12 ": 12e6, "+2.5": 2.5e6, "−2.5": -2.5e6, ".5": 5e5, "5.": 5e6, "007": 7e6,
		"1e3": 1e9, "1.5E-3": 1500, "0e999": 0, "1e-999": 0, "0.0000005": 1, "-0.0000005": -1, "0.00000049": 0,
		"0.30000000000000004": 3e5, "0.9999999": 1e6, "9223372036854.775807": math.MaxInt64,
		"2,5": 2.5e6, "0,125": 125e3, "1234,567": 1234.567e6, "1.234": 1.234e6, "1,5e2": 150e6,
		"1,234.5": 1234.5e6, "1.234,5": 1234.5e6, "1,234,567": 1234567e6, "1.234.567": 1234567e6,
		"1 234": 1234e6, "1\u202f234,5": 1234.5e6, "1'234.5": 1234.5e6,
	} {
		if got, err := spell.ParseNumber(text); got != want || err != nil {
			t.Errorf("%q: got %v, %v; want %v", text, got, err, want)
		}
	}
}

func TestParseNumberRefuses(t *testing.T) {
	for want, texts := range map[string][]string{
		"is empty":        {"", " "},
		"is not a number": {"NA", "NaN", "inf", ".", "-", "+-5", "--5", "1e", "1e1.5", "0x10", "1_000", "5%", "1 2", "1,23,4", "1.2.3", "1,2.5"},
		"is too large":    {"9223372036854.775808", "9223372036854.7758075", "1e13", "1e400", "99999999999999999999999"},
		"thousands comma": {"1,234", "-12,500"},
	} {
		for _, text := range texts {
			if got, err := spell.ParseNumber(text); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%q: got %v, %v; want an error with %q", text, got, err, want)
			}
		}
	}
}

func TestNumberString(t *testing.T) {
	for n, want := range map[scene.Number]string{0: "0", 1: "0.000001", -5e5: "-0.5", 10e6: "10", math.MinInt64: "-9223372036854.775808"} {
		if got := n.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestRounds(t *testing.T) {
	for text, want := range map[string]bool{"0.1234567": true, "0,1234567": true, "1e-7": true, "0.1234560": false, "x": false} {
		if got := spell.Rounds(text); got != want {
			t.Errorf("%q: got %v", text, got)
		}
	}
}

func FuzzParseNumber(f *testing.F) {
	for _, seed := range []string{"2.5", "-1e-6", "1.234,5", "9223372036854.775807", ".0000005", "1 234"} {
		f.Add(seed)
	}
	plain := regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?$`)
	f.Fuzz(func(t *testing.T, text string) {
		n, err := spell.ParseNumber(text)
		if again, err := spell.ParseNumber(n.String()); again != n || err != nil {
			t.Fatalf("%v reads back as %v, %v", n, again, err)
		}
		if !plain.MatchString(text) {
			return
		}
		exact, _ := new(big.Rat).SetString(text)
		// FloatString rounds half away from zero.
		want, _ := new(big.Int).SetString(strings.Replace(exact.FloatString(6), ".", "", 1), 10)
		if fits := want.BitLen() < 64; fits != (err == nil) || fits && want.Int64() != int64(n) {
			t.Fatalf("got %d, %v; want %v millionths", n, err, want)
		}
	})
}
