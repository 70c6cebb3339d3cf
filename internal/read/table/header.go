package table

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/spell"
)

// This file matches headers to roles. The words themselves are in headers.txt.

//go:embed headers.txt
var headerWords string

func init() { spell.Learn(headerWords) }

// Words splits a header, at capitals too, into the words outside brackets and those inside.
func Words(header string) (outside, inside []string) {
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

// Mentions reports whether any word of a header stands under a key in any language.
func Mentions(header, key string) bool {
	outside, inside := Words(header)
	return slices.ContainsFunc(append(outside, inside...), func(word string) bool { return spell.Known(key, word) })
}

// A Vocabulary is a way to understand headers. The first is the plain English words, in which the last word counts.
// The others add rarer words or another language, and take the words in any order.
type Vocabulary struct {
	Language *spell.Language
	lists    map[string][]string // by key
}

// IsPlain reports whether it is the first.
func (v *Vocabulary) IsPlain() bool { return v.Language == nil }

// PlainEnglish returns the first vocabulary.
func PlainEnglish() *Vocabulary { return Vocabularies()[0] }

// Vocabularies returns them all.
var Vocabularies = sync.OnceValue(func() (all []*Vocabulary) {
	english := spell.English()
	rarer := map[string]string{"start": "other start", "end": "other end", "name": "other name", "qualifier": "compound"}
	for _, language := range append([]*spell.Language{nil}, spell.Languages()...) {
		v := &Vocabulary{language, map[string][]string{}}
		for _, key := range strings.Split("name,start,end,weight,range,day,duration,centre,width,either end,moment,qualifier,filler", ",") {
			if v.lists[key] = english.Words(key); language != nil {
				v.lists[key] = slices.Concat(language.Words(key), english.Words(key), english.Words(rarer[key]))
			}
		}
		all = append(all, v)
	}
	return all
})

// WordPenalty is what each further word of a header adds to its fit.
const WordPenalty = 100

// Fit says how well a header suits a key: lower is better, and -1 is not at all.
func (v *Vocabulary) Fit(header, key string) int {
	w, _ := Words(header)
	return v.fitWords(w, key)
}

func (v *Vocabulary) fitWords(w []string, key string) int {
	isEnd := key == "start" || key == "end" || key == "either end"
	counts := func(word string) bool { return spell.English().Has("counting", word) }
	if isEnd && len(w) > 1 && slices.ContainsFunc(w, counts) {
		return -1 // as in "number of stops"
	}
	if w = v.telling(w, key); len(w) > 3 {
		return -1
	}
	for rank, synonym := range v.lists[key] {
		for k, word := range w {
			m := match{v, word, synonym, isEnd, k == len(w)-1}
			if slices.ContainsFunc(positionRules, m.passes) && slices.ContainsFunc(spellingRules, m.passes) {
				return rank + WordPenalty*(len(w)-1)
			}
		}
	}
	return -1
}

// telling drops the words of a header that say nothing of its role, as "time" does in "start time".
func (v *Vocabulary) telling(w []string, key string) []string {
	if v.IsPlain() {
		for len(w) > 1 && key != "range" && v.qualifies(w[len(w)-1]) {
			w = w[:len(w)-1]
		}
		return w
	}
	telling := slices.DeleteFunc(slices.Clone(w), func(word string) bool {
		isFiller := slices.Contains(v.lists["filler"], word) && word != "from"
		return isFiller || spell.AllDigits(word) || v.qualifies(word) && !slices.Contains(v.lists[key], word)
	})
	if len(telling) == 0 {
		return w
	}
	return telling
}

func (v *Vocabulary) qualifies(word string) bool { return slices.Contains(v.lists["qualifier"], word) }

// A match is a word of a header, tried against one synonym. It must pass a rule on its position, and one on its spelling.
type match struct {
	*Vocabulary
	word, synonym string
	isEnd, isLast bool
}

func (m match) passes(rule func(match) bool) bool { return rule(m) }

var positionRules = []func(match) bool{
	// shift start
	func(m match) bool { return m.isLast },
	// start of play
	func(m match) bool { return !m.IsPlain() && len(m.word) > 3 && m.isEnd },
	// durée prévue
	func(m match) bool { return !m.IsPlain() && len(m.word) > 3 && m.Language != spell.English() },
}

var spellingRules = []func(match) bool{
	// start
	func(m match) bool { return m.word == m.synonym },
	// starttime
	func(m match) bool { return m.compounds(m.synonym, "") },
	// Anfangszeit
	func(m match) bool { return !m.IsPlain() && m.compounds(m.synonym+"s", "") },
	// Schichtbeginn and Arbeitsbeginn
	func(m match) bool {
		return !m.IsPlain() && (m.compounds("", m.synonym) || m.compounds("", "s"+m.synonym))
	},
}

// compounds reports whether the word is a qualifier between two given parts. Only ends are written so.
func (m match) compounds(before, after string) bool {
	rest, leads := strings.CutPrefix(m.word, before)
	rest, trails := strings.CutSuffix(rest, after)
	return m.isEnd && len(m.synonym) > 1 && leads && trails && m.qualifies(rest)
}

// FitsAny reports whether a header suits a key in some vocabulary.
func FitsAny(header, key string) bool {
	return slices.ContainsFunc(Vocabularies(), func(v *Vocabulary) bool { return v.Fit(header, key) >= 0 })
}

// endNamed returns the start or the end if a header names one, and else the range.
func endNamed(header string) option.Role {
	for _, role := range [...]option.Role{option.Start, option.End} {
		if FitsAny(header, role.String()) {
			return role
		}
	}
	return option.Range
}

// HeadsDay reports whether a header says "day" or "date", and nothing that could make it a day off.
func HeadsDay(header string) bool {
	w, _ := Words(header)
	says := func(word string) bool { return spell.Known("day", word) }
	besides := func(word string) bool { return spell.Known("beside day", word) }
	other := func(word string) bool {
		return !says(word) && !besides(word) && !spell.Known("filler", word) && word != "s"
	}
	return len(w) > 0 && !slices.ContainsFunc(w, other) && (slices.ContainsFunc(w, says) || slices.ContainsFunc(w, besides))
}

// Bound splits a header such as lonmin or "Max azimuth" into what it bounds and which end it is.
func Bound(header string) (stem string, role option.Role, ok bool) {
	w, _ := Words(header)
	joined := strings.Join(w, "")
	for role, key := range [...]string{option.Start: "least", option.End: "most"} {
		for _, word := range spell.English().Words(key) {
			if k := slices.Index(w, word); k >= 0 {
				return strings.Join(slices.Delete(w, k, k+1), ""), option.Role(role), true
			}
			// Run together, it takes a known stem: "admin" is no least "ad".
			for _, stem := range [...]string{strings.TrimSuffix(joined, word), strings.TrimPrefix(joined, word)} {
				if stem != joined && (len(stem) == 1 && len(word) == 3 || spell.Known("circular", stem) || spell.Known("identifier", stem)) {
					return stem, option.Role(role), true
				}
			}
		}
	}
	return "", 0, false
}

// isHeader reports whether a row names the columns that say where arcs lie.
func isHeader(cells []string, choice option.Choice) bool {
	var heads [][]string
	for _, cell := range cells[:min(len(cells), 100)] {
		if w, _ := Words(cell); slices.ContainsFunc(w, func(word string) bool { return !spell.AllDigits(word) }) {
			heads = append(heads, w)
		}
	}
	chosen := func(role option.Role) bool { return choice.Names(role) && option.Find(cells, 0, choice[role]) >= 0 }
	for _, v := range Vocabularies() {
		has := func(role option.Role) bool {
			return chosen(role) || slices.ContainsFunc(heads, func(w []string) bool { return v.fitWords(w, role.String()) >= 0 })
		}
		for _, extent := range option.Extents {
			named := !slices.ContainsFunc(extent, func(role option.Role) bool { return !has(role) })
			// Only the plainest header may also hold positions, such as years.
			if named && (v.IsPlain() && len(extent) == 2 && extent[1] == option.End || Wary.Ends(cells) == 0) {
				return true
			}
		}
	}
	return false
}

// LastWord returns the last word of a header, or "".
func LastWord(header string) string {
	w, _ := Words(header)
	if len(w) == 0 {
		return ""
	}
	return w[len(w)-1]
}
