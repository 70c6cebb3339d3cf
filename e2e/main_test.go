// Package e2e tests the bundle in a real browser.
package e2e

import (
	"fmt"
	"io"
	"log"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"path"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
	"github.com/arcclique/arcclique/internal/bundle"
	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/web/examples"
)

var (
	chromium *browser.Browser
	built    bundle.Bundle
	files    bundle.Files // of the site
)

func TestMain(m *testing.M) {
	var err error
	if built, err = bundle.Build(os.DirFS("..")); err != nil {
		log.Fatal(err)
	}
	files = built.Site
	if chromium, err = browser.Start(); err != nil {
		log.Fatal(err)
	}
	defer chromium.Close()
	m.Run()
}

var types = map[string]string{".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm", ".css": "text/css", ".svg": "image/svg+xml"}

// A host serves the bundle under a sub-path, and whatever a test adds. It compresses the programs.
type host struct {
	*httptest.Server
	mu       sync.Mutex
	pages    map[string]string
	headers  map[string]string
	requests []string
	handlers map[string]func(http.ResponseWriter)
}

const (
	base   = "/docs/v2/arc/"
	script = `<script type="module" src="` + base + `arc-clique.js"></script>`
)

// bundlePages is shared, since a copy of the bundle for each test would be 30 MB.
var bundlePages = sync.OnceValue(func() map[string]string {
	pages := map[string]string{"/favicon.ico": "", base: string(files["index.html"])}
	for name, data := range files {
		pages[base+name] = string(data)
	}
	return pages
})

func newHost(t *testing.T) *host {
	h := &host{pages: maps.Clone(bundlePages()), headers: map[string]string{}, handlers: map[string]func(http.ResponseWriter){}}
	h.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		h.mu.Lock()
		if r.Method == http.MethodGet {
			h.requests = append(h.requests, r.URL.Path)
		}
		if handle := h.handlers[r.URL.Path]; handle != nil && r.Method == http.MethodGet {
			h.mu.Unlock()
			handle(w)
			return
		}
		content, found := h.pages[r.URL.Path]
		extension := path.Ext(r.URL.Path)
		if kind := types[extension]; kind != "" {
			w.Header().Set("Content-Type", kind)
		}
		if packed := h.pages[r.URL.Path+".gz"]; found && packed != "" {
			content = packed
			w.Header().Set("Content-Encoding", "gzip")
		}
		for name, value := range h.headers {
			if name != "Content-Type" || extension == ".wasm" {
				w.Header().Set(name, value)
			}
		}
		h.mu.Unlock()
		if !found {
			w.WriteHeader(http.StatusNotFound)
		}
		_, _ = io.WriteString(w, content)
	}))
	t.Cleanup(h.Close)
	return h
}

func (h *host) put(path, content string) {
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.pages[path] = content; content == "" {
		delete(h.pages, path)
	}
}

// serve puts some files in a folder.
func (h *host) serve(folder string, files bundle.Files) {
	for name, data := range files {
		h.put(folder+name, string(data))
	}
}

// intercept answers for a path, or stops doing so if handle is nil.
func (h *host) intercept(path string, handle func(http.ResponseWriter)) {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.handlers[path] = handle
}

func (h *host) fetched(suffix string) (count int) {
	h.mu.Lock()
	defer h.mu.Unlock()
	for _, path := range h.requests {
		if strings.HasSuffix(path, suffix) {
			count++
		}
	}
	return count
}

func wasmName() string {
	for name := range files {
		if strings.HasSuffix(name, ".wasm") && slices.Contains(files.FirstVisit(), name) {
			return name
		}
	}
	panic("the bundle has no wasm")
}

// A page is a tab on a host. A console error fails the test unless it takes them with Errors.
type page struct {
	*browser.Tab
	*testing.T
	host *host
}

// started has the tests that have opened a page.
var started sync.Map

// newPage also lets the test run beside others, since each page has its own host and storage.
func newPage(t *testing.T) *page {
	if _, again := started.LoadOrStore(t, true); !again && !strings.Contains(t.Name(), "/") {
		t.Parallel()
	}
	p := &page{T: t, host: newHost(t), Tab: chromium.NewTab(t)}
	t.Cleanup(func() {
		for _, message := range p.Errors() {
			t.Error("console:", message)
		}
		p.Close()
	})
	return p
}

// opening is a link to the element's default example, whose arcs the tests know. A first visit shows another.
func opening() string {
	s, err := examples.Load(examples.Opening)
	if err != nil {
		panic(err)
	}
	return "#" + link.Encode(s, place.Place{})
}

func openApp(t *testing.T) *page { return newPage(t).app(opening()) }

func (p *page) app(fragment string) *page {
	p.Go(p.host.URL + base + fragment)
	p.do("await el.ready")
	return p
}

// visit loads a host's page with this body.
func (p *page) visit(body string) *page {
	p.host.put("/page.html", `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Host</title><body>`+body)
	p.Go(p.host.URL + "/page.html")
	return p
}

func embed(t *testing.T, body string) *page {
	p := newPage(t).visit(script + body)
	p.do("await el.ready")
	return p
}

func (p *page) do(script string) {
	p.Helper()
	p.Tab.Run(script, nil)
}

func (p *page) text(selector string) string {
	p.Helper()
	return browser.Eval[string](p.Tab, "$("+strconv.Quote(selector)+").textContent")
}

func (p *page) number(expression string) float64 {
	p.Helper()
	return browser.Eval[float64](p.Tab, expression)
}

// want compares an expression's value with what it should be.
func (p *page) want(expression string, want any) {
	p.Helper()
	got := reflect.New(reflect.TypeOf(want))
	if p.Tab.Run("return "+expression, got.Interface()); !reflect.DeepEqual(got.Elem().Interface(), want) {
		p.Fatalf("%s is %v, want %v", expression, got.Elem(), want)
	}
}

func (p *page) wantText(selector, part string) {
	p.Helper()
	if got := p.text(selector); !strings.Contains(got, part) {
		p.Fatalf("%s says %q, want %q in it", selector, got, part)
	}
}

func (p *page) press(action string, arg ...string) {
	p.Helper()
	selector := `[data-action="` + action + `"]`
	if len(arg) > 0 {
		selector += `[data-arg="` + arg[0] + `"]`
	}
	p.Click(selector)
}

// dialog opens one of the app's dialogs from its menu.
func (p *page) dialog(name string) {
	p.Helper()
	menu := "share"
	if name == "examples" || name == "import" || name == "help" {
		menu = "open"
	}
	p.press("menu", menu)
	p.press("dialog", name)
}

func (p *page) pick(selector, value string) {
	p.Helper()
	p.do(fmt.Sprintf(`const menu = $(%q); menu.value = %q; menu.dispatchEvent(new Event("change", {bubbles: true})); await frame()`, selector, value))
}

func (p *page) example(name string) { p.do("el.example = " + strconv.Quote(name) + "; await el.ready") }

func handle(arc int, part string) string {
	return fmt.Sprintf(`[data-arc="%d"] [data-handle="%s"]`, arc, part)
}

func cell(arc int, field string) string {
	return fmt.Sprintf(`td [data-field="%s"][data-index="%d"]`, field, arc)
}

const highlighted = `$$("[data-clique]").map((g) => +g.dataset.arc)`

// wantExhaustive checks the page's highlight and weight against a search of all
// subsets of a scene in degrees, and returns the weight.
func (p *page) wantExhaustive() float64 {
	p.Helper()
	arcs := browser.Eval[[]struct{ Start, End, Weight float64 }](p.Tab, "el.scene.arcs")
	holds := func(i int, x float64) bool {
		if a := arcs[i]; a.Start <= a.End {
			return a.Start <= x && x <= a.End || x+360 <= a.End
		}
		return x >= arcs[i].Start || x <= arcs[i].End
	}
	weigh := func(set []int) (weight float64) {
		for _, i := range set {
			if slices.ContainsFunc(set, func(j int) bool { return !holds(i, arcs[j].Start) && !holds(j, arcs[i].Start) }) {
				return -1
			}
			weight += arcs[i].Weight
		}
		return weight
	}
	best := 0.0
	for bits := range 1 << len(arcs) {
		var set []int
		for i := range arcs {
			if bits>>i&1 == 1 {
				set = append(set, i)
			}
		}
		best = max(best, weigh(set))
	}
	if lit := browser.Eval[[]int](p.Tab, highlighted); weigh(lit) != best {
		p.Fatalf("arcs %v are lit, but the best clique of %v weighs %v", lit, arcs, best)
	}
	p.want(`[el.result.weight, +$("[data-weight]").textContent]`, []float64{best, best})
	return best
}
