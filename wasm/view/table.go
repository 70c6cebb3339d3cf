package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/place"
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

func (v *view) table() g.Node {
	total, arcAt := v.Rows()
	var rows g.Group
	for k := v.Edit.TablePage * app.PageRows; k < total && len(rows) < app.PageRows; k++ {
		rows = append(rows, v.row(len(rows), arcAt(k)))
	}
	return panel("table",
		h.Table(named("Arcs"),
			h.THead(h.Tr(h.Th(h.Class("mark"), span("unseen", "In the clique")), headings(), g.If(v.Mode == place.Edit, h.Th(h.Class("actions"), span("unseen", "Actions"))))),
			h.TBody(rows)),
		g.Iff(len(v.Doc.Scene.Arcs) > app.PageRows || v.Edit.MembersOnly, func() g.Node {
			return h.Div(once(v, "pager", pagerLook{total, v.Edit.TablePage, v.Edit.MembersOnly, v.Draft(app.PageField, 0, "")}, func() g.Node { return v.pager(total) }))
		}))
}

// A cellLook is all that one cell's markup depends on.
type cellLook struct {
	arc      int
	label    string
	draft    app.Draft
	editable bool
}

// row shows arc i. Its cells are kept one by one, since in a drag most rows only change their class.
func (v *view) row(position, i int) g.Node {
	member, editable, cells := v.Doc.Member(i), v.Mode == place.Edit, 1+len(arcFields)
	if editable {
		cells++
	}
	label := v.Doc.Scene.Label(i)
	return h.Tr(classes(when(member, "member"), when(i == v.Display.Hovered, "hot"), when(i == v.Edit.Selected, "chosen")), standsFor(i),
		list(v, "row-"+itoa(position), cells, func(k int) cellLook {
			look := cellLook{arc: i, label: label, editable: editable}
			if k > 0 && k <= len(arcFields) {
				look.draft = v.Draft(arcFields[k-1], i, v.Doc.Scene.Text(i, scene.Field(k-1)))
			}
			return look
		}, v.cell))
}

func (v *view) cell(k int, look cellLook) g.Node {
	number, id := "#"+itoa(look.arc+1), "cell-"+itoa(look.arc)+"-"+itoa(k)
	switch {
	case k == 0:
		return h.Td(h.Class("mark"), h.Span(h.Class("dot"), h.Role("img"), named("in the clique")))
	case k > len(arcFields):
		return h.Td(h.Class("actions"), v.rowButtons(look.arc))
	case !look.editable:
		return h.Td(g.Text(look.draft.Text))
	}
	return h.Td(textField(look.draft, id, named(arcHeadings[k-1]+" of "+look.label), g.If(k == 1, h.Placeholder(number))), fieldError(id, look.draft.Error))
}

func (v *view) rowButtons(i int) g.Node {
	return g.Group{
		iconButton(app.Duplicate, itoa(i), "Duplicate "+v.Doc.Scene.Label(i), copyIcon),
		iconButton(app.Delete, itoa(i), "Delete "+v.Doc.Scene.Label(i), deleteIcon),
	}
}

type pagerLook struct {
	rows, page  int
	membersOnly bool
	draft       app.Draft
}

func (v *view) pager(rows int) g.Node {
	pages := max((rows+app.PageRows-1)/app.PageRows, 1)
	return box("pager",
		iconButton(app.TurnPage, itoa(v.Edit.TablePage-1), "Previous page", backIcon, unless(v.Edit.TablePage > 0)),
		textField(v.Draft(app.PageField, 0, itoa(v.Edit.TablePage+1)), "", named("Page"), h.Class("short"), g.Attr("inputmode", "numeric")),
		span("aside", "of "+scene.Thousands(pages)+" ("+scene.Count(rows, "arc")+")"),
		iconButton(app.TurnPage, itoa(v.Edit.TablePage+1), "Next page", onIcon, unless(v.Edit.TablePage < pages-1)),
		button(app.OnlyMembers, "", "Clique only", h.Class("toggle"), pressed(v.Edit.MembersOnly)))
}
