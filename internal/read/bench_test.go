package read_test

import (
	"fmt"
	"testing"

	"github.com/arcclique/arcclique/internal/read"
)

// BenchmarkRows shows the cost of a row of each sort, at two sizes.
func BenchmarkRows(b *testing.B) {
	for _, sort := range [][2]string{
		{"degrees", "a%d,1%d.5,2%d.25,7\n"}, {"whole", "a%d,1%d,2%d,7\n"}, {"clocks", "a%d,08:%d,17:%d,7\n"}, {"stamps", "a%d,2026-06-01 08:%d,2026-06-02 17:%d,7\n"},
	} {
		for _, rows := range []int{100_000, 1_000_000} {
			data := []byte(header)
			for i := range rows {
				data = fmt.Appendf(data, sort[1], i, 10+i%50, 10+i%47)
			}
			b.Run(fmt.Sprint(sort[0], rows), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					if r := read.Any(read.Detect(data, nil), read.Options{}, nil); len(r.Scene.Arcs) != rows || r.Err() != nil {
						b.Fatal(r.Err())
					}
				}
			})
		}
	}
}
