package main

import (
	"strconv"
	"strings"
	"testing"
)

func TestReport(t *testing.T) {
	var lines []string
	r := &report{print: func(line string) { lines = append(lines, strings.Join(strings.Fields(line), " ")) }}
	r.atLeast(1000, row{work: "a", value: 52_000.4, unit: "× faster", bound: true})
	r.atMost(1.5, row{work: "b", value: 1.678, unit: "× the time", detail: "why"})
	const want = "a > 52,000× faster target ≥ 1,000 ok\nb 1.68× the time target ≤ 1.5 MISSED why"
	if got := strings.Join(lines, "\n"); got != want || r.missed != 1 {
		t.Errorf("got %d missed in\n%s", r.missed, got)
	}
}

func TestRefusals(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	for name, want := range map[string]string{"cliquer": "cliquer is not installed", "typo": `no section "typo"`} {
		if err := run([]string{name}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// BenchmarkRows shows the cost of each sort of row, at two sizes.
func BenchmarkRows(b *testing.B) {
	for _, sort := range csvSorts {
		for _, size := range []int{csvRows / 10, csvRows} {
			b.Run(sort.work+"/"+strconv.Itoa(size), func(b *testing.B) {
				data := csvFile(size, sort)
				b.ReportAllocs()
				for b.Loop() {
					if rows, err := readScene(data); rows != size || err != nil {
						b.Fatal(rows, err)
					}
				}
			})
		}
	}
}
