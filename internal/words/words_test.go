package words_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

func wantText(t *testing.T, text words.Text, want string) {
	t.Helper()
	if got := text.String(); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

// speak shows texts in the language of some table entries, until the test ends.
func speak(t *testing.T, entries ...string) {
	before := words.Use(words.ReadTable(strings.Join(entries, "")))
	t.Cleanup(func() { words.Use(before) })
}

func named(names ...string) (s scene.Scene) {
	for _, name := range names {
		s.Arcs = append(s.Arcs, scene.Arc{Name: name})
	}
	return s
}

// pieces reads a text, with each arc as [name] and each span as (name:text).
func pieces(text words.Text, s scene.Scene, in words.Setting) (all string) {
	text.Read(s, in, words.Reader{
		Text: func(piece string) { all += piece },
		Arc:  func(i int) { all += "[" + s.Label(i) + "]" },
		Span: func(name string, opens bool) {
			if opens {
				all += "(" + name + ":"
			} else {
				all += ")"
			}
		},
	})
	return all
}

func arcCount(n int) words.Text {
	return words.Plural(n, "One arc", "{n} arcs", words.Count(n).As("n"))
}

func TestATextIsTranslatedAsItIsShown(t *testing.T) {
	text := words.Say("{payer} pays {root}.", words.Raw("Ant").As("payer"), words.Raw("Bee").As("root"))
	wantText(t, text, "Ant pays Bee.")

	speak(t, words.TableEntry("{payer} pays {root}.", "{root} cobra de {payer}, de {payer}."))
	wantText(t, text, "Bee cobra de Ant, de Ant.")
	if got := text.English(); got != "Ant pays Bee." {
		t.Errorf("the English is %q", got)
	}
}

func TestPlurals(t *testing.T) {
	wantText(t, arcCount(0), "0 arcs")
	wantText(t, arcCount(1), "One arc")
	wantText(t, arcCount(1200), "1,200 arcs")

	speak(t, words.TableEntry("One arc", "Un arco", "{n} arcos"))
	wantText(t, arcCount(1), "Un arco")
	wantText(t, arcCount(2), "2 arcos")
}

func TestWhatATableLacksIsInEnglish(t *testing.T) {
	speak(t, words.TableEntry(words.Key("mode", "Play"), "Jugar"))
	wantText(t, words.InContext("mode", "Play"), "Jugar")
	wantText(t, words.Say("Play"), "Play")
	wantText(t, words.InContext("walkthrough", "Play"), "Play")
	wantText(t, arcCount(2), "2 arcs")
}

func TestSpansNestAndHoldSlots(t *testing.T) {
	s := named("Ant")
	text := words.Say("A {term}clique of {bold}{arc}{/bold}{/term}.", words.Span("term"), words.Span("bold"), words.Arc(0).As("arc"))
	if got := pieces(text, s, words.AmongNames); got != "A (term:clique of (bold:[Ant]))." {
		t.Errorf("got %q", got)
	}
	if got := text.Plain(s); got != "A clique of Ant." {
		t.Errorf("without markup, got %q", got)
	}
}

func TestAMistakableNameIsIntroduced(t *testing.T) {
	pays := words.Say("{payer} pays {root}.", words.Arc(0).As("payer"), words.Arc(1).As("root"))
	for in, want := range map[words.Setting]string{
		words.AmongNames:   "[3] pays [u].",
		words.AmongNumbers: "Arc [3] pays [u].",
		words.AmongSymbols: "Arc [3] pays arc [u].",
	} {
		if got := pieces(words.Join(pays, pays), named("3", "u"), in); got != want+" "+want {
			t.Errorf("got %q, want %q twice", got, want)
		}
	}
}

func TestJoinPassesOverEmptyTexts(t *testing.T) {
	text := words.Join(words.Text{}, words.Raw("One."), words.Raw(""), words.Raw("Two."), words.Raw("Three."))
	wantText(t, text, "One. Two. Three.")
	if !words.Join(words.Text{}, words.Raw("")).IsEmpty() {
		t.Error("empty texts join to one that is not")
	}

	speak(t, words.TableEntry(words.Key("sentences", "{first} {second}"), "{first}{second}"))
	wantText(t, text, "One.Two.Three.")
}

func TestLists(t *testing.T) {
	list := func(n int) words.Text { return words.List(n, 3, words.Digits) }
	for n, want := range []string{"", "0", "0 and 1", "0, 1 and 2", "0, 1 and 2 others"} {
		wantText(t, list(n), want)
	}

	speak(t, words.TableEntry(words.Key("list", "{list}, {next}"), "{list}、{next}"),
		words.TableEntry(words.Key("list", "{list} and {last}"), "{list}和{last}"))
	wantText(t, list(3), "0、1和2")
}

func TestOnlyOurOwnStoredTextsAreTranslated(t *testing.T) {
	speak(t, words.TableEntry(words.Key(words.StoredContext, "Three offices"), "Tres oficinas"),
		words.TableEntry("Level {level}, problem {number}", "Problema {number} del nivel {level}"),
		words.TableEntry("Random scene {number}", "Escena {number}"),
		words.TableEntry("Help", "Ayuda"))
	for stored, want := range map[string]string{
		"Three offices":           "Tres oficinas",
		"Level 2, problem 17":     "Problema 17 del nivel 2",
		"Random scene 4":          "Escena 4",
		"Level 2, problem solved": "Level 2, problem solved",
		"Help":                    "Help",
		"":                        "",
	} {
		wantText(t, words.Stored(stored), want)
	}
}

func TestAUsersTextIsNoPattern(t *testing.T) {
	const own = "<b>{arc}{/term}&"
	text := words.Say("{term}{raw}{/term} {stored} {arc}",
		words.Span("term"), words.Raw(own).As("raw"), words.Stored(own).As("stored"), words.Arc(0).As("arc"))
	if got, want := pieces(text, named(own), words.AmongNames), "(term:"+own+") "+own+" ["+own+"]"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestBracesRoundAnythingElseAreText(t *testing.T) {
	wantText(t, words.Say("Write { --height: {n}px } or {}.", words.Digits(560).As("n")), "Write { --height: 560px } or {}.")
}

func TestAnErrorIsEnglishUntilAPageShowsIt(t *testing.T) {
	speak(t, words.TableEntry("The link is damaged.", "El enlace está dañado."))
	err := words.Error(words.Say("The link is damaged."))
	if got := err.Error(); got != "the link is damaged" {
		t.Errorf("the error is %q", got)
	}
	wantText(t, words.OfError(err), "El enlace está dañado.")
	wantText(t, words.OfError(fmt.Errorf("opening: %w", err)), "El enlace está dañado.")
	wantText(t, words.OfError(errors.New("row 2 has {no} end")), "Row 2 has {no} end.")
	wantText(t, words.OfError(scene.ErrOverflow), "The weights add up to more than 9223372036854.775807, the largest total.")
}

func TestChineseHasASpaceOnlyBesideOtherWriting(t *testing.T) {
	defer words.Use(words.Use(words.ReadTable(words.TableEntry("At {x} now.", "位于 {x} 时。"))))
	for value, want := range map[string]string{"周一": "位于周一时。", "Cat": "位于 Cat 时。", "周一 09:00": "位于周一 09:00 时。", "11月": "位于 11月时。"} {
		if got := words.Say("At {x} now.", words.Raw(value).As("x")).String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
