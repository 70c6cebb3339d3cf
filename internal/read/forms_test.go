package read_test

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"golang.org/x/text/encoding/htmlindex"

	"github.com/arcclique/arcclique/internal/read"
	"github.com/arcclique/arcclique/internal/read/detect"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/scene"
)

// A sample is a small file, with the positions that its ends spell.
type sample struct {
	scale     scene.Scale
	ends      [3][2]string
	positions [3][2]int64
}

var samples = []sample{
	{scene.Scale{Kind: scene.Degrees}, [3][2]string{{"300", "70.5"}, {"60", "190"}, {"180", "310"}}, [3][2]int64{{300e6, 70.5e6}, {60e6, 190e6}, {180e6, 310e6}}},
	{scene.Scale{Kind: scene.Units, Units: 5386e6}, [3][2]string{{"3980", "136"}, {"100", "2900.5"}, {"2800", "4000"}}, [3][2]int64{{3980e6, 136e6}, {100e6, 2900.5e6}, {2800e6, 4000e6}}},
	{scene.Scale{Kind: scene.Day}, [3][2]string{{"22:00", "06:30"}, {"06:00", "14:30"}, {"14:00", "24:00"}}, [3][2]int64{{79200, 23400}, {21600, 52200}, {50400, 86400}}},
	{scene.Scale{Kind: scene.Week}, [3][2]string{{"Fri 22:00", "Mon 06:30"}, {"Mon 06:00", "Wed 12:00"}, {"Tue 00:00", "Sat 00:00"}}, [3][2]int64{{424800, 23400}, {21600, 216000}, {86400, 432000}}},
	{scene.Scale{Kind: scene.Months}, [3][2]string{{"Nov", "Mar"}, {"Mar", "Jul"}, {"Jul", "Nov"}}, [3][2]int64{{10, 2}, {2, 6}, {6, 10}}},
	{scene.Scale{Kind: scene.Year}, [3][2]string{{"15 Nov", "4 Mar"}, {"Feb 29", "Jul 20"}, {"2026-07-05", "2026-11-25"}}, [3][2]int64{{319, 63}, {59, 201}, {186, 329}}},
}

// A form is one way to save a sample. Its header and row are templates in which
// N, S, E and W stand for an arc's cells.
type form struct {
	header, row string
	text        func(string) string // changes the whole file
	bytes       func(string) []byte // encodes it
	arc         func(*scene.Arc)    // changes what is expected
	note        string
}

func replace(pairs ...string) func(string) string { return strings.NewReplacer(pairs...).Replace }

func around(before, after string) func(string) string {
	return func(text string) string { return before + text + after }
}

func inUTF16(order binary.AppendByteOrder, mark string) func(string) []byte {
	return func(text string) (data []byte) {
		for _, unit := range utf16.Encode([]rune(mark + text)) {
			data = order.AppendUint16(data, unit)
		}
		return data
	}
}

func inWindows1252(text string) []byte { return []byte(replace("é", "\xe9", "–", "\x96")(text)) }

func decode(name string, data []byte) string {
	encoding, _ := htmlindex.Get(name)
	text, _ := encoding.NewDecoder().Bytes(data)
	return string(text)
}

var forms = map[string]form{
	"clean":                 {},
	"byte-order mark":       {text: around("\ufeff", "")},
	"UTF-16 LE":             {bytes: inUTF16(binary.LittleEndian, "\ufeff"), text: replace(",", "\t", "\n", "\r\n")},
	"UTF-16 BE":             {bytes: inUTF16(binary.BigEndian, "\ufeff")},
	"UTF-16 LE, no mark":    {bytes: inUTF16(binary.LittleEndian, "")},
	"UTF-16 BE, no mark":    {bytes: inUTF16(binary.BigEndian, "")},
	"Windows-1252":          {bytes: inWindows1252, note: "Windows-1252"},
	"semicolons":            {text: replace(",", ";")},
	"tabs":                  {text: replace(",", "\t")},
	"pipes":                 {text: replace(",", "|")},
	"sep line":              {header: "sep=^\nname^start^end^weight", row: "N^S^E^W"},
	"decimal commas":        {text: replace(",", ";", ".", ",")},
	"quoted decimal commas": {row: `"N","S","E","W"`, text: replace(".", ",")},
	"CRLF":                  {text: replace("\n", "\r\n")},
	"CR":                    {text: replace("\n", "\r")},
	"no last line end":      {text: strings.TrimSpace},
	"end-of-file byte":      {text: around("", "\x1a")},
	"code fence":            {text: around("```csv\n", "```\n")},
	"blank rows":            {text: replace("\n", "\n\n,,,\n  \n")},
	"comments":              {text: around("# from, to, and, so, on\n", "// end\n"), note: "Skipped rows 1 and 6, which are comments"},
	"commented header":      {header: "# name,start,end,weight"},
	"title":                 {text: around("Opening hours\n\n", ""), note: "Skipped row 1, which stands above"},
	"padded title":          {text: around("Rota for 2026,,,\n,,,\n", ""), note: "Skipped row 1"},
	"title with numbers":    {text: around("Report,2026,11\n", ""), note: "Skipped row 1"},
	"totals":                {text: around("", "Total,,,9.5\n"), note: "Skipped row 5, which holds totals"},
	"padding":               {text: replace(",", " ,\u00a0 ")},
	"padded quotes":         {row: ` "N" , "S" , "E" , "W" `},
	"trailing delimiters":   {text: replace("\n", ",,\n")},
	"empty first column":    {header: ",name,start,end,weight", row: ",N,S,E,W"},
	"no header":             {header: " ", note: "No header names"},
	"foreign header":        {header: "Nom,Début,Fin,Poids", note: `"Poids" is read as the weight`},
	"upper case":            {header: "NAME,START,END,WEIGHT"},
	"other order":           {header: "weight,end,name,start", row: "W,E,N,S"},
	"from and to":           {header: "Label,From,To,Value"},
	"begin and stop":        {header: "task,begin,stop,w"},
	"qualified headers":     {header: "Shift name,start_time,endTime,Weight (kg)"},
	"loose weight":          {header: "name,start,end,priority", note: `Column 4 "priority" is read as the weight`},
	"extra columns":         {header: "id,name,start,end,notes,weight", row: `7,N,S,E,"a, b",W`, note: `Left out columns 1 "id" and 5 "notes"`},
	"years as headers":      {header: "name,start,end,weight,2025,2026", row: "N,S,E,W,1,2", note: "Left out columns 5"},
	"unheaded column":       {header: ",name,start,end,weight", row: "7,N,S,E,W", note: "Left out column 1."},
	"no names":              {header: "start,end,weight", row: "S,E,W", arc: func(a *scene.Arc) { a.Name = "" }},
	"no weights":            {header: "name,start,end", row: "N,S,E", arc: func(a *scene.Arc) { a.Weight = scene.One }, note: "every arc weighs 1"},
	"repeated names":        {row: "x,S,E,W", arc: func(a *scene.Arc) { a.Name = "x" }},
	"range with hyphen":     {header: "name,range,weight", row: "N,S-E,W"},
	"range with dash":       {header: "name,hours,weight", row: "N,S–E,W", bytes: inWindows1252},
	"range with to":         {header: " ", row: "N,S to E,W"},
}

// save returns the sample in this form, and the arcs that it stands for.
func (f form) save(s sample) (data []byte, arcs []scene.Arc) {
	text := cmp.Or(f.header, "name,start,end,weight") + "\n"
	for i, a := range []scene.Arc{{Name: "Café", Weight: 2.5e6}, {Name: "b", Weight: 3e6}, {Name: "c d", Weight: 4e6}} {
		text += replace("N", a.Name, "S", s.ends[i][0], "E", s.ends[i][1], "W", a.Weight.String())(cmp.Or(f.row, "N,S,E,W")) + "\n"
		a.Start, a.End = s.positions[i][0], s.positions[i][1]
		if f.arc != nil {
			f.arc(&a)
		}
		arcs = append(arcs, a)
	}
	if f.text != nil {
		text = f.text(text)
	}
	if f.bytes != nil {
		return f.bytes(text), arcs
	}
	return []byte(text), arcs
}

func TestEveryFormOnEveryScale(t *testing.T) {
	for _, s := range samples {
		for name, f := range forms {
			t.Run(string(s.scale.Kind)+"/"+name, func(t *testing.T) {
				data, want := f.save(s)
				var opt option.Options
				opt.Period = s.scale.Units
				r := read.Any(detect.Bytes(data, decode), opt)
				if r.Err() != nil || len(r.Doubts) > 0 || r.Scene.Scale != s.scale || !slices.Equal(r.Scene.Arcs, want) {
					t.Fatalf("%q\ngot %+v", data, r)
				}
				if notes := fmt.Sprint(r.Notes); !strings.Contains(notes, f.note) {
					t.Errorf("want %q among the notes:\n%s", f.note, notes)
				}
			})
		}
	}
}

func TestOtherFormatsAreRefusedByName(t *testing.T) {
	for data, want := range map[string]string{
		"PK\x03\x04…": "zip file", "\xd0\xcf\x11\xe0…": ".xls", "\x1f\x8b…": "compressed", "%PDF-1.7": "PDF",
		"\xff\xfe\x00\x00a\x00\x00\x00": "UTF-32", "\x89PNG\r\n": "picture", "a\nb\nc\x00d": "line 3 holds a zero byte",
		"PK\x03\x04mimetypeapplication/vnd.oasis.opendocument.spreadsheet": ".ods",
		"\ufeffbegin:vcalendar\r\nVERSION:2.0":                             "no END", "LOCUS       X 12 bp DNA\n": "GenBank",
		"chr1\tsrc\texon\t5\t90\t.\t+\t.\tgene_id \"a\";\n": "GFF",
	} {
		r := read.Any(detect.Bytes([]byte(data), decode), option.Options{})
		if err := r.Err(); err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "separated") {
			t.Errorf("%q: got %v, want %q", data, err, want)
		}
	}
}
