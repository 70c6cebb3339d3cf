package view

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/wasm/app"
)

// This file holds the small parts that every panel is made of.

var itoa = strconv.Itoa

// classes joins the names that are not empty.
func classes(names ...string) g.Node {
	return h.Class(strings.Join(slices.DeleteFunc(names, func(name string) bool { return name == "" }), " "))
}

// when returns a class if it applies.
func when(applies bool, class string) string {
	if applies {
		return class
	}
	return ""
}

func box(class string, children ...g.Node) g.Node {
	return h.Div(h.Class(class), g.Group(children))
}

// part is a piece of the page that keeps its identity when others come and go.
func part(class string, children ...g.Node) g.Node {
	key, _, _ := strings.Cut(class, " ")
	return h.Div(h.Class("panel "+class), h.Data("key", key), g.Group(children))
}

// panel is a part that the panels attribute knows by the first word of its class.
func panel(class string, children ...g.Node) g.Node {
	word, _, _ := strings.Cut(class, " ")
	return part(class, h.Data("panel", word), g.Group(children))
}

// A tab chooses one of the panels that share a place.
type tab struct {
	word string
	text words.Text
}

// chosenTab returns the tab that the reader chose if it is among these, and else the first.
func (v *view) chosenTab(tabs []tab) string {
	if len(tabs) == 0 {
		return ""
	}
	return tabs[max(slices.IndexFunc(tabs, func(t tab) bool { return t.word == cmp.Or(v.Display.Tab, v.leading) }), 0)].word
}

func (v *view) tabs(class string, tabs []tab) g.Node {
	if len(tabs) < 2 {
		return nil
	}
	// Translators: Names a row of tabs, which choose the panel to show.
	return h.Div(h.Class("tabs "+class), h.Data("key", "tabs "+class), h.Role("group"), named(words.InContext("tabs", "Show")), g.Map(tabs, func(t tab) g.Node {
		return button(app.ShowTab, t.word, t.text, pressed(t.word == v.chosenTab(tabs)))
	}))
}

func landmark(l app.Landmark) g.Node { return h.Data("landmark", string(l)) }

// passage is text that Tab stops at. If the paragraph itself took the focus, Orca would read its first line twice.
func passage(l app.Landmark, attributes g.Node, text ...g.Node) g.Node {
	return h.Div(attributes, landmark(l), h.TabIndex("0"), h.P(text...))
}

func pressed(on bool) g.Node { return h.Aria("pressed", strconv.FormatBool(on)) }

// unless greys a button out. It stays focusable, so that the focus is not lost when it runs out.
func unless(able bool) g.Node { return g.If(!able, h.Aria("disabled", "true")) }

func does(action app.Action, arg string) g.Node {
	return g.Group{h.Data("action", string(action)), g.If(arg != "", h.Data("arg", arg))}
}

func button(action app.Action, arg string, text words.Text, more ...g.Node) g.Node {
	return buttonOf(action, arg, g.Group(more), say(text))
}

// buttonOf is a button whose content is more than a text.
func buttonOf(action app.Action, arg string, children ...g.Node) g.Node {
	return h.Button(h.Type("button"), does(action, arg), g.Group(children))
}

var primary = h.Class("primary")

// The icons, as strokes on a 20 by 20 grid.
const (
	undoIcon   = "M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9"
	redoIcon   = "m13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h3"
	plusIcon   = "M10 4v12M4 10h12"
	minusIcon  = "M4 10h12"
	copyIcon   = "M7 7h10v10H7zM4 13H3V3h10v1"
	deleteIcon = "M3 6h14M8 6V3h4v3M5 6l1 11h8l1-11"
	closeIcon  = "m5 5 10 10M15 5 5 15"
	backIcon   = "m13 4-6 6 6 6"
	onIcon     = "m7 4 6 6-6 6"
	firstIcon  = "m15 4-6 6 6 6M5 4v12"
	lastIcon   = "m5 4 6 6-6 6M15 4v12"
	playIcon   = "M6 4v12l10-6z"
	globeIcon  = "M10 2.5a7.5 7.5 0 0 0 0 15 7.5 7.5 0 0 0 0-15c-4.5 4-4.5 11 0 15 4.5-4 4.5-11 0-15M2.5 10h15"
	openIcon   = "M2.5 16V4h5l2 2.5h8V16z"
	shareIcon  = "M10 12V2.5M6.5 6 10 2.5 13.5 6M4 10v7h12v-7"
	tableIcon  = "M3 4h14v12H3zM3 8h14M3 12h14M8 4v12"

	pauseIcon = "M7 4v12M13 4v12"
)

func iconButton(action app.Action, arg string, label words.Text, icon string, more ...g.Node) g.Node {
	return buttonOf(action, arg, h.Class("icon"), named(label), tooltip(label), g.Group(more), glyph(icon))
}

func glyph(icon string) g.Node {
	return h.SVG(g.Attr("viewBox", "0 0 20 20"), h.Aria("hidden", "true"), g.El("path", g.Attr("d", icon)))
}

func edits(field app.Field, index int) g.Node {
	return g.Group{h.Data("field", string(field)), h.Data("index", itoa(index))}
}

// textField shows a draft. The message for a wrong one has the id errorID.
func textField(d app.Draft, errorID string, more ...g.Node) g.Node {
	return h.Input(h.Type("text"), edits(d.Field, d.Index), h.Value(d.Text), h.AutoComplete("off"), g.Attr("spellcheck", "false"), g.Group(more),
		g.If(d.Error != nil, g.Group{h.Aria("invalid", "true"), h.Aria("describedby", errorID)}))
}

func fieldError(id string, err error) g.Node {
	if err == nil {
		return nil
	}
	return h.Span(h.Class("error"), h.ID(id), say(words.OfError(err)))
}

func labelled(text words.Text, control ...g.Node) g.Node {
	return h.Label(span("caption", text), g.Group(control))
}

// An option is one of a menu's choices.
type option struct {
	value string
	text  words.Text
}

func menu(field app.Field, index int, chosen string, options []option, more ...g.Node) g.Node {
	return h.Select(edits(field, index), g.Group(more), g.Map(options, func(o option) g.Node {
		return h.Option(h.Value(o.value), g.If(o.value == chosen, h.Selected()), say(o.text))
	}))
}

// copyLabel is the text of a button that copies.
func copyLabel(copied bool) words.Text {
	if copied {
		return words.InContext("button", "Copied")
	}
	return words.InContext("button", "Copy")
}

// standsFor links an element to an arc, so that hovering lights it up everywhere.
func standsFor(arc int) g.Node { return h.Data("of", itoa(arc)) }
