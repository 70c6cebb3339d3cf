package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/wasm/app"
)

func (v *view) root() g.Node {
	return h.Div(classes("root "+string(v.Mode), "app", v.Config.App, "large", v.Large, "dragging", v.Drag != nil && v.Drag.Moving),
		h.TabIndex("-1"),
		h.Div(once(v, "bar", [5]any{v.Loaded, v.Mode, v.Large, v.Menu, v.Config.Version}, v.bar)),
		v.notice(),
		g.Iff(v.Loaded, v.body),
		g.Iff(v.Dialog != "", v.dialog),
		h.Div(h.Class("unseen"), h.Data("key", "live"), h.Role("status"), g.Text(v.Spoken)))
}

func (v *view) body() g.Node {
	switch {
	case v.Mode == link.Edit || v.Mode == link.View:
		return v.editor()
	case v.Walk == nil:
		return v.tooLarge()
	case v.Mode == link.Steps:
		return v.walkthrough()
	case v.Quiz.Sheet:
		return v.worksheet()
	case v.Predict:
		return v.predictQuiz()
	}
	return v.cliqueQuiz()
}

func (v *view) notice() g.Node {
	return h.Div(h.Class("notices"), h.Data("key", "notices"), h.Role("alert"), g.If(v.Notice.Text != "",
		h.Div(classes("notice", "bad", v.Notice.Bad), h.P(g.Text(v.Notice.Text)), g.If(v.Loaded, iconButton(app.Dismiss, "", "Dismiss", closeIcon)))))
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
		if v.Offers(t.control) && !v.Large {
			tools = append(tools, button(app.ShowDialog, string(t.dialog), t.text, h.Aria("haspopup", "dialog"), h.Data("key", t.text)))
		}
	}
	if v.Config.App && !v.Large {
		tools = append(tools, h.A(h.Href(v.Config.Lesson), g.Text("Lesson")))
	}
	if v.Large {
		tools = append(tools, button(app.Present, "off", "Stop presenting", h.Data("key", "present")))
	} else if v.Offers("present") {
		tools = append(tools, button(app.Present, "on", "Present", h.Data("key", "present")))
	}
	if !v.Loaded || len(modes)+len(tools) == 0 {
		return h.Div()
	}
	return h.Div(h.Class("bar"),
		g.If(v.Config.App, h.H1(g.Text("arc"), span("brand", "clique"))),
		g.If(len(modes) > 0, h.Div(h.Class("segments"), h.Role("group"), named("Mode"), modes)),
		g.If(len(tools) > 2, iconButton(app.ToggleMenu, "", "More", moreIcon, h.Data("key", "more"), h.Aria("expanded", strconv.FormatBool(v.Menu)))),
		h.Div(classes("tools", "folded", len(tools) > 2 && !v.Menu), h.Data("key", "tools"), tools))
}
