package rows_test

import (
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/plan"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/read/rows"
	"github.com/arcclique/arcclique/internal/read/table"
)

// quickRows reads a hundred rows that are alike, and returns how many took a short cut.
func quickRows(t *testing.T, header, row string) int {
	g := grid.Split(header+"\n"+strings.Repeat(row+"\n", 100), ",", func([]string) bool { return true })
	found, err := table.Find(g, option.Choice{})
	if err != nil {
		t.Fatal(err)
	}
	var r report.Report
	p, _ := plan.Make(found, option.Options{}, &r)
	arcs := rows.Read(found, p, option.Options{}, &r)
	if r.Err() != nil || len(arcs.Scene.Arcs) < 100 {
		t.Fatalf("%s: %d arcs, %v", row, len(arcs.Scene.Arcs), r.Err())
	}
	return arcs.Quick
}

// The test in package read, that the short cuts change nothing, relies on both halves of this.
func TestCleanRowsTakeTheShortCutsAndPaddedOnesDoNot(t *testing.T) {
	for ends, header := range map[string]string{
		"10,200.5": "start,end", "22:00,06:00": "start,end", "Fri-Sun,22:00,06:00": "day,start,end", "2026-06-01,22:00,06:00": "day,start,end",
		"2026-06-01T08:00,2026-06-02T09:00": "start,end", "2026-06-01T08:00+02:00,2026-06-02T09:00Z": "start,end",
	} {
		header = "name," + header + ",weight"
		if quick := quickRows(t, header, "a,"+ends+",2"); quick < 99 {
			t.Errorf("%s: %d of 100 rows took a short cut", ends, quick)
		}
		if quick := quickRows(t, header, "a,"+ends+`,"2 "`); quick > 0 {
			t.Errorf("%s: %d padded rows took a short cut", ends, quick)
		}
	}
}
