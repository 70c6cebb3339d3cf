package document

import (
	"strings"

	"github.com/arcclique/arcclique/internal/read/gather"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// A jsonArc is one arc as JSON spells it.
type jsonArc struct {
	number, offset int
	cells          [4]string   // by field
	missing        scene.Field // an end that is not given, or else the name
}

// spot has the arc's number as its row, and its offset in the text as its column.
func (a *jsonArc) spot(f scene.Field) gather.Spot {
	return gather.Spot{Row: a.number, Column: a.offset, Field: f, Text: strings.TrimSpace(a.cells[f])}
}

func (d *jsonDocument) place(s gather.Spot) words.Text {
	// Translators: A place in a JSON file. The field is the file's own name for it, such as "start".
	return words.Say("Line {line}, arc {arc}, {field}", words.Digits(d.line(s.Column)).As("line"), words.Digits(s.Row).As("arc"), words.Raw(s.Field.String()).As("field"))
}

// inferArcs is how many arcs are looked at to tell the scale.
const inferArcs = 500

// scene reads the arcs. The format fixes what they mean, so there are no doubts.
func (d *jsonDocument) scene(r *report.Report) scene.Scene {
	settings := d.opt.Over(d.stated)
	g := &gather.Arcs{Report: r, Options: d.opt, Dialect: d.opt.Assume.Dialect(), Guessed: settings.Kind == "", Place: d.place}
	if g.Guessed {
		settings.Kind = g.Dialect.KindOf(d.ends(inferArcs))
	}
	var err error
	if g.Scene, err = settings.Blank(); err != nil {
		r.Refuse(report.ChooseScale, words.OfError(err))
		return g.Scene
	}
	if settings.Kind == scene.Year {
		for _, cell := range d.ends(d.count) {
			if g.Dialect.Order == spell.EitherOrder {
				g.Dialect.Order = gather.OrderShown(r, g.Dialect, cell)
			}
		}
	}

	g.Reserve(d.count)
	var bareDays gather.Tally
	for a := range d.list {
		d.opt.PauseAt(a.number)
		arc, f := a.read(g)
		if end := a.spot(scene.End); f != nil {
			g.Reject(a.cells[scene.Name], f)
		} else if g.Add(arc); settings.Kind == scene.Week && arc.End%spell.Day == 0 && g.Dialect.Days(end.Text) != 0 {
			bareDays.Add(end)
		}
		if g.Stopped {
			return scene.Scene{}
		}
	}
	if rest := g.Unexplained(); len(rest) > 0 {
		g.Note(words.Plural(len(rest), "Also left out arc {numbers}.", "Also left out arcs {numbers}.", report.Numbers(rest, len(rest)).As("numbers")))
	}
	g.Finish()
	g.NoteTally(bareDays, words.Say("An arc that ends on a day with no time stops as that day begins; write 24:00 after the day to include it."))
	return g.Scene
}

// ends returns the starts and the ends of the first arcs.
func (d *jsonDocument) ends(arcs int) (cells []string) {
	for a := range d.list {
		if a.number > arcs {
			break
		}
		cells = append(cells, a.spot(scene.Start).Text, a.spot(scene.End).Text)
	}
	return cells
}

func (a *jsonArc) read(g *gather.Arcs) (arc scene.Arc, f *gather.Fault) {
	if a.missing != scene.Name {
		return arc, a.spot(a.missing).Says(words.Say("{field} is missing.", words.Quote(a.missing.String()).As("field")))
	}
	start, end := a.spot(scene.Start), a.spot(scene.End)
	if arc, f = g.Between(start, end); f == nil && g.Scene.Scale.Kind == scene.Day {
		from, _ := g.Dialect.Clock(start.Text, 48) // Between has read both
		to, _ := g.Dialect.Clock(end.Text, 48)
		f = g.WatchClocks([2]gather.Spot{start, end}, [2]spell.Clock{from, to})
	}
	if f != nil {
		return arc, f
	}
	arc.Name = a.cells[scene.Name]
	arc.Weight, f = g.Number(a.spot(scene.Weight))
	return arc, f
}
