// Arctool finds the heaviest clique of the arcs in a file, converts and
// generates such files, and judges a student's own program. Run
// `arctool --help`, or see docs/cli.md.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/judge"
	"github.com/arcclique/arcclique/internal/scene"
)

// A command is one of arctool's subcommands. Its run declares the flags, calls
// load or parse, and writes the result.
type command struct {
	name, args, summary string
	run                 func(*call) error
}

var commands = []command{
	{"solve", "[--json] [--algorithm auto|veb|list] FILE", "Print the heaviest clique and the peak.", runSolve},
	{"render", "[--format svg|tikz|html] [--mode M] [--step N] FILE", "Draw the scene and its clique.", runRender},
	{"convert", "--to json|csv|dimacs|link FILE", "Write the scene in another format.", runConvert},
	{"random", "[--family F] [-n N] [--seed S]", "Write a seeded random scene as JSON.", runRandom},
	{"check", "[--json] [--seed S] [--timeout D] [--base URL] -- COMMAND...", "Test your own program for the heaviest clique.", runCheck},
}

// The exit codes.
const (
	exitInput       = 1
	exitFailed      = 1 // the program that was checked
	exitUsage       = 2
	exitNotStarted  = 2 // the program that was to be checked
	exitInterrupted = 130
)

// A console is what a run sees of the process.
type console struct {
	ctx            context.Context
	stdin          io.Reader
	stdout, stderr io.Writer
	terminal       bool // stderr can redraw a line
}

// A call is one run of a command.
type call struct {
	console
	command command
	words   []string // the arguments after the command's name
	options []setting
	file    string   // as messages name it
	doubts  []string // about the file
}

// A usageError is a mistake in the arguments, and not in a file.
type usageError string

func (e usageError) Error() string { return string(e) }

func main() {
	info, err := os.Stderr.Stat()
	terminal := err == nil && info.Mode()&os.ModeCharDevice != 0 && os.Getenv("TERM") != "dumb"
	os.Exit(run(console{context.Background(), os.Stdin, os.Stdout, os.Stderr, terminal}, os.Args[1:]))
}

// run carries out a command line and returns the exit code.
func run(con console, args []string) int {
	c := &call{console: con}
	switch err := c.dispatch(args); {
	case err == nil:
		return 0
	case errors.Is(err, context.Canceled):
		c.say("interrupted")
		return exitInterrupted
	case errors.Is(err, errFailed):
		return exitFailed
	case errors.As(err, new(judge.StartError)):
		c.say(err.Error())
		return exitNotStarted
	case errors.As(err, new(usageError)):
		c.file = ""
		c.say(err.Error())
		c.printError("Run '" + strings.TrimSpace("arctool "+c.command.name) + " --help' for usage.\n")
		return exitUsage
	default:
		c.say(err.Error())
		return exitInput
	}
}

func (c *call) dispatch(args []string) error {
	if len(args) == 0 {
		return usageError("give a command: " + commandNames())
	}
	if args[0] == "help" || isHelp(args[0]) {
		if len(args) == 1 {
			return c.write([]byte(overview()))
		}
		args = []string{args[1], "--help"}
	}
	k := slices.IndexFunc(commands, func(cmd command) bool { return cmd.name == args[0] })
	if k < 0 {
		return usageError(scene.Quote(args[0]) + " is not a command: use " + commandNames())
	}
	c.command, c.words = commands[k], args[1:]
	err := c.command.run(c)
	if errors.Is(err, flag.ErrHelp) {
		return c.write([]byte(c.help()))
	}
	return err
}

// write sends a result to standard output.
func (c *call) write(result []byte) error {
	if _, err := c.stdout.Write(result); err != nil {
		c.file = ""
		return fmt.Errorf("cannot write the result: %w", err)
	}
	return nil
}

// say sends a note or an error to standard error, with the file's name on each line.
func (c *call) say(message string) {
	prefix := "arctool: "
	if c.file != "" {
		prefix += c.file + ": "
	}
	for line := range strings.SplitSeq(message, "\n") {
		c.printError(prefix + line + "\n")
	}
}

func (c console) printError(text string) {
	_, _ = io.WriteString(c.stderr, text) // there is nowhere to report a failure
}
