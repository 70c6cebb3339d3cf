package main

import (
	"strings"
	"testing"
	"time"
)

func TestSolveInWords(t *testing.T) {
	for stdin, want := range map[string]string{
		"[]": "Clique: weight 0, 0 of 0 arcs\nPeak: 0\nNo arc has a weight above zero.\n",
		shifts: `Clique: weight 9.5, 3 of 4 arcs
  Night  22:00 to 06:30  2.5
  Day    06:00 to 14:30  3
  Late   14:00 to 22:30  4
Peak: 7 at 14:00
Every two members overlap, yet they share no point. The clique beats the peak by 2.5.
`,
	} {
		if got := result(t, stdin, "solve", "-"); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
}

func TestSolveInWordsStaysShortAndHarmless(t *testing.T) {
	got := result(t, strings.Repeat("x\x1b[2J,1,2\n", 2000), "solve", "-")
	if strings.Count(got, "\n") != listed+4 || !strings.Contains(got, "and 1,988 more") || strings.Contains(got, "\x1b") {
		t.Errorf("got %q", got)
	}
}

func TestSolveAsJSON(t *testing.T) {
	const want = `{"weight": 9.5, "members": [0, 1, 3], "names": ["Night", "Day", "Late"], "peak": {"weight": 7, "at": "14:00"}, "shared": false}` + "\n"
	for algorithm := range algorithms {
		if got := result(t, shifts, "solve", "--json", "--algorithm", algorithm, "-"); got != want {
			t.Errorf("%s: got %s", algorithm, got)
		}
	}
}

func TestBar(t *testing.T) {
	var shown string
	var now time.Time
	b := newBar(func(text string) { shown += text }, func() time.Time { return now })
	b.show(0.1)
	if b.clear(); shown != "" {
		t.Fatalf("a quick solve showed %q", shown)
	}
	now = now.Add(barDelay)
	b.show(0.5)
	b.show(0.6) // too soon after the last
	b.clear()
	const line = "Solving [###############               ]  50%  Ctrl-C stops"
	if want := "\r" + line + "\r" + strings.Repeat(" ", len(line)+2) + "\r"; shown != want {
		t.Errorf("got %q, want %q", shown, want)
	}
}
