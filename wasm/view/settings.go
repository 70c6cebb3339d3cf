package view

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/wasm/app"
)

// The labels and choices that the settings share with the import dialog.
var (
	// Translators: What positions on the circle mean: degrees, times of day, months and so on.
	scaleLabel   = words.InContext("setting", "Scale")
	scaleChoices = []option{
		{"degrees", words.InContext("scale", "Degrees")},
		// Translators: Plain numbers, on a circle of any length.
		{"units", words.InContext("scale", "Units")},
		// Translators: The 24 hours of a day.
		{"day", words.InContext("scale", "Day clock")},
		{"week", words.InContext("scale", "Week")},
		{"months", words.InContext("scale", "Months")},
		{"year", words.InContext("scale", "Days of the year")},
	}

	// Translators: The length of the circle.
	periodLabel = words.InContext("setting", "Period")

	// Translators: Arcs that share only an end. The choices under this label are "overlap" and "are apart".
	touchingLabel   = words.InContext("setting", "Touching arcs")
	touchingChoices = []option{
		{"overlap", words.InContext("touching arcs", "overlap")},
		{"apart", words.InContext("touching arcs", "are apart")},
	}
)

// settings edits the scene's wording as it is shown, in the reader's language.
func (v *view) settings() g.Node {
	s := v.Doc.Scene
	story, period := v.Draft(app.StoryField, 0, words.Stored(s.Story).String()), v.Draft(app.PeriodField, 0, s.Scale.Units.String())
	fields := box("form",
		labelled(words.InContext("setting", "Title"), h.Class("most"), textField(v.Draft(app.TitleField, 0, words.Stored(s.Title).String()), "")),
		labelled(words.InContext("setting", "Unit of weight"),
			// Translators: Shown in the empty field for the unit of weight.
			textField(v.Draft(app.UnitField, 0, words.Stored(s.Unit).String()), "", placeholder(words.Say("such as people")))),
		labelled(words.InContext("setting", "Story"), h.Class("whole"),
			h.Textarea(edits(app.StoryField, 0), h.Rows("2"), placeholder(words.Say("What the arcs are, in a sentence")), g.Text("\n"+story.Text))),
		labelled(scaleLabel, menu(app.ScaleField, 0, string(s.Scale.Kind), scaleChoices)),
		g.If(s.Scale.Kind == scene.Units, labelled(periodLabel, h.Data("key", "period"), textField(period, "period-error", h.Class("short")))),
		labelled(touchingLabel, menu(app.TouchingField, 0, scene.TouchingName(s.Touching), touchingChoices)),
		// Translators: While this is on, a dragged arc moves in round steps.
		button(app.ToggleSnap, "", words.InContext("setting", "Snap"), h.Class("toggle"), pressed(v.Edit.Snap)),
		fieldError("period-error", period.Error))
	return h.Div(h.Class("panel settings"), unlessSame(v, "settings", fields))
}
