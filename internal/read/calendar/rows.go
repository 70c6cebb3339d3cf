package calendar

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/arcclique/arcclique/internal/read/grid"
)

// This file writes the chosen arcs as the rows of a long table.

func (t *table) rows() []grid.Row {
	if t.isWeek {
		return t.weekRows()
	}
	rows := []grid.Row{row(1, "name", "start", "end")}
	hasTimes := slices.ContainsFunc(t.arcs, isTimed)
	for _, a := range t.arcs {
		if hasTimes {
			rows = append(rows, row(a.line, a.name, a.first.Format(time.DateTime), a.end.Format(time.DateTime)))
		} else {
			rows = append(rows, row(a.line, a.name, a.first.Format(time.DateOnly), a.end.Add(-time.Second).Format(time.DateOnly)))
		}
	}
	return rows
}

// weekRows gives one row to those arcs of an event that differ only in their day.
func (t *table) weekRows() []grid.Row {
	type place struct {
		line            int
		start, duration string
	}
	rows := []grid.Row{row(1, "name", "day", "start", "duration")}
	days := map[place]*string{}
	for _, a := range t.arcs {
		at := place{a.line, a.first.Format(time.TimeOnly), "PT" + strconv.FormatInt(t.key(a).length, 10) + "S"}
		weekday := a.first.Format("Mon")
		if cell := days[at]; cell != nil && !strings.Contains(*cell, weekday) {
			*cell += ", " + weekday
			continue
		}
		rows = append(rows, row(a.line, a.name, weekday, at.start, at.duration))
		days[at] = &rows[len(rows)-1].Cells[1]
	}
	return rows
}

func row(number int, cells ...string) grid.Row {
	return grid.Row{Number: number, Cells: cells, Width: len(cells)}
}
