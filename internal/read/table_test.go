package read_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/read"
	"github.com/arcclique/arcclique/internal/read/detect"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

const header = "name,start,end,weight\n"

// readText reads a file under some options, such as "scale day".
func readText(text string, options ...string) report.Reading {
	var opt option.Options
	for _, text := range options {
		key, value, _ := strings.Cut(text, " ")
		if key == "skip-bad-rows" {
			opt.SkipBadRows = true
		} else if err := opt.Set(key, value); err != nil {
			return report.Refusal(err)
		}
	}
	return read.Any(detect.Bytes([]byte(text), decode), opt)
}

// said returns a reading's notes and doubts.
func said(r report.Reading) string { return words.Join(r.Notes...).English() + "\n" + doubted(r) }

func doubted(r report.Reading) (text string) {
	for _, doubt := range r.Doubts {
		text += doubt.Explain(func(w option.Way) string { return w.Key + " " + w.Value }) + "\n"
	}
	return text
}

// written gives arcs as name/start/end/weight, with bars between them.
func written(s scene.Scene) string {
	var arcs []string
	for i, a := range s.Arcs {
		arcs = append(arcs, fmt.Sprintf("%s/%s/%s/%s", a.Name, s.Text(i, scene.Start), s.Text(i, scene.End), a.Weight))
	}
	return strings.Join(arcs, " | ")
}

func TestRead(t *testing.T) {
	for _, c := range []struct{ text, want, note string }{
		{header, "", ""},
		{"10,20" + strings.Repeat(",", 5000), "/10/20/1", ""},
		{"10,20", "/10/20/1", "1 as “Start”"},
		{"10,20,5\n30,40,6", "/10/20/5 | /30/40/6", "3 as “Weight”"},
		{"a,350°,10.5 °", "a/350/10.5/1", "degrees"},
		{"0000-2400\n2200-0600", "/00:00/24:00/1 | /22:00/06:00/1", "times of day"},
		{"name,range\na,-10--5", "a/-10/-5/1", ""},
		{"a,10 pm,6:30 am\nb,13:00,5 pm", "a/22:00/06:30/1 | b/13:00/17:00/1", ""},
		{"a,Mon,Fri", "a/Mon 00:00/Fri 00:00/1", "stop as that day begins"},
		{"a,10,800", "a/10/800/1", "longer than the circle"},

		// Names.
		{header + "#1 ,1,2,3", "#1/1/2/3", "Row 2 begins like a comment but is read as an arc"},
		{header + "# 1,1,2,3\n# 2,4,5,6", "# 1/1/2/3 | # 2/4/5/6", "is read as an arc"},
		{header + "//a,1,2,3", "//a/1/2/3", "is read as an arc"},
		{header + "# old,1,2,3\nb,4,5,6", "b/4/5/6", "commented=read"},
		{"#,name,start,end\n1,a,2,3", "a/2/3/1", ""},
		{"{x},1,2", "{x}/1/2/1", ""},
		{header + `"Big" Ben,1,2,3` + "\n" + `5" pipe,4,5,6`, `"Big" Ben/1/2/3 | 5" pipe/4/5/6`, ""},
		{header + "\"a,\"\"b\"\"\nc\",1,2,3", "a,\"b\"\nc/1/2/3", ""},
		{header + "'a,1,2,3", "'a/1/2/3", ""},
		{header + "a,1,2,3\nb,4,5,6\nTotal,5,7,9", "a/1/2/3 | b/4/5/6", "row 4, which holds totals"},
		{header + "a,1,2,3\nb,4,5,6\nsum,5,8,9", "a/1/2/3 | b/4/5/6 | sum/5/8/9", ""},

		// One cell settles how another is read.
		{"a;1;2;1,234\nb;1;2;0,5", "a/1/2/1.234 | b/1/2/0.5", `"1,234" is read as 1.234, to agree with "0,5"`},
		{"a;1;2;1.234\nb;1;2;0,5", "a/1/2/1234 | b/1/2/0.5", `"1.234" is read as 1234`},
		{"a\t1\t2\t1,234\nb\t1\t2\t0.5", "a/1/2/1234 | b/1/2/0.5", `"1,234" is read as 1234`},
		{"a;1;2;1.234", "a/1/2/1.234", "mark=comma"},
		{"a,03/04,25/12", "a/3 Apr/25 Dec/1", "day/month"},
		{"a,03/04,12/25", "a/4 Mar/25 Dec/1", "month/day"},

		// Years.
		{"a,2025-11-15,2026-03-01", "a/15 Nov/1 Mar/1", ""},
		{"a,15-Nov-99,1-Mar-00\nb,15-Nov-26,1 Mar 2027", "a/15 Nov/1 Mar/1 | b/15 Nov/1 Mar/1", ""},
		{"a,2025-11-15,2026-12-01", "a/15 Nov/14 Nov/1", "whole circle"},
		{"a,2026-11-15,2026-03-01", "a/15 Nov/1 Mar/1", "runs on through the new year"},
	} {
		r := readText(c.text)
		if r.Err() != nil || written(r.Scene) != c.want || !strings.Contains(said(r), c.note) {
			t.Errorf("%q: got %q, %v, %q", c.text, written(r.Scene), r.Err(), r.Notes)
		}
	}
}

func TestReadRefuses(t *testing.T) {
	for remedy, cases := range map[report.Remedy]map[string]string{
		report.EditFile: {
			" \n":                                  "empty",
			"just some words":                      "found no row",
			"a 1 2\nb 3 4":                         "must be separated by",
			"<!DOCTYPE html><p>":                   "web page",
			"[[0, 10], [20, 30]]":                  "Expected {",
			"// mine\n{\"arcs\": []}":              "line 1, column 1: Expected {",
			"# arcclique: 2\n" + header:            "file has format version 2",
			header + "a,1,2,3\n\nb,NA,2,3":         `row 4, column 2 "start": "NA" is not a number`,
			header + "a,1,2,":                      `row 2, column 4 "weight": The weight is empty`,
			header + "a,22:00,25:61,1":             `row 2, column 3 "end": "25:61" has more than 59`,
			header + `a,1,2,"1,234"`:               `"1,234" could have a decimal comma`,
			header + "a,1,2,2,5":                   "row 2: It has 5 cells where the table has 4",
			header + "a,1,2,3\nb,4":                `row 3, column 3 "end": The end is empty`,
			header + "a,1,2,3\nb,4,5,\"6":          "row 3: A quote is opened and never closed",
			header + "\"a,1,2,3\n\"b\",4,5,6":      "row 2: A quote is opened",
			"a,1,2\nb,3,4\ntime,NA,NA":             `row 3, column 2: "NA"`,
			"a,NA,2\nb,3,4\nc,5,6":                 `row 1, column 2: "NA"`,
			"a,03/04,05/06":                        "day/month or month/day",
			"a,25/12,12/25":                        "the other order",
			"a,2026-11-15,2025-12-01":              `column 3: "2025-12-01" is in an earlier year than the start`,
			"a,1:30,5 pm":                          `"1:30" could be am or pm`,
			header + "a,22:00,630,1\nb,22:00,15,1": `"15" could count hours`,
			"name,range\na,1-2\nb,3-4\nc,5":        `row 4, column 2 "range": "5" is not a start and an end`,

			"start,end" + strings.Repeat(",x", 1000) + "\n1,2":    "limit of 1,000",
			header + "a,1,2,3" + strings.Repeat(",", 5000) + "x,": "row 2: It has more cells than the limit",
		},
		report.ChooseScale: {header + "a,3980,136,1": `"3980" is past 360`, header + "a,45976,46085,1": "format them as dates"},
		report.ChooseColumns: {
			"from,begin,end\n1,2,3":              `columns 1 "from" and 2 "begin" could each be “Start”`,
			"start,end,weight,weight\n1,2,3,4":   "could each be “Weight”",
			"name,start,Czas\na,10,5":            "no header names the end",
			"name,at,length\na,10,5":             "the cells do not show them",
			"1,10,20\n2,30,40":                   "the cells do not show them",
			"crop,sown,cut,x,y,z\nrye,9,7,0,0,0": `choose among 1 "crop", 2 "sown"`,
		},
	} {
		for text, want := range cases {
			if r := readText(text); r.Err() == nil || !strings.Contains(r.Err().Error(), want) || r.Problems[0].Remedy != remedy {
				t.Errorf("%.80q: got %+v, want %q", text, r.Problems, want)
			}
		}
	}
}

func TestProblemsPointAtTheirCell(t *testing.T) {
	r := readText("Label;To;From\na;2;1\nb;NA;3\n")
	p := r.Problems[0]
	got := fmt.Sprint(len(r.Problems), p.Message, p.Row, p.Field == scene.End, " "+p.Text+" ", r.Headings, r.Columns[:5])
	if got != `1 Row 3, column 2 "To": "NA" is not a number. 1 true NA [Label To From] [0 2 1 -1 -1]` {
		t.Error(got)
	}
}

func TestChosenColumns(t *testing.T) {
	const text = "kHz;Time, UTC;Station;Start;Stop;Value\n171;0000-0100;a;10;20;3\n"
	for choice, want := range map[string]string{
		"range=time, utc,name=Station": "a/00:00/01:00/3",
		"range=2,weight=none":          "a/00:00/01:00/1",
		"START=1,weight=4":             "a/171/20/10",
		"start=Nope":                   `there is no column "Nope" for “Start”. The columns are 1 "kHz"`,
		"start=7":                      `there is no column "7"`,
		"start=4,end=4":                "choose it as the range",
		"range=2,end=5":                "either range, or start and end",
		"colour=2":                     `"colour=2" is not ROLE=COL`,
		"start":                        `"start" is not ROLE=COL`,
	} {
		r := readText(text, "columns "+choice)
		got := written(r.Scene)
		err := r.Err()
		if err != nil {
			got = err.Error()
		}
		if err == nil && got != want || !strings.Contains(got, want) {
			t.Errorf("%s: got %q, want %q", choice, got, want)
		}
	}
}

func TestArcLimit(t *testing.T) {
	opt := option.Options{Limits: option.BrowserLimits}
	text := header + strings.Repeat("a,1,2,3\n", 100_000)
	if r := read.Any(detect.Text(text), opt); r.Err() != nil || len(r.Scene.Arcs) != 100_000 {
		t.Errorf("at the limit: %d arcs, %v", len(r.Scene.Arcs), r.Err())
	}
	r := read.Any(detect.Text(text+"a,1,2,3"), opt)
	if err := r.Err(); err == nil || !strings.Contains(err.Error(), "limit of 100,000") {
		t.Errorf("past the limit: %v", err)
	}
}
