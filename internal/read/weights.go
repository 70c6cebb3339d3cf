package read

import (
	"errors"
	"strings"

	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
)

// weightWatch is what the weights so far have shown.
type weightWatch struct {
	unit     string // of the first that had one
	unitCell string
	bare     bool   // some had none
	byMark   string // the first number that could only be read by the file's decimal mark
}

// weigh gives the row's arcs their weight.
func (r *rowReader) weigh(row *grid.Row) *fault {
	column := r.plan.columns[Weight]
	if r.byMark == "" && r.plan.markWitness != "" {
		r.watchMark(row)
	}
	if column < 0 {
		return nil
	}
	whole := spotAt(row, column, scene.Weight)
	number, unit := spell.CutUnit(whole.text)
	weight, f := r.number(spot{column, scene.Weight, number})
	if f != nil {
		return f
	}
	if !r.sameUnit(unit) {
		return whole.fault(errors.New("is not in the unit of the weights above: write them all in one"))
	}
	if unit == "" {
		r.bare = true
	} else if r.unit == "" {
		r.unit, r.unitCell = unit, whole.text
	}
	for k := range r.arcs {
		r.arcs[k].Weight = weight
	}
	return nil
}

// sameUnit reports whether a weight in this unit can be added to those before. A unit may be left out, unless it multiplies.
func (r *rowReader) sameUnit(unit string) bool {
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

func (r *rowReader) watchMark(row *grid.Row) {
	for _, role := range [...]Role{Start, End, Weight} {
		if cell := row.Cell(r.plan.columns[role]); spell.CouldGroup(cell, ',') || r.dialect.Mark == ',' && spell.CouldGroup(cell, '.') {
			r.byMark = cell
		}
	}
}

func (r *rowReader) reportWeights() {
	if n, _, err := r.dialect.Number(r.byMark); err == nil {
		r.note(scene.Quote(r.byMark) + " is read as " + n.String() + ", to agree with " + scene.Quote(r.plan.markWitness) + ".")
	}
	if r.unit != "" {
		r.note("Weights such as " + scene.Quote(r.unitCell) + " are read without their unit.")
	}
}
