package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/wasm/app"
)

// A tool is an action on the scene as a whole.
type tool struct {
	control    string // the word that offers it
	menu       app.Menu
	text, long words.Text // as a button, and in a menu
	action     app.Action
	arg        string
}

var tools = []tool{
	{"examples", app.OpenMenu, words.InContext("button", "Examples"), words.Say("Examples and saved scenes"), app.ShowDialog, string(app.ExamplesDialog)},
	{"import", app.OpenMenu, words.InContext("button", "Import"), words.Say("Import a file or a table"), app.ShowDialog, string(app.ImportDialog)},
	{"share", app.ShareMenu, words.InContext("button", "Share"), words.Say("Link and QR code"), app.ShowDialog, string(app.ShareDialog)},
	{"share", app.ShareMenu, words.InContext("button", "Embed"), words.Say("Embed in a page"), app.ShowDialog, string(app.EmbedDialog)},
	{"export", app.ShareMenu, words.InContext("button", "Export"), words.Say("Export a picture or a file"), app.ShowDialog, string(app.ExportDialog)},
	{"help", app.OpenMenu, words.InContext("button", "Help"), words.Say("Help and keys"), app.ShowDialog, string(app.HelpDialog)},
	// Translators: A verb: shows the element large, on the whole screen.
	{"present", app.ShareMenu, words.InContext("button", "Present"), words.InContext("button", "Present"), app.Present, "on"},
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
		buttons = g.Group{button(app.Present, "off", words.Say("Stop presenting"), h.Data("key", "present"))}
	case v.Config.App:
		buttons = g.Group{
			v.menu(app.OpenMenu, words.InContext("menu", "Open"), openIcon, v.toolButtons(app.OpenMenu)),
			v.menu(app.ShareMenu, words.InContext("menu", "Share"), shareIcon, v.toolButtons(app.ShareMenu)),
			g.If(len(v.Config.Languages) > 1, v.menu(app.LanguageMenu, words.InContext("menu", "Language"), globeIcon, v.languages())),
		}
	default:
		buttons = v.toolButtons("")
	}
	if !v.Doc.Loaded || len(buttons) == 0 && !v.Offers("modes") {
		return h.Div()
	}
	return h.Div(h.Class("bar"),
		g.If(v.Config.App, h.H1(g.Text("arc"), span("brand", words.Raw("clique")))),
		g.Iff(v.Offers("modes"), v.ways),
		h.Div(h.Class("tools"), h.Data("key", "tools"), buttons))
}

// modeNames has what each mode is called.
var modeNames = map[place.Mode]words.Text{
	// Translators: A verb: to try things out, by dragging the arcs.
	place.Edit: words.InContext("mode", "Play"),
	place.View: words.InContext("mode", "Look only"),
	// Translators: To follow the algorithm one step at a time.
	place.Steps: words.InContext("mode", "Step through"),
	place.Quiz:  words.InContext("mode", "Practise"),
}

func (v *view) ways() g.Node {
	way := func(mode place.Mode) g.Node {
		return button(app.SetMode, string(mode), modeNames[mode], pressed(v.Mode == mode))
	}
	tabs := g.Group{
		h.Class("tabs ways"), named(words.Say("Ways to explore")),
		way(place.Edit),
		g.If(v.Config.App, h.A(h.Href(v.Config.Lesson), say(words.InContext("mode", "Learn")))),
		way(place.Steps),
		way(place.Quiz),
	}
	if v.Config.App {
		return h.Nav(tabs)
	}
	return h.Div(h.Role("group"), tabs)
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

// languages offers each in its own name.
func (v *view) languages() (items g.Group) {
	for _, l := range v.Config.Languages {
		items = append(items, button(app.SetLanguage, l.Code, words.Raw(l.Name), h.Lang(l.Code), untranslated, g.If(l.Code == words.Code(), h.Aria("current", "true"))))
	}
	caveat := words.Caveat(v.Config.Languages)
	return append(items, g.If(!caveat.IsEmpty(), paragraph("aside", caveat)))
}

func (v *view) menu(m app.Menu, text words.Text, icon string, items g.Node) g.Node {
	open := v.Display.Menu == m
	return box("menu",
		buttonOf(app.ToggleMenu, string(m), h.Aria("expanded", strconv.FormatBool(open)), glyph(icon), h.Span(say(text))),
		g.If(open, box("items", items)))
}
