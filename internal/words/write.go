package words

import (
	"strings"
	"unicode/utf8"

	"github.com/arcclique/arcclique/internal/scene"
)

// This file turns a Text into what is shown.

// A Reader takes a text piece by piece, so that a view can give names and spans their markup. No piece is itself markup.
type Reader struct {
	Text func(text string)
	Arc  func(i int)
	Span func(name string, opens bool) // may be nil
}

// A Setting is the kind of text that an arc's name stands in, which decides what the name could be mistaken for.
type Setting uint8

// The settings.
const (
	AmongNames   Setting = iota // nothing
	AmongNumbers                // a number
	AmongSymbols                // a number, or one of the algorithm's letters
)

type writer struct {
	Reader
	language *Language
	scene    *scene.Scene // nil where the text should mention no arc
	setting  Setting
	midway   bool // a sentence has begun and not ended
	afterHan bool // the last character was Chinese
	spaceDue bool // a space follows that, unless the next is Chinese too
}

// Read passes the text to a reader. Its arcs are those of the scene.
func (t Text) Read(s scene.Scene, in Setting, r Reader) {
	w := &writer{Reader: r, language: present, scene: &s, setting: in}
	w.text(t)
	w.settle()
}

// Plain returns the text with the names of a scene's arcs in it.
func (t Text) Plain(s scene.Scene) string { return t.flatten(present, &s) }

// String returns a text that mentions no arc by its position.
func (t Text) String() string { return t.flatten(present, nil) }

// English is String for the command line, and for whatever is stored.
func (t Text) English() string { return t.flatten(nil, nil) }

// PlainEnglish is Plain for whatever is stored.
func (t Text) PlainEnglish(s scene.Scene) string { return t.flatten(nil, &s) }

func (t Text) flatten(language *Language, s *scene.Scene) string {
	var b strings.Builder
	w := &writer{language: language, scene: s, setting: AmongSymbols}
	w.Text = func(text string) { b.WriteString(text) }
	w.Arc = func(i int) { b.WriteString(scene.Clip(s.Label(i), nameLength)) }
	w.text(t)
	w.settle()
	return b.String()
}

func (w *writer) text(t Text) {
	if t.node != nil {
		t.node.write(w)
	}
}

// put writes a piece. Chinese has a space beside a slot only if the slot's value turns out not to be Chinese.
func (w *writer) put(text string) {
	if text == "" {
		return
	}
	shown, spaced := text, false
	if w.afterHan {
		shown, spaced = strings.CutPrefix(text, " ")
	}
	if w.spaceDue = w.spaceDue || spaced; shown == "" {
		return
	}
	if first, _ := utf8.DecodeRuneInString(shown); isHan(first) {
		w.spaceDue = false
	}
	w.settle()
	last, _ := utf8.DecodeLastRuneInString(strings.TrimSuffix(shown, " "))
	if w.afterHan = isHan(last); w.afterHan {
		shown, w.spaceDue = strings.CutSuffix(shown, " ")
	}
	w.Text(shown)
	if trimmed := strings.TrimRight(text, " "); trimmed != "" {
		last, _ := utf8.DecodeLastRuneInString(trimmed)
		w.midway = !strings.ContainsRune(".?¿¡。？", last)
	}
}

// settle writes a space that is due.
func (w *writer) settle() {
	if w.spaceDue {
		w.Text(" ")
	}
	w.afterHan, w.spaceDue = false, false
}

func isHan(r rune) bool { return r >= 0x3001 && r <= 0x9fff || r >= 0xff01 && r <= 0xff1f }

func (r raw) write(w *writer) { w.put(string(r)) }

func (s *within) write(w *writer) {
	if w.Span != nil {
		w.Span(s.span, true)
		defer w.Span(s.span, false)
	}
	w.text(s.text)
}

func (s *sentence) write(w *writer) {
	for rest := w.language.pattern(s); rest != ""; {
		var text, name string
		text, name, rest = NextSlot(rest)
		w.put(text)
		if name != "" {
			s.fill(w, name)
		}
	}
}

func (s *sentence) fill(w *writer, name string) {
	name, closes := strings.CutPrefix(name, "/")
	for _, slot := range s.slots {
		switch {
		case slot.name != name:
		case !slot.isSpan:
			w.text(slot.value)
		case w.Span != nil:
			w.settle() // it may stand for markup
			w.Span(name, !closes)
		}
	}
}

// NextSlot cuts a pattern at its first {name} or {/name}. Braces round anything else are text. If there is no slot, the
// name and the rest are empty.
func NextSlot(pattern string) (text, name, rest string) {
	open := -1
	for at := range len(pattern) {
		switch c := pattern[at]; {
		case c == '{':
			open = at
		case c == '}' && open >= 0 && at > open+1:
			return pattern[:open], pattern[open+1 : at], pattern[at+1:]
		case c == '/' && at == open+1, c == '-', 'a' <= c|0x20 && c|0x20 <= 'z':
		default:
			open = -1
		}
	}
	return pattern, "", ""
}
