package spell

import (
	"math"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

const decimals = 6

// What can be wrong with any cell, and with a number.
var (
	ErrEmpty     = words.Error(words.Say("{text} is empty.", words.Blank.As("text")))
	ErrGrouping  = words.Error(words.Say("{text} could have a decimal comma or a thousands comma: write it with a point, or with no mark.", words.Blank.As("text")))
	errNotNumber = words.Error(words.Say("{text} is not a number.", words.Blank.As("text")))
	errTooLarge  = words.Error(words.Say("{text} is too large.", words.Blank.As("text")))
)

// parseDecimal reads a number as programs write it: a sign, digits, a point and
// an exponent. Further decimals than six are rounded, half away from zero.
func parseDecimal(s string) (n scene.Number, rounded bool, err error) {
	s, negative := cutSign(s)
	whole, s := cutDigits(s)
	part := ""
	if s != "" && s[0] == '.' {
		part, s = cutDigits(s[1:])
	}
	if whole == "" && part == "" {
		return 0, false, errNotNumber
	}
	keep := len(whole) + decimals // digits at or above the millionths
	if s != "" {
		exponent, err := strconv.ParseInt(s[1:], 10, 16)
		if s[0]|0x20 != 'e' || err != nil {
			return 0, false, errNotNumber
		}
		keep += int(exponent)
	}

	var size uint64
	const most = math.MaxInt64 / 10
	up := false
	for _, digits := range [2]string{whole, part} {
		for i := range len(digits) {
			digit := digits[i] - '0'
			switch {
			case keep <= 0:
				up = up || keep == 0 && digit >= 5
				rounded = rounded || digit != 0
			case size > most:
				return 0, false, errTooLarge
			default:
				size = size*10 + uint64(digit)
			}
			keep--
		}
	}
	for ; keep > 0 && size != 0; keep-- {
		if size > most {
			return 0, false, errTooLarge
		}
		size *= 10
	}
	if up {
		size++
	}
	if size > math.MaxInt64 {
		return 0, false, errTooLarge
	}
	if negative {
		return -scene.Number(size), rounded, nil
	}
	return scene.Number(size), rounded, nil
}

func cutSign(s string) (rest string, negative bool) {
	if s != "" && (s[0] == '-' || s[0] == '+') {
		return s[1:], s[0] == '-'
	}
	return strings.CutPrefix(s, "−")
}

func cutDigits(s string) (digits, rest string) {
	i := 0
	for i < len(s) && s[i]-'0' <= 9 {
		i++
	}
	return s[:i], s[i:]
}

// AllDigits reports whether a text has digits, and nothing else.
func AllDigits(s string) bool {
	digits, rest := cutDigits(s)
	return digits != "" && rest == ""
}

// CouldGroup reports whether the one separator in s could mark thousands as well
// as decimals, as in 1,234.
func CouldGroup(s string, separator byte) bool {
	at := len(s) - 4
	if at < 1 || s[at] != separator || !AllDigits(s[at+1:]) {
		return false
	}
	lead, _ := cutSign(s[:at])
	return len(lead) <= 3 && AllDigits(lead) && lead[0] != '0'
}

// DecimalMark returns the mark that s shows to be the decimal one, or 0 if s does not tell.
func DecimalMark(s string) byte {
	last := strings.LastIndexAny(s, ".,")
	if last < 0 || CouldGroup(s, s[last]) {
		return 0
	}
	if strings.IndexByte(s, s[last]) < last { // repeated, so it marks thousands
		return '.' + ',' - s[last]
	}
	return s[last]
}

// normalize rewrites a number with this decimal mark in the form that
// parseDecimal reads. It returns "" for two signs or badly grouped thousands.
func normalize(s string, mark byte) string {
	s, negative := cutSign(s)
	if rest, _ := cutSign(s); rest != s {
		return ""
	}
	whole, part, hasPart := strings.Cut(s, string(rune(mark)))
	groups := strings.Split(strings.Map(func(r rune) rune {
		if strings.ContainsRune(".,'’ \u00a0\u202f", r) {
			return ' '
		}
		return r
	}, whole), " ")
	for i, group := range groups {
		if len(groups) > 1 && (!AllDigits(group) || len(group) > 3 || i > 0 && len(group) < 3) {
			return ""
		}
	}
	s = strings.Join(groups, "")
	if negative {
		s = "-" + s
	}
	if hasPart {
		s += "." + part
	}
	return s
}
