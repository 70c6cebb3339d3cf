package document

import (
	"slices"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// JSON reads a scene file, or a bare list of arcs. Settings in opt override the file's.
func JSON(text string, opt option.Options) report.Reading {
	doc := &jsonDocument{scanner: scanner{text: text}, arcs: -1, opt: opt}
	if doc.peek() == '[' {
		doc.findArcs()
	} else {
		doc.object(doc.field)
	}
	if doc.peek(); doc.at < len(text) {
		doc.fail(words.Say("Expected nothing more but found {found}.", doc.next().As("found")))
	}
	switch {
	case doc.version > scene.Version:
		return report.Refusal(report.Newer(doc.version))
	case doc.err != nil:
		return report.Refusal(doc.err)
	case doc.arcs < 0:
		return report.Refusal(words.Error(words.Say(`The JSON has no "arcs" list, so it is not a scene.`)))
	}

	var r report.Reading
	r.Scene = doc.scene(&r.Report)
	if doc.err != nil {
		return report.Refusal(doc.err)
	}
	if len(doc.unknown) > 0 {
		r.Note(words.Say("Ignored what is not part of a scene: {fields}.", report.Quotes(doc.unknown, 5).As("fields")))
	}
	return r
}

type jsonDocument struct {
	scanner
	opt     option.Options
	version int
	stated  option.Settings
	arcs    int // offset of the list
	count   int
	seen    []string
	unknown []string
}

func (d *jsonDocument) field(key string) {
	// scene.Version 1 lets a file use these two keys for anything, even twice, so only text counts and nothing is an error.
	if (key == "story" || key == "unit") && d.peek() == '"' {
		_ = d.stated.State(key, d.scalar()) // any text will do
		return
	}
	if !slices.Contains([]string{"version", "title", "scale", "period", "touching", "arcs"}, key) {
		d.ignore(key)
		return
	}
	if slices.Contains(d.seen, key) {
		d.failTwice(key)
	}
	d.seen = append(d.seen, key)
	if key == "arcs" {
		d.findArcs()
		return
	}
	d.peek()
	at, value := d.at, d.scalar()
	var err error
	if key != "version" {
		err = d.stated.State(key, value)
	} else if d.version, _ = strconv.Atoi(strings.TrimSuffix(value, ".0")); d.version < 1 {
		err = words.Error(words.Say("The version {text} is not a whole number from 1 up.", words.Quote(value).As("text")))
	}
	if err != nil {
		d.at = at
		d.fail(words.OfError(err))
	}
}

func (d *jsonDocument) failTwice(key string) {
	d.fail(words.Say("{field} is given twice.", words.Quote(key).As("field")))
}

func (d *jsonDocument) ignore(key string) {
	if len(d.unknown) < 100 && !slices.Contains(d.unknown, key) {
		d.unknown = append(d.unknown, key)
	}
	d.skip(0)
}

// findArcs passes over the list, since the settings that it needs may come after it.
func (d *jsonDocument) findArcs() {
	d.arcs = d.at
	d.sequence('[', ']', func() bool {
		d.opt.PauseAt(d.count)
		d.count++
		d.skip(0)
		return true
	})
}

// list yields the arcs.
func (d *jsonDocument) list(yield func(*jsonArc) bool) {
	d.at = d.arcs
	number := 1
	var a jsonArc
	d.sequence('[', ']', func() bool {
		d.peek()
		a = jsonArc{number: number, offset: d.at}
		a.cells[scene.Weight] = "1"
		var given [len(a.cells)]bool
		d.object(func(key string) {
			f := slices.Index([]string{"name", "start", "end", "weight"}, key)
			switch {
			case f < 0:
				d.ignore(key)
			case given[f]:
				d.failTwice(key)
			default:
				a.cells[f], given[f] = d.scalar(), true
			}
		})
		for _, f := range [...]scene.Field{scene.Start, scene.End} {
			if !given[f] {
				a.missing = f
			}
		}
		number++
		return d.err == nil && yield(&a)
	})
}
