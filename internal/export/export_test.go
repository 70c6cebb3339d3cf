package export

import (
	"encoding/xml"
	"errors"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/draw/scan"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/read/document"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/replay"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/web/examples"
)

var names = []string{`<b>&"`, `50%_\`, `=1+1`, `}#$^~{{{%`, "</script>\x01\n\n", "Øé 東京 😀"}

// awkward returns the lesson's kind of scene with names that are markup somewhere, and its pictures.
func awkward(t *testing.T) (scene.Answer, []draw.Drawing) {
	s := exercise.Problem(2, 1)
	s.Title = strings.Join(names, " ")
	s.Story, s.Unit = s.Title, names[0]
	for i, name := range names {
		s.Arcs[i].Name = name
	}
	w, err := replay.NewWalk(s)
	if err != nil {
		t.Fatal(err)
	}
	proof := w.Frame(w.Rounds[w.Best(w.Len())].Last)
	return w.Answer, []draw.Drawing{Figure(w.Answer, 0), scan.Slide(&proof)}
}

func TestNamesStayTextInSVG(t *testing.T) {
	_, drawings := awkward(t)
	for _, d := range drawings {
		var text string
		for decoder := xml.NewDecoder(strings.NewReader(d.SVGFile())); ; {
			token, err := decoder.Token()
			if errors.Is(err, io.EOF) {
				break
			} else if err != nil {
				t.Fatal(err)
			}
			if data, ok := token.(xml.CharData); ok {
				text += string(data)
			}
		}
		for _, name := range names {
			if !strings.Contains(text, scene.OneLine(name)) {
				t.Errorf("%q is not in the text: %s", name, text)
			}
		}
	}
}

func TestTagHoldsItsScene(t *testing.T) {
	a, _ := awkward(t)
	tag := Tag(a, place.Place{Mode: place.View})
	_, rest, _ := strings.Cut(tag, "scene='")
	json, _, _ := strings.Cut(rest, "'")
	if back := document.JSON(json, option.Options{}); !back.Scene.Equal(a.Scene) {
		t.Errorf("the scene does not read back: %v", back.Err())
	}
	for _, trap := range []string{"<b>", "\n\n", "{{", "{%", "style=", "<script"} {
		if strings.Contains(tag, trap) {
			t.Errorf("the tag holds %q", trap)
		}
	}
}

func TestTikZCompiles(t *testing.T) {
	_, drawings := awkward(t)
	if tikz := drawings[0].TikZ(); !strings.Contains(tikz, `50\%\_\textbackslash{}`) {
		t.Fatalf("a name is not escaped in %s", tikz)
	}
	if _, err := exec.LookPath("pdflatex"); err != nil && os.Getenv("CI") == "" {
		t.Skip("pdflatex is not installed")
	}
	for _, d := range drawings {
		t.Chdir(t.TempDir())
		if err := os.WriteFile("figure.tex", []byte(d.TikZ()), 0o600); err != nil {
			t.Fatal(err)
		}
		out, err := exec.Command("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "figure.tex").CombinedOutput()
		if err != nil || !strings.Contains(string(out), "(1 page") || strings.Contains(string(out), "Overfull") {
			t.Fatalf("%v\n%s", err, out)
		}
	}
}

func TestStillFiguresHoldTheNewPictures(t *testing.T) {
	s, _ := examples.Load("choice")
	w, err := replay.NewWalk(s)
	if err != nil {
		t.Fatal(err)
	}
	paying := w.Frame(7)
	for _, c := range []struct{ text, holds string }{
		{Figure(w.Answer, -1).SVGFile(), "peak 18|>Clique<|>Peak<|Six animals"},
		{Figure(w.Answer, -1).TikZ(), "% peak 18|{Clique}|fill=acsoftclique"},
		{scan.Slide(&paying).SVGFile(), "what Cat misses|27 − 3 = 24|R: ends inside u"},
		{scan.Slide(&paying).TikZ(), "what Cat misses|27 $-$ 3 = 24"},
		{Fallback(w.Answer, place.Place{Mode: place.View}), "peak 18|>Clique<"},
		{Fallback(w.Answer, place.Place{Mode: place.Steps}), "A-arcs above the staircase: Cat and Dog|27 − 7 = 20"},
		{Fallback(w.Answer, place.Place{Mode: place.Steps, Step: 7}), "what Cat misses|27 − 3 = 24"},
	} {
		for want := range strings.SplitSeq(c.holds, "|") {
			if !strings.Contains(c.text, want) {
				t.Errorf("no %q in %.200s", want, c.text)
			}
		}
	}
}

func TestTagKeepsTheExercise(t *testing.T) {
	a, _ := awkward(t)
	for ask, want := range map[place.Ask]string{place.AskClique: `<arc-clique mode="quiz" scene=`, place.AskRound: `<arc-clique mode="quiz" ask="round" scene=`} {
		if tag := Tag(a, place.Place{Mode: place.Quiz, Ask: ask}); !strings.HasPrefix(tag, want) {
			t.Errorf("the tag begins %.50s", tag)
		}
	}
}
