package main

import (
	"errors"
	"flag"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
)

// A setting is a flag. Package flag would stop at FILE, and flags may follow it.
type setting struct {
	name  string
	value string // stands for the value in the help; empty if the flag takes none
	usage string
	// set's error completes a sentence that begins with the value.
	set func(value string) error
}

func (o setting) spelling() string {
	if len(o.name) == 1 {
		return "-" + o.name
	}
	return "--" + o.name
}

func (c *call) option(name, value, usage string, set func(string) error) {
	c.options = append(c.options, setting{name, value, usage, set})
}

// toggle declares a flag without a value.
func (c *call) toggle(name, usage string) *bool {
	on := new(bool)
	c.option(name, "", usage, func(string) error { *on = true; return nil })
	return on
}

// choice declares a flag that takes one of some words. An empty preset is no default.
func (c *call) choice(name, preset, usage string, words ...string) *string {
	if usage += ": " + oneOf(words); preset != "" {
		usage += " (default " + preset + ")"
	}
	c.option(name, strings.ToUpper(name[:1]), usage, func(value string) error {
		if preset = strings.ToLower(value); !slices.Contains(words, preset) {
			return errors.New("is not " + oneOf(words))
		}
		return nil
	})
	return &preset
}

// count declares a flag that takes a whole number from 0 to most.
func (c *call) count(name string, preset, most uint64, usage string) *uint64 {
	c.option(name, strings.ToUpper(name[:1]), fmt.Sprintf("%s (default %d)", usage, preset), func(value string) (err error) {
		if preset, err = strconv.ParseUint(value, 10, 64); err != nil || preset > most {
			return fmt.Errorf("is not a whole number from 0 to %d", most)
		}
		return nil
	})
	return &preset
}

// parse sets the declared flags and returns the other arguments.
func (c *call) parse() (rest []string, err error) {
	for i := 0; i < len(c.words); i++ {
		word := c.words[i]
		switch {
		case word == "--":
			return append(rest, c.words[i+1:]...), nil
		case word == "-" || !strings.HasPrefix(word, "-"):
			rest = append(rest, word)
			continue
		case isHelp(word):
			return nil, flag.ErrHelp
		}
		name, value, joined := strings.Cut(word, "=")
		k := slices.IndexFunc(c.options, func(o setting) bool { return o.name == strings.TrimLeft(name, "-") })
		if k < 0 {
			return nil, usageError(c.command.name + " has no flag " + scene.OneLine(name))
		}
		o := c.options[k]
		switch {
		case o.value == "" && joined:
			return nil, usageError(o.spelling() + " takes no value")
		case o.value != "" && !joined && i+1 < len(c.words):
			i++
			value = c.words[i]
		}
		if o.value != "" && value == "" {
			return nil, usageError(o.spelling() + " needs a value")
		}
		if err := o.set(value); err != nil {
			return nil, usageError(o.spelling() + " " + scene.Quote(value) + " " + err.Error())
		}
	}
	return rest, nil
}

// oneOf writes "a, b or c".
func oneOf(words []string) string {
	last := len(words) - 1
	return strings.Join(words[:last], ", ") + " or " + words[last]
}
