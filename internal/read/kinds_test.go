package read_test

import (
	"bytes"
	"encoding/binary"
	"encoding/csv"
	"os"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/internal/read/readtest"
	"github.com/arcclique/arcclique/internal/read/report"
)

// A kind is an entry of testdata/kinds.txt: a table, and its readings under some options.
type kind struct {
	name, text string
	readings   [][2]string
}

func kinds(t testing.TB) (all []kind) {
	data, err := os.ReadFile("testdata/kinds.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range strings.Split(strings.ReplaceAll(string(data), "\r\n", "\n"), "\n== ")[1:] {
		parts := strings.Split(strings.TrimSpace(entry), "\n=>")
		var k kind
		k.name, k.text, _ = strings.Cut(parts[0], "\n")
		for _, reading := range parts[1:] {
			options, want, _ := strings.Cut(reading, "\n")
			k.readings = append(k.readings, [2]string{strings.TrimSpace(options), want})
		}
		all = append(all, k)
	}
	return all
}

// outcome gives a reading as kinds.txt writes it.
func outcome(r report.Reading) string {
	if err := r.Err(); err != nil {
		return "! " + err.Error()
	}
	text := strings.ReplaceAll(written(r.Scene), " | ", "\n")
	for _, doubt := range r.Doubts {
		text += "\n?"
		for _, way := range doubt.Ways {
			text += " " + way.Value
		}
	}
	return text
}

func TestKinds(t *testing.T) {
	for _, k := range kinds(t) {
		for _, reading := range k.readings {
			got := outcome(readText(k.text, strings.FieldsFunc(reading[0], func(r rune) bool { return r == ';' })...))
			if want := reading[1]; got != want && (want[0] != '!' || got[0] != '!' || !strings.Contains(got, want[2:])) {
				t.Errorf("%s [%s]:\n%s\nwant:\n%s", k.name, reading[0], got, want)
			}
		}
	}
}

// everyTable returns the kinds, and the cases that need no flags.
func everyTable(t testing.TB) []kind {
	all := kinds(t)
	for _, c := range readtest.Cases(t) {
		data, err := os.ReadFile(c.Path)
		if err != nil {
			t.Fatal(err)
		}
		if strings.HasSuffix(c.Name, ".csv") {
			all = append(all, kind{name: c.Name, text: string(data)})
		}
	}
	return all
}

func TestEachWaySettlesItsDoubt(t *testing.T) {
	for _, k := range everyTable(t) {
		r := readText(k.text)
		if r.Err() != nil {
			continue
		}
		for _, doubt := range r.Doubts {
			for w, way := range doubt.Ways {
				settled := readText(k.text, way.Key+" "+way.Value)
				again := slices.ContainsFunc(settled.Doubts, func(d report.Doubt) bool { return slices.ContainsFunc(d.Ways, way.Is) })
				if same := settled.Scene.Equal(r.Scene); again || settled.Err() != nil || same != (w == 0) {
					t.Errorf("%s, under %s:\n%s", k.name, way.Value, outcome(settled))
				}
			}
		}
	}
}

func withDelimiter(t *testing.T, text string, delimiter rune) string {
	reader := csv.NewReader(strings.NewReader(text))
	if reader.FieldsPerRecord = -1; strings.Contains(text[:strings.IndexByte(text, '\n')], ";") {
		reader.Comma = ';'
	}
	rows, err := reader.ReadAll()
	var b bytes.Buffer
	writer := csv.NewWriter(&b)
	writer.Comma, writer.UseCRLF = delimiter, true
	if err != nil || writer.WriteAll(rows) != nil {
		t.Fatal(text, err)
	}
	return b.String()
}

func TestSavingAnotherWayChangesNothing(t *testing.T) {
	for _, k := range everyTable(t) {
		want := readText(k.text)
		for way, text := range map[string]string{
			"upper case": strings.ToUpper(k.text), "lower case": strings.ToLower(k.text), "UTF-16": string(inUTF16(binary.LittleEndian, "\ufeff")(k.text)),
			"commas": withDelimiter(t, k.text, ','), "semicolons": withDelimiter(t, k.text, ';'), "tabs": withDelimiter(t, k.text, '\t'), "pipes": withDelimiter(t, k.text, '|'),
		} {
			if got := readText(text); !strings.EqualFold(outcome(got), outcome(want)) && (got.Err() == nil || want.Err() == nil) {
				t.Errorf("%s in %s:\n%s\nwant:\n%s", k.name, way, outcome(got), outcome(want))
			}
		}
	}
}

func TestMarkdown(t *testing.T) {
	r := readText("| name | season |\n|---|:-:|\n| a | 1 Oct - 3 Nov |\n| b | all year |\n")
	if got := outcome(r); got != "a/1 Oct/3 Nov/1\nb/1 Jan/31 Dec/1" {
		t.Error(got)
	}
}

func TestAWideRowNamesTheLimit(t *testing.T) {
	row := strings.Repeat("1,", 2_000_000) + "1\n"
	for _, text := range []string{row, header + row, strings.ReplaceAll(row, "1", "x")} {
		if err := readText(text).Err(); err == nil || !strings.Contains(err.Error(), "limit of 1,000") {
			t.Errorf("%.30q: %v", text, err)
		}
	}
}

func TestEverySkippedRowIsListed(t *testing.T) {
	r := readText(header+"a,100,200,1\n"+strings.Repeat("b,100,200,NA\n", 23), "skip-bad-rows")
	if notes := said(r); len(r.Scene.Arcs) != 1 || !strings.Contains(notes, `Row 22, column 4 "weight": "NA" is not a number. It is left out.`) || !strings.Contains(notes, "rows: 23, 24 and 25.") {
		t.Errorf("got %+v", r)
	}
}

func FuzzRead(f *testing.F) {
	for _, k := range everyTable(f) {
		f.Add(k.text, "")
	}
	for _, text := range calendars(f) {
		f.Add(text, "assume singles=add")
	}
	f.Add(version1CSV, "columns range=2,name=none")
	f.Add(kinds(f)[0].text, "scale year")
	f.Fuzz(func(t *testing.T, text, option string) { mustReadBack(t, text, option) })
}

// Cells from any table, swapped into any other, reach deeper than random bytes do.
func TestMixedTables(t *testing.T) {
	tables := everyTable(t)
	cells := []string{"", " ", "-", "#", "0", "1e9", "Total", "9999-12-31 23:59", "0001-01-01 00:00", "29 Feb"}
	for _, k := range tables {
		cells = append(cells, strings.FieldsFunc(k.text, func(r rune) bool { return r == ',' || r == ';' || r == '\n' })...)
	}
	options := []string{"", "", "", "skip-bad-rows", "scale day", "scale week", "scale year", "scale months", "scale units", "period 24", "touching overlap",
		"assume clock=12,last-day=included", "columns day=1", "columns end-day=2", "columns duration=3", "columns centre=2,width=3", "columns range=2"}
	r := family.Rand(1)
	pick := func(n int) int { return int(r.Between(0, int64(n-1))) }
	for range 500 {
		rows := strings.Split(strings.ReplaceAll(tables[pick(len(tables))].text, ";", ","), "\n")
		for range pick(4) {
			k := pick(len(rows))
			row := strings.Split(rows[k], ",")
			row[pick(len(row))] = cells[pick(len(cells))]
			rows[k] = strings.Join(row, ",")
		}
		mustReadBack(t, strings.Join(rows, "\n"), options[pick(len(options))], options[pick(len(options))])
	}
}

// mustReadBack checks that whatever scene a table gives survives an export.
func mustReadBack(t *testing.T, text string, options ...string) {
	defer func() {
		if cause := recover(); cause != nil {
			t.Fatalf("%q under %q: %v\n%s", text, options, cause, debug.Stack())
		}
	}()
	r := readText(text, options...)
	if r.Err() != nil || strings.Contains(text, `\u0000`) {
		return
	}
	if again := readText(string(r.Scene.CSV())); again.Err() != nil || !again.Scene.Equal(r.Scene) || len(again.Doubts) > 0 {
		t.Errorf("%q under %q gives\n%s\nwhich reads back as\n%s", text, options, r.Scene.CSV(), outcome(again))
	}
}
