// Package english helps with the command line's messages, which are only ever in English.
// Whatever a page shows goes through package words.
package english

import (
	"strconv"
)

// Count writes "1 arc" or "1,200 arcs".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return Thousands(n) + " " + noun + "s"
}

// Thousands writes a count with commas.
func Thousands(n int) string {
	if n < 1000 {
		return strconv.Itoa(n)
	}
	return Thousands(n/1000) + "," + strconv.Itoa(1000 + n%1000)[1:]
}
