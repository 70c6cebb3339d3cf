package words

import (
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
)

// This file has the slots for positions on the circle.

// calendar has the short names that Scale.Format writes.
var calendar = []Text{
	InContext("weekday", "Mon"), InContext("weekday", "Tue"), InContext("weekday", "Wed"), InContext("weekday", "Thu"),
	InContext("weekday", "Fri"), InContext("weekday", "Sat"), InContext("weekday", "Sun"),
	InContext("month", "Jan"), InContext("month", "Feb"), InContext("month", "Mar"), InContext("month", "Apr"),
	InContext("month", "May"), InContext("month", "Jun"), InContext("month", "Jul"), InContext("month", "Aug"),
	InContext("month", "Sep"), InContext("month", "Oct"), InContext("month", "Nov"), InContext("month", "Dec"),
}

// Calendar translates the short name of a weekday or a month, and leaves any other text as it is.
func Calendar(name string) Text {
	for _, t := range calendar {
		if t.node.(*sentence).one == name {
			return t
		}
	}
	return Raw(name)
}

// Position writes a position for use in a sentence.
func Position(s scene.Scale, x int64) Text {
	if s.Kind == scene.Degrees {
		return Raw(s.Format(x) + "°")
	}
	return position(s.Kind, s.Format(x))
}

// position translates what Scale.Format writes.
func position(kind scene.Kind, text string) Text {
	first, second, _ := strings.Cut(text, " ")
	switch kind {
	case scene.Week:
		// Translators: A time in the week, as in "Mon 09:00".
		return InContext("position", "{weekday} {time}", Calendar(first).As("weekday"), Raw(second).As("time"))
	case scene.Year:
		// Translators: A date, as in "5 Nov".
		return InContext("position", "{day} {month}", Raw(first).As("day"), Calendar(second).As("month"))
	}
	return Calendar(text)
}

// Field returns what a field shows of an arc. For a position, Typed is its inverse.
func Field(s scene.Scene, i int, f scene.Field) Text {
	if f == scene.Start || f == scene.End {
		return position(s.Scale.Kind, s.Text(i, f))
	}
	return Raw(s.Text(i, f))
}

// Typed puts into English a position that is written as Field writes them, whatever its case and its spaces. It leaves any other text as it is.
func Typed(kind scene.Kind, text string) string {
	const number = "\x00"
	tidy := func(text string) string { return strings.Join(strings.Fields(strings.ToLower(text)), "") }
	names, form := calendar[7:], "_"
	switch kind {
	case scene.Week:
		names, form = calendar[:7], "_ "+number
	case scene.Year:
		form = number + " _"
	case scene.Months:
	default:
		return text
	}
	for _, name := range names {
		english := strings.Replace(form, "_", name.English(), 1)
		before, after, _ := strings.Cut(tidy(position(kind, english).String()), number)
		rest, leads := strings.CutPrefix(tidy(text), before)
		rest, trails := strings.CutSuffix(rest, after)
		isNumber := rest != "" && rest[0]-'0' <= 9 && (kind == scene.Week || strings.Trim(rest, "0123456789") == "")
		if leads && trails && (isNumber && kind != scene.Months || rest == "" && kind != scene.Year) {
			return strings.TrimSpace(strings.Replace(english, number, rest, 1))
		}
	}
	return text
}

// At writes a position with its preposition, as in "at 22:00" and "in Nov".
func At(s scene.Scale, x int64) Text {
	switch s.Kind {
	case scene.Months:
		// Translators: Says where on the circle something is, as in "in Nov".
		return InContext("position", "in {month}", Position(s, x).As("month"))
	case scene.Year, scene.Week:
		// Translators: Says where on the circle something is, as in "on 5 Nov" or "on Mon 09:00".
		return InContext("position", "on {day}", Position(s, x).As("day"))
	case scene.Day:
		// Translators: Says where on the circle something is, as in "at 22:00".
		return InContext("position", "at {time}", Position(s, x).As("time"))
	}
	// Translators: Says where on the circle something is, as in "at 240°".
	return InContext("position", "at {place}", Position(s, x).As("place"))
}
