package spell

import (
	"strings"
	"unicode"

	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// ParseNumber reads a number as a person types it.
func ParseNumber(s string) (scene.Number, error) {
	n, _, err := Dialect{}.Number(strings.TrimSpace(s))
	return n, err
}

// Rounds reports whether text is a number with more decimals than a Number keeps.
func Rounds(text string) bool {
	_, rounded, err := Dialect{}.Number(strings.TrimSpace(text))
	return err == nil && rounded
}

// ParsePeriod reads the period of the units scale.
func ParsePeriod(s string) (scene.Number, error) {
	n, err := ParseNumber(s)
	switch {
	case err != nil:
		return 0, err
	case n <= 0:
		return 0, words.Error(words.Say("{text} is not above zero.", words.Blank.As("text")))
	case n > scene.MaxPosition:
		return 0, errTooLarge
	}
	return n, nil
}

// Number reads a number, and reports whether it had to be rounded.
func (d Dialect) Number(s string) (n scene.Number, rounded bool, err error) {
	if s == "" {
		return 0, false, ErrEmpty
	}
	if d.Mark == ',' && CouldGroup(s, '.') {
		s = normalize(s, ',')
	}
	if n, rounded, err = parseDecimal(s); err != errNotNumber {
		return n, rounded, err
	}
	mark := DecimalMark(s)
	if CouldGroup(s, ',') {
		if mark = d.Mark; mark == 0 {
			return 0, false, ErrGrouping
		}
	}
	return parseDecimal(normalize(s, max(mark, ',')))
}

// IsNumber reports whether a cell is spelled like a number.
func IsNumber(s string) bool {
	_, _, err := Dialect{}.Number(s)
	return err == nil || err == ErrGrouping
}

const currencySigns = "$€£¥₹₩₽₺₪฿¢"

// CutUnit parts an amount such as "$1,200" or "3 kg" into its number and its unit. Any other text comes back whole.
func CutUnit(s string) (number, unit string) {
	first, last := strings.IndexAny(s, "0123456789"), strings.LastIndexAny(s, "0123456789")
	if first < 0 || first == 0 && last == len(s)-1 || len(s) > 60 {
		return s, ""
	}
	before, number, after := s[:first], s[first:last+1], strings.TrimSpace(s[last+1:])
	if rest, found := strings.CutSuffix(before, "."); found && strings.IndexFunc(rest, unicode.IsLetter) < 0 {
		before, number = rest, "0."+number
	}
	before, leads := cutSign(before)
	before, follows := strings.CutSuffix(strings.TrimSpace(before), "-")
	if leads || follows {
		number = "-" + number
	}
	before = strings.TrimSpace(before)
	after = strings.TrimSpace(strings.TrimPrefix(strings.TrimPrefix(after, ",-"), ".-")) // as in 12,- €
	strange := func(r rune) bool { return !unicode.IsLetter(r) && !strings.ContainsRune(currencySigns+"%/.²³ ", r) }
	if before != "" && !IsCurrency(before) || strings.IndexFunc(after, strange) >= 0 || before+after == "" || !IsNumber(number) {
		return s, ""
	}
	return number, strings.TrimSpace(before + " " + after)
}

// IsCurrency reports whether a unit is a sign such as $ or R$, or a common code such as EUR.
func IsCurrency(unit string) bool {
	const codes = " usd eur gbp chf jpy cad aud nzd brl mxn inr cny sek nok dkk pln czk zar kr rs "
	sign := strings.TrimLeftFunc(strings.TrimSuffix(unit, "."), unicode.IsLetter)
	return sign != "" && len(unit) <= 5 && strings.Contains(currencySigns, sign) ||
		unit != "" && strings.Contains(codes, " "+strings.ToLower(strings.TrimSuffix(unit, "."))+" ")
}
