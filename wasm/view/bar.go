package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/wasm/app"
)

// A tool is an action on the scene as a whole.
type tool struct {
	control    string // the word that offers it
	menu       app.Menu
	text, long string // as a button, and in a menu
	action     app.Action
	arg        string
}

var tools = []tool{
	{"examples", app.OpenMenu, "Examples", "Examples and saved scenes", app.ShowDialog, string(app.ExamplesDialog)},
	{"import", app.OpenMenu, "Import", "Import a file or a table", app.ShowDialog, string(app.ImportDialog)},
	{"share", app.ShareMenu, "Share", "Link and QR code", app.ShowDialog, string(app.ShareDialog)},
	{"share", app.ShareMenu, "Embed", "Embed in a page", app.ShowDialog, string(app.EmbedDialog)},
	{"export", app.ShareMenu, "Export", "Export a picture or a file", app.ShowDialog, string(app.ExportDialog)},
	{"help", app.OpenMenu, "Help", "Help and keys", app.ShowDialog, string(app.HelpDialog)},
	{"present", app.ShareMenu, "Present", "Present", app.Present, "on"},
}

// A barLook is all that the bar depends on.
type barLook struct {
	loaded, large bool
	mode          place.Mode
	menu          app.Menu
	config        int
}

func (v *view) barLook() barLook {
	return barLook{v.Doc.Loaded, v.Display.Large, v.Mode, v.Display.Menu, v.Config.Version}
}

// bar holds the ways to go and the tools. The app keeps its tools in two menus.
func (v *view) bar() g.Node {
	var buttons g.Group
	switch {
	case v.Display.Large:
		buttons = g.Group{button(app.Present, "off", "Stop presenting", h.Data("key", "present"))}
	case v.Config.App:
		buttons = g.Group{v.menu(app.OpenMenu, "Open", openIcon), v.menu(app.ShareMenu, "Share", shareIcon)}
	default:
		buttons = v.toolButtons("")
	}
	if !v.Doc.Loaded || len(buttons) == 0 && !v.Offers("modes") {
		return h.Div()
	}
	return h.Div(h.Class("bar"),
		g.If(v.Config.App, h.H1(g.Text("arc"), span("brand", "clique"))),
		g.Iff(v.Offers("modes"), v.ways),
		h.Div(h.Class("tools"), h.Data("key", "tools"), buttons))
}

func (v *view) ways() g.Node {
	way := func(mode place.Mode, text string) g.Node {
		return button(app.SetMode, string(mode), text, pressed(v.Mode == mode))
	}
	words := g.Group{
		h.Class("tabs ways"), named("Ways to explore"),
		way(place.Edit, "Play"),
		g.If(v.Config.App, h.A(h.Href(v.Config.Lesson), g.Text("Learn"))),
		way(place.Steps, "Step through"),
		way(place.Quiz, "Practise"),
	}
	if v.Config.App {
		return h.Nav(words)
	}
	return h.Div(h.Role("group"), words)
}

// toolButtons returns the tools that are offered: those of one menu, or else all.
func (v *view) toolButtons(menu app.Menu) (buttons g.Group) {
	for _, t := range tools {
		if !v.Offers(t.control) || menu != "" && t.menu != menu {
			continue
		}
		text := t.text
		if menu != "" {
			text = t.long
		}
		buttons = append(buttons, button(t.action, t.arg, text, g.If(t.action == app.ShowDialog, h.Aria("haspopup", "dialog"))))
	}
	return buttons
}

func (v *view) menu(m app.Menu, text, icon string) g.Node {
	open := v.Display.Menu == m
	return box("menu",
		button(app.ToggleMenu, string(m), "", h.Aria("expanded", strconv.FormatBool(open)), glyph(icon), h.Span(g.Text(text))),
		g.If(open, box("items", v.toolButtons(m))))
}
