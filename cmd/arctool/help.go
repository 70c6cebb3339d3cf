package main

import (
	"fmt"
	"strings"
)

const aboutFile = `FILE holds scene JSON, CSV, TSV, .xlsx, .ics or a share link; - is standard input.
Flags may stand before or after it.
`

const aboutCommand = `COMMAND is run once for each scene, with no shell and no sandbox. It reads
"n period", and then n lines of "start end weight". An arc runs clockwise and
holds both its ends. It prints the numbers of the arcs of a heaviest clique,
from 0. The exit code is 0 if it passes, 1 if not, or 2 if it cannot be started.
`

func isHelp(word string) bool { return word == "-h" || word == "-help" || word == "--help" }

func commandNames() string {
	var names []string
	for _, cmd := range commands {
		names = append(names, cmd.name)
	}
	return oneOf(names)
}

// overview is the help for arctool as a whole.
func overview() string {
	text := "arctool finds the heaviest set of arcs on a circle that overlap pairwise.\n\nUsage:\n"
	for _, cmd := range commands {
		text += fmt.Sprintf("  arctool %s %s\n      %s\n", cmd.name, cmd.args, cmd.summary)
	}
	return text + "\n" + aboutFile + `
Examples:
  arctool solve shifts.csv
  arctool solve genes.csv --period 5386 --json
  arctool random -n 1000 | arctool solve -
  arctool check -- python3 clique.py

Results go to standard output, notes, warnings and errors to standard error.
The exit code is 0, 1 for bad input or a failed check, or 2 for bad usage.
Run 'arctool COMMAND --help' for a command's flags.
`
}

// help describes the command and the flags that it has declared.
func (c *call) help() string {
	text := fmt.Sprintf("Usage: arctool %s %s\n\n%s\n", c.command.name, c.command.args, c.command.summary)
	if strings.HasSuffix(c.command.args, "FILE") {
		text += aboutFile
	}
	if strings.HasSuffix(c.command.args, "COMMAND...") {
		text += aboutCommand
	}
	text += "\nFlags:\n"
	for _, o := range c.options {
		text += fmt.Sprintf("  %-15s %s\n", o.spelling()+" "+o.value, wrap(o.usage, 18))
	}
	return text
}

// wrap breaks text that begins at column indent into lines of 80 columns.
func wrap(text string, indent int) string {
	var lines []string
	for _, word := range strings.Fields(text) {
		if last := len(lines) - 1; last >= 0 && indent+len(lines[last])+1+len(word) <= 80 {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return strings.Join(lines, "\n"+strings.Repeat(" ", indent))
}
