package words

import (
	"errors"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/arcclique/arcclique/internal/scene"
)

type failure struct{ sentence Text }

// Error returns an error that a page can show in its reader's language. The sentence mentions no arc by its position.
func Error(sentence Text) error { return &failure{sentence} }

// Error follows Go's custom, of no capital and no full stop.
func (f *failure) Error() string {
	text := strings.TrimSuffix(strings.TrimSpace(f.sentence.English()), ".")
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToLower(first)) + text[size:]
}

// OfError returns what a page shows for an error, or for several that are joined. The system's errors are in English.
func OfError(err error) (all Text) {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, each := range joined.Unwrap() {
			all = Join(all, OfError(each))
		}
		return all
	}
	if f, ok := errors.AsType[*failure](err); ok {
		return f.sentence
	}
	if errors.Is(err, scene.ErrOverflow) {
		return Say("The weights add up to more than {most}, the largest total.", Number(scene.MaxWeight).As("most"))
	}
	text := strings.TrimSuffix(err.Error(), ".") + "."
	first, size := utf8.DecodeRuneInString(text)
	return Raw(string(unicode.ToUpper(first)) + text[size:])
}

// Blank leaves the slot {text} of an error's sentence open, for About to fill. So one error can serve for any cell or value.
var Blank Text

// About returns an error's sentence, with the text that it is about in quotes.
func About(err error, text string) Text {
	open, ok := OfError(err).node.(*sentence)
	if !ok {
		return OfError(err)
	}
	filled := *open
	filled.slots = append(slices.Clone(open.slots), Quote(text).As("text"))
	return Text{node: &filled}
}

// Quote shows a user's text in a sentence.
func Quote(text string) Text { return Raw(scene.Quote(text)) }

// Placed puts the place of a fault before the sentence about it.
func Placed(place, sentence Text) Text {
	// Translators: A place in a file, such as "Row 3", and a whole sentence about it.
	return InContext("fault", "{place}: {sentence}", place.As("place"), sentence.As("sentence"))
}
