package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/wasm/app"
)

func (v *view) root() g.Node {
	return h.Div(classes("root "+string(v.Mode), "app", v.Config.App, "large", v.Display.Large, "dragging", v.Edit.Drag != nil && v.Edit.Drag.Moving),
		h.TabIndex("-1"), landmark(app.RootLandmark),
		h.Div(once(v, "bar", [5]any{v.Doc.Loaded, v.Mode, v.Display.Large, v.Display.Menu, v.Config.Version}, v.bar)),
		v.notice(),
		g.Iff(v.Doc.Loaded, v.body),
		g.Iff(v.Dialog.Open != "", v.dialog),
		h.Div(h.Class("unseen"), h.Data("key", "live"), h.Role("status"), g.Text(v.Display.Spoken)))
}

func (v *view) body() g.Node {
	switch {
	case v.Mode == place.Edit || v.Mode == place.View:
		return v.editor()
	case v.Walk.Trace == nil:
		return v.tooLarge()
	case v.Mode == place.Steps:
		return v.walkthrough()
	case v.Practice.Quiz.Sheet:
		return v.worksheet()
	case v.Practice.Predict:
		return v.predictQuiz()
	}
	return v.cliqueQuiz()
}

func (v *view) notice() g.Node {
	return h.Div(h.Class("notices"), h.Data("key", "notices"), h.Role("alert"), g.If(v.Display.Notice.Text != "",
		h.Div(classes("notice", "bad", v.Display.Notice.Bad), h.P(g.Text(v.Display.Notice.Text)), g.If(v.Doc.Loaded, iconButton(app.Dismiss, "", "Dismiss", closeIcon)))))
}

// bar holds the modes and the tools that concern the scene as a whole.
func (v *view) bar() g.Node {
	var modes, tools g.Group
	if v.Offers("modes") {
		for _, m := range [][2]string{{"edit", "Edit"}, {"steps", "Step through"}, {"quiz", "Quiz"}} {
			modes = append(modes, button(app.SetMode, m[0], m[1], pressed(string(v.Mode) == m[0])))
		}
	}
	for _, t := range []struct {
		control, text string
		dialog        app.Dialog
	}{
		{"examples", "Examples", app.ExamplesDialog}, {"import", "Import", app.ImportDialog}, {"export", "Export", app.ExportDialog},
		{"share", "Share", app.ShareDialog}, {"share", "Embed", app.EmbedDialog}, {"help", "Help", app.HelpDialog},
	} {
		if v.Offers(t.control) && !v.Display.Large {
			tools = append(tools, button(app.ShowDialog, string(t.dialog), t.text, h.Aria("haspopup", "dialog"), h.Data("key", t.text)))
		}
	}
	if v.Config.App && !v.Display.Large {
		tools = append(tools, h.A(h.Href(v.Config.Lesson), g.Text("Lesson")))
	}
	if v.Display.Large {
		tools = append(tools, button(app.Present, "off", "Stop presenting", h.Data("key", "present")))
	} else if v.Offers("present") {
		tools = append(tools, button(app.Present, "on", "Present", h.Data("key", "present")))
	}
	if !v.Doc.Loaded || len(modes)+len(tools) == 0 {
		return h.Div()
	}
	return h.Div(h.Class("bar"),
		g.If(v.Config.App, h.H1(g.Text("arc"), span("brand", "clique"))),
		g.If(len(modes) > 0, h.Div(h.Class("segments"), h.Role("group"), named("Mode"), modes)),
		g.If(len(tools) > 2, iconButton(app.ToggleMenu, "", "More", moreIcon, h.Data("key", "more"), h.Aria("expanded", strconv.FormatBool(v.Display.Menu)))),
		h.Div(classes("tools", "folded", len(tools) > 2 && !v.Display.Menu), h.Data("key", "tools"), tools))
}
