package rows

import (
	"strings"

	"github.com/arcclique/arcclique/internal/read/gather"
	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// weightWatch is what the weights so far have shown.
type weightWatch struct {
	unit     string // of the first that had one
	unitCell string
	bare     bool   // some had none
	byMark   string // the first number that could only be read by the file's decimal mark
}

// weigh gives the row's arcs their weight.
func (r *reader) weigh() *gather.Fault {
	if r.byMark == "" && r.plan.MarkWitness != "" {
		r.watchMark()
	}
	if count := r.spot(grid.AddedCount, scene.Weight); count.Text != "" && !spell.IsNumber(count.Text) {
		return wrong(count, words.Say("{text} is not yes or no, such as 1, 0 or x.", words.Blank.As("text")))
	}
	if r.plan.Columns[option.Weight] < 0 {
		return nil
	}
	whole := r.spot(r.plan.Columns[option.Weight], scene.Weight)
	number, unit := spell.CutUnit(whole.Text)
	weight, f := r.Number(whole.Part(scene.Weight, number))
	switch {
	case f != nil:
		return f
	case !r.sameUnit(unit):
		return wrong(whole, words.Say("{text} is not in the unit of the weights above: write them all in one.", words.Blank.As("text")))
	case unit == "":
		r.bare = true
	case r.unit == "":
		r.unit, r.unitCell = unit, whole.Text
	}
	for k := range r.arcs {
		r.arcs[k].Weight = weight
	}
	return nil
}

// sameUnit reports whether a weight in this unit can be added to those before. A unit may be left out, unless it multiplies.
func (r *reader) sameUnit(unit string) bool {
	if unit == r.unit {
		return true
	}
	stem := func(unit string) string {
		unit = strings.TrimSuffix(spell.Fold(unit), ".")
		if unit == "people" || len(unit) > 4 {
			return strings.Replace(unit, "people", "person", 1)[:4]
		}
		return strings.TrimSuffix(unit, "s")
	}
	multiplies := func(unit string) bool {
		last := spell.Fold(unit[strings.LastIndexByte(unit, ' ')+1:])
		return last == "%" || last == "k" || last == "m" || last == "bn" || strings.HasSuffix(last, "illion") || last == "thousand"
	}
	switch {
	case r.unit == "":
		return !r.bare || !multiplies(unit)
	case unit == "":
		return !multiplies(r.unit)
	}
	return stem(unit) == stem(r.unit) && multiplies(unit) == multiplies(r.unit)
}

func (r *reader) watchMark() {
	for _, role := range [...]option.Role{option.Start, option.End, option.Weight} {
		if cell := r.cell(role); spell.CouldGroup(cell, ',') || r.Dialect.Mark == ',' && spell.CouldGroup(cell, '.') {
			r.byMark = cell
		}
	}
}

func (r *reader) reportWeights() {
	if n, _, err := r.Dialect.Number(r.byMark); err == nil {
		r.Note(words.Say("{text} is read as {number}, to agree with {other}.", words.Quote(r.byMark).As("text"), words.Number(n).As("number"), words.Quote(r.plan.MarkWitness).As("other")))
	}
	if r.unit != "" {
		r.Note(words.Say("Weights such as {text} are read without their unit.", words.Quote(r.unitCell).As("text")))
	}
}
