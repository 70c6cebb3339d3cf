package option

import (
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/words"
)

// A Topic is something that a file can leave open.
type Topic int

// The topics.
const (
	Clock Topic = iota
	Decimals
	Dates
	Lengths
	Overnight
	LastDay
	BlankDay
	Monday
	Hyphen
	Midnights
	Backwards
	Language
	Mark
	Commented
	Strand
	OtherColumns
	Singles
	AllDay
	Irregular
	Terms
	Changed
	Copies
	topics
)

// topicWords has each topic's name, and then its values. They are public, in --assume and the assume attribute.
var topicWords = [topics]string{
	Clock:        "clock 24 12",
	Decimals:     "decimals minutes hours days",
	Dates:        "dates dmy mdy",
	Lengths:      "lengths seconds minutes hours days",
	Overnight:    "overnight day week",
	LastDay:      "last-day excluded included",
	BlankDay:     "blank-day above all skip",
	Monday:       "monday 0 1 2",
	Hyphen:       "hyphen range list",
	Midnights:    "midnights whole closed",
	Backwards:    "backwards wrap swap",
	Language:     "language",
	Mark:         "mark point comma",
	Commented:    "commented skip read",
	Strand:       "strand ignore swap plus",
	OtherColumns: "other-columns ignore",
	Singles:      "singles skip add only",
	AllDay:       "all-day skip keep",
	Irregular:    "irregular keep skip",
	Terms:        "terms all first last",
	Changed:      "changed ignore add",
	Copies:       "copies keep merge",
}

func (t Topic) words() (name string, values []string) {
	all := strings.Fields(topicWords[t])
	if t == Language {
		for _, l := range spell.Languages() {
			all = append(all, l.Code)
		}
	}
	return all[0], all[1:]
}

// Way returns the reading in which a topic has a value.
func (t Topic) Way(value string, text words.Text) Way {
	name, _ := t.words()
	return Way{text, "assume", name + "=" + value}
}

// Assumptions hold the user's word on each topic, or "".
type Assumptions [topics]string

// add reads "clock=12,dates=dmy".
func (a *Assumptions) add(text string) error {
	var names []string
	for t := range topics {
		name, _ := t.words()
		names = append(names, name)
	}
	for part := range strings.FieldsFuncSeq(strings.ToLower(text), func(r rune) bool { return r == ',' || r == ' ' }) {
		name, value, _ := strings.Cut(part, "=")
		t := Topic(slices.Index(names, name))
		if t < 0 {
			return words.Error(words.Say("{text} is not TOPIC=VALUE: the topics are {topics}.", words.Blank.As("text"), words.Raw(strings.Join(names, ", ")).As("topics")))
		}
		if _, values := t.words(); !slices.Contains(values, value) {
			return words.Error(words.Say("{text} is wrong: {topic} takes one of {values}.",
				words.Blank.As("text"), words.Raw(name).As("topic"), words.Raw(strings.Join(values, ", ")).As("values")))
		}
		a[t] = value
	}
	return nil
}

// Dialect returns the spellings that the user has fixed.
func (a Assumptions) Dialect() (d spell.Dialect) {
	d.Order = map[string]spell.Order{"dmy": spell.DayFirst, "mdy": spell.MonthFirst}[a[Dates]]
	d.Mark = map[string]byte{"point": '.', "comma": ','}[a[Mark]]
	d.Decimals = map[string]spell.Decimals{"minutes": spell.OfMinutes, "hours": spell.OfHours, "days": spell.OfDays}[a[Decimals]]
	d.Listing = a[Hyphen] == "list"
	for _, l := range spell.Languages() {
		if l.Code == a[Language] {
			d.Language = l
		}
	}
	return d
}

// DateWays returns the two orders of a date, day first and then month first.
func DateWays() []Way {
	return []Way{Dates.Way("dmy", words.Say("The day comes first, so 03/04 is 3 April")), Dates.Way("mdy", words.Say("The month comes first, so 03/04 is 4 March"))}
}

// ClockWays returns the two clocks.
func ClockWays() []Way {
	return []Way{Clock.Way("24", words.Say("Read 24 hours, so 5:00 is 5 am")), Clock.Way("12", words.Say("Read a working day, so 5:00 is 5 pm"))}
}

// DecimalWays returns the ways for some meanings of the point in a time.
func DecimalWays(meanings ...spell.Decimals) (ways []Way) {
	all := [...]Way{
		spell.OfMinutes: Decimals.Way("minutes", words.Say("Minutes follow the point, so 7.30 is 07:30")),
		spell.OfHours:   Decimals.Way("hours", words.Say("They count hours, so 7.5 is 07:30")),
		spell.OfDays:    Decimals.Way("days", words.Say("They are parts of a day, so 0.25 is 06:00")),
	}
	for _, meaning := range meanings {
		ways = append(ways, all[meaning])
	}
	return ways
}
