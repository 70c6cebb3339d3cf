package words

import (
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
)

// This file has the slots for arcs and for lists. A text mentions an arc by its position, so a user's names never enter
// it, and a view can set each mention apart: an arc may well be called "a".

// nameLength is the most of an arc's name that a sentence shows.
const nameLength = 24

type mention struct {
	arc   int
	alone bool
}

// Arc mentions arc i in a sentence. A name that could be mistaken for something else is introduced, as in "arc 3".
func Arc(i int) Text { return Text{node: mention{arc: i}} }

// Name is Arc for a name that stands alone, where it cannot be mistaken.
func Name(i int) Text { return Text{node: mention{arc: i, alone: true}} }

func (m mention) write(w *writer) {
	switch {
	case m.alone || !IsMistakable(w.scene.Label(m.arc), w.setting):
		w.settle()
		w.Arc(m.arc)
		w.midway = true
	case w.midway:
		// Translators: Stands for an arc whose name is a number or a letter, within a sentence.
		w.text(InContext("name", "arc {name}", Name(m.arc).As("name")))
	default:
		// Translators: Stands for an arc whose name is a number or a letter, at the start of a sentence.
		w.text(InContext("name", "Arc {name}", Name(m.arc).As("name")))
	}
}

// IsMistakable reports whether a name could be taken for a number, or for one of the algorithm's letters.
func IsMistakable(name string, in Setting) bool {
	isNumeral := strings.Trim(name, "0123456789.,+-") == ""
	isSymbol := len(name) == 1 && strings.Contains("abuLQR", name)
	return in >= AmongNumbers && isNumeral || in == AmongSymbols && isSymbol
}

// Arcs lists some arcs in a sentence, and counts those past most.
func Arcs(arcs []int, most int) Text {
	return List(len(arcs), most, func(k int) Text { return Arc(arcs[k]) })
}

// Names is Arcs for a text that is shown without its scene.
func Names(s scene.Scene, arcs []int, most int) Text {
	return List(len(arcs), most, func(k int) Text { return Raw(scene.Clip(s.Label(arcs[k]), nameLength)) })
}

// List joins n items as "a, b and c", and counts those past most.
func List(n, most int, item func(k int) Text) Text {
	if n == 0 {
		return Text{}
	}
	if n == 1 {
		return item(0)
	}
	shown := min(n, most) - 1
	start := Series(shown, item)
	if n > most {
		// Translators: Ends a list that is too long to give in full. The list is one name, or several.
		return Plural(n-shown, "{list} and {n} other", "{list} and {n} others", start.As("list"), Count(n-shown).As("n"))
	}
	// Translators: Adds the last item to a list.
	return InContext("list", "{list} and {last}", start.As("list"), item(shown).As("last"))
}

// Series joins n items as "a, b, c".
func Series(n int, item func(k int) Text) (series Text) {
	for k := range n {
		if k == 0 {
			series = item(0)
			continue
		}
		// Translators: Adds an item to a list, other than its last.
		series = InContext("list", "{list}, {next}", series.As("list"), item(k).As("next"))
	}
	return series
}

type sequence struct {
	arcs []int
	most int
}

// Sequence spells out the beginning of one of the algorithm's lists, such as L.
func Sequence(arcs []int, most int) Text { return Text{node: sequence{arcs, most}} }

func (s sequence) write(w *writer) {
	for k, i := range s.arcs[:min(len(s.arcs), s.most)] {
		if k > 0 {
			w.put(" ")
		}
		w.text(Name(i))
	}
	if len(s.arcs) > s.most {
		w.put(" …")
	}
}
