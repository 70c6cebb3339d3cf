package catalogue

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// speak has texts shown as a PO file translates them, until the test ends.
func speak(t *testing.T, po string, entries []Entry) Translation {
	found, err := translation("xx.po", po, entries)
	if err != nil {
		t.Fatal(err)
	}
	before := words.Use(words.ReadTable(found.Table))
	t.Cleanup(func() { words.Use(before) })
	return found
}

func shipped(t *testing.T) []Translation {
	all, err := Translations(os.DirFS("../../.."), projectEntries(t))
	if err != nil || len(all) < 2 {
		t.Fatalf("%d translations: %v", len(all), err)
	}
	return all
}

// A teacher's own language may lack sentences, and is not held to this.
func TestTheShippedLanguagesAreWhole(t *testing.T) {
	for _, found := range shipped(t) {
		if (found.Code == "es" || found.Code == "zh-Hans") && len(found.Missing)+len(found.Stale) > 0 {
			t.Errorf("%s lacks %q, and has no use for %q", found.Code, found.Missing, found.Stale)
		}
	}
}

func TestGettextAcceptsTheTranslations(t *testing.T) {
	if _, err := exec.LookPath("msgfmt"); err != nil {
		t.Skip("msgfmt is not installed")
	}
	for _, code := range []string{"es", "zh-Hans"} {
		if out, err := exec.Command("msgfmt", "--check", "-o", filepath.Join(t.TempDir(), "mo"), "../../../web/words/"+code+".po").CombinedOutput(); err != nil {
			t.Errorf("%s: %v\n%s", code, err, out)
		}
	}
}

func TestEachPositionCanBeTypedBack(t *testing.T) {
	for _, found := range shipped(t) {
		before := words.Use(words.ReadTable(found.Table))
		for kind, step := range map[scene.Kind]int64{scene.Week: 3599, scene.Months: 1, scene.Year: 1, scene.Day: 3599} {
			s := scene.Scene{Scale: scene.Scale{Kind: kind}, Arcs: make([]scene.Arc, 1)}
			for a := &s.Arcs[0]; a.End < s.Scale.Period(); a.End += step {
				shown, english := words.Field(s, 0, scene.End).String(), s.Text(0, scene.End)
				if words.Typed(kind, shown) != english || words.Typed(kind, english) != english {
					t.Fatalf("%s: %q is shown as %q, which is read as %q", found.Code, english, shown, words.Typed(kind, shown))
				}
			}
		}
		words.Use(before)
	}
}

var sample = []Entry{{One: "{n} coin", Other: "{n} coins"}, {Context: "tab", One: "Play"}, {One: "Pay {term}{root}{/term}."}}

const russian = `msgid ""
msgstr ""
"Plural-Forms: nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && "
"n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\n"

msgid "{n} coin"
msgid_plural "{n} coins"
msgstr[0] "{n} монета"
msgstr[1] "{n} монеты"
msgstr[2] "{n} "
"монет"

#, fuzzy
#~ msgid "Old"
#~ msgstr "Старый"

msgid "Gone"
msgstr "Нет"

#, fuzzy
msgctxt "tab"
msgid "Play"
msgstr "Пьеса"
`

func TestATranslationHasItsOwnPluralsAndFallsBackToEnglish(t *testing.T) {
	found := speak(t, "\ufeff"+strings.ReplaceAll(russian, "\n", "\r\n"), sample)
	for n, want := range map[int]string{0: "монет", 1: "монета", 3: "монеты", 11: "монет", 21: "монета", 112: "монет", 1001: "монета", 5024: "монеты"} {
		if got := words.Plural(n, "{n} coin", "{n} coins", words.Raw("n").As("n")).String(); got != "n "+want {
			t.Errorf("%d: %q", n, got)
		}
	}
	if got := words.InContext("tab", "Play").String(); got != "Play" || len(found.Missing) != 2 || strings.Join(found.Stale, "") != "Gone" {
		t.Errorf("got %q, missing %q, stale %q", got, found.Missing, found.Stale)
	}
}

func TestAFaultInATranslationNamesItsLine(t *testing.T) {
	const pay = "# A note.\nmsgid \"Pay {term}{root}{/term}.\"\n"
	for po, want := range map[string]string{
		pay + `msgstr "{term}{racine}{/term}"`:                  "xx.po:3: the translation of \"Pay {term}{root}{/term}.\" has {racine}, which",
		pay + `msgstr "{term}{root} {raíz}{/term}"`:             "xx.po:3: the translation of \"Pay {term}{root}{/term}.\" has a { that opens no slot",
		pay + `msgstr "{term}{root}"`:                           "does not close {term}",
		pay + `msgstr "{term}x{/term}"`:                         "has no {root}",
		pay + `msgstr "a "b" c"`:                                "xx.po:3: expected text in double quotes",
		pay + "msgstr \"caf\xe9\"":                              "xx.po:3: the file is not UTF-8",
		pay + `msgstr "\x1e"`:                                   "xx.po:3: the text has a control character",
		pay + `msgstring "x"`:                                   "xx.po:3: expected msgctxt",
		pay:                                                     "has no msgstr",
		pay + "msgstr \"\"\n" + pay + `msgstr ""`:               "xx.po:6: \"Pay {term}{root}{/term}.\" is translated at line 3",
		strings.Replace(russian, "nplurals=3", "nplurals=4", 1): "xx.po:8: the translation of \"{n} coin\" has 3 forms, and needs 4",
		strings.Replace(russian, "nplurals=3", "nplurals=2", 1): "xx.po:2: the plural rule gives form 2 for 0",
		strings.Replace(russian, "? 1 : 2", "? 1", 1):           "cannot be worked out",
		strings.Replace(russian, "nplurals=3; plural=", "nplurals=INTEGER; ", 1): "Plural-Forms must be written",
	} {
		if _, err := translation("xx.po", po, sample); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", po, err, want)
		}
	}
	if _, err := translation("French.po", "", sample); err == nil {
		t.Error("French.po passed for a language's code")
	}
}

func TestTheTemplateIsATranslationOfNothing(t *testing.T) {
	entries := projectEntries(t)
	if found := speak(t, string(Template(entries)), entries); len(found.Missing) != len(entries) || found.ByModel {
		t.Errorf("%d of %d are missing", len(found.Missing), len(entries))
	}
}

func FuzzTranslation(f *testing.F) {
	f.Add(russian)
	f.Add(string(MadeUp(sample)))
	f.Fuzz(func(t *testing.T, po string) {
		found, err := translation("xx.po", po, sample)
		if err != nil {
			return
		}
		defer words.Use(words.Use(words.ReadTable(found.Table)))
		if words.Code() != "xx" || words.Plural(7, "{n} coin", "{n} coins", words.Count(7).As("n")).String() == "" && !strings.Contains(po, "{") {
			t.Errorf("%q gives the table %q", po, found.Table)
		}
	})
}
