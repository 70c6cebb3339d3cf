package e2e

import (
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/arcclique/arcclique/internal/browser"
	"github.com/arcclique/arcclique/internal/bundle"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/teach/exercise/exercisetest"
	"github.com/arcclique/arcclique/internal/words/catalogue"
)

// madeUp is the code of catalogue.MadeUp's language.
const madeUp = "qaa"

// polish is all that a teacher has written so far.
const polish = `msgid ""
msgstr "Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);\n"

msgctxt "own name"
msgid "English"
msgstr "Polski"

msgid "The heaviest clique on a circle"
msgstr "Klika <b>\"</script><!--<script>"

msgctxt "menu"
msgid "Share"
msgstr "<i>Udostępnij</i> </script><!--<script>"

msgid "Import {n} arc"
msgid_plural "Import {n} arcs"
msgstr[0] "Importuj łuk"
msgstr[1] "Importuj {n} łuki"
msgstr[2] "Importuj {n} łuków"
`

var moreLanguages = sync.OnceValues(func() (bundle.Bundle, error) {
	project, source := os.DirFS(".."), fstest.MapFS{}
	entries, err := catalogue.Collect(project)
	source["web/words/"+madeUp+".po"], source["web/words/pl.po"] = &fstest.MapFile{Data: catalogue.MadeUp(entries)}, &fstest.MapFile{Data: []byte(polish)}
	for _, root := range []string{"go.mod", "go.sum", "solver", "internal", "wasm", "web"} {
		if err != nil {
			return bundle.Bundle{}, err
		}
		err = fs.WalkDir(project, root, func(path string, d fs.DirEntry, err error) error {
			if err == nil && !d.IsDir() {
				source[path] = &fstest.MapFile{}
				source[path].Data, err = fs.ReadFile(project, path)
			}
			return err
		})
	}
	return bundle.Build(source)
})

// withMoreLanguages must come before newPage lets other tests run, since a build changes the language of this whole process.
func withMoreLanguages(t *testing.T) bundle.Bundle { return orFatal(moreLanguages())(t) }

func translations(t *testing.T) []catalogue.Translation {
	source := os.DirFS("..")
	return orFatal(catalogue.Translations(source, orFatal(catalogue.Collect(source))(t)))(t)
}

func tableName(language string) string {
	for name := range files {
		if strings.HasPrefix(name, "arc-clique-words-"+language) {
			return name
		}
	}
	panic("the bundle has no table for " + language)
}

// prefer sets the browser's languages.
func (p *page) prefer(languages string) *page {
	p.Send("Emulation.setUserAgentOverride", browser.Params{"userAgent": browser.Eval[string](p.Tab, "navigator.userAgent"), "acceptLanguage": languages})
	return p
}

// arrive opens a page that may give way to another, and waits for the one that stays.
func (p *page) arrive(url string) {
	p.Helper()
	p.Go("about:blank")
	p.Send("Page.navigate", browser.Params{"url": url})
	p.Settle(`location.href !== "about:blank" && document.readyState === "complete" && !("leaving" in document.documentElement.dataset)`)
	p.do("await el.ready")
}

func (p *page) chooseLanguage(code string) {
	p.Helper()
	p.press("menu", "language")
	p.press("language", code)
	p.Until(`$(".frame").lang === "` + code + `"`)
}

const firstWay = `$(".ways button").textContent`

func TestAThirdLanguageTakesOneFile(t *testing.T) {
	b := withMoreLanguages(t)
	p := newPage(t).prefer("pl-PL")
	p.host.serve(base, b.Site)
	p.host.put(base, string(b.Site["index.html"]))
	p.arrive(p.host.URL + base)
	p.want(`[document.documentElement.lang, $("[data-arg=share]").textContent, `+firstWay+`]`, []string{"pl", "<i>Udostępnij</i> </script><!--<script>", "Play"})
	p.dialog("import")
	for arcs, want := range map[int]string{1: "Importuj łuk", 3: "Importuj 3 łuki", 12: "Importuj 12 łuków", 222: "Importuj 222 łuki"} {
		p.pickFile("a.csv", "start,end\n"+strings.Repeat("100,200\n", arcs), want)
	}
	p.Press("Escape")
	p.press("menu", "language")
	p.wantText(".items", "Polski")
	p.want(`$(".items .aside").textContent.includes("Polski")`, false)

	for _, name := range []string{"lesson.html", "offline.html"} {
		p.arrive(p.host.URL + base + name)
		p.want(`document.querySelector("article h1").textContent`, `Klika <b>"</script><!--<script>`)
	}
	if _, err := b.Course("1", "pl"); err != nil {
		t.Error(err)
	}
}

func TestThePagesOpenInTheBrowsersLanguage(t *testing.T) {
	p := newPage(t)
	for preferred, want := range map[string]string{"es-MX": "es", "zh-CN": "zh-Hans", "zh": "zh-Hans", "zh-TW": "en", "fr,es": "es", "en-GB,es": "en"} {
		p.prefer(preferred).arrive(p.host.URL + base + opening())
		p.want(`[document.documentElement.lang, $(".frame").lang, location.hash]`, []string{want, want, opening()})
	}
	p.prefer("es").arrive(p.host.URL + base + "lesson.html#coins")
	p.want(`location.href`, p.host.URL+base+"lesson.es.html#coins")
	for name, want := range map[string]string{"lesson.en.html": "en", "lesson.zh-Hans.html": "zh-Hans", "embed.html": "en"} {
		p.arrive(p.host.URL + base + name)
		p.want(`document.documentElement.lang`, want)
	}
}

func TestChangingTheLanguageLosesNothing(t *testing.T) {
	p := newPage(t).app("")
	p.Type(cell(0, "weight"), "77")
	p.Press("Enter")
	p.do(`el.mode = "steps"; el.step = 5; window.state = () => JSON.stringify([el.scene, el.result, el.mode, el.step]); window.before = state()`)
	p.chooseLanguage("es")
	p.want(`[state() === before, document.documentElement.lang === "es", document.title.includes("arcos"), $(".ways a").href.endsWith("lesson.es.html")]`, []bool{true, true, true, true})
	before := browser.Eval[string](p.Tab, "before")
	p.Reload()
	p.do("await el.ready")
	p.want(`[$(".frame").lang, JSON.stringify([el.scene, el.result, el.mode, el.step])]`, []string{"es", before})
	p.dialog("share")
	p.want(`$("[data-shared]").value.split("#")[0]`, p.host.URL+base)

	// The choice is remembered, and the lesson's record is shared.
	p.arrive(p.host.URL + base + "lesson.html")
	p.want(`document.documentElement.lang`, "es")
	p.choose(0, 1, 2)
	p.do(`document.querySelector(".languages summary").click(); document.querySelector("[hreflang=zh-Hans]").click()`)
	p.Settle(`document.documentElement.lang === "zh-Hans" && document.querySelector(".contents .done")?.hash === "#clique"`)
}

func TestASetGoesOnInAnotherLanguage(t *testing.T) {
	p := newPage(t).app(problemLink(place.AskSet, 5, 1))
	p.do(scores)
	moves := exercisetest.Solve(exercise.New(place.AskSet, exercise.Problem(5, 1), 1), false)
	for k, code := range []string{"es", "zh-Hans", "en"} {
		progress := browser.Eval[string](p.Tab, "el.progress")
		p.chooseLanguage(code)
		p.want("el.progress", progress)
		p.play(moves[k*len(moves)/3 : (k+1)*len(moves)/3])
	}
	p.want("scores.length", 1)
}

func TestAnElementFollowsTheNearestLang(t *testing.T) {
	const tag = `<arc-clique controls="modes" loading="eager"></arc-clique>`
	p := newPage(t).visit(script + tag + `<p lang="zh-CN">` + tag + `</p><div id="host" lang="es-AR"><template shadowrootmode="open">` + tag + `</template></div><p lang="xx">` + tag)
	p.do(`window.four = [...document.querySelectorAll("arc-clique")].toSpliced(2, 0, document.getElementById("host").shadowRoot.firstChild);
		await Promise.all(four.map((e) => e.ready));
		window.shown = () => four.map((e) => e.shadowRoot.querySelector(".frame").lang + " " + e.shadowRoot.querySelector("[data-arg=quiz]").textContent).join()`)
	p.want("shown()", "en Practise,zh-Hans 练习,es Practicar,en Practise")
	p.do(`document.documentElement.lang = "es"; document.getElementById("host").lang = "en"; four[1].lang = "en"; four[3].parentNode.removeAttribute("lang"); await frame()`)
	p.want("shown()", "es Practicar,en Practise,en Practise,es Practicar")
	p.want(`new Set(four.map((e) => JSON.stringify([e.scene, e.result]))).size`, 1)
	if times := p.host.fetched(tableName("es")); times != 1 {
		t.Errorf("the table was fetched %d times", times)
	}
}

func TestNoEnglishShowsWhileALanguageLoads(t *testing.T) {
	p := newPage(t)
	release := make(chan struct{})
	p.host.intercept(base+tableName("es"), func(w http.ResponseWriter) {
		<-release
		w.Header().Set("Content-Type", "text/javascript")
		_, _ = w.Write(files[tableName("es")])
	})
	p.visit(script).do(`await customElements.whenDefined("arc-clique"); document.body.insertAdjacentHTML("beforeend", '<arc-clique lang="es"></arc-clique>')`)
	p.Until(`performance.getEntriesByType("resource").some((entry) => entry.name.endsWith(".wasm"))`)
	p.want(`$(".frame").innerText.trim()`, "")
	close(release)
	p.do("await el.ready")
	p.want(`$(".frame").lang`, "es")
}

func TestEnglishStandsInForALanguageThatCannotLoad(t *testing.T) {
	p := newPage(t)
	p.host.put(base+tableName("es"), "")
	p.app("index.es.html")
	p.want(`[document.documentElement.lang, $(".frame").lang, `+firstWay+`]`, []string{"en", "en", "Play"})
	p.press("menu", "language")
	p.press("language", "es")
	p.Until(`$(".notice")?.textContent.includes("could not be downloaded")`)
	p.want(`document.documentElement.lang`, "en")
	p.Errors()
}

func TestTheOfflineFileHasEveryLanguage(t *testing.T) {
	p := newPage(t).prefer("zh-CN")
	path := filepath.Join(t.TempDir(), "offline.html")
	if err := os.WriteFile(path, files["offline.html"], 0o644); err != nil {
		t.Fatal(err)
	}
	p.arrive("file://" + filepath.ToSlash(path) + "#lesson")
	const shown = `[document.documentElement.lang, $(".frame").lang, [...document.querySelectorAll("article h1")].find((h) => h.offsetHeight).textContent.slice(0, 3)]`
	p.want(shown, []string{"zh-Hans", "zh-Hans", "圆上最"})
	p.do(`document.querySelector("#lesson [hreflang=es]").click(); await frame(); await frame()`)
	p.want(shown, []string{"es", "es", "El "})
	p.do(`location.hash = ""; await frame()`)
	p.chooseLanguage("en")
	p.do(`location.hash = "#lesson"; await frame()`)
	p.want(shown, []string{"en", "en", "The"})
}

func TestAFieldTakesWhatItShowsAndEnglish(t *testing.T) {
	p := newPage(t).app("index.es.html")
	p.do(`el.scene = {scale: "year", arcs: [{start: "5 Jan", end: "9 Aug"}]}; await el.ready`)
	p.want(fmt.Sprintf(`$(%q).value`, cell(0, "end")), "9 ago")
	for typed, stored := range map[string]string{"3 dic": "3 Dec", "4 Apr": "4 Apr", "7 de enero": "7 Jan"} {
		p.Type(cell(0, "end"), typed)
		p.Press("Enter")
		p.want("el.scene.arcs[0].end", stored)
	}
}

func TestALanguageCostsLittle(t *testing.T) {
	for _, translation := range translations(t) {
		if size := len(gzipped(files[tableName(translation.Code)])); size > 60_000 {
			t.Errorf("%s is %d bytes gzipped", translation.Code, size)
		}
	}
}
