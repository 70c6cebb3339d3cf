package scene_test

import (
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/scene/scenetest"
)

const (
	hour = 3600
	day  = 24 * hour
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
			if got, err := on(kind).Parse(text); got != want || err != nil {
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
		{scene.Degrees, "north", "not a number"},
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
		if got, err := on(c.kind).Parse(c.text); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s %q: got %d, %v; want an error with %q", c.kind, c.text, got, err, c.want)
		}
	}
}

func TestPositionsInWords(t *testing.T) {
	for _, c := range []struct {
		kind scene.Kind
		x    int64
		want string
	}{
		{scene.Degrees, 22.5e6, "at 22.5°"}, {scene.Units, 7e6, "at 7"}, {scene.Day, 6*hour + 5, "at 06:00:05"},
		{scene.Week, 7 * day, "on Sun 24:00"}, {scene.Months, 10, "in Nov"}, {scene.Year, 59, "on 29 Feb"}, {scene.Year, 365, "on 31 Dec"},
	} {
		if got := on(c.kind).At(c.x); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestTicks(t *testing.T) {
	const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"
	for scale, want := range map[scene.Scale]string{
		on(scene.Degrees): "0° 90° 180° 270°", on(scene.Day): "00:00 06:00 12:00 18:00",
		on(scene.Week): "Mon Tue Wed Thu Fri Sat Sun", on(scene.Months): months, on(scene.Year): months,
		{scene.Units, 5386e6}: "0 1k 2k 3k 4k", {scene.Units, 8e6}: "0 2 4 6", {scene.Units, 1e6}: "0 0.2 0.4 0.6 0.8",
		{scene.Units, 4_641_652e6}: "0 1M 2M 3M 4M", {scene.Units, 1}: "0",
	} {
		var labels []string
		for _, tick := range scale.Ticks() {
			if tick.Label != "" {
				labels = append(labels, tick.Label)
			}
		}
		if got := strings.Join(labels, " "); got != want {
			t.Errorf("%v: got %q, want %q", scale, got, want)
		}
	}
}

func TestTicksAndStepsSuitAnyPeriod(t *testing.T) {
	scales := scenetest.Scales[:5:5]
	for period := scene.Number(1); period <= 1e18; period += period/3 + 1 {
		scales = append(scales, scene.Scale{Kind: scene.Units, Units: period}, scene.Scale{Kind: scene.Units, Units: period - period%scene.One + scene.One})
	}
	for _, scale := range scales {
		ticks := scale.Ticks()
		if len(ticks) == 0 || len(ticks) > 60 {
			t.Errorf("%v has %d ticks", scale, len(ticks))
		}
		for _, tick := range ticks {
			if tick.Turn < 0 || tick.Turn > 1 {
				t.Errorf("%v has a tick at %v", scale, tick.Turn)
			}
		}
		if fine, coarse := scale.Step(false), scale.Step(true); fine < 1 || fine > coarse || coarse > scale.Period() {
			t.Errorf("%v has steps %d and %d", scale, fine, coarse)
		}
	}
}

func FuzzParsePosition(f *testing.F) {
	for _, seed := range []string{"12,5°", "10:30 pm", "Sun 191:59", "Nov", "15th Nov, 2026", "13/04/26"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, scale := range scenetest.Scales {
			if x, err := scale.Parse(text); err == nil {
				if again, err := scale.Parse(scale.Format(x)); again != x || err != nil {
					t.Fatalf("%v: %d reads back as %d, %v", scale, x, again, err)
				}
			}
		}
	})
}
