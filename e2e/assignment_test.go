package e2e

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/arcclique/arcclique/internal/browser"
	"github.com/arcclique/arcclique/internal/judge"
	"github.com/arcclique/arcclique/solver"
)

func openHandout(t *testing.T) *page {
	p := newPage(t)
	p.Go(p.host.URL + base + "assignment.html")
	return p
}

// block returns the text of one of the handout's blocks of code.
func (p *page) block(id string) string {
	p.Helper()
	return browser.Eval[string](p.Tab, `document.getElementById("`+id+`").textContent`)
}

func TestTheHandoutPrintsOnTwoPages(t *testing.T) {
	p := openHandout(t)
	for paper, inches := range map[string][2]float64{"A4": {8.27, 11.69}, "Letter": {8.5, 11}} {
		pdf := decode(t, p.Send("Page.printToPDF", browser.Params{"paperWidth": inches[0], "paperHeight": inches[1]})["data"])
		if pages := strings.Count(string(pdf), "/Type /Page\n"); pages != 2 {
			t.Errorf("it prints on %d pages of %s", pages, paper)
		}
	}
	p.Resize(320, 640, false)
	p.want("document.documentElement.scrollWidth <= innerWidth", true)
}

func TestTheHandoutsLinksLeadSomewhere(t *testing.T) {
	p := openHandout(t)
	for _, address := range browser.Eval[[]string](p.Tab, `[...document.querySelectorAll("article a")].map((a) => a.getAttribute("href"))`) {
		file, id, _ := strings.Cut(address, "#")
		if files[file] == nil || id != "" && !strings.Contains(string(files[file]), `id="`+id+`"`) {
			t.Errorf("there is no %s", address)
		}
	}
	const link = `href="assignment.html"`
	course := orFatal(built.Course("1", "en"))(t)
	if !strings.Contains(string(files["teacher.html"]), link) {
		t.Error("the teacher's page does not link to the handout")
	}
	for name, text := range map[string][]byte{"offline.html": files["offline.html"], "course.html": course["course.html"]} {
		if strings.Contains(string(text), link) || strings.Contains(string(text), `href=""`) {
			t.Errorf("%s has a dead link", name)
		}
	}
}

func TestTheHandoutsExampleIsRight(t *testing.T) {
	p := openHandout(t)
	input := strings.NewReader(p.block("input"))
	var problem solver.Problem
	var n int
	orFatal(fmt.Fscan(input, &n, &problem.Period))(t)
	for range n {
		var arc solver.Arc
		orFatal(fmt.Fscan(input, &arc.Start, &arc.End, &arc.Weight))(t)
		problem.Arcs = append(problem.Arcs, arc)
	}
	result := orFatal(solver.Solve(t.Context(), problem, nil))(t)
	p.want(`"[" + document.getElementById("output").textContent + "]"`, fmt.Sprint(result.Members))
	prose := browser.Eval[string](p.Tab, `document.querySelector(".example p").textContent`)
	if !regexp.MustCompile(fmt.Sprintf(`weigh %d together.* more than %d over`, result.Weight, result.Peak.Weight)).MatchString(prose) {
		t.Errorf("the answer is %+v, but the handout says %q", result, prose)
	}
}

// starter saves one of the handout's programs, with one piece of it replaced, and returns its path.
func (p *page) starter(id, name, old, replacement string) string {
	p.Helper()
	path := filepath.Join(p.TempDir(), name)
	if err := os.WriteFile(path, []byte(strings.Replace(p.block(id), old, replacement, 1)), 0o600); err != nil {
		p.Fatal(err)
	}
	return path
}

func TestTheStartersReadTheInput(t *testing.T) {
	p := openHandout(t)
	wantRead := func(want string, cmd *exec.Cmd) {
		cmd.Stdin = strings.NewReader("2 24\n0 10 2\n16 2 4\n")
		if out, err := cmd.CombinedOutput(); err != nil || strings.TrimSpace(string(out)) != want {
			t.Errorf("%s printed %q (%v), want %q", cmd, out, err, want)
		}
	}
	const declaration = "var clique []int"
	wantRead("24 [{0 10 2} {16 2 4}]", exec.Command("go", "run", p.starter("go", "clique.go", declaration, declaration+"; fmt.Print(period, arcs)")))

	if _, err := exec.LookPath("python3"); err != nil {
		t.Skip("the other starter needs python3")
	}
	wantRead("24 [(0, 10, 2), (16, 2, 4)]", exec.Command("python3", p.starter("python", "clique.py", "clique = []", "clique = [period, arcs]")))
}

// A student builds the starter, runs the handout's command, and follows the judge's link.
func TestTheJudgesLinkOpensTheWalkthrough(t *testing.T) {
	p := openHandout(t)
	_, rest, _ := strings.Cut(p.block("commands"), "arctool check --base ")
	address, _, _ := strings.Cut(rest, " -- ")

	source := p.starter("go", "clique.go", "", "")
	program := strings.TrimSuffix(source, ".go") + ".exe"
	orFatal(exec.Command("go", "build", "-o", program, source).Output())(t)
	report := orFatal(judge.Check(t.Context(), judge.Options{Command: []string{program}, Timeout: time.Minute, Base: address}))(t)
	if report.Failure == nil || report.Failure.Reason != "the program printed no arcs" {
		t.Fatalf("the judge says\n%s", report.Text())
	}

	p.Go(report.Failure.Link)
	p.do("await el.ready")
	p.want("[el.mode, ...el.result.names]", []string{"steps", "#0"})
	p.want("el.result.weight", report.Failure.Weight)
	p.wantText(".narration", "#0")
}
