package main

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/read/document"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/readtest"
	"github.com/arcclique/arcclique/internal/scene"
)

func TestReadingFlagsAndEncodings(t *testing.T) {
	for _, c := range []struct{ stdin, flags, want string }{
		{"a,3980,136", "--period 5386", `"period": 5386`},
		{"a,11,2", "--scale months", `"start": "Nov", "end": "Feb"`},
		{"x,y,z\n1,2,3", "--columns start=z,end=1 --columns weight=y", `"start": 3, "end": 1, "weight": 2`},
		{"Caf\xe9 \x80,1,2", "", `"Café €"`},
		{"\xff\xfe\xe9\x00,\x001\x00,\x002\x00", "", `"name": "é", "start": 1`},
		{"\xfe\xff\x00\xe9\x00,\x001\x00,\x002", "", `"name": "é", "start": 1`},
		{"scene=1,10,20", "", `"name": "scene=1"`},
	} {
		if got := result(t, c.stdin, strings.Fields("convert --to json - "+c.flags)...); !strings.Contains(got, c.want) {
			t.Errorf("%q: got %s, want %s", c.stdin, got, c.want)
		}
	}
}

func TestBadInput(t *testing.T) {
	for text, want := range map[string]string{
		"":                           "in.csv: the input is empty",
		"PK\x03\x04":                 "in.csv: this is a zip file",
		shifts + "Odd,25:61,02:00,1": `in.csv: row 6, column 2 "start": "25:61"`,
		"a,3980,136":                 "in.csv: use --period N",
		"from,begin,to\n1,2,3":       "in.csv: use --columns",
		defaultBase + "#v=1&scene=e": "in.csv: the link is damaged",
		`{"version": 9, "arcs": []}`: "in.csv: this file has format version 9",
	} {
		arctool(t, "", "solve", fileWith(t, "in.csv", text)).wantFailure(t, exitInput, want)
	}
	arctool(t, "", "solve", "missing.csv").wantFailure(t, exitInput, "arctool: missing.csv: ")
	arctool(t, "", "solve", t.TempDir()).wantFailure(t, exitInput, "arctool: ")
	arctool(t, "", "solve", defaultBase+"#v=1&scene=e").wantFailure(t, exitInput, "FILE is a link")
}

func TestNotesGoToStandardError(t *testing.T) {
	for stdin, want := range map[string]string{
		shifts: "arctool: standard input: note: No scale was given, so positions are read as times of day",
		"[]":   "note: --columns has no effect",
	} {
		if out := arctool(t, stdin, "solve", "--json", "--columns", "name=1", "-"); !strings.Contains(out.stderr, want) || strings.Count(out.stdout, "\n") != 1 {
			t.Errorf("got %+v, want %q", out, want)
		}
	}
}

func TestSizeLimit(t *testing.T) {
	path := fileWith(t, "big.csv", "")
	if err := os.Truncate(path, int64(option.ToolLimits.Bytes)+1); err != nil {
		t.Fatal(err)
	}
	arctool(t, "", "solve", path).wantFailure(t, exitInput, "limit of 512 MB")

	stream := strings.NewReader(strings.Repeat("a", 3<<20))
	if _, err := readAll(stream, option.Limits{Bytes: 1 << 20}); err == nil || stream.Len() != 2<<20-1 {
		t.Errorf("got %v with %d bytes unread", err, stream.Len())
	}
}

func TestTablesThatPeopleKeep(t *testing.T) {
	for _, c := range readtest.Cases(t) {
		out := arctool(t, "", append([]string{"convert", "--to", "json", c.Path}, c.Flags...)...)
		var s *scene.Scene
		if out.stdout != "" {
			s = new(document.JSON(out.stdout, option.Options{}).Scene)
		}
		said := slices.DeleteFunc(strings.Split(strings.ReplaceAll(out.stderr, c.Path, ""), "\n"), func(line string) bool { return strings.Contains(line, "note:") })
		if err := c.Check(s, strings.Join(said, "\n")); err != nil {
			t.Error(err)
		}
	}
}

func TestDoubts(t *testing.T) {
	const desk = "name,start,end\nDesk,9:00,5:00\n"
	out := arctool(t, desk, "solve", "--json", "-")
	if !strings.Contains(out.stderr, "warning: Row 2") || !strings.Contains(out.stdout, `"doubts": ["Row 2`) || !strings.Contains(out.stdout, "--assume clock=12") {
		t.Errorf("got %+v", out)
	}
	arctool(t, desk, "solve", "--strict", "-").wantFailure(t, exitInput, "--assume clock=12")
	if got := result(t, desk, "solve", "--json", "--strict", "--assume", "clock=12", "-"); strings.Contains(got, "doubts") {
		t.Error(got)
	}
	arctool(t, desk, "solve", "--assume", "clock=13", "-").wantFailure(t, exitUsage, "clock takes one of 24, 12")
	arctool(t, desk+"b,x,1:00\n", "solve", "-").wantFailure(t, exitInput, "use --skip-bad-rows")
}

func TestWorkbook(t *testing.T) {
	file := readtest.Workbook("", readtest.Sheet{Name: "A", Rows: "start|end\n1|2"}, readtest.Sheet{Name: "B", Rows: "start|end\n0.25@#20|0.5@#20"})
	if got := result(t, string(file), "convert", "--to", "json", "--sheet", "B", "-"); !strings.Contains(got, `"start": "06:00"`) {
		t.Error(got)
	}
}
