// Package readtest gives the reader's sample files to the tests of the reader, the command line and the page.
package readtest

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
)

// A Case is a row of testdata/cases.tsv: a table, and what its author would expect.
type Case struct {
	Name, Path string
	Flags      []string
	Outcome    string // "read" the weight and an arc with these ends, "doubt" with these words, or "either"
	Weight     string
	Start, End string
	Words      string
}

// Cases returns them all.
func Cases(t testing.TB) (cases []Case) {
	_, here, _, _ := runtime.Caller(0)
	dir := filepath.Join(filepath.Dir(here), "testdata")
	text, err := os.ReadFile(filepath.Join(dir, "cases.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range slices.Collect(strings.Lines(string(text)))[1:] {
		f := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		cases = append(cases, Case{f[0], filepath.Join(dir, f[0]), strings.Fields(f[1]), f[2], f[3], f[4], f[5], f[6]})
	}
	return cases
}

// Check says what is wrong with an outcome: the scene, if one was read, and the text of any doubts and errors.
func (c Case) Check(s *scene.Scene, said string) error {
	warned := c.Outcome != "read" && strings.Contains(strings.ReplaceAll(said, c.Name, ""), c.Words)
	switch {
	case warned:
		return nil
	case c.Outcome == "doubt" || s == nil:
		return fmt.Errorf("%s: want %q, or a scene, but it says %q", c.Name, c.Words, said)
	}
	answer, err := s.Solve(context.Background(), nil)
	if err != nil || scene.Number(answer.Weight).String() != c.Weight {
		return fmt.Errorf("%s: want %s from %s (%v)", c.Name, c.Weight, s.JSON(), err)
	}
	is := func(at int64, text string) bool {
		want, err := spell.Parse(s.Scale, text)
		return err == nil && s.Scale.Wrap(at) == s.Scale.Wrap(want)
	}
	if c.Start != "" && !slices.ContainsFunc(s.Arcs, func(a scene.Arc) bool { return is(a.Start, c.Start) && is(a.End, c.End) }) {
		return fmt.Errorf("%s: no arc from %s to %s in %s", c.Name, c.Start, c.End, s.JSON())
	}
	return nil
}
