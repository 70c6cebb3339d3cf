package words

import "strings"

// A Language holds the translations of a catalogue. The nil Language is English.
type Language struct {
	code    string
	plurals string              // a digit for the form of each count; empty for the English rule
	forms   map[string][]string // by Key
}

// EnglishCode is the code of the language that the sentences are written in.
const EnglishCode = "en"

// PluralCounts is how many counts a table gives the form for. Past those, the last two digits decide, as they do from 100 on.
const PluralCounts = 200

// The signs that part a table's entries, an entry's key and forms, and a key's context and English.
const (
	entryMark   = "\x1e"
	formMark    = "\x1f"
	contextMark = "\x04"
)

// Key returns the name under which a table has a sentence. For a plural, the English is the form for one.
func Key(context, english string) string {
	if context == "" {
		return english
	}
	return context + contextMark + english
}

// TableEntry returns one sentence's part of a table. A table is its entries, one after another, and web/words/words.js
// reads the same form.
func TableEntry(key string, forms ...string) string {
	return key + formMark + strings.Join(forms, formMark) + entryMark
}

// TableHead returns the entry that gives a table's language, and a digit for the form of each count.
func TableHead(code, plurals string) string { return TableEntry("", code, plurals) }

// ReadTable returns the language of a table, which is English if the table is empty.
func ReadTable(table string) *Language {
	if table == "" {
		return nil
	}
	l := &Language{forms: map[string][]string{}}
	for entry := range strings.SplitSeq(table, entryMark) {
		if key, forms, ok := strings.Cut(entry, formMark); ok {
			l.forms[key] = strings.Split(forms, formMark)
		}
	}
	if head := l.forms[""]; len(head) == 2 {
		l.code, l.plurals = head[0], head[1]
	}
	return l
}

// present is the language in which texts are shown. It is not passed about, since every picture would need it. That is
// safe because the page's program has one thread, and serves one element at a time.
var present *Language

// Use sets the language in which texts are shown from now on, and returns the one before.
func Use(l *Language) (before *Language) {
	before, present = present, l
	return before
}

// Code returns that of the present language.
func Code() string {
	if present == nil || present.code == "" {
		return EnglishCode
	}
	return present.code
}

// pattern returns a sentence's translation, or else its English.
func (l *Language) pattern(s *sentence) string {
	form := 0
	if s.other != "" && s.count != 1 {
		form = 1
	}
	english := [...]string{s.one, s.other}[form]
	if l == nil {
		return english
	}
	if count := max(s.count, -s.count); s.other != "" && len(l.plurals) == PluralCounts {
		form = int(l.plurals[min(count, 100+count%100)] - '0')
	}
	if forms := l.forms[Key(s.context, s.one)]; form < len(forms) {
		return forms[form]
	}
	return english
}
