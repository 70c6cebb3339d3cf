package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/wasm/app"
)

// An arc's fields and their headings, in the order of scene.Field.
var (
	arcFields   = [4]app.Field{app.NameField, app.StartField, app.EndField, app.WeightField}
	arcHeadings = [4]string{"Name", "Start", "End", "Weight"}
)

func headings() g.Node {
	return g.Map(arcHeadings[:], func(text string) g.Node { return h.Th(g.Attr("scope", "col"), g.Text(text)) })
}

// A rowLook is all that one row's markup depends on.
type rowLook struct {
	arc                                     int
	label                                   string
	cells                                   [4]app.Draft
	member, hot, chosen, editable, numbered bool
}

func (v *view) table() g.Node {
	total, arcAt := v.Rows()
	first := v.TablePage * app.PageRows
	editable := v.Mode == link.Edit
	rows := list(v, "rows", min(total-first, app.PageRows), func(k int) rowLook {
		i := arcAt(first + k)
		look := rowLook{arc: i, label: v.Scene.Label(i), member: v.Member(i), hot: i == v.Hovered, chosen: i == v.Selected, editable: editable, numbered: v.Layout.Numbered}
		for f, field := range arcFields {
			look.cells[f] = v.Draft(field, i, v.Scene.Text(i, scene.Field(f)))
		}
		return look
	}, v.row)
	return panel("table", "",
		h.Table(named("Arcs"), classes("", "numbered", v.Layout.Numbered),
			h.THead(h.Tr(h.Th(h.Class("mark"), span("unseen", "In the clique")), headings(), g.If(editable, h.Th(h.Class("actions"), span("unseen", "Actions"))))),
			h.TBody(rows)),
		g.Iff(len(v.Scene.Arcs) > app.PageRows || v.MembersOnly, func() g.Node {
			return h.Div(once(v, "pager", [4]any{total, v.TablePage, v.MembersOnly, v.Draft(app.PageField, 0, "")}, func() g.Node { return v.pager(total) }))
		}))
}

func (v *view) row(_ int, look rowLook) g.Node {
	i := look.arc
	cells := g.Group{h.Td(h.Class("mark"), g.If(look.member, h.Span(h.Class("dot"), h.Role("img"), named("in the clique"))), g.If(look.numbered, span("number", "#"+itoa(i+1))))}
	for f, d := range look.cells {
		if id := "cell-" + itoa(i) + "-" + itoa(f); look.editable {
			cells = append(cells, h.Td(textField(d, id, named(arcHeadings[f]+" of "+look.label), g.If(f == 0, h.Placeholder("#"+itoa(i+1)))), fieldError(id, d.Error)))
		} else {
			cells = append(cells, h.Td(g.Text(d.Text)))
		}
	}
	return h.Tr(classes("", "member", look.member, "hot", look.hot, "chosen", look.chosen), standsFor(i), cells,
		g.If(look.editable, h.Td(h.Class("actions"), v.rowButtons(i))))
}

func (v *view) rowButtons(i int) g.Node {
	return g.Group{
		iconButton(app.Duplicate, itoa(i), "Duplicate "+v.Scene.Label(i), copyIcon),
		iconButton(app.Delete, itoa(i), "Delete "+v.Scene.Label(i), deleteIcon),
	}
}

func (v *view) pager(rows int) g.Node {
	pages := max((rows+app.PageRows-1)/app.PageRows, 1)
	return box("pager",
		iconButton(app.TurnPage, itoa(v.TablePage-1), "Previous page", backIcon, unless(v.TablePage > 0)),
		textField(v.Draft(app.PageField, 0, itoa(v.TablePage+1)), "", named("Page"), h.Class("short"), g.Attr("inputmode", "numeric")),
		span("aside", "of "+scene.Thousands(pages)+" ("+scene.Count(rows, "arc")+")"),
		iconButton(app.TurnPage, itoa(v.TablePage+1), "Next page", onIcon, unless(v.TablePage < pages-1)),
		button(app.OnlyMembers, "", "Clique only", h.Class("toggle"), pressed(v.MembersOnly)))
}
