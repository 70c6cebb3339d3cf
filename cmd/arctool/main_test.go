package main

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const shifts = "name,start,end,weight\nNight,22:00,06:30,2.5\nDay,06:00,14:30,3\nLunch,11:00,12:00,1\nLate,14:00,22:30,4\n"

// An outcome is what a command line gave.
type outcome struct {
	code           int
	stdout, stderr string
}

func arctool(t *testing.T, stdin string, args ...string) outcome {
	var stdout, stderr strings.Builder
	code := run(console{ctx: t.Context(), stdin: strings.NewReader(stdin), stdout: &stdout, stderr: &stderr}, args)
	return outcome{code, stdout.String(), stderr.String()}
}

// result returns the output of a command line that must succeed.
func result(t *testing.T, stdin string, args ...string) string {
	t.Helper()
	out := arctool(t, stdin, args...)
	if out.code != 0 {
		t.Fatalf("%q: %+v", args, out)
	}
	return out.stdout
}

func fileWith(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func (o outcome) wantFailure(t *testing.T, code int, message string) {
	t.Helper()
	if o.code != code || o.stdout != "" || !strings.Contains(o.stderr, message) {
		t.Errorf("got %+v, want exit %d and %q", o, code, message)
	}
}

func TestFlagsStandAnywhere(t *testing.T) {
	t.Chdir(filepath.Dir(fileWith(t, "-a.csv", "a,10,20\nb,20,30\n")))
	for _, line := range []string{
		"solve --json --touching apart ./-a.csv", "solve ./-a.csv --touching=apart --json",
		"solve -json ./-a.csv -touching APART", "solve --json --touching apart -- -a.csv",
	} {
		if got := result(t, "", strings.Fields(line)...); !strings.HasPrefix(got, `{"weight": 1,`) {
			t.Errorf("%s: got %s", line, got)
		}
	}
}

func TestBadUsage(t *testing.T) {
	for line, want := range map[string]string{
		"":                                    "give a command",
		"slove -":                             `"slove" is not a command`,
		"help slove":                          `"slove" is not a command`,
		"solve":                               "give a FILE",
		"solve a b":                           "give one FILE, not 2",
		"solve - --jsn":                       "solve has no flag --jsn\nRun 'arctool solve --help'",
		"solve - --json=no":                   "--json takes no value",
		"solve - --scale":                     "--scale needs a value",
		"solve - --scale hours":               `--scale "hours" is not a scale`,
		"solve - --period -5":                 `--period "-5" is not above zero`,
		"solve - --period 24 --scale day":     "--period goes with --scale units",
		"solve - --touching yes":              "not a touching rule",
		"solve - --columns begin=2":           `"begin=2" is not ROLE=COL`,
		"solve - --algorithm fast":            `"fast" is not auto, veb or list`,
		"convert missing.csv":                 "give --to json, csv, dimacs or link",
		"convert - --to csv --base http://x/": "--base goes with --to link",
		"convert - --to link --base arcs":     "not a full URL",
		"random -n 5000001":                   `-n "5000001" is not a whole number from 0 to 5000000`,
		"random --seed -1":                    "not a whole number",
		"random --family odd":                 "not uniform, half",
		"random 5":                            "takes only flags",
	} {
		t.Run(line, func(t *testing.T) { arctool(t, shifts, strings.Fields(line)...).wantFailure(t, exitUsage, want) })
	}
}

func TestHelp(t *testing.T) {
	all := result(t, "", "--help")
	for _, cmd := range commands {
		usage, help := "arctool "+cmd.name+" "+cmd.args, result(t, "", cmd.name, "-h")
		if !strings.Contains(all, usage) || !strings.Contains(help, usage) || help != result(t, "", "help", cmd.name) {
			t.Errorf("%s:\n%s", cmd.name, help)
		}
		if reads := strings.HasSuffix(usage, "FILE"); reads != strings.Contains(help, "  --columns C") {
			t.Errorf("%s lists the wrong flags:\n%s", cmd.name, help)
		}
	}
}

func TestInterrupt(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	var stdout, stderr strings.Builder
	code := run(console{ctx, strings.NewReader(shifts), &stdout, &stderr, true}, []string{"solve", "-"})
	outcome{code, stdout.String(), stderr.String()}.wantFailure(t, exitInterrupted, "interrupted")
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestFailedWrite(t *testing.T) {
	var stderr strings.Builder
	code := run(console{ctx: t.Context(), stdout: fullDisk{}, stderr: &stderr}, []string{"random"})
	outcome{code, "", stderr.String()}.wantFailure(t, exitInput, "cannot write the result: no space left")
}
