package lay

import (
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/read/rows"
	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
)

// This file adds to a name what tells its arc from others of that name. Names are stored data, so they stay in English.

// A namer names the arcs of one table.
type namer struct {
	*layer
	dates [4096]namedDate // they repeat, and are slow to write
	block strings.Builder // many names share one, since a million strings of their own take as long as reading the rows
}

type namedDate struct {
	midnight int64
	name     string
}

const blockSize = 1 << 16

// tellApart names each of a row's arcs by its column, its day, and if need be its time. A lone arc keeps the row's name, if that is enough.
func (n *namer) tellApart(arcs []scene.Arc, spans []rows.Span) {
	several := len(arcs) > 1 || len(n.table.Used) > 1
	var twins []bool
	if len(arcs) > 1 {
		twins = n.findTwins(arcs, spans)
	}
	for k, span := range spans {
		a, midnight := &arcs[k], spell.Midnight(arcs[k].Start)
		var column, day, time string
		if n.table.Labelled {
			column = scene.OneLine(n.table.Head(int(span.Column)))
		}
		switch {
		case span.Dated && n.long:
			day = n.date(midnight)
		case span.OnDay && (several || a.Name == "" && n.plan.HasDays()):
			day = spell.WeekdayName(midnight / spell.Day)
		}
		if twins != nil && twins[k] {
			time = scene.Scale{Kind: scene.Day}.Format(a.Start - midnight)
		}
		if column != "" || time != "" {
			day = strings.Join(strings.Fields(column+" "+day+" "+time), " ")
		}
		a.Name = n.labelled(a.Name, day)
	}
}

// findTwins marks the arcs that have a neighbour of the same name on the same day.
func (n *namer) findTwins(arcs []scene.Arc, spans []rows.Span) []bool {
	twins := make([]bool, len(arcs))
	for k, a := range arcs {
		for j := max(k-24, 0); j < k; j++ {
			b, apart := arcs[j], n.table.Labelled && spans[j].Column != spans[k].Column
			if a.Name == b.Name && !apart && a.Start != b.Start && spell.Midnight(a.Start) == spell.Midnight(b.Start) {
				twins[j], twins[k] = true, true
			}
		}
	}
	return twins
}

// labelled is rows.Labelled, in the block.
func (n *namer) labelled(name, label string) string {
	if name == "" || label == "" {
		return name + label
	}
	if n.block.Cap()-n.block.Len() < len(name)+len(label)+len(" ()") {
		n.block = strings.Builder{}
		n.block.Grow(blockSize)
	}
	at := n.block.Len()
	n.block.WriteString(name)
	n.block.WriteString(" (")
	n.block.WriteString(label)
	n.block.WriteByte(')')
	return n.block.String()[at:]
}

func (n *namer) date(midnight int64) string {
	known := &n.dates[uint64(midnight/spell.Day)%uint64(len(n.dates))]
	if known.name == "" || known.midnight != midnight {
		*known = namedDate{midnight, n.dateName(midnight)}
	}
	return known.name
}

// dateName writes the date that begins at a midnight.
func (l *layer) dateName(midnight int64) string {
	date := spell.DateAt(midnight / spell.Day)
	name := scene.Scale{Kind: scene.Year}.Format(date.OfYear())
	if l.Yearless {
		return name
	}
	return name + " " + strconv.FormatInt(date.Year, 10)
}
