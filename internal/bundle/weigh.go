package bundle

import (
	"strings"
)

// FirstVisit names the files that the app page loads from a host that compresses.
func (f Files) FirstVisit() []string {
	names := []string{"index.html", "page.css", "icon.svg", "arrive.js", "arc-clique.js"}
	for name := range f {
		onDemand := strings.HasPrefix(name, figuresPrefix) || strings.HasPrefix(name, readerPrefix) || strings.HasPrefix(name, wordsPrefix)
		if strings.HasPrefix(name, mainPrefix) && !onDemand && !isCopy(name) {
			names = append(names, name)
		}
	}
	return names
}

// Budget is the most bytes that a first visit may cost under brotli. A near-empty Go program takes 439 kB of them.
const Budget = 1_000_000

// Weigh returns the bytes of a first visit under brotli.
func (f Files) Weigh() (visit int, err error) {
	for _, name := range f.FirstVisit() {
		packed, err := Brotli(f[name])
		if err != nil {
			return 0, err
		}
		visit += len(packed)
	}
	return visit, nil
}
