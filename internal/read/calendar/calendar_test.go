package calendar

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
)

// file writes a calendar. A part that begins with a name and a bar is an event, whose other lines are parted by spaces.
// A tilde there stands for a space within a line.
func file(parts ...string) string {
	all := []string{"BEGIN:VCALENDAR"}
	for _, part := range parts {
		if name, lines, isEvent := strings.Cut(part, "|"); isEvent {
			lines = strings.NewReplacer(" ", "\n", "~", " ").Replace(lines)
			part = "BEGIN:VEVENT\nSUMMARY:" + name + "\n" + lines + "\nEND:VEVENT"
		}
		all = append(all, part)
	}
	return strings.ReplaceAll(strings.Join(all, "\n")+"\nEND:VCALENDAR\n", "\n", "\r\n")
}

// read returns the rows after the header, and the report.
func read(text string, opt option.Options) (rows []string, r report.Report) {
	if g, ok := Grid(text, opt, &r); ok {
		for row := range g.Rows {
			rows = append(rows, strings.Join(row.Cells, "|"))
		}
		return rows[1:], r
	}
	return nil, r
}

func assuming(t *testing.T, text string) (opt option.Options) {
	if err := opt.Set("assume", text); err != nil {
		t.Fatal(err)
	}
	return opt
}

// doubts lists the ways of each doubt.
func doubts(r report.Report) string {
	var all []string
	for _, d := range r.Doubts {
		ways := d.Ways[0].Value
		for _, way := range d.Ways[1:] {
			ways += "/" + valueOf(way)
		}
		all = append(all, ways)
	}
	return strings.Join(all, " ")
}

func notes(r report.Report) (text string) {
	for _, note := range r.Notes {
		text += note.English()
	}
	return text
}

// checkWays sees that every way settles its doubt, and that only the first keeps the table.
func checkWays(t *testing.T, text, assume string) {
	rows, r := read(text, assuming(t, assume))
	for _, d := range r.Doubts {
		for k, way := range d.Ways {
			other, after := read(text, assuming(t, assume+","+way.Value))
			topic, _, _ := strings.Cut(way.Value, "=")
			if other == nil || slices.Equal(rows, other) != (k == 0) || strings.Contains(doubts(after), topic) {
				t.Errorf("%s gives %q with doubts %q", way.Value, other, doubts(after))
			}
		}
	}
}

// 7 September 2026 is a Monday.
const (
	monday  = "DTSTART:20260907T090000 DURATION:PT1H "
	weekly  = monday + "RRULE:FREQ=WEEKLY"
	usual   = "A|Mon|09:00:00|PT3600S"
	single  = "B|DTSTART:20260908T100000 DTEND:20260908T103000"
	autumn  = "A|" + weekly + ";UNTIL=20261214T090000"
	spring  = "|DTSTART:20270104T093000 DURATION:PT1H RRULE:FREQ=WEEKLY;COUNT=9"
	moved   = "A|UID:a RECURRENCE-ID:20260914T090000 DTSTART:20260915T140000 DURATION:PT1H"
	holiday = "H|DTSTART;VALUE=DATE:20260908 "
	berlin  = "X-WR-TIMEZONE:Europe/Berlin"
	outlook = `BEGIN:VTIMEZONE
TZID:W. Europe Standard Time
BEGIN:STANDARD
DTSTART:16010101T030000
TZOFFSETFROM:+0200
TZOFFSETTO:+0100
RRULE:FREQ=YEARLY;INTERVAL=1;BYDAY=-1SU;BYMONTH=10
END:STANDARD
BEGIN:DAYLIGHT
DTSTART:16010101T020000
TZOFFSETFROM:+0100
TZOFFSETTO:+0200
RRULE:FREQ=YEARLY;INTERVAL=1;BYDAY=-1SU;BYMONTH=3
END:DAYLIGHT
END:VTIMEZONE`
)

var tables = []struct{ name, text, assume, rows, doubts, note string }{
	{name: "weekly", text: file("A|" + weekly + ";BYDAY=WE,MO"), rows: "A|Mon, Wed|09:00:00|PT3600S"},
	{name: "daily", text: file("A|" + monday + "RRULE:FREQ=DAILY"), rows: "A|Mon, Tue, Wed, Thu, Fri, Sat, Sun|09:00:00|PT3600S"},
	{name: "short count", text: file("A|" + monday + "RRULE:FREQ=DAILY;COUNT=2"), rows: "A|Mon, Tue|09:00:00|PT3600S"},
	{name: "until a date", text: file("A|" + monday + "RRULE:FREQ=DAILY;UNTIL=20260909"), rows: "A|Mon, Tue, Wed|09:00:00|PT3600S"},
	{name: "until in UTC", text: file(berlin, "A|"+monday+"RRULE:FREQ=DAILY;UNTIL=20260908T070000Z"), rows: "A|Mon, Tue|09:00:00|PT3600S"},
	{name: "huge count", text: file("A|" + weekly + ";COUNT=2000000000"), rows: usual},
	{name: "twice a day", text: file("A|" + weekly + ";BYHOUR=9,14"), rows: usual + "; A|Mon|14:00:00|PT3600S"},
	{name: "once", text: file("A|" + weekly + ";COUNT=1"), rows: "A|2026-09-07 09:00:00|2026-09-07 10:00:00"},
	{name: "never again", text: file("A|" + monday + "RRULE:FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30"), rows: "A|2026-09-07 09:00:00|2026-09-07 10:00:00"},
	{name: "folds and escapes", text: file("a\\, b,\n  c\\nd\\\\n\xc3\n\t\xa9|" + weekly), rows: `a, b, c d\né|Mon|09:00:00|PT3600S`},
	{name: "alarm", text: file("A|" + weekly + " BEGIN:VALARM SUMMARY:Ring DURATION:PT5M END:VALARM"), rows: usual},
	{name: "fault elsewhere", text: file("A|" + weekly + ` LOCATION;X="a"b:c stray`), rows: usual},
	{name: "cancelled", text: file("A|"+weekly, "B|UID:a STATUS:CANCELLED "+weekly, moved), rows: usual},
	{name: "no length", text: file("A|"+weekly, "B|DTSTART:20260907T090000"), rows: usual, note: "line 8, which has no length"},
	{name: "outdated", text: file("B|UID:a "+weekly, "A|UID:a SEQUENCE:1 "+weekly), rows: usual, note: "newer version"},
	{name: "two calendars", text: file("A|"+weekly) + file("B|"+weekly), rows: usual + "; B|Mon|09:00:00|PT3600S"},

	{name: "singles", text: file("A|"+weekly, single), rows: usual, doubts: "singles=skip/add/only"},
	{name: "singles added", text: file("A|"+weekly, single), assume: "singles=add", rows: usual + "; B|Tue|10:00:00|PT1800S"},
	{name: "singles alone", text: file("A|"+weekly, single), assume: "singles=only", rows: "B|2026-09-08 10:00:00|2026-09-08 10:30:00"},

	{name: "holidays", text: file(holiday+"DTEND;VALUE=DATE:20260911", "B|DTSTART:19900301 RRULE:FREQ=YEARLY"), rows: "H|2026-09-08|2026-09-10; B|1990-03-01|1990-03-01"},
	{name: "Outlook's all day", text: file("H|DTSTART;TZID=X:20260908T000000 DTEND;TZID=X:20260909T000000 X-MICROSOFT-CDO-ALLDAYEVENT:TRUE"), rows: "H|2026-09-08|2026-09-08"},
	{name: "Outlook's last day", text: file(outlook, holiday+"RRULE:FREQ=DAILY;UNTIL=20260909T220000Z"), rows: "H|Tue, Wed, Thu|00:00:00|PT86400S"},
	{name: "all day", text: file("A|"+weekly, holiday+"RRULE:FREQ=WEEKLY"), rows: usual, doubts: "all-day=skip/keep"},
	{name: "all day kept", text: file("A|"+weekly, holiday+"RRULE:FREQ=WEEKLY"), assume: "all-day=keep", rows: usual + "; H|Tue|00:00:00|PT86400S"},

	{name: "fortnightly", text: file("A|" + weekly + ";INTERVAL=2"), rows: usual, doubts: "irregular=keep"},
	{name: "monthly", text: file("A|"+weekly, "M|"+monday+"RRULE:FREQ=MONTHLY;BYDAY=1MO"), rows: usual + "; M|Mon|09:00:00|PT3600S", doubts: "irregular=keep/skip"},
	{name: "monthly by dates", text: file("M|" + monday + "RRULE:FREQ=MONTHLY;COUNT=2"), rows: "M|2026-09-07 09:00:00|2026-09-07 10:00:00; M|2026-10-07 09:00:00|2026-10-07 10:00:00"},
	{name: "yearly by dates", text: file("Y|" + monday + "RRULE:FREQ=YEARLY"), rows: "Y|2026-09-07 09:00:00|2026-09-07 10:00:00", doubts: "irregular=keep"},
	{name: "two exclusions", text: file(autumn + " EXDATE:20260914T090000 EXDATE;VALUE=DATE:20260928"), rows: usual, note: "are cancelled"},
	{name: "first excluded", text: file("A|" + weekly + " EXDATE:20260907T090000"), rows: usual, note: "are cancelled"},
	{name: "every other excluded", text: file("A|" + weekly + ";COUNT=6 EXDATE:20260914T090000,20260928T090000,20261012T090000"), rows: usual, doubts: "irregular=keep"},
	{name: "a weekday excluded", text: file("A|" + weekly + ";BYDAY=MO,TU;COUNT=3 EXDATE:20260908T090000"), rows: usual, note: "are cancelled"},

	{name: "terms", text: file(autumn, "A"+spring), rows: usual + "; A|Mon|09:30:00|PT3600S", doubts: "terms=all/first/last"},
	{name: "first term", text: file(autumn, "B"+spring), assume: "terms=first", rows: usual},
	{name: "last term", text: file(autumn, "B"+spring), assume: "terms=last", rows: "B|Mon|09:30:00|PT3600S"},
	{name: "no end", text: file("A|"+weekly, "B"+spring), rows: usual + "; B|Mon|09:30:00|PT3600S"},
	{name: "split", text: file(autumn, "A|DTSTART:20261221T090000 DURATION:PT1H RRULE:FREQ=WEEKLY"), rows: usual},
	{name: "copies", text: file(autumn, "A|"+weekly), rows: usual + "; " + usual, doubts: "copies=keep/merge"},

	{name: "moved", text: file(moved, "A|UID:a "+weekly), rows: usual, doubts: "changed=ignore/add"},
	{name: "moved and added", text: file("A|UID:a "+weekly, moved), assume: "changed=add", rows: usual + "; A|Tue|14:00:00|PT3600S"},
	{name: "renamed", text: file("A|UID:a "+weekly, "B|UID:a RECURRENCE-ID:20260907T090000 "+monday), rows: usual},
	{name: "one cancelled", text: file("A|UID:a "+weekly, moved+" STATUS:CANCELLED"), rows: usual, note: "are cancelled"},
	{name: "change alone", text: file(moved), rows: "A|2026-09-15 14:00:00|2026-09-15 15:00:00"},
	{name: "start off the rule", text: file("A|" + weekly + ";BYDAY=TU"), rows: "A|Tue|09:00:00|PT3600S", doubts: "changed=ignore/add"},
	{name: "period", text: file("A|" + monday + "RDATE;VALUE=PERIOD:20260909T120000/PT2H"), rows: "A|2026-09-07 09:00:00|2026-09-07 10:00:00; A|2026-09-09 12:00:00|2026-09-09 14:00:00"},

	{name: "another weekday", text: file("X-WR-TIMEZONE:Asia/Tokyo", "A|DTSTART:20260906T230000Z DURATION:PT1H RRULE:FREQ=WEEKLY;BYDAY=SU,TU"), rows: "A|Mon, Wed|08:00:00|PT3600S", note: "Asia/Tokyo"},
	{name: "clocks change apart", text: file(berlin, "A|DTSTART;TZID=America/New_York:20261026T090000 DURATION:PT1H RRULE:FREQ=WEEKLY"), rows: "A|Mon|15:00:00|PT3600S", doubts: "changed=ignore/add", note: "Berlin"},
	{name: "unknown zone alone", text: file("A|DTSTART;TZID=Mars:20260907T090000 DTEND;TZID=Mars:20260907T100000 RRULE:FREQ=WEEKLY;UNTIL=20270101T000000Z"), rows: usual},
	{name: "Outlook's zone", text: file(outlook, `A|DTSTART;TZID="W.~Europe~Standard~Time":20261025T010000 DURATION:PT3H`, "B|DTSTART:20260701T120000Z DURATION:PT1H"), rows: "A|2026-10-25 01:00:00|2026-10-25 03:00:00; B|2026-07-01 14:00:00|2026-07-01 15:00:00", note: "W. Europe"},
	{name: "a day is not 24 hours", text: file(berlin, "A|DTSTART:20261024T120000 DURATION:P1D", "B|DTSTART:20261024T120000 DURATION:PT24H"), rows: "A|2026-10-24 12:00:00|2026-10-25 12:00:00; B|2026-10-24 12:00:00|2026-10-25 11:00:00"},
	{name: "times that come twice or never", text: file("X-WR-TIMEZONE:UTC", "A|DTSTART;TZID=America/New_York:20071104T013000 DURATION:PT1M", "B|DTSTART;TZID=America/New_York:20070311T023000 DURATION:PT1M"), rows: "A|2007-11-04 05:30:00|2007-11-04 05:31:00; B|2007-03-11 07:30:00|2007-03-11 07:31:00", note: "UTC"},
}

func TestTables(t *testing.T) {
	for _, c := range tables {
		t.Run(c.name, func(t *testing.T) {
			rows, r := read(c.text, assuming(t, c.assume))
			if got := strings.Join(rows, "; "); got != c.rows || doubts(r) != c.doubts {
				t.Errorf("got %q, doubts %q, error %v; want %q, doubts %q", got, doubts(r), r.Err(), c.rows, c.doubts)
			}
			if got := notes(r); !strings.Contains(got, c.note) || c.note == "" && got != "" {
				t.Errorf("got notes %q, want %q", got, c.note)
			}
			checkWays(t, c.text, c.assume)
		})
	}
}

var refusals = []struct {
	text, want string
	skippable  bool
}{
	{file(), "no events", false},
	{"BEGIN:VCALENDAR\nBEGIN:VEVENT\n", "line 2: This BEGIN has no END", false},
	{file("A|DTSTART;TZID=x"), `line 4: "DTSTART;TZID=x" is malformed`, false},
	{file("A|" + monday + "RRULE~FREQ=WEEKLY"), "line 6: ", false},
	{file("BEGIN:VEVENT\nEND:VTODO"), `line 3: "END:VTODO"`, false},
	{strings.Repeat("BEGIN:VEVENT\n", 99), "line 12: ", false},
	{file("A|DTSTART;X=" + strings.Repeat("x", 9999) + ":20260907"), "line 4: ", false},
	{file(slices.Repeat([]string{"A|" + weekly + ";BYMONTH=2;BYMONTHDAY=30"}, 999)...), "take too long", false},
	{file("A|DURATION:PT1H"), "line 2: An event needs one DTSTART", true},
	{file("A|DTSTART:20260230T090000"), `line 2: "20260230T090000" is not a date`, true},
	{file("A|DTSTART:20260907T090000 DTEND:20260907T080000"), "ends before it starts", true},
	{file("A|DTSTART:20260907T090000 DURATION:-PT1H"), "is not a duration", true},
	{file("A|DTSTART:20260907T090000 DURATION:P99999999W"), "is not a duration", true},
	{file("A|" + monday + "RRULE:FREQ=SECONDLY"), "by the hour or faster", true},
	{file("A|" + monday + "RRULE:FREQ=SOMETIMES"), "is not a rule", true},
	{file("A|" + monday + "RRULE:FREQ=MONTHLY;BYDAY=53MO"), "is not a rule", true},
	{file("A|" + weekly + " EXRULE:FREQ=MONTHLY"), "EXRULE", true},
	{file("A|UID:a "+weekly, "A|UID:a RECURRENCE-ID:soon"), `line 9: "soon"`, true},
	{file(berlin, "A|DTSTART;TZID=Mars:20260907T090000 DURATION:PT1H"), `line 3: The time zone "Mars" is unknown`, true},
	{file(berlin, "A|DTSTART;TZID=Local:20260907T090000 DURATION:PT1H"), `"Local" is unknown`, true},
}

func TestRefusals(t *testing.T) {
	for _, c := range refusals {
		rows, r := read(c.text, option.Options{})
		if rows != nil || !strings.Contains(fmt.Sprint(r.Err()), c.want) || r.Skippable() != c.skippable {
			t.Errorf("got %q and %v, skippable %v; want %q", rows, r.Err(), r.Skippable(), c.want)
		}
	}
}

func TestOptions(t *testing.T) {
	text := file("B|DTSTART:soon", "A|"+weekly+";BYDAY=MO,TU")
	var r report.Report
	g, ok := Grid(text, option.Options{SkipBadRows: true, Limits: option.Limits{Arcs: 2}}, &r)
	if !ok || !g.Exact || g.Sample[0].Number != 1 || g.Sample[1].Number != 6 || notes(r) != "Left out the bad event at line 2." {
		t.Errorf("got %+v, with notes %q", g.Sample, notes(r))
	}
	if rows, _ := read(text, option.Options{SkipBadRows: true, Limits: option.Limits{Arcs: 1}}); rows != nil {
		t.Errorf("got %q past the limit", rows)
	}
	pauses := 0
	read(file(slices.Repeat([]string{single}, 512)...), option.Options{Pause: func() { pauses++ }})
	if pauses < 2 {
		t.Errorf("paused %d times", pauses)
	}
}

func TestNoEndCostsOneWeek(t *testing.T) {
	rd := &reader{budget: baseBudget}
	calendar, _ := rd.decode(file("A|" + monday + "RRULE:FREQ=DAILY"))
	rd.events(calendar, &report.Report{})
	if steps := baseBudget - rd.budget; steps > 8*(occurrenceCost+1) {
		t.Errorf("took %d steps", steps)
	}
}

func FuzzCalendar(f *testing.F) {
	for _, c := range tables {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		rows, r := read(text, option.Options{})
		if (rows == nil) != (r.Err() != nil) {
			t.Fatalf("got %q and %v", rows, r.Err())
		}
		for _, row := range rows {
			if strings.HasSuffix(row, "|") || strings.HasSuffix(row, "|PT0S") || strings.Contains(row[strings.LastIndex(row, "|"):], "PT-") {
				t.Errorf("row %q has no length", row)
			}
		}
		checkWays(t, text, "")
	})
}
