// Package qr makes QR codes of links: byte mode, the lowest level of error
// correction, and mask 0, since compressed data suits any mask.
//
// rsc.io/qr/coding makes the codewords. Its layout code would link fmt into the
// wasm, which the download cannot afford, so the modules are placed here.
package qr

import "rsc.io/qr/coding"

// blockCounts is the number of error correction blocks at level L, from version 1.
var blockCounts = [coding.MaxVersion]int{
	1, 1, 1, 1, 1, 2, 2, 2, 2, 4, 4, 4, 4, 4, 6, 6, 6, 6, 7, 8,
	8, 9, 9, 10, 12, 12, 12, 13, 14, 15, 16, 17, 18, 19, 19, 20, 21, 22, 24, 25,
}

// A Code is a square of modules.
type Code struct {
	Size        int
	dark, taken []bool
}

// Dark reports whether the module in column x of row y is dark.
func (c *Code) Dark(x, y int) bool { return c.dark[y*c.Size+x] }

func (c *Code) set(x, y int, dark bool) {
	if min(x, y) >= 0 && max(x, y) < c.Size {
		c.dark[y*c.Size+x], c.taken[y*c.Size+x] = dark, true
	}
}

// Encode returns the smallest code that holds text, or nil if none does.
func Encode(text string) *Code {
	for v := coding.Version(coding.MinVersion); v <= coding.MaxVersion; v++ {
		if coding.String(text).Bits(v) <= 8*v.DataBytes(coding.L) {
			size := 17 + 4*int(v)
			c := &Code{Size: size, dark: make([]bool, size*size), taken: make([]bool, size*size)}
			c.drawPatterns(int(v))
			c.drawData(codewords(text, v))
			return c
		}
	}
	return nil
}

// codewords returns the data and then the check bytes, each dealt out from their blocks in turn.
func codewords(text string, v coding.Version) (out []byte) {
	var bits coding.Bits
	coding.String(text).Encode(&bits, v)
	bits.AddCheckBytes(v, coding.L)
	blocks, split := blockCounts[v-1], v.DataBytes(coding.L)
	for _, part := range [][]byte{bits.Bytes()[:split], bits.Bytes()[split:]} {
		length, short := len(part)/blocks, blocks-len(part)%blocks // the later blocks are one longer
		for i := range length + 1 {
			for b := range blocks {
				if i < length || b >= short {
					out = append(out, part[b*length+max(b-short, 0)+i])
				}
			}
		}
	}
	return out
}

func (c *Code) drawPatterns(version int) {
	// target draws square rings round a centre; a set bit of rings makes that ring dark.
	target := func(cx, cy, reach, rings int) {
		for y := -reach; y <= reach; y++ {
			for x := -reach; x <= reach; x++ {
				c.set(cx+x, cy+y, rings>>max(x, -x, y, -y)&1 == 1)
			}
		}
	}
	last := c.Size - 1
	for i := range c.Size {
		c.set(i, 6, i%2 == 0)
		c.set(6, i, i%2 == 0)
	}
	for _, centre := range [][2]int{{3, 3}, {last - 3, 3}, {3, last - 3}} {
		target(centre[0], centre[1], 4, 0b1011)
	}
	if version > 1 {
		count := version/7 + 2
		step := (8*version + 3*count + 5) / (4*count - 4) * 2
		centres := []int{6}
		for k := range count - 1 {
			centres = append(centres, last-6-k*step)
		}
		for i, x := range centres {
			for j, y := range centres {
				if i+j > 1 { // the others would lie on the three finders
					target(x, y, 2, 0b101)
				}
			}
		}
	}

	const format = 0x77c4 // level L, mask 0
	for i := range 15 {
		dark := format>>i&1 == 1
		if i < 8 {
			c.set(8, i+i/6, dark)
			c.set(last-i, 8, dark)
		} else {
			c.set(14-i+(14-i)/6, 8, dark)
			c.set(8, last-14+i, dark)
		}
	}
	c.set(8, last-7, true)
	if version >= 7 {
		check := version
		for range 12 {
			check = check<<1 ^ check>>11*0x1f25
		}
		for i := range 18 {
			dark := (version<<12|check)>>i&1 == 1
			c.set(last-10+i%3, i/3, dark)
			c.set(i/3, last-10+i%3, dark)
		}
	}
}

// drawData fills the free modules, two columns at a time, from the bottom right and up and down in turn.
func (c *Code) drawData(data []byte) {
	bit, upwards := 0, true
	for right := c.Size - 1; right > 0; right, upwards = right-2, !upwards {
		if right == 6 {
			right-- // the timing pattern's column
		}
		for k := range 2 * c.Size {
			x, y := right-k%2, k/2
			if upwards {
				y = c.Size - 1 - y
			}
			if !c.taken[y*c.Size+x] {
				one := bit < 8*len(data) && data[bit/8]>>(7-bit%8)&1 == 1
				c.set(x, y, one != ((x+y)%2 == 0))
				bit++
			}
		}
	}
}
