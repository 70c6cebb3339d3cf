package english

import (
	"testing"
)

func TestEnglish(t *testing.T) {
	for _, c := range [][2]string{
		{Count(1, "arc"), "1 arc"}, {Count(1_002_003, "arc"), "1,002,003 arcs"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
