package shape

import (
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/read/grid"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/read/table"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// This file reads the cells of a timetable whose header gives the days, the times or the months. Such a cell is a mark: it
// says yes or no, how many, or what is on.

// marks is what the marks of one table are.
type marks struct {
	subjects bool // they name what is on
	codes    bool // a letter such as N or F is a name, and no "no"
}

// flag reads a cell such as x, 0 or yes, or a day's own name or initial under that day.
func (m marks) flag(cell, head string) (on, isFlag bool) {
	folded := spell.Fold(cell)
	switch {
	case m.codes && isLetter(folded) && folded != "x":
		return false, false
	case folded == "1", folded == "r", folded == "xx", spell.Known("yes", folded), folded != "" && strings.HasPrefix(spell.Fold(head), folded) && !table.HasDigit(folded):
		return true, true
	}
	return false, spell.IsClosed(cell) || spell.Known("no", folded)
}

func isLetter(folded string) bool { return len(folded) == 1 && folded >= "a" && folded <= "z" }

// findMarks takes the columns of some heads, and finds what their marks are.
func (s *shaper) findMarks(heads []table.Head) (m marks) {
	var others []string
	var sawYes, sawY, sawNo bool
	for _, head := range heads {
		for _, row := range s.Body {
			cell := row.Cell(head.Column)
			on, isFlag := m.flag(cell, head.Text)
			if !isFlag && len(row.Cells) > 1 && cell != s.Head(head.Column) {
				others = append(others, spell.Fold(cell))
			}
			sawYes, sawY, sawNo = sawYes || on, sawY || strings.EqualFold(cell, "y"), sawNo || isFlag && isLetter(spell.Fold(cell))
		}
	}
	s.use(heads)
	m.codes = !sawY && (slices.ContainsFunc(others, isLetter) || sawNo && !sawYes)
	s.Counts = table.Mostly(others, spell.IsNumber)
	if m.subjects = !s.Counts && (len(others) > 0 || m.codes); m.subjects {
		s.Note(words.Say("Each filled cell of the timetable gives an arc, and names it."))
	}
	return m
}

// add reads the mark under a head, and reports whether it calls for an arc.
func (m marks) add(added *grid.Added, row *grid.Row, head table.Head) bool {
	cell := strings.TrimSpace(row.Cell(head.Column))
	on, isFlag := m.flag(cell, head.Text)
	switch {
	case isFlag:
		added.Set(grid.AddedCount, "1", head.Column)
		return on
	case m.subjects:
		added.Set(grid.AddedSubject, cell, head.Column)
		return true
	}
	added.Set(grid.AddedCount, cell, head.Column)
	n, err := spell.ParseNumber(cell)
	return err != nil || n != 0
}

// meaning returns a text that is the same for marks that say the same, such as x and yes.
func (m marks) meaning(row *grid.Row, head table.Head) string {
	cell := strings.TrimSpace(row.Cell(head.Column))
	if on, isFlag := m.flag(cell, head.Text); isFlag && on {
		return "1"
	}
	return spell.Fold(cell)
}

// eachMark gives a row for each mark that calls for one. Place adds what its head says.
func (s *shaper) eachMark(heads []table.Head, place func(*grid.Added, table.Head)) step {
	m := s.findMarks(heads)
	return func(row *grid.Row, added grid.Added) (parts []grid.Added) {
		for _, head := range heads {
			if part := added; m.add(&part, row, head) {
				place(&part, head)
				parts = append(parts, part)
			}
		}
		return parts
	}
}

// marksUnderMonths finds a column for each month. A run of equal marks is one arc, which may go on through December.
func (s *shaper) marksUnderMonths() step {
	heads := table.MonthHeads(s.Header)
	if heads == nil || s.hasOwnEnds(heads) || len(s.beside(heads, s.holdsSeasons)) > 0 || s.scale != "" && s.scale != scene.Months {
		return nil
	}
	m, n := s.findMarks(heads), len(heads)
	s.Given[option.Start], s.Given[option.End] = grid.AddedStart, grid.AddedEnd
	wraps := n == 12 && !table.HasDigit(heads[0].Text)
	return func(row *grid.Row, added grid.Added) (parts []grid.Added) {
		// continues reports whether month k has the same mark as the month before.
		continues := func(k int) bool {
			return (wraps || k%n > 0) && m.meaning(row, heads[k%n]) == m.meaning(row, heads[(k+n-1)%n])
		}
		for first, head := range heads {
			last := first
			for last < first+n-1 && continues(last+1) {
				last++
			}
			allYear := last == first+n-1 && first == 0
			if part := added; (allYear || !continues(first)) && m.add(&part, row, head) {
				part.Set(grid.AddedStart, head.Text, head.Column)
				part.Set(grid.AddedEnd, heads[last%n].Text, heads[last%n].Column)
				parts = append(parts, part)
			}
		}
		return parts
	}
}

// holdsSeasons reports whether a column has ranges of something other than plain numbers.
func (s *shaper) holdsSeasons(column int) bool {
	return s.IsRanges(column) && table.Mostly(s.Cells(column), func(cell string) bool {
		start, _, _ := table.Wary.SplitRange(cell)
		return !spell.IsNumber(start)
	})
}
