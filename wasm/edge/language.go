package edge

import (
	"strings"

	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/wasm/app"
	"github.com/arcclique/arcclique/wasm/view"
)

// Translate gives an element its language, and the addresses of the other pages in it.
type Translate struct {
	Words           string // the table of translations, which is empty for English
	Lesson, Teacher string
}

// languages has each table that has been read, since a page's elements mostly share one.
var languages = map[string]*words.Language{}

func (e *Element) translate(t Translate) {
	if languages[t.Words] == nil {
		languages[t.Words] = words.ReadTable(t.Words)
	}
	e.language, e.screen = languages[t.Words], view.Screen{}
	e.send(app.Translated{Lesson: t.Lesson, Teacher: t.Teacher})
}

// offersOf reads Create's list of languages.
func offersOf(list string) (offers []words.Offer) {
	for line := range strings.SplitSeq(list, "\n") {
		if fields := strings.SplitN(line, " ", 3); len(fields) == 3 {
			offers = append(offers, words.Offer{Code: fields[0], ByModel: fields[1] == "true", Name: fields[2]})
		}
	}
	return offers
}
