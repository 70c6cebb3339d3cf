package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/wasm/app"
)

// An arc's fields and their headings, in the order of scene.Field.
var (
	arcFields   = [4]app.Field{app.NameField, app.StartField, app.EndField, app.WeightField}
	arcHeadings = [4]words.Text{
		words.InContext("column", "Name"),
		words.InContext("column", "Start"),
		words.InContext("column", "End"),
		words.InContext("column", "Weight"),
	}
)

func headings() g.Node {
	return g.Map(arcHeadings[:], func(text words.Text) g.Node { return h.Th(g.Attr("scope", "col"), say(text)) })
}

// fieldLabel names the control for one of an arc's fields.
func fieldLabel(f scene.Field, arc words.Text) words.Text {
	switch f {
	case scene.Start:
		return words.Say("Start of {arc}", arc.As("arc"))
	case scene.End:
		return words.Say("End of {arc}", arc.As("arc"))
	case scene.Weight:
		return words.Say("Weight of {arc}", arc.As("arc"))
	}
	return words.Say("Name of {arc}", arc.As("arc"))
}

func (v *view) table() g.Node {
	total, arcAt := v.Rows()
	var rows g.Group
	for k := v.Edit.TablePage * app.PageRows; k < total && len(rows) < app.PageRows; k++ {
		rows = append(rows, v.row(len(rows), arcAt(k)))
	}
	return panel("table",
		h.Table(named(words.InContext("tab", "Arcs")),
			h.THead(h.Tr(
				h.Th(h.Class("mark"), span("unseen", words.InContext("column", "In the clique"))),
				headings(),
				g.If(v.Mode == place.Edit, h.Th(h.Class("actions"), span("unseen", words.InContext("column", "Actions")))))),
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
				look.draft.Text = words.Field(v.Doc.Scene, i, scene.Field(k-1)).String()
				if editable {
					look.draft = v.Draft(arcFields[k-1], i, look.draft.Text)
				}
			}
			return look
		}, v.cell))
}

func (v *view) cell(k int, look cellLook) g.Node {
	number, id := "#"+itoa(look.arc+1), "cell-"+itoa(look.arc)+"-"+itoa(k)
	switch {
	case k == 0:
		// Translators: Names the dot that marks a member's row in the table.
		return h.Td(h.Class("mark"), h.Span(h.Class("dot"), h.Role("img"), named(words.Say("in the clique"))))
	case k > len(arcFields):
		return h.Td(h.Class("actions"), v.rowButtons(look.arc))
	case !look.editable:
		return h.Td(g.If(k == 1, untranslated), say(words.Field(v.Doc.Scene, look.arc, scene.Field(k-1))))
	}
	label := fieldLabel(scene.Field(k-1), words.Raw(look.label))
	return h.Td(textField(look.draft, id, named(label), g.If(k == 1, placeholder(words.Raw(number)))), fieldError(id, look.draft.Error))
}

func (v *view) rowButtons(i int) g.Node {
	return g.Group{
		iconButton(app.Duplicate, itoa(i), words.Say("Duplicate {arc}", v.label(i).As("arc")), copyIcon),
		iconButton(app.Delete, itoa(i), words.Say("Delete {arc}", v.label(i).As("arc")), deleteIcon),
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
		iconButton(app.TurnPage, itoa(v.Edit.TablePage-1), words.Say("Previous page"), backIcon, unless(v.Edit.TablePage > 0)),
		textField(v.Draft(app.PageField, 0, itoa(v.Edit.TablePage+1)), "", named(words.Say("Page")), h.Class("short"), g.Attr("inputmode", "numeric")),
		span("aside", words.Raw("/ "+words.Count(pages).String())),
		iconButton(app.TurnPage, itoa(v.Edit.TablePage+1), words.Say("Next page"), onIcon, unless(v.Edit.TablePage < pages-1)),
		span("aside", words.Plural(rows, "{n} arc", "{n} arcs", words.Count(rows).As("n"))),
		// Translators: While this is on, the table lists only the clique's members.
		button(app.OnlyMembers, "", words.Say("Clique only"), h.Class("toggle"), pressed(v.Edit.MembersOnly)))
}
