package link

import (
	"bytes"
	"compress/zlib"
	"io"
	"testing"

	"github.com/arcclique/arcclique/internal/family"
)

func FuzzCompress(f *testing.F) {
	r := family.Rand(1)
	// Runs of every length, copied from every distance that has a code of its own.
	var mixed []byte
	for length := range 600 {
		for range 90 {
			mixed = append(mixed, byte(r.Between(0, 255)))
		}
		from := max(len(mixed)-int(r.Between(1, 1<<(length%17))), 0)
		for k := range length {
			mixed = append(mixed, mixed[from+k])
		}
	}
	for _, seed := range [][]byte{nil, {0}, []byte("abcabcabcab"), make([]byte, 70_000), mixed} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		reader, err := zlib.NewReader(bytes.NewReader(compress(data)))
		if err != nil {
			t.Fatal(err)
		}
		if back, err := io.ReadAll(reader); err != nil || !bytes.Equal(back, data) {
			t.Fatalf("%d bytes came back as %d: %v", len(data), len(back), err)
		}
	})
}

func TestCompressShrinksRepeats(t *testing.T) {
	if n := len(compress(bytes.Repeat([]byte(`{"name": "a", "start": 1},`), 100))); n > 100 {
		t.Fatalf("%d bytes", n)
	}
}
