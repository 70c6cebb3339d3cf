package view

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/qr"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/wasm/app"
)

// shownText is the most of a link or a snippet that is put on the screen.
const shownText = 100_000

func (v *view) copyable(which, label, text string) g.Node {
	verb := "Copy"
	if v.Dialog.Shared.Copied == which {
		verb = "Copied"
	}
	if len(text) > shownText {
		text = "This is " + scene.Thousands(len(text)) + " characters long. Use the button to copy it."
	}
	return box("copyable", labelled(label, h.Textarea(h.ReadOnly(), h.Rows("3"), h.Data("shared", which), g.Text(text))), button(app.CopyShared, which, verb, primary))
}

func (v *view) sharer() g.Node {
	address := v.Dialog.Shared.Link
	local := strings.HasPrefix(address, "file:") || strings.Contains(address, "//127.0.0.1") || strings.Contains(address, "//localhost")
	return g.Group{
		v.copyable("link", "This link holds the scene, the mode and the step", address),
		g.If(local, paragraph("aside", "This address works only on this computer. For a class, put the app on a host that their phones can reach.")),
		h.Div(h.Class("qr"), once(v, "qr", address, func() g.Node { return qrCode(address) })),
	}
}

func qrCode(text string) g.Node {
	code := qr.Encode(text)
	if code == nil {
		return paragraph("aside", "The link is too long for a QR code.")
	}
	const quiet = 4
	var path strings.Builder
	for y := range code.Size {
		for x := range code.Size {
			if code.Dark(x, y) {
				path.WriteString("M" + itoa(x+quiet) + " " + itoa(y+quiet) + "h1v1h-1z")
			}
		}
	}
	side := itoa(code.Size + 2*quiet)
	return h.SVG(g.Attr("viewBox", "0 0 "+side+" "+side), h.Role("img"), named("QR code of the link"), g.El("path", g.Attr("d", path.String())))
}

func (v *view) embedder() g.Node {
	var modes g.Group
	for _, m := range [][2]string{{"edit", "Editor"}, {"view", "Figure"}, {"steps", "Steps"}, {"quiz", "Quiz"}} {
		modes = append(modes, button(app.EmbedAs, m[0], m[1], pressed(string(v.Dialog.Shared.Mode) == m[0])))
	}
	return g.Group{
		h.Div(h.Class("segments"), h.Role("group"), named("Opens as"), modes),
		v.copyable("tag", "The tag, with a still figure for readers without scripts", v.Dialog.Shared.Tag),
		v.copyable("iframe", "An iframe, for hosts that allow no scripts", v.Dialog.Shared.Iframe),
		paragraph("aside", "Both load from "+v.Config.Base+". If you host the bundle elsewhere, change that part."),
	}
}
