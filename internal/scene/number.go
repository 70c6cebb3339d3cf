package scene

import (
	"strconv"
	"strings"
)

// A Number is an exact decimal, in millionths.
type Number int64

// One is the Number 1.
const One Number = 1_000_000

func (n Number) String() string {
	sign, size := "", uint64(n)
	if n < 0 {
		sign, size = "-", -size
	}
	text := sign + strconv.FormatUint(size/uint64(One), 10)
	if part := size % uint64(One); part != 0 {
		text += "." + strings.TrimRight(strconv.FormatUint(part+uint64(One), 10)[1:], "0")
	}
	return text
}
