package read_test

import (
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/family"
)

// A trailing space within the weight's quotes keeps a row from the short cuts.
func TestTheShortCutsChangeNothing(t *testing.T) {
	numbers := strings.Fields(`0 360 12.5 1.234 200 200 400 "0,5"`)
	clocks := strings.Fields("00:00 24:00 24:30 05:00 09:00 12:30 13:00 10:00:05 22:00 5:00")
	stamps := strings.Fields("2026-06-01T00:00 2026-06-01T08:00 2026-06-01T24:00 2026-06-02T07:30:10 2026-06-04T12:00 2026-06-07T23:00 2026-06-30T01:00")
	zoned := strings.Fields("2026-06-01T08:00+02:00 2026-06-01T09:00+02:00 2026-06-01T07:30Z 2026-06-02T01:00-03:30 2026-06-03T22:00+02:00 2026-06-05T12:00")
	r := family.Rand(1)
	pick := func(from ...string) string { return from[r.Between(0, int64(len(from)-1))] }
	for _, sort := range []struct{ ends, days []string }{
		{ends: numbers}, {ends: clocks}, {ends: stamps}, {ends: zoned},
		{clocks, []string{"Mon", "Mon", "Sun", "Fri-Sun", "Fri-Sun", ""}},
		{clocks, []string{"2026-06-01", "2026-06-07", "2026-06-02", "2026-07-01", ""}},
	} {
		for range 150 {
			quick := header
			if sort.days != nil {
				quick = "name,day,start,end,weight\n"
			}
			slow := quick
			for range 6 {
				row := pick("a", "a", "a", "", "sum", "#1") + ","
				if sort.days != nil {
					row += pick(sort.days...) + ","
				}
				row += pick(sort.ends...) + "," + pick(sort.ends...)
				weight := pick("2", "1.500", "3")
				quick, slow = quick+row+","+weight+"\n", slow+row+`,"`+weight+` "`+"\n"
			}
			options := []string{"assume mark=point", pick("", "skip-bad-rows", "skip-bad-rows"), pick("", "", "", "scale day", "scale week", "scale year", "touching overlap")}
			if a, b := readText(quick, options...), readText(slow, options...); outcome(a) != outcome(b) || said(a) != said(b) {
				t.Fatalf("%q\n%s\n%s%s\nwant\n%s%s", options, quick, outcome(a), said(a), outcome(b), said(b))
			}
		}
	}
}
