package catalogue

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/arcclique/arcclique/internal/words"
)

const (
	plainLetters  = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	madeUpLetters = "áƀçďéƒğĥíĵķĺḿñóṕɋŕšťúṽŵẋýžÁƁÇĎÉḞĞĤÍĴĶĹḾÑÓṔɊŔŠŤÚṼŴẊÝŽ"
)

// MadeUp returns the PO file of a language for tests. Each sentence stands in ⟦ ⟧ and is 40% longer, and each of its letters
// has an accent. So a plain letter on the page did not come from the catalogue, even in a line that was wrapped or cut.
func MadeUp(entries []Entry) []byte { return write(entries, disguise) }

func disguise(pattern string) string {
	var b strings.Builder
	length := 0
	for rest := pattern; rest != ""; {
		var text, name string
		text, name, rest = words.NextSlot(rest)
		length += utf8.RuneCountInString(text)
		b.WriteString(strings.Map(accented, text))
		if name != "" {
			b.WriteString("{" + name + "}")
		}
	}
	if !strings.ContainsFunc(b.String(), func(r rune) bool { return r > unicode.MaxASCII }) {
		return pattern // it only joins other texts
	}
	// The brackets are part of the growth, and the rest can wrap as words do.
	padding := []rune(strings.Repeat(" ·····", length))[:max((length*2+4)/5-2, 0)]
	return "⟦" + b.String() + string(padding) + "⟧"
}

func accented(r rune) rune {
	if at := strings.IndexRune(plainLetters, r); at >= 0 {
		return []rune(madeUpLetters)[at]
	}
	return r
}
