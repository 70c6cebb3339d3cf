package catalogue

import (
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/arcclique/arcclique/internal/words"
)

var (
	slotMark    = regexp.MustCompile(`\{/?[A-Za-z-]+\}`)
	plainLetter = regexp.MustCompile(`[A-Za-z]`)
)

func TestMadeUpMarksAndLengthensEachSentence(t *testing.T) {
	for _, e := range projectEntries(t) {
		madeUp := disguise(e.One)
		if !slices.Equal(slotMark.FindAllString(madeUp, -1), slotMark.FindAllString(e.One, -1)) {
			t.Errorf("%q has other slots than %q", madeUp, e.One)
		}
		before, after := slotMark.ReplaceAllString(e.One, ""), slotMark.ReplaceAllString(madeUp, "")
		if !plainLetter.MatchString(before) {
			continue
		}
		if plainLetter.MatchString(after) || !strings.HasPrefix(after, "⟦") || !strings.HasSuffix(after, "⟧") {
			t.Errorf("%q is not marked", madeUp)
		}
		length := utf8.RuneCountInString(before)
		if growth := 100*utf8.RuneCountInString(after)/length - 100; growth < 40 || growth > 45 && length >= 20 {
			t.Errorf("%q is %d%% longer", madeUp, growth)
		}
	}
}

func TestMadeUpIsATranslation(t *testing.T) {
	entries := []Entry{{One: "{n} coin", Other: "{n} coins"}, {Context: "tab", One: "Play"}}
	speak(t, string(MadeUp(entries)), entries)
	coins := words.Plural(2, "{n} coin", "{n} coins", words.Count(2).As("n"))
	if got := words.Join(coins, words.InContext("tab", "Play"), words.Say("Play")).String(); got != "⟦2 çóíñš ⟧ ⟦Ṕĺáý⟧ Play" {
		t.Errorf("got %q", got)
	}
}
