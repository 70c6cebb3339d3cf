package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"time"

	"github.com/arcclique/arcclique/internal/dimacs"
	"github.com/arcclique/arcclique/internal/scene"
)

const cliquerLimit = 10 * time.Second

func measureCliquer(r *report) error {
	if _, err := exec.LookPath("cliquer"); err != nil {
		return errors.New("cliquer is not installed: on Debian and Ubuntu, run `apt install cliquer`")
	}
	const n = 1000
	for _, name := range []string{"uniform", "third"} {
		p, auto, err := timeAuto(name, n)
		if err != nil {
			return err
		}
		graph, err := dimacs.Write(scene.FromProblem(p))
		if err != nil {
			return err
		}
		// Asked for any clique at all, Cliquer does little but read the graph.
		_, reading, err := cliquer(graph, "--min", "1", "--reorder", "none")
		if err != nil {
			return err
		}
		out, took, err := cliquer(graph)
		timedOut := errors.Is(err, context.DeadlineExceeded)
		detail := fmt.Sprintf("%v, Cliquer %v after reading", auto, brief(took-reading))
		switch {
		case timedOut:
			detail += ", then stopped"
		case err != nil:
			return err
		case !bytes.Contains(out, fmt.Appendf(nil, "weight=%d:", auto.weight)):
			return fmt.Errorf("%s: auto finds %d but Cliquer says %.40s", work(name, n), auto.weight, out)
		}
		r.atLeast(1000, row{work: work(name, n), value: ratio(took-reading, auto.took), unit: "× faster", bound: timedOut, detail: detail})
	}
	return nil
}

func cliquer(graph []byte, flags ...string) (out []byte, took time.Duration, err error) {
	ctx, cancel := context.WithTimeout(context.Background(), cliquerLimit)
	defer cancel()
	cmd := exec.CommandContext(ctx, "cliquer", append(flags, "-q", "-q", "-")...)
	cmd.Stdin = bytes.NewReader(graph)
	start := time.Now()
	out, err = cmd.CombinedOutput()
	if ctx.Err() != nil {
		return nil, cliquerLimit, ctx.Err()
	}
	if err != nil {
		err = fmt.Errorf("%w: %.200s", err, out)
	}
	return out, time.Since(start), err
}
