package e2e

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
	"github.com/arcclique/arcclique/internal/read"
	"github.com/arcclique/arcclique/internal/read/detect"
	"github.com/arcclique/arcclique/internal/read/option"
)

func decode(t *testing.T, text any) []byte {
	t.Helper()
	data, err := base64.StdEncoding.DecodeString(text.(string))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func tempFile(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// pickFile chooses a file in the import dialog, and waits for a text to show.
func (p *page) pickFile(name, content, shows string) {
	p.Helper()
	input := p.Send("Runtime.evaluate", browser.Params{"expression": `document.querySelector("arc-clique").shadowRoot.querySelector("[data-file]")`})
	p.Send("DOM.setFileInputFiles", browser.Params{"files": []string{tempFile(p.T, name, content)}, "objectId": input["result"].(browser.Params)["objectId"]})
	p.Until(fmt.Sprintf(`$("dialog").textContent.includes(%q)`, shows))
	p.untilRead()
}

// untilRead waits for the import dialog to show the outcome of the last choice.
func (p *page) untilRead() {
	p.Helper()
	p.do("await frame()")
	p.Until(`!$(".foot").textContent.includes("Reading")`)
}

func TestImportWithPickers(t *testing.T) {
	p := openApp(t)
	p.dialog("import")
	p.pickFile("book.xlsx", "PK\x03\x04", "cut short")
	p.pickFile("big.csv", strings.Repeat("1,2\n", 6<<20), "limit of 20 MB")
	p.pickFile("bad.csv", "name,start,end\na,22:00,25:61\n", `Row 2, column 3 "end": "25:61"`)
	p.want(`$("[data-action=import]").ariaDisabled`, "true")

	p.pickFile("crops.csv", "crop;sown;cut;year;yield\r\nBl\xe9;10;3;0;2,5\r\nOrge;3;7;0;4\r\nMa\xefs;6;10;1;1\r\n", "No header names the start")
	for role, column := range []string{"1", "2", "3", "5"} {
		p.pick(fmt.Sprintf(`[data-field=column][data-index="%d"]`, role), column)
		p.untilRead()
	}
	p.pick("[data-field=import-scale]", "months")
	p.untilRead()
	p.wantText(".preview", "BléOctMar2.5")
	p.press("import")
	p.want("[el.result.weight, el.result.peak.weight]", []float64{7.5, 6.5})
	p.press("undo")
	p.want("el.result.weight", 12)

	p.dialog("import")
	p.pickFile("genes.csv", "start,end\n3980,136\n100,200\n", "needs a period")
	p.Type("[data-field=import-period]", "5386")
	p.untilRead()
	p.press("import")
	p.want("[el.scene.period, el.result.weight]", []int{5386, 2})
}

func TestImportByDropAndPaste(t *testing.T) {
	p := openApp(t)
	utf16 := "\xff\xfe" + strings.Join(strings.Split("from\tto\nFri 22:00\tMon 06:00\n", ""), "\x00") + "\x00"
	data := browser.Params{"items": []any{}, "files": []string{tempFile(t, "week.txt", utf16)}, "dragOperationsMask": 1}
	for _, kind := range []string{"dragEnter", "dragOver", "drop"} {
		p.Send("Input.dispatchDragEvent", browser.Params{"type": kind, "x": 300, "y": 300, "data": data})
	}
	p.Until(`$(".preview")`)
	p.press("import")
	p.want("[el.scene.scale, el.scene.arcs[0].start]", []string{"week", "Fri 22:00"})

	p.do(`const clipboardData = new DataTransfer();
		clipboardData.setData("text/plain", "Shift\tHours\tValue\nNight\t22:00–06:00\t3\n");
		document.body.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}))`)
	p.untilRead()
	p.press("import")
	p.want("[el.scene.scale, el.result.names[0]]", []string{"day", "Night"})
}

func TestExport(t *testing.T) {
	p := openApp(t)
	p.Type(cell(0, "name"), "=1+1")
	p.do(`HTMLAnchorElement.prototype.click = async function () {
		const bytes = new Uint8Array(await (await fetch(this.href)).arrayBuffer());
		window.saved = [this.download, btoa(Array.from(bytes, (b) => String.fromCharCode(b)).join(""))];
	}`)
	export := func(format, name string) []byte {
		t.Helper()
		p.do("window.saved = null")
		p.dialog("export")
		p.press("export", format)
		p.Until("saved")
		p.want("saved[0]", name+"."+format)
		return decode(t, browser.Eval[string](p.Tab, "saved[1]"))
	}
	json, csv := export("json", "five-arcs"), export("csv", "five-arcs")
	if back := read.Any(detect.Bytes(csv, nil), option.Options{}); !bytes.Equal(back.Scene.JSON(), json) || !bytes.HasPrefix(csv, []byte("\ufeff")) {
		t.Errorf("%s\nreads back as\n%s", csv, back.Scene.JSON())
	}
	for format, want := range map[string]string{"svg": "=1+1 · 5", "tex": `\end{tikzpicture}`, "dimacs": "p edge 5 7"} {
		if got := export(format, "five-arcs"); !bytes.Contains(got, []byte(want)) {
			t.Errorf("no %q in %s", want, got)
		}
	}
	p.press("mode", "steps")
	p.do("el.step = 3")
	slide, err := png.Decode(bytes.NewReader(export("png", "five-arcs-step-4")))
	if err != nil {
		t.Fatal(err)
	}
	inked := 0
	for x := range slide.Bounds().Dx() {
		if r, _, _, _ := slide.At(x, 600).RGBA(); r < 0x8000 {
			inked++
		}
	}
	if slide.Bounds().Dx() != 2560 || inked < 10 || inked > 1000 {
		t.Errorf("the slide is %v, with %d dark pixels across the dial", slide.Bounds(), inked)
	}
}
