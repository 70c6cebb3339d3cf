package scene

import (
	"errors"
	"strings"
)

var errGrouping = errors.New("could have a decimal comma or a thousands comma: write it with a point, or with no mark")

// A dialect reads cells. Where a cell can be read in two ways, it asks what the
// other cells of the file show. The zero value has no other cells.
type dialect struct {
	mark  func() byte      // the decimal mark, or 0
	order func() dateOrder // of dates such as 03/04

	rounded bool // some number had more than six decimals
	year    int64
}

// ParseNumber reads a number as a person types it. The error completes a
// sentence that begins with the text.
func ParseNumber(s string) (Number, error) {
	return new(dialect).number(strings.TrimSpace(s))
}

// Parse reads a position as a person types it. The error completes a sentence
// that begins with the text.
func (s Scale) Parse(text string) (int64, error) {
	return new(dialect).position(s.Kind, strings.TrimSpace(text))
}

// Rounds reports whether text is a number with more decimals than a Number keeps.
func Rounds(text string) bool {
	var d dialect
	_, err := d.number(strings.TrimSpace(text))
	return err == nil && d.rounded
}

func (d *dialect) number(s string) (Number, error) {
	if s == "" {
		return 0, errEmpty
	}
	if d.mark != nil && couldGroup(s, '.') && d.mark() == ',' {
		s = normalize(s, ',')
	}
	n, rounded, err := parseDecimal(s)
	if err == errNotNumber {
		mark := decimalMark(s)
		if couldGroup(s, ',') {
			if d.mark != nil {
				mark = d.mark()
			}
			if mark == 0 {
				return 0, errGrouping
			}
		}
		n, rounded, err = parseDecimal(normalize(s, max(mark, ',')))
	}
	d.rounded = d.rounded || rounded
	return n, err
}

func trimDegrees(s string) string {
	if s != "" && s[len(s)-1] > '9' {
		for _, sign := range [...]string{"°", "º", "˚", "deg"} {
			s = strings.TrimSuffix(s, sign)
		}
	}
	return strings.TrimSpace(s)
}

func (d *dialect) position(kind Kind, s string) (int64, error) {
	if s == "" {
		return 0, errEmpty
	}
	switch kind {
	case Day:
		return parseClock(s, 48)
	case Week:
		return parseWeek(s)
	case Months:
		return parseMonth(s)
	case Year:
		at, err := parseDate(s, eitherOrder)
		if (err == errDateOrder || at.shows != eitherOrder) && d.order != nil {
			if order := d.order(); at.shows != eitherOrder && at.shows != order {
				return 0, errors.New("has its day and month in the other order than an earlier date")
			} else if err != nil {
				at, err = parseDate(s, order)
			}
		}
		d.year = at.year
		return at.day, err
	default:
		n, err := d.number(trimDegrees(s))
		if n > maxPosition || n < -maxPosition {
			return 0, errTooLarge
		}
		return int64(n), err
	}
}

// kindOf returns the scale that a cell's spelling belongs to, Degrees for any
// plain number, and "" if the cell is no position. The value may still be wrong, as in 25:61.
func kindOf(s string) Kind {
	if len(s) > 40 {
		return ""
	}
	var d dialect
	if _, err := d.position(Degrees, s); err == nil || err == errGrouping {
		return Degrees
	}
	for _, kind := range [...]Kind{Day, Week, Months, Year} {
		switch _, err := d.position(kind, s); err {
		case errEmpty, errNotTime, errNotWeekday, errNotMonth, errNotDate:
		default:
			return kind
		}
	}
	return ""
}

// IsPosition reports whether a cell is spelled like a position on some scale.
func IsPosition(s string) bool { return kindOf(strings.TrimSpace(s)) != "" }

// IsNumber reports whether a cell is spelled like a number.
func IsNumber(s string) bool { return kindOf(strings.TrimSpace(s)) == Degrees }
