//go:build access

package e2e

import (
	"encoding/xml"
	"errors"
	"os"
	"strconv"
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/task"
	"github.com/arcclique/arcclique/internal/task/tasktest"
)

// course opens the package in a frame of a page that has scorm-again as its course system, with some stored values.
func course(t *testing.T, stored string) *page {
	library, err := os.ReadFile("../node_modules/scorm-again/dist/scorm12.js")
	if err != nil {
		t.Fatalf("%v: run ./build.sh access", err)
	}
	packed, err := files.Course("1.2.3")
	if err != nil {
		t.Fatal(err)
	}
	p := newPage(t)
	p.host.put("/scorm12.js", string(library))
	for name, data := range packed {
		p.host.put("/course/"+name, string(data))
	}
	p.visit(`<script src="/scorm12.js"></script><script>
		window.API = new Scorm12API({logLevel: 5});
		API.loadFromJSON(` + stored + `);
		window.calls = [];
		for (const name of ["LMSSetValue", "LMSFinish"]) {
			const real = API[name].bind(API);
			API[name] = (...args) => { const result = real(...args); calls.push(name + " " + API.LMSGetLastError()); return result };
		}
		window.unsetMode = () => { const real = API.LMSGetValue.bind(API); API.LMSGetValue = (name) => name.endsWith("lesson_mode") ? "" : real(name) };
	</script><iframe width="1000" height="700"></iframe>`)
	return p
}

const (
	launch = `const iframe = document.querySelector("iframe");
		await new Promise((loaded) => { iframe.onload = loaded; iframe.src = "/course/course.html" });
		window.set = iframe.contentDocument.querySelector("#exercises");
		await set.ready;`
	leave = `const iframe = document.querySelector("iframe");
		iframe.contentWindow.dispatchEvent(new Event("pagehide"));
		await new Promise((loaded) => { iframe.onload = loaded; iframe.src = "about:blank" });`
)

func (p *page) playInCourse(moves []task.Move) {
	script := ""
	for _, m := range moves {
		script += "set.shadowRoot.querySelector(" + strconv.Quote(buttonFor(m)) + ").click();"
	}
	p.do(script + "await frame()")
}

func TestCourseReportsAndResumes(t *testing.T) {
	moves := tasktest.Solve(task.New(place.AskSet, scene.Scene{}, 1), false)
	p := course(t, "{}")
	p.do("unsetMode();" + launch)
	p.playInCourse(moves[:20])
	p.want("API.cmi.core.lesson_status", "incomplete")
	p.do(leave)
	p.want(`calls.filter((call) => call !== "LMSSetValue 0")`, []string{"LMSFinish 0"})
	stored := browser.Eval[string](p.Tab, "JSON.stringify({cmi: {suspend_data: API.cmi.suspend_data, core: {lesson_status: 'incomplete'}}})")

	p = course(t, stored)
	p.do(launch)
	p.playInCourse(moves[20:])
	p.want("[API.cmi.core.lesson_status, API.cmi.core.score.raw, localStorage.length + '']", []string{"completed", "100", "0"})

	// However much a student fiddles, the data fits, and what fits still replays.
	p.do(`set.shadowRoot.querySelector("[data-action=again]").click();
		set.progress = "1:set1:" + "c1".repeat(1990);
		for (let k = 0; k < 60; k++) set.shadowRoot.querySelector(".choices button").click();` + leave)
	p.want(`[API.cmi.suspend_data.length > 4000, API.cmi.suspend_data.length <= 4096, calls.every((call) => call.endsWith(" 0")), API.cmi.core.score.raw === "100"]`, []bool{true, true, true, true})
}

func TestCourseRecordsNothingInReview(t *testing.T) {
	p := course(t, `{cmi: {core: {lesson_mode: "review"}}}`)
	p.do(launch)
	p.playInCourse([]task.Move{{Action: task.Reveal}})
	p.do(leave)
	p.want("calls", []string{"LMSFinish 0"})
}

func TestCourseWorksWithoutASystem(t *testing.T) {
	p := course(t, "{}")
	p.Go(p.host.URL + "/course/course.html")
	p.do("await el.ready")
	p.choose(0, 1, 2)
	p.want(`localStorage.getItem("arcclique:lesson")`, "1|clique|")
}

func TestCourseManifestListsItsFiles(t *testing.T) {
	packed, err := files.Course(`1 "beta"`)
	var manifest struct {
		Version  string `xml:"metadata>schemaversion"`
		Resource struct {
			Href  string `xml:"href,attr"`
			Files []struct {
				Href string `xml:"href,attr"`
			} `xml:"file"`
		} `xml:"resources>resource"`
	}
	if err := errors.Join(err, xml.Unmarshal(packed["imsmanifest.xml"], &manifest)); err != nil {
		t.Fatal(err)
	}
	if manifest.Version != "1.2" || packed[manifest.Resource.Href] == nil || len(manifest.Resource.Files) != len(packed)-1 {
		t.Fatalf("%+v", manifest)
	}
}
