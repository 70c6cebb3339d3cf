// Bench prints each speed and memory figure of the project beside its target:
//
//	go run ./internal/cmd/bench [SECTION...]
//
// A speed is a ratio of two times from the same run, so it carries over between
// machines better than either time. The exit code is 1 if a target is missed.
package main

import (
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"
)

// A section measures some rows of the report.
type section struct {
	name, title string
	measure     func(*report) error
}

var sections = []section{
	{"paper", "auto against the better of veb and list", measurePaper},
	{"cliquer", "auto against Cliquer", measureCliquer},
	{"million", "auto on a million arcs, against slices.Sort of 2n int64s", measureMillion},
	{"tool", "arctool solve on each family, against uniform", measureTool},
	{"csv", "reading a million rows, against encoding/csv and number parsing", measureCSV},
	{"browser", "the page in headless Chromium", measureBrowser},
	{"download", "a first visit, under brotli", measureDownload},
}

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

// run measures the named sections, or all of them.
func run(chosen []string) error {
	var names []string
	for _, s := range sections {
		names = append(names, s.name)
	}
	for _, name := range chosen {
		if !slices.Contains(names, name) {
			return fmt.Errorf("there is no section %q: use %s", name, strings.Join(names, ", "))
		}
	}
	fmt.Printf("%s, %s/%s, %d CPUs\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	r := &report{print: func(line string) { fmt.Println(line) }}
	var failures []error
	for _, s := range sections {
		if len(chosen) > 0 && !slices.Contains(chosen, s.name) {
			continue
		}
		fmt.Printf("\n%s: %s\n", s.name, s.title)
		if err := s.measure(r); err != nil {
			fmt.Println("  not measured")
			failures = append(failures, fmt.Errorf("%s: %w", s.name, err))
		}
	}
	if r.missed > 0 {
		failures = append(failures, fmt.Errorf("targets missed: %d", r.missed))
	}
	return errors.Join(failures...)
}
