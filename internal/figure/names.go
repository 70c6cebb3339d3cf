package figure

import (
	"strconv"

	"github.com/arcclique/arcclique/internal/scene"
)

// tagLength is the most characters that fit in a vertex.
const tagLength = 6

// Tags returns a different short name for each arc, to fit in a vertex: the
// start of its name if those all differ, or else both ends of it, or else its number.
func Tags(s scene.Scene) (tags []string, numbered bool) {
	tags = make([]string, len(s.Arcs))
	for way := range 3 {
		seen := map[string]bool{}
		for i := range tags {
			switch name := []rune(s.Label(i)); {
			case way == 2:
				tags[i] = "#" + strconv.Itoa(i+1)
			case way == 1 && len(name) > tagLength:
				tags[i] = string(name[:3]) + "…" + string(name[len(name)-2:])
			default:
				tags[i] = scene.Clip(string(name), tagLength)
			}
			seen[tags[i]] = true
		}
		if numbered = way == 2; len(seen) == len(tags) {
			break
		}
	}
	return tags, numbered
}

// Name returns arc i's name in at most most characters. Where vertices show
// numbers, the number goes before it, so that the two can be matched.
func (l *Layout) Name(s scene.Scene, i, most int) string {
	name := scene.Clip(s.Label(i), most)
	if l.Numbered && s.Arcs[i].Name != "" {
		return "#" + strconv.Itoa(i+1) + " " + name
	}
	return name
}

// Caption returns arc i's label on the dial: its name and its weight.
func (l *Layout) Caption(s scene.Scene, i int) string {
	return l.Name(s, i, 18) + " (" + s.Arcs[i].Weight.String() + ")"
}
