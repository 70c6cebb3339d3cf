package words

import (
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
)

// This file has the slots for numbers, and for numbers with their units.

// Number writes a weight or a sum as a field shows it.
func Number(n scene.Number) Text { return Raw(n.String()) }

// Count writes how many there are, in groups of three digits.
func Count(n int) Text {
	if n < 1000 {
		return Digits(n)
	}
	// Translators: A number such as 12,345, with what your language puts before its last three digits.
	return InContext("number", "{thousands},{rest}", Count(n/1000).As("thousands"), Raw(strconv.Itoa(1000 + n%1000)[1:]).As("rest"))
}

// Digits writes a number that names something, such as a problem or a step.
func Digits(n int) Text { return Raw(strconv.Itoa(n)) }

// Coins writes a weight as so many coins.
func Coins(n scene.Number) Text {
	if n == 0 {
		// Translators: An amount of zero, as in "Cat has no coins left".
		return InContext("amount", "no coins")
	}
	count := int(n / scene.One)
	if n%scene.One != 0 {
		count = 2
	}
	// Translators: An amount, which other sentences take as what an arc has or pays. It may have decimals.
	return Plural(count, "{n} coin", "{n} coins", Number(n).As("n"))
}

// unitLength is the most of a unit that a sentence shows.
const unitLength = 24

// Unit returns the word that goes after a weight, if there is one. A scene gives its unit in the plural, so a weight of 1
// may have to go without.
func Unit(w scene.Wording, weight scene.Number) Text {
	unit := scene.Clip(scene.OneLine(w.Unit), unitLength)
	switch {
	case weight != scene.One:
	case unit == "people":
		// Translators: The unit "people", after a weight of 1.
		return InContext("unit", "person")
	case len(unit) > 3 && strings.HasSuffix(unit, "s"), Stored(unit).String() != unit:
		return Text{}
	}
	return Stored(unit)
}

// Amount writes a weight as "12 people", or else as "12".
func Amount(w scene.Wording, weight scene.Number) Text {
	unit := Unit(w, weight)
	if unit.IsEmpty() {
		return Number(weight)
	}
	// Translators: A weight and the scene's unit, as in "12 people".
	return InContext("amount", "{n} {unit}", Number(weight).As("n"), unit.As("unit"))
}

// Weighing writes a weight as "12 people", or else as "weight 12".
func Weighing(w scene.Wording, weight scene.Number) Text {
	if !Unit(w, weight).IsEmpty() {
		return Amount(w, weight)
	}
	// Translators: An amount in a scene that has no unit. It stands where "12 people" would.
	return InContext("amount", "weight {n}", Number(weight).As("n"))
}
