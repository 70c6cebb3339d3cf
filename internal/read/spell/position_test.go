package spell_test

import (
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/scene/scenetest"
)

const (
	hour = spell.Hour
	day  = spell.Day
)

func on(kind scene.Kind) scene.Scale { return scene.Scale{Kind: kind} }

func TestParsePosition(t *testing.T) {
	for kind, cases := range map[scene.Kind]map[string]int64{
		scene.Degrees: {"90": 90e6, "-10.5°": -10.5e6, "45 º": 45e6, "12,5 deg": 12.5e6, "720": 720e6},
		scene.Day: {
			"22:00": 22 * hour, "22:00:30": 22*hour + 30, "22:00:30.000": 22*hour + 30, "2200": 22 * hour, "630": 6.5 * hour,
			"7": 7 * hour, "22h30": 22.5 * hour, "24:00": day, "29:39:00": 29*hour + 39*60, "Noon": 12 * hour, "midnight": 0,
			"10 pm": 22 * hour, "10:30\u202fPM": 22.5 * hour, "6.30 a.m.": 6.5 * hour, "12 am": 0, "12:30pm": 12.5 * hour,
		},
		scene.Week: {
			"Fri 22:00": 4*day + 22*hour, "monday": 0, "Tues. 10 pm": day + 22*hour, "We0630": 2*day + 6.5*hour,
			"Sun 24:00": 7 * day, "Fri,\u00a022:00": 4*day + 22*hour, "Sat noon": 5.5 * day,
		},
		scene.Months: {"Nov": 10, "november": 10, "11": 10, "01": 0, "Sept.": 8, "12.0": 11},
		scene.Year: {
			"1 Jan": 0, "29 Feb": 59, "1 Mar": 60, "31 Dec": 365, "15 Nov": 319, "Nov 15": 319, "November 15th, 2026": 319,
			"2026-11-15": 319, "2026/11/15": 319, "2026.11.15": 319, "2026-11-15T00:00:00Z": 319, "15-Nov-26": 319,
			"15/11": 319, "11/15/2026": 319, "11/15/2026 12:00:00 AM": 319, "03.04.2026": 93, "3.4.": 93, "04/04": 94,
		},
	} {
		for text, want := range cases {
			if got, err := spell.Parse(on(kind), text); got != want || err != nil {
				t.Errorf("%s %q: got %d, %v; want %d", kind, text, got, err, want)
			}
		}
	}
}

func TestParsePositionRefuses(t *testing.T) {
	for _, c := range []struct {
		kind       scene.Kind
		text, want string
	}{
		{scene.Degrees, "up", "not a number"},
		{scene.Degrees, "2e12", "too large"},
		{scene.Day, "25:61", "more than 59"},
		{scene.Day, "49:00", "more than 48 hours"},
		{scene.Day, "13 pm", "from 1 to 12"},
		{scene.Day, "6.5", "not a time"},
		{scene.Day, "6:5", "not a time"},
		{scene.Day, "-1:00", "not a time"},
		{scene.Day, "06:00:00.5", "fraction"},
		{scene.Week, "22:00", "not a day and time"},
		{scene.Week, "T 10:00", "not a day and time"},
		{scene.Months, "0", "not a month"},
		{scene.Months, "13", "not a month"},
		{scene.Months, "Ju", "not a month"},
		{scene.Year, "03/04", "day/month or month/day"},
		{scene.Year, "30 Feb", "not a day of the year"},
		{scene.Year, "13/13", "not a day of the year"},
		{scene.Year, "3-4", "not a date"},
		{scene.Year, "1.2.3", "not a date"},
		{scene.Year, "2026-11-15 08:30", "not a date"},
	} {
		if got, err := spell.Parse(on(c.kind), c.text); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s %q: got %d, %v; want an error with %q", c.kind, c.text, got, err, c.want)
		}
	}
}

func FuzzParsePosition(f *testing.F) {
	for _, seed := range []string{"12,5°", "10:30 pm", "Sun 191:59", "Nov", "15th Nov, 2026", "13/04/26"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, scale := range scenetest.Scales {
			if x, err := spell.Parse(scale, text); err == nil {
				if again, err := spell.Parse(scale, scale.Format(x)); again != x || err != nil {
					t.Fatalf("%v: %d reads back as %d, %v", scale, x, again, err)
				}
			}
		}
	})
}

// Whatever the text, no parser may panic, and what one accepts must be in range.
func FuzzCells(f *testing.F) {
	for _, seed := range []string{"Mo-Fr 9:00-12:00, 13-17; Sa off", "TuTh", "2026-06-05T09:00:00.5+02:00", "9/14/26 10 PM", "1 hr 30 mins", "PT1H", "12°30'W", "R$ 1.200,50", "segunda-feira a sexta", "1. März", "Nov-25", "0.5833"} {
		f.Add(seed, uint8(len(seed)))
	}
	f.Fuzz(func(t *testing.T, text string, pick uint8) {
		languages := spell.Languages()
		d := spell.Dialect{Language: languages[int(pick)%len(languages)], Decimals: spell.Decimals(pick >> 4 % 4), Order: spell.Order(pick >> 6 % 3)}
		d.LookAtAny(text)
		spell.CutUnit(text)
		if d.ShortDays(text, 1) > spell.EveryDay || d.Days(text) != 0 && d.ShortDays(text, -1) != d.Days(text) {
			t.Fatal("the days differ")
		}
		if m, err := d.Moment(text); err == nil && (m.Seconds < 0 || m.Seconds >= 9*day || m.Weekday < 0 || m.Weekday > 6 || m.Date.Month > 12) {
			t.Fatalf("the moment is %+v", m)
		}
		if length, err := d.Length(text, spell.Minute); err == nil && length < 0 {
			t.Fatalf("the length is %d", length)
		}
	})
}
