package app

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/words"
)

// The words of the panels and controls attributes.
var (
	panels   = []string{"hint", "answer", "arc", "graph", "table", "rounds", "plane", "bound", "lists", "forest", "code"}
	controls = []string{"modes", "undo", "add", "settings", "examples", "import", "export", "share", "present", "problems", "help"}
)

// What an element shows unless it is the app or its attributes say otherwise.
var defaults = map[string]map[place.Mode]string{
	"panels": {
		place.Edit: "hint answer arc", place.View: "answer",
		place.Steps: "rounds plane bound lists forest", place.Quiz: "plane bound lists forest",
	},
	"controls": {place.Edit: "undo add", place.Quiz: "problems"},
}

// Config is what the host page has said about the element.
type Config struct {
	App     bool   // the element is the whole page, and may use its address and storage
	Grading bool   // the page is the course package's, and grades its problem set
	Base    string // the address of the bundle's folder; empty in the offline file, which has none
	Page    string // the address of the app, for share links
	Lesson  string // the address of the lesson
	Teacher string // and of the page for teachers

	Languages []words.Offer

	Figures Figures // nil in the smaller build

	mode       place.Mode // as the attribute says
	Version    int        // rises with each change of an attribute
	attributes map[string]string
}

func (c Config) has(attribute, word string, mode place.Mode) bool {
	chosen, given := c.attributes[attribute]
	if !given {
		chosen = defaults[attribute][mode]
	}
	return c.App && !given || chosen == "all" || slices.Contains(strings.Fields(chosen), word)
}

// Shows reports whether a panel is on.
func (s *State) Shows(panel string) bool { return s.Config.has("panels", panel, s.Mode) }

// Offers reports whether a control is on.
func (s *State) Offers(control string) bool { return s.Config.has("controls", control, s.Mode) }

// Attribute sets one of the element's attributes; Value is nil if it was removed.
type Attribute struct {
	Name  string
	Value *string
}

func (m Attribute) apply(s *State) {
	attributes := map[string]string{}
	maps.Copy(attributes, s.Config.attributes)
	delete(attributes, m.Name)
	value := ""
	if m.Value != nil && m.Name != "scene" { // which comes again, to be opened
		value = strings.TrimSpace(*m.Value)
		if m.Name != "columns" && m.Name != "sheet" {
			value = strings.ToLower(value)
		}
		if m.Name == "panels" || m.Name == "controls" {
			value = strings.ReplaceAll(value, ",", " ")
		}
		attributes[m.Name] = value
	}
	s.Config.attributes = attributes
	s.Config.Version++

	known := func(word string, choices []string) bool { return s.checkChoice(m.Name, word, choices) }
	switch m.Name {
	case "mode":
		if value == "" || !known(value, []string{"edit", "view", "steps", "quiz"}) {
			value = "edit"
		}
		s.Config.mode = place.Mode(value)
		s.setMode(s.Config.mode)
	case "ask":
		s.Practice.Ask = place.AskClique
		if value != "" && known(value, []string{"clique", "steps", "round", "why", "set"}) {
			s.Practice.Ask = place.ParseAsk(value)
		}
	case "loading": // the loader has acted on it already
		if value != "" {
			known(value, []string{"lazy", "eager", "click"})
		}
	case "figure":
		s.setFigure(value)
	case "light":
		s.light(value)
	case "step":
		s.Walk.wantStep = value
	case "until":
		s.setUntil(value)
	case "level", "seed":
		if n, err := strconv.ParseUint(value, 10, 30); value != "" && (err != nil || n == 0) {
			s.fail(words.Say("The {attribute} attribute has {value}, but takes only a number from 1.",
				words.Raw(m.Name).As("attribute"), words.Quote(value).As("value")))
		}
		s.numberProblem()
	case "panels", "controls":
		choices := map[string][]string{"panels": panels, "controls": controls}[m.Name]
		for word := range strings.FieldsSeq(value) {
			known(word, append([]string{"all", "none"}, choices...))
		}
	}
}

// checkChoice reports whether an attribute takes a word, and gives notice if it does not.
func (s *State) checkChoice(attribute, word string, choices []string) bool {
	if slices.Contains(choices, word) {
		return true
	}
	listed := words.Series(len(choices), func(k int) words.Text { return words.Raw(choices[k]) })
	// Translators: An attribute of the HTML element. Its name and its choices are the same in every language.
	s.fail(words.Say("The {attribute} attribute has {value}, but takes only {choices}.",
		words.Raw(attribute).As("attribute"), words.Quote(word).As("value"), listed.As("choices")))
	return false
}

// numberProblem says which generated problem or set the scene is, if the attributes do.
func (s *State) numberProblem() {
	if seed := number(s.Config.attributes["seed"]); seed > 0 {
		s.Practice.Level, s.Practice.Seed = min(max(number(s.Config.attributes["level"]), 1), exercise.Levels), seed
		s.Practice.setUp = setting{}
	}
}

// readingOptions returns what the attributes say about the host's file.
func (c Config) readingOptions() (opt option.Options, err error) {
	for _, name := range [...]string{"scale", "period", "touching", "columns", "assume", "sheet"} {
		err = cmp.Or(err, opt.Set(name, c.attributes[name]))
	}
	return opt, err
}
