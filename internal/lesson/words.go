package lesson

import (
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
)

// Words is a text that mentions arcs by position. Users' names never enter it,
// and a view can set each mention apart: an arc may well be called "a".
type Words string

const mentionMark = "\x00"

// Mention returns the words for arc i.
func Mention(i int) Words { return Words(mentionMark + strconv.Itoa(i) + mentionMark) }

// Mentions lists some arcs, and counts those past most.
func Mentions(arcs []int, most int) Words {
	return Words(scene.List(len(arcs), most, func(k int) string { return string(Mention(arcs[k])) }))
}

// sequence spells out the beginning of a list.
func sequence(arcs []int, most int) (w Words) {
	for _, i := range arcs[:min(len(arcs), most)] {
		w += " " + Mention(i)
	}
	if len(arcs) > most {
		w += " …"
	}
	return w[1:]
}

// say puts each argument in the place of a {}. An int is an arc.
func say(pattern string, args ...any) Words {
	for _, arg := range args {
		var text string
		switch arg := arg.(type) {
		case int:
			text = string(Mention(arg))
		case []int:
			text = string(Mentions(arg, 4))
		case scene.Number:
			text = arg.String()
		case Words:
			text = string(arg)
		case string:
			text = arg
		}
		pattern = strings.Replace(pattern, "{}", text, 1)
	}
	return Words(pattern)
}

// agree picks the form that goes with one arc or with several.
func agree(arcs []int, one, several string) string {
	if len(arcs) == 1 {
		return one
	}
	return several
}

// Each passes on the pieces of the text in order.
func (w Words) Each(text func(string), arc func(int)) {
	for k, piece := range strings.Split(string(w), mentionMark) {
		if i, _ := strconv.Atoi(piece); k%2 == 1 {
			arc(i)
		} else {
			text(piece)
		}
	}
}

// Plain returns the text with the arcs' names in it.
func (w Words) Plain(s scene.Scene) string {
	var b strings.Builder
	w.Each(func(text string) { b.WriteString(text) }, func(i int) { b.WriteString(scene.Clip(s.Label(i), 24)) })
	return b.String()
}
