package scene

import "strings"

// unitLength is the most of a unit that a sentence shows.
const unitLength = 24

// UnitOf returns the word that goes after a weight, or "" if there is none.
// The unit is given in the plural, so a weight of 1 may have to go without.
func (w Wording) UnitOf(weight Number) string {
	unit := Clip(OneLine(w.Unit), unitLength)
	switch {
	case weight != One:
		return unit
	case unit == "people":
		return "person"
	case len(unit) > 3 && strings.HasSuffix(unit, "s"):
		return ""
	}
	return unit
}

// Amount writes a weight as "12 people", or else as "12".
func (w Wording) Amount(weight Number) string {
	return strings.TrimSpace(weight.String() + " " + w.UnitOf(weight))
}

// Weighing writes a weight as "12 people", or else as "weight 12".
func (w Wording) Weighing(weight Number) string {
	if w.UnitOf(weight) == "" {
		return "weight " + weight.String()
	}
	return w.Amount(weight)
}
