package figure

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
)

// markdownSigns would be taken for markup by site generators that read the
// page as Markdown or as a template. As references they are plain text to all.
var markdownSigns = strings.NewReplacer("{", "&#123;", "}", "&#125;", "`", "&#96;", "*", "&#42;")

// Fallback returns what the element holds for readers without WebAssembly or
// JavaScript: a picture and a caption, which together keep a height in pixels.
// The live element takes the same room, so nothing moves when it arrives.
func Fallback(d Drawing, caption string, height int) string {
	const captionRoom = 50
	// The caption is no paragraph, whose margins would change when the element is defined.
	return markdownSigns.Replace(Markup(g.El("div",
		g.El("svg", g.Attr("width", "100%"), g.Attr("height", strconv.Itoa(height-captionRoom)), d.SVG(Guest)),
		g.El("div", g.Text(caption)))))
}

// Escape makes text safe in HTML, within an attribute too.
func Escape(text string) string { return Markup(g.Text(text)) }
