//go:build sites

package sites

import "testing"

func TestMkDocs(t *testing.T) {
	s := site{page: "cliques/", started: `sessionStorage.length > 0`} // instant navigation waits for the sitemap, and keeps it there
	s.dir = generator{"mkdocs", "docs", []string{"mkdocs", "build", "--strict", "--site-dir", "out"}, "apt-get install mkdocs mkdocs-material"}.build(t)
	t.Run("load", s.loads)
	t.Run("navigation", s.navigates)
	t.Run("theme", func(t *testing.T) {
		s.follows(t, func(v *visit, _ string) { v.clickSite(`[data-md-component="palette"] label`) })
	})
	t.Run("keys", func(t *testing.T) { s.keepsKeys(t, "sf/np.,", "s", ".md-search__input") })
}

func TestHugo(t *testing.T) {
	s := site{page: "cliques/", started: "true"}
	s.dir = generator{"hugo", "static", []string{"hugo", "--destination", "out"}, "apt-get install hugo"}.build(t)
	t.Run("load", s.loads)
	t.Run("theme", func(t *testing.T) { // this site has no switch, and follows the system
		s.follows(t, func(v *visit, scheme string) { v.Prefer("prefers-color-scheme", scheme) })
	})
}

func TestSphinx(t *testing.T) {
	s := site{page: "cliques.html", started: `document.readyState === "complete"`}
	s.dir = generator{"sphinx", "_static", []string{"sphinx-build", "-W", ".", "out"}, "apt-get install python3-sphinx"}.build(t)
	t.Run("load", s.loads)
	t.Run("theme", func(t *testing.T) {
		v := s.open(t)
		v.Prefer("prefers-color-scheme", "dark")
		v.Reload()
		v.await()
		v.check(lightPaper, "the site stays light on a dark system, but the element does not")
		v.photograph("light")
	})
	t.Run("keys", func(t *testing.T) { s.keepsKeys(t, "a/b", "/", `input[name="q"]`) })
}

func TestDocusaurus(t *testing.T) {
	s := site{page: "cliques/", started: `document.documentElement.dataset.hasHydrated === "true"`}
	s.dir = generator{"docusaurus", "static", []string{"npm", "exec", "--no", "--", "docusaurus", "build", "--out-dir", "out"}, "get Node.js 20 or later, with npm"}.build(t)
	t.Run("load", s.loads)
	t.Run("navigation", s.navigates)
	t.Run("theme", func(t *testing.T) {
		s.follows(t, func(v *visit, _ string) { v.clickSite(`button[aria-label^="Switch between dark and light"]`) })
	})
}
