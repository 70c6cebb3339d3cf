//go:build sites

package sites

import (
	"encoding/base64"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"sync"
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
	"github.com/arcclique/arcclique/internal/bundle"
)

// subPath is where every site in testdata expects to be served.
const subPath = "/course/"

// A visit is a new tab on a site. A console error, or a request that leaves the sub-path, fails the test.
type visit struct {
	*browser.Tab
	t    *testing.T
	home string
	// releaseWasm lets the server answer requests for the wasm, which wait until then.
	releaseWasm func()
}

func newVisit(t *testing.T, dir, page string) *visit {
	released := make(chan struct{})
	site := http.StripPrefix(subPath, http.FileServer(http.Dir(dir)))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, ".wasm") {
			<-released
		}
		if r.URL.Path != "/favicon.ico" { // the browser's own idea
			site.ServeHTTP(w, r)
		}
	}))
	v := &visit{Tab: chromium.NewTab(t), t: t, home: server.URL + subPath, releaseWasm: sync.OnceFunc(func() { close(released) })}
	t.Cleanup(func() {
		defer server.Close()
		defer v.Close()
		v.releaseWasm()
		for _, url := range browser.Eval[[]string](v.Tab, `performance.getEntriesByType("resource").map((r) => r.name)`) {
			if !strings.HasPrefix(url, v.home) && url != server.URL+"/favicon.ico" {
				t.Error("the site requested", url)
			}
		}
		for _, message := range v.Errors() {
			t.Error("console:", message)
		}
	})
	v.Resize(1280, 1100, false)
	v.Prefer("prefers-color-scheme", "light")
	v.Go(v.home + page)
	return v
}

// await waits for the page to hold the element, and for that to come to life unasked.
func (v *visit) await() {
	v.t.Helper()
	v.releaseWasm()
	v.Until(`document.querySelector("arc-clique")?.shadowRoot?.querySelector("[data-clique]")`)
}

// check fails the test unless a condition holds in the page.
func (v *visit) check(condition, otherwise string) {
	v.t.Helper()
	if !browser.Eval[bool](v.Tab, "Boolean("+condition+")") {
		v.t.Fatalf("%s: %s is false", otherwise, condition)
	}
}

// clickSite clicks the first visible match outside the element.
func (v *visit) clickSite(selector string) {
	v.t.Helper()
	match := fmt.Sprintf(`[...document.querySelectorAll(%q)].find((n) => n.checkVisibility({visibilityProperty: true}))`, selector)
	v.Until(match)
	var at browser.Point
	v.Run(`const node = `+match+`;
		node.scrollIntoView({block: "nearest", behavior: "instant"});
		const box = node.getBoundingClientRect();
		return {X: box.x + box.width / 2, Y: box.y + box.height / 2}`, &at)
	v.Down(browser.Mouse, at)
	v.Up(browser.Mouse, at)
}

// photograph saves a picture of the page if SCREENSHOTS names a folder.
func (v *visit) photograph(name string) {
	v.t.Helper()
	if dir := os.Getenv("SCREENSHOTS"); dir != "" {
		png, err := base64.StdEncoding.DecodeString(v.Send("Page.captureScreenshot", browser.Params{})["data"].(string))
		must(v.t, err)
		site, _, _ := strings.Cut(v.t.Name(), "/")
		must(v.t, bundle.Files{site + "-" + name + ".png": png}.Save(dir))
	}
}
