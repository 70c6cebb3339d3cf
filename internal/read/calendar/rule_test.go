package calendar

import (
	"strings"
	"testing"
	"time"

	"github.com/emersion/go-ical"
)

// The examples of RFC 5545, section 3.8.5.3. All are at 09:00 in New York, and are followed for two years.
func TestRFCRules(t *testing.T) {
	for _, c := range []struct {
		start, rule string
		count       int // 0 if there is no end
		begins      string
	}{
		{"19970902", "DAILY;COUNT=10", 10, "0902 0903"},
		{"19970902", "DAILY;UNTIL=19971224T000000Z", 113, "0902 0903"},
		{"19970902", "DAILY;INTERVAL=2", 0, "0902 0904 0906"},
		{"19970902", "DAILY;INTERVAL=10;COUNT=5", 5, "0902 0912 0922 1002 1012"},
		{"19970902", "WEEKLY;COUNT=10", 10, "0902 0909 0916 0923 0930 1007 1014 1021 1028 1104"},
		{"19970902", "WEEKLY;UNTIL=19971224T000000Z", 17, "0902 0909"},
		{"19970902", "WEEKLY;INTERVAL=2;WKST=SU", 0, "0902 0916 0930 1014"},
		{"19970902", "WEEKLY;UNTIL=19971007T000000Z;WKST=SU;BYDAY=TU,TH", 10, "0902 0904 0909 0911 0916 0918 0923 0925 0930 1002"},
		{"19970901", "WEEKLY;INTERVAL=2;UNTIL=19971224T000000Z;WKST=SU;BYDAY=MO,WE,FR", 25, "0901 0903 0905 0915"},
		{"19970902", "WEEKLY;INTERVAL=2;COUNT=8;WKST=SU;BYDAY=TU,TH", 8, "0902 0904 0916 0918 0930 1002 1014 1016"},
		{"19970805", "WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=MO", 4, "0805 0810 0819 0824"},
		{"19970805", "WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=SU", 4, "0805 0817 0819 0831"},
		{"19970905", "MONTHLY;COUNT=10;BYDAY=1FR", 10, "0905 1003 1107 1205 0102 0206 0306 0403 0501 0605"},
		{"19970922", "MONTHLY;COUNT=6;BYDAY=-2MO", 6, "0922 1020 1117 1222 0119 0216"},
		{"19970928", "MONTHLY;BYMONTHDAY=-3", 0, "0928 1029 1128 1229 0129 0226"},
		{"19970902", "MONTHLY;BYDAY=FR;BYMONTHDAY=13", 0, "0213 0313 1113 0813"},
		{"19970904", "MONTHLY;COUNT=3;BYDAY=TU,WE,TH;BYSETPOS=3", 3, "0904 1007 1106"},
		{"20070115", "MONTHLY;BYMONTHDAY=15,30;COUNT=5", 5, "0115 0130 0215 0315 0330"},
		{"19970519", "YEARLY;BYDAY=20MO", 0, "0519 0518 0517"},
		{"19970512", "YEARLY;BYWEEKNO=20;BYDAY=MO", 0, "0512 0511"},
	} {
		rd := &reader{budget: baseBudget}
		calendar, _ := rd.decode(file("A|DTSTART;TZID=America/New_York:" + c.start + "T090000 RRULE:FREQ=" + c.rule))
		rd.findZones(calendar)
		component := calendar.Children[0]
		e := rd.event(component)
		walls, goesOn := rd.follow(*rd.rule(component), e.start.wall, rd.until(e, component), e.start.wall.Add(2*year))
		got := ""
		for _, wall := range walls {
			got += wall.Format("0102 ")
		}
		if !strings.HasPrefix(got, c.begins) || goesOn != (c.count == 0) || !goesOn && len(walls) != c.count {
			t.Errorf("%s gives %d dates: %s", c.rule, len(walls), got)
		}
	}
}

func TestDefinedZoneAgreesWithIANA(t *testing.T) {
	rd := &reader{budget: baseBudget}
	calendar, _ := rd.decode(file(outlook))
	rd.findZones(calendar)
	defined, iana := rd.resolve(textOf(calendar.Children[0], ical.PropTimezoneID)), rd.resolve("Europe/Berlin")
	for at := time.Date(2020, 1, 1, 0, 0, 0, 0, time.UTC); at.Year() < 2027; at = at.Add(30 * time.Minute) {
		if defined(at) != iana(at) {
			t.Fatalf("at %v the offset is %v, not %v", at, defined(at), iana(at))
		}
	}
}
