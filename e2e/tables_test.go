package e2e

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
	"github.com/arcclique/arcclique/internal/read/document"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/readtest"
	"github.com/arcclique/arcclique/internal/scene"
)

func TestTablesThatPeopleKeep(t *testing.T) {
	p := openApp(t)
	for _, c := range readtest.Cases(t) {
		content, err := os.ReadFile(c.Path)
		if err != nil {
			t.Fatal(err)
		}
		p.dialog("import")
		p.pickFile(c.Name, string(content), c.Name)
		switch flags := strings.Join(c.Flags, " "); flags {
		case "--skip-bad-rows":
			p.press("skip-bad-rows")
		case "--scale day":
			p.pick("[data-field=import-scale]", "day")
		case "--period 5000":
			p.Type("[data-field=import-period]", "5000")
		}
		p.untilRead()
		// Where the command line names a flag, the page offers its reading in words.
		said := strings.NewReplacer("as times of day", "--scale day", "as dates", "--scale year", "whole months", "--scale months").Replace(p.text(".trouble"))
		var s *scene.Scene
		if browser.Eval[bool](p.Tab, `!$("[data-action=import]").ariaDisabled`) {
			p.want(`$(".would-be svg") !== null`, true)
			p.press("import")
			s = new(document.JSON(browser.Eval[string](p.Tab, "JSON.stringify(el.scene)"), option.Options{}).Scene)
		} else {
			p.Press("Escape")
		}
		if err := c.Check(s, said); err != nil {
			t.Error(err)
		}
	}
}

func TestADoubtIsAChoice(t *testing.T) {
	p := openApp(t)
	p.dialog("import")
	p.pickFile("rota.csv", "Shift,Start,End,Staff\nDesk,9:00,5:00,2\nTea,3:00,4:00,1\nClean,5:30,8:30,4\n", "may be on a 12-hour clock")
	for _, choice := range []struct{ arg, weight string }{{"1 1", "2"}, {"0 1", "4"}, {"1 0", "4"}, {"0 0", "2"}, {"0 1", "4"}, {"1 1", "4"}} {
		p.press("settle", choice.arg)
		p.untilRead()
		p.want(fmt.Sprintf(`[$$(".doubt").length, $('[data-arg="%s"]').ariaPressed]`, choice.arg), []any{2.0, "true"})
		p.wantText(".would-be", choice.weight+"clique")
	}
	p.press("import")
	p.want("[el.result.weight, el.scene.arcs[0].end]", []any{4.0, "17:00"})
}

func TestWorkbooksLoadOnDemand(t *testing.T) {
	p := openApp(t)
	p.dialog("import")
	loads := func() (n int) {
		for name := range files {
			if strings.HasPrefix(name, "arc-clique-reader-") {
				n += p.host.fetched(name)
			}
		}
		return n
	}
	before := loads()
	book := readtest.Workbook("", readtest.Sheet{Name: "Spring", Rows: "start|end\n0.25@#20|0.5@#20"}, readtest.Sheet{Name: "Autumn", Rows: "day|start|end\nFri|0.875@#20|0.25@#20"})
	p.pickFile("rota.xlsx", string(book), "Several sheets hold arcs")
	p.wantText(".preview", "06:0012:00")
	p.press("settle", "0 1")
	p.untilRead()
	p.wantText(".preview", "Fri 21:00Sat 06:00")
	p.want(`$$(".doubt").length`, 1)
	p.pick("[data-field=sheet]", "Spring")
	p.untilRead()
	p.press("import")
	p.want("el.scene.scale", "day")
	if after := loads(); before != 0 || after != 1 {
		t.Errorf("the reader was fetched %d times before the file, and %d in all", before, after)
	}
}

func TestAnElementWarnsOfDoubts(t *testing.T) {
	p := newPage(t)
	p.host.put("/desk.csv", "name,start,end\nDesk,9:00,5:00\n")
	p.visit(`<script>window.warnings = []; console.warn = (text) => warnings.push(text)</script>` + script + `<arc-clique src="/desk.csv"></arc-clique>`)
	p.do("await el.ready")
	p.want(`[el.scene.arcs[0].end, warnings.length, warnings[0].includes('assume="clock=12"')]`, []any{"05:00", 1.0, true})
	p.do(`el.setAttribute("assume", "clock=12"); await el.ready`)
	p.want("[el.scene.arcs[0].end, warnings.length]", []any{"17:00", 1.0})
}

func TestAFileCanBeMendedInPlace(t *testing.T) {
	p := openApp(t)
	p.dialog("import")
	p.pickFile("clubs.csv", "name,start,end\r\nChess,15:00,16:3O", "is not a time")
	p.do(`$("textarea").focus(); $("textarea").setSelectionRange(999, 999)`)
	p.Press("Backspace")
	p.Send("Input.insertText", browser.Params{"text": "0"})
	p.untilRead()
	p.press("import")
	p.want("[el.scene.title, el.scene.arcs[0].end]", []string{"clubs", "16:30"})
}
