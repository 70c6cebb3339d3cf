package view

import (
	"cmp"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/table"
	"github.com/arcclique/arcclique/wasm/app"
)

const (
	previewRows = 6
	// editableText is the most pasted text that stays in the box, where it can be corrected.
	editableText = 20_000
)

func (v *view) importer() g.Node {
	im := v.Dialog.Import
	text, source := im.Text, ""
	if im.Name != "" || len(text) > editableText {
		text, source = "", cmp.Or(im.Name, "Pasted text")
	}
	count := "Import"
	if im.Ready() {
		count += " " + scene.Count(len(im.Scene.Arcs), "arc")
	}
	return g.Group{
		box("source",
			labelled("A CSV, TSV or scene file; you can also drop it on the page", h.Input(h.Type("file"), h.Data("file", ""))),
			labelled("Or cells pasted from a spreadsheet", h.Textarea(edits(app.PasteField, 0), h.Rows("3"), g.Attr("spellcheck", "false"),
				h.Placeholder("name, start, end, weight\nNight, 22:00, 06:00, 2.5"), g.Text("\n"+text)))),
		g.If(source != "", h.H3(h.Data("key", "source"), g.Text(source))),
		g.Iff(im.Text != "", v.pickers),
		g.Iff(len(im.Scene.Arcs) > 0, v.preview),
		h.Div(h.Data("key", "remarks"), h.Role("status"), v.remarks()),
		h.Div(h.Class("buttons foot"), h.Data("key", "foot"), button(app.ShowDialog, "", "Cancel"), button(app.TakeImport, "", count, primary, unless(im.Ready()))),
	}
}

func (v *view) pickers() g.Node {
	im := v.Dialog.Import
	var nodes g.Group
	if im.Headings != nil {
		columns := []string{table.None, "none"}
		for k, heading := range im.Headings {
			columns = append(columns, app.ColumnChoice(k), scene.Clip(heading, 28))
		}
		for role, at := range im.Columns {
			label := append(arcHeadings[:], "Both ends")[role]
			nodes = append(nodes, labelled(label, menu(app.ColumnField, role, app.ColumnChoice(at), columns)))
		}
	}
	scale := cmp.Or(im.Scale, string(im.Scene.Scale.Kind))
	period := im.Period
	if im.Scale == "" && im.Period == "" && im.Scene.Scale.Kind == scene.Units {
		period = im.Scene.Scale.Units.String()
	}
	// Plain numbers past 360 need a period: its field is there at once.
	needsPeriod := scale == string(scene.Units) || im.Period != "" || len(im.Problems) > 0 && im.Problems[0].Remedy == scene.ChooseScale
	nodes = append(nodes,
		labelled("Scale", menu(app.ImportScaleField, 0, scale, append([]string{"", "automatic"}, scaleChoices...))),
		g.If(needsPeriod, labelled("Period", h.Data("key", "period"), textField(app.Draft{Field: app.ImportPeriodField, Text: period}, ""))),
		labelled("Touching arcs", menu(app.ImportTouchingField, 0, cmp.Or(im.Touching, scene.TouchingName(im.Scene.Touching)), touchingChoices)))
	return h.Div(h.Class("pickers"), h.Data("key", "pickers"), nodes)
}

// preview shows the first rows as they were understood.
func (v *view) preview() g.Node {
	im := v.Dialog.Import
	var rows g.Group
	for i := range min(len(im.Scene.Arcs), previewRows) {
		var cells g.Group
		for f := scene.Name; f <= scene.Weight; f++ {
			text, bad := im.Scene.Text(i, f), false
			for _, p := range im.Problems {
				if p.Row == i && p.Field == f {
					text, bad = cmp.Or(p.Text, "empty"), true
				}
			}
			cells = append(cells, h.Td(classes(when(bad, "error")), g.Text(scene.Clip(text, 40))))
		}
		rows = append(rows, h.Tr(cells))
	}
	if more := len(im.Scene.Arcs) - previewRows; more > 0 {
		rows = append(rows, h.Tr(h.Td(h.ColSpan("4"), span("aside", "and "+scene.Thousands(more)+" more"))))
	}
	return h.Table(h.Class("preview"), h.Data("key", "preview"), named("The rows as understood"), h.THead(h.Tr(headings())), h.TBody(rows))
}

func (v *view) remarks() g.Node {
	im := v.Dialog.Import
	var items g.Group
	item := func(class, text string) { items = append(items, h.Li(h.Class(class), g.Text(text))) }
	if im.Waiting {
		return paragraph("aside", "Reading…")
	}
	if im.Refusal != "" {
		item("error", im.Refusal)
	}
	for _, p := range im.Problems {
		item("error", app.Sentence(p.Message))
	}
	if im.More > 0 {
		item("error", "And "+scene.Thousands(im.More)+" more.")
	}
	for _, note := range im.Notes {
		item("aside", note)
	}
	return g.If(len(items) > 0, h.Ul(h.Class("remarks"), items))
}
