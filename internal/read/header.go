package read

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/arcclique/arcclique/internal/read/spell"
)

// This file matches headers to roles. The words themselves are in spell/languages.txt.

// words splits a header, at capitals too, into the words outside brackets and those inside.
func words(header string) (outside, inside []string) {
	if len(header) > 80 {
		return nil, nil
	}
	var texts [2]strings.Builder
	depth, lower, digit := 0, false, false
	for _, r := range header {
		b := &texts[min(max(depth, 0), 1)]
		switch {
		case r == '(' || r == '[':
			depth++
		case r == ')' || r == ']':
			depth--
		case unicode.IsLetter(r) || unicode.IsDigit(r) || r == '#' || r >= 0x300 && r < 0x370:
			if lower && unicode.IsUpper(r) || digit && unicode.IsLetter(r) {
				b.WriteByte(' ')
			}
			b.WriteRune(r)
		default:
			b.WriteByte(' ')
		}
		lower, digit = unicode.IsLower(r), unicode.IsDigit(r)
	}
	return strings.Fields(spell.Fold(texts[0].String())), strings.Fields(spell.Fold(texts[1].String()))
}

// mentions reports whether any word of a header stands under a key in any language.
func mentions(header, key string) bool {
	outside, inside := words(header)
	return slices.ContainsFunc(append(outside, inside...), func(word string) bool { return spell.Known(key, word) })
}

// A vocabulary is a way to understand headers. The first is the plain English words, in which the last word counts.
// The others add rarer words or another language, and take the words in any order.
type vocabulary struct {
	language *spell.Language
	lists    map[string][]string // by key
}

func (v *vocabulary) isPlain() bool { return v.language == nil }

func plainEnglish() *vocabulary { return vocabularies()[0] }

var vocabularies = sync.OnceValue(func() (all []*vocabulary) {
	english := spell.English()
	rarer := map[string]string{"start": "other start", "end": "other end", "name": "other name", "qualifier": "compound"}
	for _, language := range append([]*spell.Language{nil}, spell.Languages()...) {
		v := &vocabulary{language, map[string][]string{}}
		for _, key := range append(roleNames[:], "either end", "moment", "qualifier", "filler") {
			if v.lists[key] = english.Words(key); language != nil {
				v.lists[key] = slices.Concat(language.Words(key), english.Words(key), english.Words(rarer[key]))
			}
		}
		all = append(all, v)
	}
	return all
})

// wordPenalty is what each further word of a header adds to its fit.
const wordPenalty = 100

// fit says how well a header suits a key: lower is better, and -1 is not at all.
func (v *vocabulary) fit(header, key string) int {
	w, _ := words(header)
	return v.fitWords(w, key)
}

func (v *vocabulary) fitWords(w []string, key string) int {
	isEnd := key == "start" || key == "end" || key == "either end"
	if len(w) == 0 || isEnd && len(w) > 1 && slices.ContainsFunc(w, func(word string) bool { return spell.English().Has("counting", word) }) {
		return -1
	}
	synonyms, qualifiers := v.lists[key], v.lists["qualifier"]
	idle := func(word string) bool { return slices.Contains(qualifiers, word) }
	if v.isPlain() {
		for len(w) > 1 && key != "range" && idle(w[len(w)-1]) {
			w = w[:len(w)-1]
		}
	} else if fillers := v.lists["filler"]; len(w) > 1 {
		telling := slices.DeleteFunc(slices.Clone(w), func(word string) bool {
			return slices.Contains(fillers, word) && word != "from" || isDigits(word) || idle(word) && !slices.Contains(synonyms, word)
		})
		if len(telling) > 0 {
			w = telling
		}
	}
	if len(w) > 3 {
		return -1
	}
	for rank, synonym := range synonyms {
		for k, word := range w {
			if k < len(w)-1 && (v.isPlain() || len(word) <= 3 || v.language == spell.English() && !isEnd) {
				continue
			}
			// Compounds such as starttime and Schichtbeginn count, but nothing else that holds the word.
			after, leads := strings.CutPrefix(word, synonym)
			before, trails := strings.CutSuffix(word, synonym)
			compound := isEnd && len(synonym) > 1 && (leads && (idle(after) || !v.isPlain() && idle(strings.TrimPrefix(after, "s"))) ||
				trails && !v.isPlain() && (idle(before) || idle(strings.TrimSuffix(before, "s"))))
			if word == synonym || compound {
				return rank + wordPenalty*(len(w)-1)
			}
		}
	}
	return -1
}

// fitsAny reports whether a header suits a key in some vocabulary.
func fitsAny(header, key string) bool {
	return slices.ContainsFunc(vocabularies(), func(v *vocabulary) bool { return v.fit(header, key) >= 0 })
}

// endNamed returns Start or End if a header names one, and else Range.
func endNamed(header string) Role {
	for _, role := range [...]Role{Start, End} {
		if fitsAny(header, role.String()) {
			return role
		}
	}
	return Range
}

// headsDay reports whether a header says "day" or "date", and nothing that could make it a day off.
func headsDay(header string) bool {
	w, _ := words(header)
	says := func(word string) bool { return spell.Known("day", word) }
	besides := func(word string) bool { return spell.Known("beside day", word) }
	other := func(word string) bool {
		return !says(word) && !besides(word) && !spell.Known("filler", word) && word != "s"
	}
	return len(w) > 0 && !slices.ContainsFunc(w, other) && (slices.ContainsFunc(w, says) || slices.ContainsFunc(w, besides))
}

// bound splits a header such as lonmin or "Max azimuth" into what it bounds and which end it is, Start or End.
func bound(header string) (stem string, role Role, ok bool) {
	w, _ := words(header)
	joined := strings.Join(w, "")
	for role, key := range [...]string{Start: "least", End: "most"} {
		for _, word := range spell.English().Words(key) {
			if k := slices.Index(w, word); k >= 0 {
				return strings.Join(slices.Delete(w, k, k+1), ""), Role(role), true
			}
			// Run together, it takes a known stem: "admin" is no least "ad".
			for _, stem := range [...]string{strings.TrimSuffix(joined, word), strings.TrimPrefix(joined, word)} {
				if stem != joined && (len(stem) == 1 && len(word) == 3 || spell.Known("circular", stem) || spell.Known("identifier", stem)) {
					return stem, Role(role), true
				}
			}
		}
	}
	return "", 0, false
}

// isHeader reports whether a row names the columns that say where arcs lie.
func isHeader(cells []string, choice Choice) bool {
	var heads [][]string
	for _, cell := range cells[:min(len(cells), 100)] {
		if w, _ := words(cell); slices.ContainsFunc(w, func(word string) bool { return !isDigits(word) }) {
			heads = append(heads, w)
		}
	}
	chosen := func(role Role) bool { return choice.names(role) && find(cells, 0, choice[role]) >= 0 }
	for _, v := range vocabularies() {
		has := func(role Role) bool {
			return chosen(role) || slices.ContainsFunc(heads, func(w []string) bool { return v.fitWords(w, role.String()) >= 0 })
		}
		for _, extent := range extents {
			named := !slices.ContainsFunc(extent, func(role Role) bool { return !has(role) })
			// Only the plainest header may also hold positions, such as years.
			if named && (v.isPlain() && len(extent) == 2 && extent[1] == End || wary.Ends(cells) == 0) {
				return true
			}
		}
	}
	return false
}
