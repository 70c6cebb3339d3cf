package main

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"time"

	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/internal/scene"
)

// measureTool times the whole command, from reading a scene file to printing the answer.
func measureTool(r *report) error {
	const n = 200_000
	dir, err := os.MkdirTemp("", "arcclique-bench-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	tool, file := filepath.Join(dir, "arctool.exe"), filepath.Join(dir, "scene.json")
	if out, err := exec.Command("go", "build", "-o", tool, "./cmd/arctool").CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, out)
	}
	var uniform time.Duration
	for _, name := range family.All {
		p, err := family.Generate(name, n, seed)
		err = cmp.Or(err, os.WriteFile(file, scene.FromProblem(p).JSON(), 0o600))
		took := fastest(func() { err = cmp.Or(err, exec.Command(tool, "solve", file).Run()) })
		if err != nil {
			return err
		}
		if name == "uniform" { // which comes first
			uniform = took
			continue
		}
		r.atMost(3, row{work: work(name, n), value: ratio(took, uniform), unit: "× the time", detail: fmt.Sprintf("%v, uniform %v", brief(took), brief(uniform))})
	}
	return nil
}
