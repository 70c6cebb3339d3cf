package words_test

import (
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/read/document"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

func solve(t *testing.T, json string) scene.Answer {
	t.Helper()
	r := document.JSON(json, option.Options{})
	answer, err := r.Scene.Solve(t.Context(), nil)
	if r.Err() != nil || err != nil {
		t.Fatal(r.Err(), err)
	}
	return answer
}

func TestTheAnswerInWords(t *testing.T) {
	a := solve(t, `[{"name": "a", "start": 0, "end": 130, "weight": 3}, {"start": 10, "end": 20},
		{"name": "b", "start": 120, "end": 250, "weight": 4}, {"start": 240, "end": 5, "weight": 5.5}]`)
	const sharing = "Every two members overlap, yet they share no point. The clique beats the peak by 3."
	wantText(t, words.Headline(a, 2), "The heaviest clique is a and 2 others, with weight 12.5.")
	wantText(t, words.Peak(a), "9.5 at 240°")
	wantText(t, words.Sharing(a), sharing)
	wantText(t, words.Outcome(a), "The heaviest clique is a, b and #4, with weight 12.5. "+sharing)
}

func TestSharing(t *testing.T) {
	for text, want := range map[string]string{
		`[]`: "No arc has a weight",
		`[{"start": "08:00", "end": "16:00"}, {"start": "16:00", "end": "22:00"}]`: "One arc alone",
		`[{"start": "Nov", "end": "Feb"}, {"start": "Feb", "end": "May"}]`:         "share a point, in Feb",
	} {
		if got := words.Sharing(solve(t, text)).String(); !strings.Contains(got, want) {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestTheAnswerSpeaksInTheUnit(t *testing.T) {
	for _, c := range []struct{ unit, weight, want string }{
		{"people", "12", "12 people"}, {"people", "1", "1 person"}, {"kW", "1", "1 kW"},
		{"cars", "1", "weight 1"}, {"", "2.5", "weight 2.5"}, {` two\nlines `, "2", "2 two lines"},
	} {
		a := solve(t, `{"unit": "`+c.unit+`", "arcs": [{"name": "a", "start": 1, "end": 2, "weight": `+c.weight+`}]}`)
		wantText(t, words.Headline(a, 6), "The heaviest clique is a, with "+c.want+".")
	}
}

func TestPositionsInWords(t *testing.T) {
	const hour, day = 3600, 24 * 3600
	for _, c := range []struct {
		kind scene.Kind
		x    int64
		want string
	}{
		{scene.Degrees, 22.5e6, "at 22.5°"}, {scene.Units, 7e6, "at 7"}, {scene.Day, 6*hour + 5, "at 06:00:05"},
		{scene.Week, 7 * day, "on Sun 24:00"}, {scene.Months, 10, "in Nov"}, {scene.Year, 59, "on 29 Feb"}, {scene.Year, 365, "on 31 Dec"},
	} {
		wantText(t, words.At(scene.Scale{Kind: c.kind}, c.x), c.want)
	}
}
