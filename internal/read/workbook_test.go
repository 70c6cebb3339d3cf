package read_test

import (
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/read"
	"github.com/arcclique/arcclique/internal/read/detect"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/readtest"
	"github.com/arcclique/arcclique/internal/read/workbook"
)

func book(rows string) string {
	return string(readtest.Workbook("", readtest.Sheet{Name: "Rota", Rows: rows}))
}

func TestCellFormatsDecide(t *testing.T) {
	const head = "name|start|end\n"
	for file, want := range map[string]string{
		book(head + "a|0.33333333333333331@#18|0.66666666666666663@h:mm AM/PM"): "a/08:00/16:00/1",
		book(head + "a|0.25|90.75"):                                      "a/0.25/90.75/1",
		book(head + `a|10@0" deg"|20@[Red]0.0`):                          "a/10/20/1",
		book(head + "a|0@#21|1@#21"):                                     "a/00:00/24:00/1",
		book("start|duration\n0.875@#20|0.125@#46"):                      "/21:00/00:00/1",
		book(head + "a|46178.916666666664@#22|46179.25@#22"):             "a/Fri 22:00/Sat 06:00/1",
		book(head + "a|46341@#14|46387@dd/mm/yyyy"):                      "a/15 Nov/31 Dec/1",
		book(head + "a|46327@#17|46419@mmm yyyy"):                        "a/Nov/Feb/1",
		book("day|start|end\n46178@dddd|0.5@#20|0.75@#20"):               "Fri/Fri 12:00/Fri 18:00/1",
		book("start|end|weight\n100|200|0.30000000000000004\n1|2|1.234"): "/100/200/0.3 | /1/2/1.234",
		book(head + `<c t="inlineStr"><is><r><t>a</t></r><r><t>b</t></r><rPh><t>x</t></rPh></is></c>|<c><v>1</v></c>|<c><f>1+1</f><v>2</v></c>`): "ab/1/2/1",

		string(readtest.Workbook(`<workbookPr date1904="1"/>`, readtest.Sheet{Rows: head + "a|44716.5@#22|44716.75@#22"})): "a/Fri 12:00/Fri 18:00/1",
		string(readtest.Workbook("", readtest.Sheet{
			Rows:  "Rota\nday|name|time\nMon|a|09:00-10:00\n|b|13:00-14:00\nTue|c|09:00-10:00",
			After: `<mergeCells><mergeCell ref="A1:C1"/><mergeCell ref="A3:A4"/></mergeCells>`,
		})): "a/Mon 09:00/Mon 10:00/1 | b/Mon 13:00/Mon 14:00/1 | c/Tue 09:00/Tue 10:00/1",
	} {
		if r := readText(file); r.Err() != nil || written(r.Scene) != want || len(r.Doubts) > 0 {
			t.Errorf("got %q, want %q: %v %s", written(r.Scene), want, r.Err(), doubted(r))
		}
	}
}

func TestAFormatsZerosVouchForNothing(t *testing.T) {
	if r := readText(book("start|end\n0.375@hh:mm|0.5@hh:mm\n0.125@hh:mm|0.25@hh:mm")); !strings.Contains(doubted(r), "clock=12") {
		t.Errorf("got %+v", r)
	}
}

func TestSheets(t *testing.T) {
	file := string(readtest.Workbook("",
		readtest.Sheet{Name: "Old", State: "hidden", Rows: "start|end\n100|110"}, readtest.Sheet{Name: "Read me", Rows: "Ask first"},
		readtest.Sheet{Name: "Spring", Rows: "start|end\n100|120"}, readtest.Sheet{Name: "Autumn", Rows: "start|end\n100|130"}))
	if r := readText(file); written(r.Scene) != "/100/120/1" || !strings.Contains(doubted(r), `"Autumn" (sheet 4)`) {
		t.Errorf("got %+v", r)
	}
	for sheet, want := range map[string]string{"autumn": "/100/130/1", "1": "/100/110/1"} {
		if r := readText(file, "sheet "+sheet); written(r.Scene) != want || len(r.Doubts) > 0 {
			t.Errorf("%s: got %+v", sheet, r)
		}
	}
	if err := readText(file, "sheet Winter").Err(); err == nil || !strings.Contains(err.Error(), `The sheets are "Old"`) {
		t.Error(err)
	}
}

func TestBadWorkbooks(t *testing.T) {
	for file, want := range map[string]string{
		book("start|end\n\n1|2\n3|x"):                             `row 4, column 2 "end": "x"`,
		book("start|end\n1|2\n<c><f>A1</f></c>|<c><f>B1</f></c>"): "unsaved-formula",
		book("start|end\n1|2\n<c>"):                               "damaged",
		book(`start|end` + "\n" + `<c t="s"><v>-1</v></c>`):       "damaged",
		book(`start|end` + "\n" + `<c t="s"><v>9</v></c>`):        "damaged",
		book(`start|end|<c r="XFD1"><v>1</v></c>` + "\n1|2"):      "limit of 1,000",
		book(""): "no sheet",
	} {
		if err := readText(file).Err(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestLimitsApplyAfterUnpacking(t *testing.T) {
	long := strings.Repeat("a", 300_000)
	for _, file := range []string{book(long + long + long + long), book(long + strings.Repeat("\n"+`<c t="s"><v>0</v></c>`, 4))} {
		r := read.Any(detect.Bytes([]byte(file), nil), option.Options{Limits: option.Limits{Bytes: 1 << 20}})
		if err := r.Err(); len(file) > 10_000 || err == nil || !strings.Contains(err.Error(), "limit of 1 MB") {
			t.Errorf("%d bytes: %v", len(file), err)
		}
	}
}

func FuzzWorkbook(f *testing.F) {
	f.Add("name|start|end\na|0.25@h:mm|46178.9@#22", `<mergeCells><mergeCell ref="A1:B9"/></mergeCells>`)
	f.Add(`<c r="B2" t="s" s="1"><v>0</v></c>|x|1@[h]"a\`, "")
	f.Fuzz(func(t *testing.T, rows, after string) {
		sheets, err := workbook.Unpack(readtest.Workbook("", readtest.Sheet{Rows: rows, After: after}), 1<<20, func() {})
		for _, sheet := range sheets {
			for _, row := range sheet.Rows {
				if err != nil || len(row.Cells) == 0 || row.Cells[len(row.Cells)-1] == "" {
					t.Fatalf("got the row %+v, and %v", row, err)
				}
			}
		}
	})
}
