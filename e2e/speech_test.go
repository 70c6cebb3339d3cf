//go:build speech

package e2e

import (
	"slices"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/teach/exercise/exercisetest"
)

// goal tabs on to the next figure's goal.
func (l *listener) goal(words string) {
	l.Helper()
	if heard := l.until("Tab", words); strings.Count(heard, words) != 1 || strings.Contains(heard, "clickable") {
		l.Errorf("on the way to %q, Orca said: %s", words, heard)
	}
}

// table goes to the next table, and reads down it until it hears a row.
func (l *listener) table(caption, row string) {
	l.Helper()
	l.press("t", caption)
	l.until("Down", row)
}

// use tabs to a button, and presses it.
func (l *listener) use(button string, wanted ...string) string {
	l.Helper()
	l.until("Tab", button)
	return l.press("space", wanted...)
}

// slide tabs to a slider, and holds down an arrow key for some steps.
func (l *listener) slide(slider, key string, steps int, wanted ...string) {
	l.Helper()
	l.until("Tab", slider)
	l.press(strings.Repeat(key+" ", steps), wanted...)
}

func TestSpeechThroughTheLesson(t *testing.T) {
	l := listen(t, "lesson.html#clique")

	l.goal("Tap offices to build the team")
	l.table("The arcs on the circle", "14:00. To column header 01:00, past the top. Weight column header 4")
	l.use("Lagos toggle", "A clique of 5 people")
	l.use("Denver toggle", "A clique of 9 people")
	l.use("Sydney toggle", "Yes: 12 people")
	l.until("Tab", "Yes: 12 people") // the response can be read again

	l.goal("Drag the bands and their ends")
	l.slide("End of Cat", "Right", 21)
	l.press("shift+Tab shift+Tab", "Start of Cat")
	l.press("Right Right Right Right Right", "They chase each other")

	l.goal("Drag one office")
	l.slide("Start of Sydney", "Right", 12, "It can never be lighter")

	l.goal("Tap each of the other arcs")
	l.table("The arcs on the circle", "Cat. From column header")
	for _, name := range []string{"Cat", "Dog", "Elk", "Fox"} {
		l.use(name+" toggle", "The best clique of this round weighs")
	}
	l.use("Gnu toggle", "Elk lies inside u", "is the answer")

	l.goal("Tap two arcs that miss")
	l.table("The arcs on the circle", "Kind column header B-arc")
	l.use("Cat toggle")
	l.use("Fox toggle", "Cat is an A-arc and Fox is a B-arc")

	l.goal("until they miss")
	l.slide("End of Fox", "Left", 10, "Now they miss")

	l.goal("straighten the rim")
	l.slide("Straighten the rim", "End", 1, "name one point")

	l.goal("tap every arc that Cat misses")
	l.press("t", "The arcs on the circle")
	l.table("The arcs in the plane", "Cat. Kind column header A-arc. Across column header 3. Up column header 1")
	l.use("Elk toggle", "Yes. Elk is above Cat")
	l.use("Fox toggle", "That corner is its shadow")

	l.goal("until its point is in the shadow")
	l.slide("Start of Gnu", "Right", 10, "15°")
	l.slide("End of Gnu", "Left", 14, "It is in the shadow")

	l.goal("Drag the staircase")
	l.table("The arcs in the plane", "Staircase column header above it")
	l.use("Cat toggle", "This staircase keeps Ant, Cat and Gnu")
	l.use("Dog toggle", "None is heavier")

	l.goal("cancel them in pairs")
	l.use("Cancel a pair", "at most 13")
	l.press("space", "at most 12")
	l.press("space", "No clique beats 11")

	l.goal("Choose whom each A-arc pays")
	l.table("The arcs in the plane", "Fox. Kind column header B-arc. Across column header 2. Up column header 2. Coins column header 3")
	if heard := l.use("Pay Fox", "Cat paid 3 to Fox", "Pay Elk"); strings.Contains(heard, "Choose whom") {
		t.Errorf("the whole figure was read again: %s", heard)
	}
	l.press("space", "Cat paid 2 to Elk")
	l.press("space", "The bound meets the staircase")

	l.hardHalf()
}

func (l *listener) hardHalf() {
	l.goal("Grow the forest")
	l.use("Fox push", "Both lose 3", "used up one of its two arcs")
	l.use("Fox push", "Fox hangs under Cat", "Grow the forest")
	for _, name := range []string{"Elk", "Cat", "Elk"} {
		l.use(name+" push", "Goal")
	}
	l.use("Elk push", "The scan is over")
	l.use("Cat toggle")
	l.use("Dog toggle")
	l.use("Gnu toggle", "it weighs the bound")

	l.goal("Try to get both")
	l.use("More coins", "Dog has 3 coins. From its height it reaches Elk and Hen")
	l.use("Let Dog pay", "Q keeps Cat")
	l.until("shift+Tab", "Higher")
	l.press("space", "it reaches Hen")
	l.use("Let Dog pay", "Q keeps neither")
	l.until("shift+Tab", "Higher")
	l.press("space", "reaches none")
	l.use("Let Dog pay", "Both is impossible", "This puzzle is done")

	l.goal("One arc is free")
	l.use("Dog push", "always joins Q", "run out together")
	l.use("Fox push", "still waits in its shadow")
	l.use("Stop, as a root", "Not quite", "Q is no clique")
	l.use("Pay 0", "by a payment of 0")

	l.goal("arcs that touch overlap")
	l.use("Start of Fox", "starts come before ends", "Next")
	l.press("space", "Now the other rule")
	l.use("End of Cat", "ends come before starts")
	l.press("space", "Now both start")
	l.use("Start of Cat", "any fixed order")

	l.goal("Tap the lowest root above it")
	l.use("13 push", "in 7 steps")
	l.press("space", "The strip has folded", "Find the next root above 6")
	l.table("The queue's rows", "Heights column header 4 to 7. Lowest and highest root column header 4, 4")
	for _, choice := range []string{"Summary: row 3", "The summary push", "Its own row", "Its own row", "The summary push", "Summary: row 11", "Its own row"} {
		l.use(choice, "Yes.")
		l.press("space", "Goal")
	}
	l.use("Summary: row 1", "three looks")

	l.goal("Find the best place for q")
	l.use("1 to 11", "the roofs 65 over 1 to 6")
	l.use("7 to 11", "Two scans")
	l.use("10 to 11", "You made 7 scans")

	l.goal("Start the race, and see")
	l.use("Start the race push", "Timing the real solver")
	l.await("Pivot: ")

	l.goal("How many desks?")
	l.use("The clique push", "Not quite", "Next")
	l.press("space", "How large can a team be")
}

func TestSpeechThroughAProblemSet(t *testing.T) {
	l := listen(t, "index.html"+problemLink(place.AskSet, 5, 1))
	task := exercise.New(place.AskSet, exercise.Problem(5, 1), 1)
	l.until("Tab", "Pick the heaviest set")
	for _, m := range exercisetest.Solve(task, false) {
		before, s := exercisetest.Show(task), task.Scene()
		buttons := slices.Concat(before.Choices, before.Buttons)
		label := buttons[slices.IndexFunc(buttons, func(b exercise.Button) bool { return b.Move == m })].Words.Plain(s)
		l.seek(label)

		task = task.Do(m)
		var wanted []string
		now := exercisetest.Show(task)
		if !now.Response.IsEmpty() {
			wanted = append(wanted, firstWords(now.Response.Plain(task.Scene())))
		}
		if now.Question().Plain(task.Scene()) != before.Question().Plain(s) {
			wanted = append(wanted, firstWords(now.Question().Plain(task.Scene())))
		}
		l.last = l.press("space", wanted...)
	}
	if !task.Score().Ended {
		t.Error("the set has not ended")
	}
}

// firstWords returns the beginning of a text, before any sign that Orca would spell out.
func firstWords(text string) string {
	words := strings.Fields(text[:strings.IndexAny(text+"=", "=−′+")])
	return strings.Join(words[:min(len(words), 9)], " ")
}

// seek moves to a button of the present question, which may have the focus already or lie behind it.
func (l *listener) seek(label string) {
	l.Helper()
	isAt := func(heard string) bool {
		return strings.Contains(heard, strings.TrimSuffix(label, ".")+" toggle") || strings.Contains(heard, firstWords(label)) && strings.Contains(heard, "push button")
	}
	for heard, tabs := l.last, 0; !isAt(heard); tabs++ {
		if tabs > 20 {
			l.Fatalf("Tab never reaches %q", label)
		}
		heard = l.press("Tab")
	}
}

func TestSpeechInTheEditorAndTheWalkthrough(t *testing.T) {
	l := listen(t, "index.html"+opening())
	if heard := l.press("h") + l.until("Down", "Drag a band"); strings.Contains(heard, "clickable") {
		t.Errorf("plain text is called clickable: %s", heard)
	}
	l.until("Tab", "Plus and minus change its weight")
	l.press("plus", "The heaviest clique is")
	l.until("shift+Tab", "Step through")
	l.press("space", "The plan")
	l.use("Next push", "Pick u")
	l.press("space", "The other arcs")
	l.until("shift+Tab", "Only an A-arc and a B-arc can miss") // the narration can be read again
}
