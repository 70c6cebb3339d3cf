package e2e

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"slices"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/bundle"
)

func TestDownloadBudget(t *testing.T) {
	p := openApp(t)
	p.press("mode", "steps")
	if times := p.host.fetched(wasmName()); times != 1 {
		t.Errorf("the preloaded wasm was fetched %d times", times)
	}
	p.host.mu.Lock()
	defer p.host.mu.Unlock()
	for _, path := range p.host.requests {
		if name := cmp.Or(strings.TrimPrefix(path, base), "index.html"); !slices.Contains(files.FirstVisit(), name) {
			t.Errorf("a first visit also loads %s", path)
		}
	}
	if visit, err := files.Weigh(); err != nil || visit > bundle.Budget {
		t.Errorf("a first visit is %d bytes (%v)", visit, err)
	}

	var loader bytes.Buffer
	w := gzip.NewWriter(&loader)
	if _, err := w.Write(files["arc-clique.js"]); err != nil || w.Close() != nil || loader.Len() > 10_000 {
		t.Errorf("the loader is %d bytes gzipped (%v)", loader.Len(), err)
	}
}
