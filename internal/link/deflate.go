package link

import (
	"encoding/binary"
	"hash/adler32"
	"math/bits"
)

// compress returns data as a zlib stream (RFC 1950) of one block with the fixed
// codes of RFC 1951. The standard library's writer packs a little tighter, but
// it and the fmt that it needs would add a tenth to the wasm.
func compress(data []byte) []byte {
	const window, shortest, longest, tries = 1 << 15, 3, 257, 16
	w := &bitWriter{out: []byte{0x78, 0x01}}
	w.write(0b011, 3) // the last block, with fixed codes

	// latest holds, for each hash of three bytes, one more than where they last
	// stood; earlier links each such place to the one before.
	latest, earlier := make([]int32, window), make([]int32, window)
	for at, next := 0, 0; at < len(data); at++ {
		candidate := 0
		if at+shortest <= len(data) {
			hash := (int(data[at])<<10 ^ int(data[at+1])<<5 ^ int(data[at+2])) % window
			candidate = int(latest[hash])
			earlier[at%window], latest[hash] = latest[hash], int32(at+1)
		}
		if at < next {
			continue // within the last match
		}
		length, distance := 0, 0
		for try := 0; try < tries && candidate > 0 && at-candidate+1 < window; try++ {
			from, n := candidate-1, 0
			for n < longest && at+n < len(data) && data[from+n] == data[at+n] {
				n++
			}
			if n > length {
				length, distance = n, at-from
			}
			candidate = int(earlier[from%window])
		}
		if length < shortest {
			w.symbol(int(data[at]))
			continue
		}
		code, extra := bucket(length-shortest, 2)
		w.symbol(257 + code)
		w.write(length-shortest, extra)
		code, extra = bucket(distance-1, 1)
		w.huffman(code, 5)
		w.write(distance-1, extra)
		next = at + length
	}
	w.symbol(256)
	w.write(0, (8-w.held)%8)
	return binary.BigEndian.AppendUint32(w.out, adler32.Checksum(data))
}

// bucket returns the code of a length or a distance, counted from 0, and how
// many of its low bits follow. Each doubling has 2^fine codes.
func bucket(n, fine int) (code, extra int) {
	extra = max(bits.Len(uint(n))-1-fine, 0)
	return extra<<fine + n>>extra, extra
}

type bitWriter struct {
	out        []byte
	word, held int
}

// write sends the low bits of a value, the lowest first.
func (w *bitWriter) write(value, count int) {
	w.word |= value & (1<<count - 1) << w.held
	for w.held += count; w.held >= 8; w.held -= 8 {
		w.out, w.word = append(w.out, byte(w.word)), w.word>>8
	}
}

// huffman sends a code, the highest bit first.
func (w *bitWriter) huffman(code, count int) {
	w.write(int(bits.Reverse16(uint16(code))>>(16-count)), count)
}

func (w *bitWriter) symbol(s int) {
	switch {
	case s < 144:
		w.huffman(0x30+s, 8)
	case s < 256:
		w.huffman(0x190+s-144, 9)
	case s < 280:
		w.huffman(s-256, 7)
	default:
		w.huffman(0xc0+s-280, 8)
	}
}
