package spell

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
	"unicode"
)

//go:embed languages.txt
var languageData string

// A Language is a section of languages.txt.
type Language struct {
	Code, Name string

	words  map[string][]string   // by key
	things map[string][][]string // by key, the names of each thing
}

// Languages returns English, and then the others.
var Languages = sync.OnceValue(func() []*Language { return learn(nil, languageData) })

// Learn adds to the languages' words. Those that only tables need come this way, so that the page's own program goes without them.
func Learn(text string) { learn(Languages(), text) }

func learn(all []*Language, text string) []*Language {
	var l *Language
	for line := range strings.Lines(text) {
		if code, name, found := strings.Cut(line, "] "); found && code[0] == '[' {
			k := slices.IndexFunc(all, func(l *Language) bool { return l.Code == code[1:] })
			if k < 0 {
				k, all = len(all), append(all, &Language{code[1:], strings.TrimSpace(name), map[string][]string{}, map[string][][]string{}})
			}
			l = all[k]
		} else if key, list, found := strings.Cut(line, ": "); found && key[0] != '#' {
			l.add(key, list)
		}
	}
	return all
}

// English is understood beside any other language.
func English() *Language { return Languages()[0] }

func (l *Language) add(key, list string) {
	for thing := range strings.SplitSeq(Fold(list), "|") {
		names := strings.Fields(thing)
		for k, name := range names {
			names[k] = strings.ReplaceAll(name, "_", " ")
		}
		l.words[key], l.things[key] = append(l.words[key], names...), append(l.things[key], names)
	}
}

// Words returns the folded words under a key.
func (l *Language) Words(key string) []string { return l.words[key] }

// Has reports whether a folded word stands under a key.
func (l *Language) Has(key, word string) bool { return slices.Contains(l.words[key], word) }

// Known reports whether a folded word stands under a key in any language.
func Known(key, word string) bool {
	return slices.ContainsFunc(Languages(), func(l *Language) bool { return l.Has(key, word) })
}

// find returns the one thing that a folded word names, or shortens to least letters or more. It returns -1 if there is none.
func (l *Language) find(key, word string, least int) int {
	found, matches := -1, 0
	for k, names := range l.things[key] {
		for _, name := range names {
			if word == name {
				return k
			}
			if len(word) >= least && found != k && strings.HasPrefix(name, word) {
				found, matches = k, matches+1
			}
		}
	}
	if matches > 1 {
		return -1
	}
	return found
}

var (
	accented   = []rune("àáâãäåçèéêëìíîïñòóôõöùúûü’")
	unaccented = []rune("aaaaaaceeeeiiiinooooouuuu'")
)

// Fold returns text in lower case, with no accents and with plain spaces.
func Fold(text string) string {
	if strings.IndexFunc(text, func(r rune) bool { return r >= 0x80 }) < 0 {
		return strings.ToLower(text)
	}
	text = strings.Map(func(r rune) rune {
		r = unicode.ToLower(r)
		switch {
		case r < 0x80:
			return r
		case r >= 0x300 && r < 0x370:
			return -1 // an accent that follows its letter
		case unicode.IsSpace(r):
			return ' '
		}
		if k := slices.Index(accented, r); k >= 0 {
			return unaccented[k]
		}
		return r
	}, text)
	return strings.ReplaceAll(text, "ß", "ss")
}
