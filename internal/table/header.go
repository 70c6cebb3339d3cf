package table

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// This file knows what people call their columns.

// synonyms lists the headers of each role. For names and weights, an earlier one wins.
var synonyms = [roles]string{
	Name:   "name label title arc id shift task event gene feature season description item",
	Start:  "start from begin starts begins beginning starting open opens head in",
	End:    "end to stop finish until till ends stops ending close closes tail out",
	Weight: "weight value w wt score cost count amount priority load demand",
	Range:  "range time times hours interval span period sector months dates when",
}

// qualifiers may stand beside a synonym without changing its meaning.
var qualifiers = strings.Fields("time date day month angle deg degrees bearing azimuth pos position hour at utc local bp coord")

// words splits a header, at capitals too, and leaves out what is in brackets.
func words(header string) []string {
	var b strings.Builder
	depth, lower := 0, false
	for _, r := range header {
		switch {
		case r == '(' || r == '[':
			depth++
		case r == ')' || r == ']':
			depth--
		case depth > 0:
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			if lower && unicode.IsUpper(r) {
				b.WriteByte(' ')
			}
			b.WriteRune(unicode.ToLower(r))
		default:
			b.WriteByte(' ')
		}
		lower = unicode.IsLower(r)
	}
	return strings.Fields(b.String())
}

// fit says how well a header suits a role: lower is better, and -1 is not at all.
func fit(header string, role Role) int {
	if len(header) > 80 {
		return -1
	}
	w := words(header)
	for len(w) > 1 && role != Range && slices.Contains(qualifiers, w[len(w)-1]) {
		w = w[:len(w)-1]
	}
	if len(w) == 0 || len(w) > 3 {
		return -1
	}
	last := w[len(w)-1]
	for rank, synonym := range strings.Fields(synonyms[role]) {
		// The last word counts, as in shift_start, and so does starttime.
		rest, ok := strings.CutPrefix(last, synonym)
		if ok && (rest == "" || (role == Start || role == End) && slices.Contains(qualifiers, rest)) {
			return rank + 100*(len(w)-1)
		}
	}
	return -1
}

// find returns the column that a Choice entry names, or -1.
func find(header []string, width int, name string) int {
	name = strings.TrimSpace(name)
	if i := slices.IndexFunc(header, func(h string) bool { return strings.EqualFold(h, name) }); i >= 0 {
		return i
	}
	if n, err := strconv.Atoi(name); err == nil && n >= 1 && n <= width {
		return n - 1
	}
	return -1
}

// isHeader reports whether a row names the columns of both ends.
func isHeader(cells []string, choice Choice) bool {
	has := func(role Role) bool {
		return choice.names(role) && find(cells, 0, choice[role]) >= 0 ||
			slices.ContainsFunc(cells, func(cell string) bool { return fit(cell, role) >= 0 })
	}
	return has(Start) && has(End) || has(Range) && positionsIn(cells) == 0
}
