package read

import (
	"strings"

	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
)

// This file is a short cut for the rows of a large, clean table. It takes only those of which readRow would say nothing.

// isSimple reports whether each row is one arc, from a start and an end that are numbers or times of day.
func (p *plan) isSimple() bool {
	onDay := p.blank.Scale.Kind == scene.Day && !p.dated && p.dialect.Decimals == spell.NoDecimals && p.assume[clockTopic] != "12"
	return len(p.slots) == 1 && p.columns[End] >= 0 && !p.hasDays() && p.strand < 0 && (onDay || !p.timed && p.blank.Scale.Numeric())
}

// readQuickly adds a row's arc, or else changes nothing and returns false.
func (r *rowReader) readQuickly(row *grid.Row) bool {
	c := &r.plan.columns
	if row.Unclosed || len(row.Cells) > r.width || hasCommentMark(row.Cells[0]) || r.ours || r.unit != "" {
		return false
	}
	start, startOK := r.quickPosition(row.Cell(c[Start]))
	end, endOK := r.quickPosition(row.Cell(c[End]))
	weight, weightOK := scene.One, true
	if c[Weight] >= 0 {
		weight, weightOK = r.quickNumber(row.Cell(c[Weight]))
	}
	period := r.scene.Scale.Period()
	if !startOK || !endOK || !weightOK || start == end || start >= period || end > period || start == r.sums[0] {
		return false
	}
	if r.plan.timed && looksReversed(start, end) {
		return false
	}
	r.plainly++
	r.bare, r.sums = true, [2]int64{r.sums[0] + start, r.sums[1] + end}
	r.add(scene.Arc{Name: strings.TrimSpace(row.Cell(c[Name])), Start: start, End: end, Weight: weight})
	return true
}

func (r *rowReader) quickNumber(cell string) (scene.Number, bool) {
	n, ok := spell.PlainNumber(cell)
	return n, ok && (r.dialect.Mark != ',' || n%scene.One == 0 && strings.IndexByte(cell, '.') < 0)
}

func (r *rowReader) quickPosition(cell string) (int64, bool) {
	if !r.plan.timed {
		n, ok := r.quickNumber(cell)
		return int64(n), ok
	}
	// Until the table has shown a 24-hour clock, each time is evidence.
	c, ok := spell.PlainClock(cell)
	return c.Seconds, ok && r.saw24
}
