package workbook

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/arcclique/arcclique/internal/read/readtest"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/words"
)

const from1904 = `<workbookPr date1904="1"/>`

func file(rows string) []byte { return readtest.Workbook("", readtest.Sheet{Rows: rows}) }

// edited returns a workbook with replacements made in the names and the text of its parts.
func edited(t *testing.T, data []byte, oldNew ...string) []byte {
	t.Helper()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	must(err)
	var out bytes.Buffer
	writer, replacer := zip.NewWriter(&out), strings.NewReplacer(oldNew...)
	for _, f := range archive.File {
		r, err := f.Open()
		must(err)
		text, err := io.ReadAll(r)
		must(err)
		w, err := writer.Create(replacer.Replace(f.Name))
		must(err)
		_, err = replacer.WriteString(w, string(text))
		must(err)
	}
	must(writer.Close())
	return out.Bytes()
}

func firstCell(t *testing.T, data []byte) string {
	t.Helper()
	sheets, err := Unpack(data, 0, func() {})
	if err != nil {
		t.Fatal(err)
	}
	return sheets[0].Rows[0].Cells[0]
}

func TestStrictDates(t *testing.T) {
	for _, c := range []struct{ settings, iso, code, want string }{
		{"", "2026-06-05", "#14", "2026-06-05"},
		{"", "2026-06-05", "dddd", "Fri"},
		{"", "2026-06-05", "mmm yyyy", "Jun 2026"},
		{"", "2026-06-05", "0.00", "46178.00"},
		{"", "2026-06-05", "General", "2026-06-05"},
		{"", "2026-06-05T08:30Z", "#22", "2026-06-05 08:30"},
		{"", "2026-06-05T08:29:59.99999979045242400", "#22", "2026-06-05 08:30"},
		{"", "2026-06-05T08:30:00+02:00", "#22", "2026-06-05T08:30:00+02:00"},
		{"", "08:29:59.99999999999997", "hh:mm", "8:30"},
		{"", "T15:30", "#18", "3:30 PM"},
		{"", "1899-12-30T10:30:00", "#20", "10:30"},
		{"", "1899-12-31T10:30:00", "#20", "10:30"},
		{"", "1900-01-01T06:00:00", "#46", "30:00"},
		{"", "PT27H5M0.000S", "#46", "27:05"},
		{"", "1900-02-28", "#14", "1900-02-28"},
		{"", "1900-03-01", "#14", "1900-03-01"},
		{"", "1850-01-02", "#14", "1850-01-02"},
		{"", "soon", "#14", "soon"},
		{from1904, "2026-06-05", "#14", "2026-06-05"},
		{from1904, "1904-01-05", "#14", "1904-01-05"},
		{from1904, "12:00:00", "#20", "12:00"},
	} {
		data := edited(t, readtest.Workbook(c.settings, readtest.Sheet{Rows: c.iso + "@" + c.code}),
			"http://schemas.openxmlformats.org/officeDocument/2006/", "http://purl.oclc.org/ooxml/officeDocument/",
			"<worksheet>", `<worksheet xmlns="http://purl.oclc.org/ooxml/spreadsheetml/main">`,
			"<c ", `<c t="d" `)
		if got := firstCell(t, data); got != c.want {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}

func TestEscapes(t *testing.T) {
	for text, want := range map[string]string{
		"a_x000D__x000a_b":    "a\r\nb",
		"_x005F_x000D_":       "_x000D_",
		"é_xD83D__xDE00_😀":    "é😀😀",
		"_xD83D_a":            "\uFFFDa",
		"_x00G1__x+041__x41_": "_x00G1__x+041__x41_",
		"_X0041_ _x0041":      "_X0041_ _x0041",
	} {
		rows := fmt.Sprintf(`%s|<c t="inlineStr"><is><t>%[1]s</t></is></c>|<c t="str"><v>%[1]s</v></c>`, text)
		sheets, err := Unpack(readtest.Workbook("", readtest.Sheet{Name: text, Rows: rows}), 0, func() {})
		if err != nil || sheets[0].Name != want || !slices.Equal(sheets[0].Rows[0].Cells, []string{want, want, want}) {
			t.Errorf("%s: got %+v, %v", text, sheets, err)
		}
	}
	if got := firstCell(t, file(`<c t="inlineStr"><is><r><t>_x00</t></r><r><t>41_</t></r></is></c>`)); got != "_x0041_" {
		t.Errorf("across two runs, got %q", got)
	}
}

func TestEarlySerials(t *testing.T) {
	for cell, want := range map[string]string{
		"1@#14":            "1900-01-01",
		"2.5@#22":          "1900-01-02 12:00",
		"59@#14":           "1900-02-28",
		"59.999999999@#14": "1900-02-29",
		"60.5@#22":         "1900-02-29 12:00",
		"61@#14":           "1900-03-01",
		"32@mmm":           "Feb",
		"1@dddd":           "Sun",
		"61@dddd":          "Thu",
	} {
		if got := firstCell(t, file(cell)); got != want {
			t.Errorf("%s: got %q, want %q", cell, got, want)
		}
	}
	if got := firstCell(t, readtest.Workbook(from1904, readtest.Sheet{Rows: "59@#14"})); got != "1904-02-29" {
		t.Errorf("from 1904, got %q", got)
	}
}

func TestTwoDaysAreStillTimes(t *testing.T) {
	for cell, want := range map[string]string{
		"0.25@#22": "1899-12-31 06:00",
		"1@#22":    "1900-01-01 00:00",
		"1.75@#22": "1900-01-01 18:00",
		"2@#22":    "48:00",
		"2@#20":    "48:00",
	} {
		got := firstCell(t, file(cell))
		m, err := spell.Dialect{}.Moment(got)
		if got != want || err != nil || !m.HasClock || m.Date != (spell.Moment{}).Date {
			t.Errorf("%s: got %q, read as %+v, %v", cell, got, m, err)
		}
	}
}

func TestCancellingLeavesNoGoroutine(t *testing.T) {
	data, before := file("a\nb\nc\nd"), runtime.NumGoroutine()
	for stop, finished := 1, false; !finished; stop++ {
		done := make(chan bool)
		go func() {
			defer close(done)
			pauses := 0
			_, err := Unpack(data, 0, func() {
				if pauses++; pauses == stop {
					runtime.Goexit()
				}
			})
			if err != nil || pauses < 8 {
				t.Errorf("got %d pauses, and %v", pauses, err)
			}
			done <- true
		}()
		finished = <-done
	}
	for began := time.Now(); runtime.NumGoroutine() > before; time.Sleep(time.Millisecond) {
		if time.Since(began) > 5*time.Second {
			t.Fatalf("%d goroutines are left", runtime.NumGoroutine()-before)
		}
	}
}

func TestRefusalsAreSentences(t *testing.T) {
	damage := func(cause string) string {
		return "The workbook is damaged (" + cause + "): open it in a spreadsheet, and save it again."
	}
	const large = "Unpacked, the workbook is larger than the limit of 1 MB."
	long := strings.Repeat("a", 300_000)
	for k, c := range []struct {
		data []byte
		want string
	}{
		{[]byte("PK"), damage("zip: not a valid zip file")},
		{file("<c>"), damage("XML syntax error on line 1: element <c> closed by </row>")},
		{file(`<c t="s"><v>0</v></c>`), damage("a cell refers to a text that is not there")},
		{file(`a|<c t="s"><v>-1</v></c>`), damage("a cell refers to a text that is not there")},
		{file(`a|<c t="s"><v>x</v></c>`), damage("a cell refers to a text that is not there")},
		{edited(t, file("a"), "xl/workbook.xml", "xl/other.xml"), damage("a part of it is missing")},
		{edited(t, file("a"), "xl/worksheets/", "xl/other/"), damage("a part of it is missing")},
		{edited(t, file("a"), `Id="r0"`, `Id="r1"`), damage("a part of it is missing")},
		{file(strings.Repeat(long, 4)), large},
		{file(long + strings.Repeat(`|<c t="s"><v>0</v></c>`, 3)), large},
		{file(strings.Repeat(`<c r="ALL1"><v>1</v></c>`+"\n", 1100)), large},
		{readtest.Workbook("", readtest.Sheet{Rows: long + "\n|a\n|a\n|a", After: `<mergeCell ref="A1:A4"/>`}), large},
	} {
		sheets, err := Unpack(c.data, 1<<20, func() {})
		if err == nil || sheets != nil || words.OfError(err).English() != c.want {
			t.Errorf("case %d: got %v, want %q", k, err, c.want)
		}
	}
}

func TestAPartCannotHideItsSize(t *testing.T) {
	data := file(strings.Repeat("a", 2<<20))
	// A name's last mention is in the directory, 22 bytes after the unpacked size.
	size := bytes.LastIndex(data, []byte("xl/sharedStrings.xml")) - 22
	copy(data[size:], []byte{100, 0, 0, 0})
	if _, err := Unpack(data, 1<<20, func() {}); err == nil || !strings.Contains(err.Error(), "damaged (zip:") {
		t.Error(err)
	}
}
