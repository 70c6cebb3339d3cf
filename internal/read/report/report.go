// Package report holds the outcome of reading a file. Every stage adds to one Report, and nothing is erased from it.
package report

import (
	"errors"
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// A Reading is the outcome of reading a file. If there are problems, Scene holds
// what was understood and serves only for a preview.
type Reading struct {
	Scene scene.Scene
	Report

	Headings []words.Text // one for each column; nil unless a table was found
	Columns  option.Columns
	Sheets   []string // of a workbook
	Sheet    int      // the one that was read
}

// Refusal returns the reading of a file that is wrong as a whole.
func Refusal(err error) (r Reading) {
	r.Refuse(EditFile, words.OfError(err))
	return r
}

// A Report is what the reader has to say about a file. It speaks of neither flags nor controls: the front ends add those.
type Report struct {
	Notes    []words.Text // what anyone would assume
	Doubts   []Doubt
	Problems []Problem
	More     int // problems that are not listed
}

// A Doubt says that another ordinary reading gives another scene.
type Doubt struct {
	Message words.Text
	Ways    []option.Way // the first is the one taken
}

// Explain gives the doubt in English, with its readings. It has spell write each one's option, as a flag or as an attribute.
func (d Doubt) Explain(spell func(option.Way) string) string {
	text, lead := d.Message.English(), " For now: "
	for _, w := range d.Ways {
		reading := w.Words.English()
		text, lead = text+lead+strings.ToLower(reading[:1])+reading[1:]+" ("+spell(w)+").", " Or: "
	}
	return text
}

// A Remedy is a choice by which the user can settle a Problem.
type Remedy int

// The remedies.
const (
	EditFile Remedy = iota
	ChooseScale
	ChooseColumns
)

// A Problem is one reason why a file was not read.
type Problem struct {
	Message words.Text
	Example words.Text // a few lines of a table that would work, if that helps
	Remedy  Remedy
	Ways    []option.Way // readings under which it would be none

	Row   int // the arc, or -1 for the file as a whole
	Field scene.Field
	Text  string // of the cell
}

// Err returns the problems, one to a line, or nil.
func (r Report) Err() error {
	var all []error
	for _, p := range r.Problems {
		all = append(all, words.Error(p.Message))
	}
	if r.More > 0 {
		all = append(all, words.Error(r.Unlisted()))
	}
	return errors.Join(all...)
}

// Unlisted counts the problems that are not listed.
func (r Report) Unlisted() words.Text {
	// Translators: Ends a list of problems with a table.
	return words.Plural(r.More, "And {n} more.", "And {n} more.", words.Count(r.More).As("n"))
}

// Skippable reports whether there are problems, and leaving out their rows would end them.
func (r Report) Skippable() bool {
	return len(r.Problems) > 0 && !slices.ContainsFunc(r.Problems, func(p Problem) bool { return p.Row < 0 })
}

// Note adds a note.
func (r *Report) Note(text words.Text) { r.Notes = append(r.Notes, text) }

// Doubt adds a doubt.
func (r *Report) Doubt(message words.Text, ways ...option.Way) {
	r.Doubts = append(r.Doubts, Doubt{message, ways})
}

// Refuse adds a problem with the file as a whole.
func (r *Report) Refuse(remedy Remedy, message words.Text) {
	r.Problems = append(r.Problems, Problem{Message: message, Remedy: remedy, Row: -1})
}

// LikeThis leads in to a problem's example.
var LikeThis = words.Say("A table like this one would work:")

// RefuseWithExample is Refuse, and shows a table to copy.
func (r *Report) RefuseWithExample(remedy Remedy, message words.Text) {
	// Translators: A sample table. Paste your version into the import dialog, to check that it can be read.
	example := words.Say("name, day, start, end\nDesk, Mon-Fri, 09:00, 17:00\nNight, Sat, 22:00, 06:00")
	r.Problems = append(r.Problems, Problem{Message: message, Example: example, Remedy: remedy, Row: -1})
}

// Numbers lists the numbers of some rows or arcs, and counts those past most.
func Numbers(numbers []int, most int) words.Text {
	return words.List(len(numbers), most, func(k int) words.Text { return words.Digits(numbers[k]) })
}

// Quotes lists some of the user's texts, and counts those past most.
func Quotes(texts []string, most int) words.Text {
	return words.List(len(texts), most, func(k int) words.Text { return words.Quote(texts[k]) })
}

// Newer says that a scene or a table comes from a later release.
func Newer(version int) error {
	return words.Error(words.Say("This file has format version {version}, but this arcclique reads up to version {newest}: open it in a newer release.",
		words.Digits(version).As("version"), words.Digits(scene.Version).As("newest")))
}
