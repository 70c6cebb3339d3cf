package view

import (
	"cmp"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/draw/dial"
	chosen "github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/wasm/app"
)

const (
	previewRows = 100
	previewSide = 290
	// editableText is the most pasted text that stays in the box, where it can be corrected.
	editableText = 20_000
)

func (v *view) importer() g.Node {
	im := v.Dialog.Import
	text, source := im.Text, words.Raw(im.Name)
	if len(text) > editableText {
		text, source = "", source.Or(words.Say("Pasted text"))
	}
	take := words.InContext("button", "Import")
	if n := len(im.Scene.Arcs); im.Ready() {
		take = words.Plural(n, "Import {n} arc", "Import {n} arcs", words.Count(n).As("n"))
	}
	return g.Group{
		box("source",
			labelled(words.Say("Choose or drop a CSV, Excel, calendar or scene file"), h.Input(h.Type("file"), h.Data("file", ""))),
			pasteBox(text)),
		g.If(!source.IsEmpty(), h.H3(h.Data("key", "source"), say(source))),
		h.Div(h.Class("trouble"), h.Data("key", "trouble"), h.Role("status"), v.importErrors(), v.questions()),
		g.Iff(len(im.Scene.Arcs) > 0, v.preview),
		g.If(len(im.Notes) > 0, h.Ul(h.Class("remarks"), h.Data("key", "remarks"), g.Map(im.Notes, func(note words.Text) g.Node {
			return h.Li(h.Class("aside"), say(note))
		}))),
		g.Iff(im.Headings != nil || len(im.Sheets) > 1 || im.Scene.Scale.Kind != "" || im.Scale+im.Period != "", v.pickers),
		h.Div(h.Class("buttons foot"), h.Data("key", "foot"), h.Span(h.Class("aside"), h.Role("status"), say(importStatus(im))),
			button(app.ShowDialog, "", words.Say("Cancel")), button(app.TakeImport, "", take, primary, unless(im.Ready()))),
	}
}

func pasteBox(text string) g.Node {
	label := words.Say("Or cells pasted from a spreadsheet")
	if text != "" {
		label = words.Say("The table; you can mend it here")
	}
	// Translators: A sample table of two lines. Paste your version into the import dialog, to check that it can be read.
	sample := words.Say("name, day, start, end, weight\nNight, Mon-Fri, 22:00, 06:00, 2.5")
	return labelled(label, h.Textarea(edits(app.PasteField, 0), h.Rows("3"), g.Attr("wrap", "off"), g.Attr("spellcheck", "false"), placeholder(sample), g.Text("\n"+text)))
}

func importStatus(im *app.Import) words.Text {
	open := 0
	for _, q := range im.Questions {
		if !q.Answered {
			open++
		}
	}
	switch {
	case im.Waiting:
		return words.Say("Reading…")
	case im.Ready() && open > 0:
		// Translators: Questions about a table that are still to be answered.
		return words.Plural(open, "{n} question open", "{n} questions open", words.Count(open).As("n"))
	}
	return words.Text{}
}

// remedies says which controls settle a problem.
var remedies = map[report.Remedy]words.Text{
	report.ChooseScale:   words.Say("Set the scale or the period below."),
	report.ChooseColumns: words.Say("The menus below set what each column holds."),
}

// example shows a table that would work.
func example(table words.Text) g.Node {
	return h.Div(h.Class("example"), h.P(say(report.LikeThis)), h.Pre(say(table)))
}

func (v *view) importErrors() g.Node {
	im := v.Dialog.Import
	var items g.Group
	item := func(text words.Text) { items = append(items, h.Li(h.Class("error"), say(text))) }
	if !im.Refusal.IsEmpty() {
		item(im.Refusal)
	}
	for _, p := range im.Problems {
		items = append(items, h.Li(h.Class("error"), say(words.Join(p.Message, remedies[p.Remedy])), g.If(!p.Example.IsEmpty(), example(p.Example))))
	}
	if im.More > 0 {
		item(im.Unlisted())
	}
	skip := button(app.SkipBadRows, "", words.Say("Skip the bad rows"), h.Class("toggle"), pressed(im.SkipBadRows), h.Data("key", "skip"))
	return g.Group{
		g.If(len(items) > 0, h.Ul(h.Class("remarks"), h.Data("key", "problems"), items)),
		g.If(im.Skippable() || im.SkipBadRows, skip),
	}
}

// questions shows each doubt as a choice among its readings.
func (v *view) questions() (nodes g.Group) {
	for k, q := range v.Dialog.Import.Questions {
		var ways g.Group
		for w, way := range q.Ways {
			ways = append(ways, button(app.Settle, itoa(k)+" "+itoa(w), way.Words, h.Class("toggle"), pressed(q.Answered && w == q.Way)))
		}
		text := q.Text
		if !q.Answered && q.Way == 0 && len(q.Ways) > 1 {
			// Translators: Comes before buttons, each with one way to read a table.
			prompt := words.Say("{bold}Which is right?{/bold} {aside}Until you say, it is the first.{/aside}", words.Span("bold"), words.Span("aside"))
			text = words.Join(text, prompt)
		}
		nodes = append(nodes, h.Div(h.Class("doubt"), h.Data("key", "doubt "+itoa(k)), h.Role("group"), named(q.Text), h.P(v.marked(text)), box("readings", ways)))
	}
	return nodes
}

func (v *view) pickers() g.Node {
	im := v.Dialog.Import
	var nodes g.Group
	if len(im.Sheets) > 1 {
		var sheets []option
		for _, name := range im.Sheets {
			sheets = append(sheets, option{name, words.Raw(scene.Clip(scene.OneLine(name), 28))})
		}
		nodes = append(nodes, labelled(words.InContext("workbook", "Sheet"), h.Data("key", "sheet"), menu(app.SheetField, 0, im.Sheets[im.Sheet], sheets)))
	}
	if im.Headings != nil {
		columns := []option{{chosen.None, words.InContext("choice of column", "none")}}
		for k, heading := range im.Headings {
			columns = append(columns, option{app.ColumnChoice(k), heading})
		}
		for role, at := range im.Columns {
			nodes = append(nodes, labelled(chosen.Role(role).Label(), classes(when(at < 0, "idle")), menu(app.ColumnField, role, app.ColumnChoice(at), columns)))
		}
	}
	scale := cmp.Or(im.Scale, string(im.Scene.Scale.Kind))
	period := im.Period
	if im.Period == "" && im.Scene.Scale.Kind == scene.Units {
		period = im.Scene.Scale.Units.String()
	}
	// Plain numbers past 360 need a period: its field is there at once.
	needsPeriod := scale == string(scene.Units) || len(im.Problems) > 0 && im.Problems[0].Remedy == report.ChooseScale
	nodes = append(nodes,
		labelled(scaleLabel, menu(app.ImportScaleField, 0, scale, append([]option{{"", words.InContext("scale", "automatic")}}, scaleChoices...))),
		g.If(needsPeriod, labelled(periodLabel, h.Data("key", "period"), textField(app.Draft{Field: app.ImportPeriodField, Text: period}, ""))),
		labelled(touchingLabel, menu(app.ImportTouchingField, 0, cmp.Or(im.Touching, scene.TouchingName(im.Scene.Touching)), touchingChoices)))
	return h.Div(h.Class("pickers"), h.Data("key", "pickers"), nodes)
}

// preview shows the dial as it would be, beside the first arcs.
func (v *view) preview() g.Node {
	im := v.Dialog.Import
	var rows g.Group
	for i := range min(len(im.Scene.Arcs), previewRows) {
		rows = append(rows, previewRow(im, i))
	}
	if more := len(im.Scene.Arcs) - previewRows; more > 0 {
		// Translators: The last row of a table of arcs that is too long to show.
		rest := words.Plural(more, "{n} more arc", "{n} more arcs", words.Count(more).As("n"))
		rows = append(rows, h.Tr(h.Td(h.ColSpan("4"), span("aside", rest))))
	}
	circle := once(v, "preview", im.Answer, func() g.Node {
		if im.Answer == nil {
			return h.Div()
		}
		d := dial.NewLayout(im.Answer.Scene, dial.Room{Side: previewSide}, nil).Solved(*im.Answer, -1).Drawing()
		return h.Div(h.Class("would-be"), d.SVG(draw.Classes, h.Role("img"), named(words.Raw(d.Title))))
	})
	return h.Div(h.Class("outcome"), h.Data("key", "preview"), h.Div(circle),
		h.Div(h.Class("preview"), h.TabIndex("0"), h.Role("group"), named(words.Say("The rows as understood")), h.Table(h.THead(h.Tr(headings())), h.TBody(rows))))
}

// previewRow shows an arc. Of a bad row, only the name and the cell at fault are known.
func previewRow(im *app.Import, i int) g.Node {
	bad := slices.IndexFunc(im.Problems, func(p report.Problem) bool { return p.Row == i })
	var cells g.Group
	for f := scene.Name; f <= scene.Weight; f++ {
		text, atFault := words.Field(im.Scene, i, f), bad >= 0 && im.Problems[bad].Field == f
		switch {
		case bad < 0 || f == scene.Name:
		case atFault:
			text = words.Raw(im.Problems[bad].Text).Or(words.InContext("cell", "empty"))
		default:
			text = words.Text{}
		}
		cells = append(cells, h.Td(classes(when(atFault, "error")), g.Text(scene.Clip(text.String(), 40))))
	}
	return h.Tr(classes(when(im.Answer != nil && im.Answer.Has(i), "member")), cells)
}
