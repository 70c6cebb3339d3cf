package read_test

import (
	"encoding/binary"
	"os"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/read/readtest"
)

// ics returns a calendar of events, whose lines are parted by spaces.
func ics(events ...string) string {
	text := "BEGIN:VCALENDAR VERSION:2.0 "
	for _, event := range events {
		text += "BEGIN:VEVENT " + event + " END:VEVENT "
	}
	return strings.ReplaceAll(text+"END:VCALENDAR ", " ", "\r\n")
}

func TestACalendarBecomesAScene(t *testing.T) {
	const monday = " DTSTART:20260601T010000 DTEND:20260601T020000"
	for _, c := range []struct{ text, option, want string }{
		{ics("SUMMARY:#1" + monday + " RRULE:FREQ=WEEKLY;BYDAY=MO,WE"), "", "#1 (Mon)/Mon 01:00/Mon 02:00/1\n#1 (Wed)/Wed 01:00/Wed 02:00/1"},
		{ics("SUMMARY://x"+monday, "SUMMARY:Total"+monday), "", "//x/Mon 01:00/Mon 02:00/1\nTotal/Mon 01:00/Mon 02:00/1"},
		{ics("SUMMARY:#a"+monday, "SUMMARY:#b"+monday), "columns start=9", "#a/Mon 01:00/Mon 02:00/1\n#b/Mon 01:00/Mon 02:00/1"},
		{ics("SUMMARY:Fri"+monday+" RRULE:FREQ=WEEKLY", "SUMMARY:10:00"+monday+" RRULE:FREQ=WEEKLY"), "", "Fri/Mon 01:00/Mon 02:00/1\n10:00/Mon 01:00/Mon 02:00/1"},
		{ics("SUMMARY:a" + monday + " RRULE:FREQ=WEEKLY"), "scale day", "a/01:00/02:00/1"},
		{strings.Replace(ics("SUMMARY:caf\xc3"+monday), "\xc3", "\xc3\r\n \xa9", 1), "", "café/Mon 01:00/Mon 02:00/1"},
		{ics("SUMMARY:a"+monday, "SUMMARY:b DTSTART:20260611T010000 DURATION:PT1H"), "", "a (1 Jun 2026)/1/2/1\nb (11 Jun 2026)/241/242/1\n? units week day"},
		{ics("SUMMARY:a DTSTART;VALUE=DATE:20260601 DTEND;VALUE=DATE:20260604"), "", "a/1 Jun/3 Jun/1"},
		{ics("SUMMARY:a DTSTART;VALUE=DATE:20260601", "SUMMARY:b DTSTART;VALUE=DATE:20280601"), "", "a/1 Jun/1 Jun/1\nb/1 Jun/1 Jun/1\n? year"},
	} {
		if got := outcome(readText(c.text, strings.FieldsFunc(c.option, func(r rune) bool { return r == ';' })...)); got != c.want {
			t.Errorf("%q: got\n%s\nwant\n%s", c.text, got, c.want)
		}
	}
}

// calendars returns the cases that are calendars.
func calendars(t testing.TB) (texts []string) {
	for _, c := range readtest.Cases(t) {
		if data, err := os.ReadFile(c.Path); err != nil {
			t.Fatal(err)
		} else if strings.HasSuffix(c.Name, ".ics") {
			texts = append(texts, strings.ReplaceAll(string(data), "\r\n", "\n"))
		}
	}
	return texts
}

func TestSavingACalendarAnotherWayChangesNothing(t *testing.T) {
	for _, text := range calendars(t) {
		want := outcome(readText(text))
		for way, saved := range map[string]string{
			"CRLF": strings.ReplaceAll(text, "\n", "\r\n"), "CR": strings.ReplaceAll(text, "\n", "\r"), "a mark": "\ufeff" + text,
			"UTF-16": string(inUTF16(binary.LittleEndian, "\ufeff")(text)), "folds": strings.ReplaceAll(text, "SUMMARY:", "SUMM\n\tARY:\n "),
			"blank lines": "\n" + strings.ReplaceAll(text, "\nBEGIN", "\n\nBEGIN"), "no last line end": strings.TrimSpace(text),
		} {
			if got := outcome(readText(saved)); got != want || want[0] == '!' {
				t.Errorf("with %s: got\n%s\nwant\n%s", way, got, want)
			}
		}
	}
}
