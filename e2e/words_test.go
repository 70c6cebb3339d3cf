package e2e

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
	"github.com/arcclique/arcclique/internal/bundle"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/replay"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/teach/exercise/exercisetest"
	"github.com/arcclique/arcclique/internal/teach/figures"
	"github.com/arcclique/arcclique/web/examples"
)

// A tour goes through the bundle in one language, and gathers the English that testdata/english.js finds.
type tour struct {
	*page
	language string
	english  map[string]string // where each text was first seen
}

func TestEveryWordComesFromTheCatalogue(t *testing.T) {
	r := newTour(t, withMoreLanguages(t), madeUp, "")
	r.goThrough()
	r.checkItself()
}

// In a real language, a word is English unless some translation has it.
func TestEachLanguageIsWhole(t *testing.T) {
	t.Parallel()
	for _, translation := range translations(t) {
		t.Run(translation.Code, func(t *testing.T) {
			var translated strings.Builder
			for entry := range strings.SplitSeq(translation.Table, "\x1e") {
				_, forms, _ := strings.Cut(entry, "\x1f")
				translated.WriteString(slotMark.ReplaceAllString(forms, " ") + " ")
			}
			newTour(t, built, translation.Code, translated.String()).goThrough()
		})
	}
}

var slotMark = regexp.MustCompile(`\{/?[A-Za-z-]+\}`)

func (r *tour) goThrough() {
	r.pages()
	r.editor()
	r.dialogs()
	r.examples()
	r.exercises()
	r.figures()
	r.failures()

	var report []string
	for text, where := range r.english {
		report = append(report, fmt.Sprintf("%s: %.200q", where, text))
	}
	if slices.Sort(report); len(report) > 0 {
		r.Errorf("%d texts are not translated:\n%s", len(report), strings.Join(report, "\n"))
	}
}

func orFatal[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

func newTour(t *testing.T, b bundle.Bundle, language, translated string) *tour {
	r := &tour{page: newPage(t), language: language, english: map[string]string{}}
	r.host.serve(base, b.Site)
	r.host.serve("/course/", orFatal(b.Course("1", language))(t))
	r.host.put(base, string(b.Site["index."+language+".html"]))

	finder := string(orFatal(os.ReadFile("testdata/english.js"))(t))
	// Besides names and translations: the menu of languages, and the initials of Spanish weekdays and months.
	allowed := string(orFatal(json.Marshal(append(lessonNames(t), translated, "Español web words J V E F")))(t))
	r.Send("Page.addScriptToEvaluateOnNewDocument", browser.Params{"source": finder + "english.allowed = " + allowed})
	return r
}

// visit loads a host's page that is in the tour's language.
func (r *tour) visit(body string) *page {
	return r.page.visit(`<script>document.documentElement.lang = "` + r.language + `"</script>` + body)
}

// lessonNames returns the names of the arcs in the figures and the problems, which a page may show without their scene.
func lessonNames(t *testing.T) (names []string) {
	scenes := []scene.Scene{exercise.Problem(exercise.Levels, 1), orFatal(examples.Load("offices"))(t)}
	for _, name := range figures.Names {
		scenes = append(scenes, orFatal(figures.New(name))(t).Scene())
	}
	for _, s := range scenes {
		for _, arc := range s.Arcs {
			names = append(names, arc.Name)
		}
	}
	return names
}

// findings are what english.take returns.
type findings struct {
	Found  map[string]string
	Marked int
}

// look gathers the English that is on the page, or was after a click since the last look.
func (r *tour) look(where string) {
	r.Helper()
	seen := browser.Eval[findings](r.Tab, "(await frame(), english.take())")
	if seen.Marked == 0 {
		r.Errorf("%s has nothing translated", where)
	}
	for text, place := range seen.Found {
		if r.english[text] == "" {
			r.english[text] = where + ", " + place
		}
	}
}

// listen is look for the accessibility tree too, and checks that the page and its elements own to their language.
func (r *tour) listen(where string) {
	r.Helper()
	r.do("english.hear(" + string(orFatal(json.Marshal(r.spokenNames()))(r.T)) + ")")
	r.want(`[...new Set([document.documentElement, ...`+all+`.map((e) => e.shadowRoot.querySelector(".frame"))].map((e) => e.lang))]`, []string{r.language})
	r.look(where)
}

// open loads the app afresh, which a new fragment alone would not do.
func (r *tour) open(fragment string) {
	r.Go("about:blank")
	r.app(fragment)
}

// allow passes over some words until the next page loads.
func (r *tour) allow(words string) { r.do(fmt.Sprintf("english.allowed.push(%q)", words)) }

// clickEach clicks each control with this action, and looks.
func (r *tour) clickEach(action, where string) {
	r.Helper()
	r.do(`for (const arg of $$("[data-action=` + action + `]").map((control) => control.dataset.arg)) {
		$$("[data-action=` + action + `]").find((control) => control.dataset.arg === arg)?.click();
	}`)
	r.look(where)
}

func (r *tour) pages() {
	for _, path := range []string{"index", "lesson", "teacher", "assignment", "embed", "/course/course.html"} {
		if path[0] != '/' {
			path = base + path + "." + r.language + ".html"
		}
		r.Go(r.host.URL + path)
		r.do(`await Promise.all(` + all + `.map((e) => e.ready));
			document.querySelector(".contents [data-figure]")?.classList.add("done")`)
		r.listen(path[strings.LastIndex(path, "/")+1:])
	}
	r.visit(script + `<arc-clique loading="click"></arc-clique>`).Until(`$(".start")?.textContent`)
	r.do(`english.look(); $(".start").click(); await el.ready`)
	r.look("the loader")
}

func (r *tour) editor() {
	for _, width := range []int{390, 1280} {
		r.Resize(width, 800, false)
		r.open(opening())
		r.clickEach("tab", "the editor's tabs")
		r.clickEach("menu", "the menus")
		r.Press("Escape")
		for _, mode := range place.Modes {
			r.do(`el.mode = "` + string(mode) + `"`)
			r.clickEach("tab", "the mode "+string(mode))
			r.clickEach("tables", "the tables of the mode "+string(mode))
			r.clickEach("tables", "the mode "+string(mode))
		}
	}
	r.open(opening())
	r.Drag(browser.Mouse, handle(2, "end"), -40)
	r.look("a drag")
	for _, key := range []string{"ArrowRight", "+", "d", "Delete"} {
		r.Press(key)
		r.look("the key " + key)
	}
	for _, action := range []string{"undo", "redo", "add", "snap"} {
		r.clickEach(action, "the button "+action)
	}
	r.Type(cell(0, "end"), "?")
	r.look("a bad entry")
	r.Press("Escape")
	r.press("menu", "share")
	r.clickEach("present", "presenting")

	r.open(opening())
	for _, arcs := range []string{"[]", "[{start: 1, end: 2}]", "Array.from({length: 3000}, (_, i) => ({start: i % 360, end: 9}))"} {
		r.do(`el.scene = {arcs: ` + arcs + `}; await el.ready`)
		r.Until("el.result")
		for _, mode := range []string{"steps", "quiz", "edit"} {
			r.do(`el.mode = "` + mode + `"`)
			r.clickEach("tab", "a scene of an odd size")
		}
	}
}

func (r *tour) dialogs() {
	r.open(opening())
	r.do(`navigator.clipboard.writeText = navigator.clipboard.write = async () => {}`)
	r.allow("CSV DIMACS PNG SVG TikZ AM PM") // names of formats, and the browser's own way with times
	for _, name := range []string{"examples", "export", "share", "embed", "help", "import"} {
		r.dialog(name)
		r.clickEach("embed-as", "the dialog "+name)
		r.clickEach("copy", "the dialog "+name)
		r.Press("Escape")
	}
	r.dialog("import")
	r.allow("bad name start end staff floor NA") // the file's own
	r.allow("Day Art Mon Tue Shop Deli")
	for _, file := range [][2]string{{"Day,9:00-10:00,10:00-11:00\nMon,Art,\n,Art,Art\n", ".doubt"}, {"Shop,Mon,Tue\nDeli,Art,Art\n", ".example"}} {
		r.pickFile("week.csv", file[0], "week.csv")
		r.Until(`$("` + file[1] + `")`)
		r.look("a timetable")
	}
	r.pickFile("bad.csv", "name,start,end,staff,floor\nAnt,10,90,2,1\nCat,1,NA,3,2\n", "NA")
	r.Until(`$("[data-action=skip-bad-rows]")`)
	r.look("bad rows")
	r.press("skip-bad-rows")
	r.Until(`$(".would-be") && !$("[data-action=import]").matches(":disabled, [aria-disabled=true]")`)
	r.clickEach("import", "an import")
}

// examples shows each example, and the first step of each phase of its walkthrough.
func (r *tour) examples() {
	r.open(opening())
	met := map[replay.Phase]bool{}
	for _, example := range examples.All {
		r.example(example.Name)
		r.do(`el.mode = "edit"`)
		r.clickEach("tab", "the example "+example.Name)
		r.do(`el.mode = "steps"`)
		walk := orFatal(replay.NewWalk(orFatal(examples.Load(example.Name))(r.T)))(r.T)
		shown := map[replay.Phase]bool{}
		for step := range walk.Len() {
			if phase := walk.Frame(step).Phase; !shown[phase] {
				shown[phase], met[phase] = true, true
				r.do(fmt.Sprint("el.step = ", step))
				r.clickEach("tab", "the walkthrough")
			}
		}
	}
	for phase := range replay.Final + 1 {
		if !met[phase] {
			r.Errorf("no example has phase %d", phase)
		}
	}
}

func (r *tour) exercises() {
	for _, ask := range []place.Ask{place.AskClique, place.AskSteps, place.AskRound, place.AskWhy, place.AskSet} {
		r.open(problemLink(ask, 5, 1))
		r.look("the exercise " + string(ask))
		r.play(exercisetest.Solve(exercise.New(ask, exercise.Problem(5, 1), 1), true))
		r.listen("the exercise " + string(ask))
	}
	r.want(`$(".summary") !== null`, true)
	r.press("ask", "round")
	r.press("worksheet")
	r.look("the worksheet")
}

func (r *tour) figures() {
	r.visit(script).do(scores)
	tasks := figureTasks()
	for _, name := range figures.Names {
		r.showFigure(name)
		r.look("the figure " + name)
		for _, moves := range []func(*page){tasks[name].wrong, tasks[name].right} {
			moves(r.page)
			r.listen("the figure " + name)
		}
		r.want("scores.length", 1)
	}
}

func (r *tour) failures() {
	fail := func(body, quoted string) {
		r.visit(script + body)
		r.allow(quoted)
		r.do(`await el.ready.catch(() => {})`)
		r.Until(`$(".notice, .failure:not(:empty)")`)
		r.look("a failure")
	}
	fail(`<arc-clique src="gone.csv"></arc-clique>`, "")
	fail(`<arc-clique example="1"></arc-clique>`, strings.Join(exampleNames(), " "))
	fail(`<arc-clique mode="steps" step="?"></arc-clique>`, "step winner last")
	fail(`<script>delete window.WebAssembly</script><arc-clique></arc-clique>`, "")

	r.open("#v=1&scene=?")
	r.look("a broken link")

	// Until the loader comes, the page's own style says so.
	r.host.put(base+"arc-clique.js", "// It defines no element.")
	r.host.put(base+"arc-clique.js.gz", "")
	r.Go(r.host.URL + base + "embed." + r.language + ".html")
	r.look("a page with no element yet")
	r.Errors()
}

func exampleNames() (names []string) {
	for _, example := range examples.All {
		names = append(names, example.Name)
	}
	return names
}

// checkItself plants English in each kind of place, which must all be found.
func (r *tour) checkItself() {
	r.visit(`<style>i::after { content: "" / "Style" }</style><i title="Title" aria-label="Label">⟦Ṕáý Cat u⟧</i><p>Text</p>
		<svg><title>Picture</title></svg><template>Notice</template><noscript>Scripts</noscript>
		<div><template shadowrootmode="open"><input placeholder="Hint" value="Value" aria-valuetext="Slider"><img alt="Image"></template></div>`)
	found := slices.Sorted(maps.Keys(browser.Eval[findings](r.Tab, "english.take()").Found))
	want := []string{`"" "Style"`, "Hint", "Image", "Label", "Notice", "Picture", "Scripts", "Slider", "Text", "Title"}
	if !slices.Equal(found, want) {
		r.Errorf("of the English that was planted, %q was found", found)
	}
}

// spokenNames returns the name and the description of each node of the accessibility tree, but for the page's own title.
func (r *tour) spokenNames() (names []string) {
	for _, node := range r.Send("Accessibility.getFullAXTree", browser.Params{})["nodes"].([]any)[1:] {
		if role, _ := node.(browser.Params)["role"].(browser.Params); role["value"] == "InlineTextBox" {
			continue // a scrap of a line
		}
		for _, field := range []string{"name", "description"} {
			property, _ := node.(browser.Params)[field].(browser.Params)
			if text, _ := property["value"].(string); text != "" {
				names = append(names, text)
			}
		}
	}
	return names
}
