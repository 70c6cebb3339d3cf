package scene

import (
	"errors"
	"slices"
	"strconv"
	"strings"
)

// ReadJSON reads a scene file, or a bare list of arcs. Settings in opt override the file's.
func ReadJSON(text string, opt Options) Reading {
	doc := &jsonDocument{scanner: scanner{text: text}, arcs: -1, opt: opt}
	if doc.peek() == '[' {
		doc.findArcs()
	} else {
		doc.object(doc.field)
	}
	if doc.peek(); doc.at < len(text) {
		doc.expected("nothing more")
	}
	switch {
	case doc.version > Version:
		return Refuse(NewerError("scene", doc.version, Version))
	case doc.err != nil:
		return Refuse(doc.err)
	case doc.arcs < 0:
		return Refuse(errors.New(`the JSON has no "arcs" list, so it is not a scene`))
	}

	r := Build(Source{
		Rows:     doc.rows,
		Capacity: doc.count,
		Stated:   doc.stated,
		Typed:    true,
		Place: func(row Row, f Field) string {
			return "line " + strconv.Itoa(doc.line(row.At)) + ", arc " + strconv.Itoa(row.Index+1) + ", " + f.String()
		},
	}, opt)
	if doc.err != nil {
		return Refuse(doc.err)
	}
	if len(doc.unknown) > 0 {
		r.Notes = append(r.Notes, "Ignored what is not part of a scene: "+List(len(doc.unknown), 5, func(k int) string { return Quote(doc.unknown[k]) })+".")
	}
	return r
}

// NewerError says that stored data comes from a later release.
func NewerError(what string, version, newest int) error {
	return errors.New("this " + what + " has format version " + strconv.Itoa(version) + ", but this arcclique reads up to version " + strconv.Itoa(newest) + ": open it in a newer release")
}

type jsonDocument struct {
	scanner
	opt     Options
	version int
	stated  Settings
	arcs    int // offset of the list
	count   int
	seen    []string
	unknown []string
}

func (d *jsonDocument) field(key string) {
	// Version 1 lets a file use these two keys for anything, even twice, so only text counts and nothing is an error.
	if (key == "story" || key == "unit") && d.peek() == '"' {
		_ = d.stated.Set(key, d.scalar()) // any text will do
		return
	}
	if !slices.Contains([]string{"version", "title", "scale", "period", "touching", "arcs"}, key) {
		d.ignore(key)
		return
	}
	if slices.Contains(d.seen, key) {
		d.fail(Quote(key) + " is given twice")
	}
	d.seen = append(d.seen, key)
	if key == "arcs" {
		d.findArcs()
		return
	}
	d.peek()
	at, value := d.at, d.scalar()
	var err error
	if key != "version" {
		err = d.stated.Set(key, value)
	} else if d.version, _ = strconv.Atoi(strings.TrimSuffix(value, ".0")); d.version < 1 {
		err = errors.New("version " + Quote(value) + " is not a whole number from 1 up")
	}
	if err != nil {
		d.at = at
		d.fail(err.Error())
	}
}

func (d *jsonDocument) ignore(key string) {
	if len(d.unknown) < 100 && !slices.Contains(d.unknown, key) {
		d.unknown = append(d.unknown, key)
	}
	d.skip(0)
}

// findArcs passes over the list, since the settings that it needs may come after it.
func (d *jsonDocument) findArcs() {
	d.arcs = d.at
	d.sequence('[', ']', func() bool {
		d.opt.pause(d.count)
		d.count++
		d.skip(0)
		return true
	})
}

func (d *jsonDocument) rows(yield func(Row) bool) {
	// Build may start a second pass in the middle of this one.
	defer func(at int) { d.at = at }(d.at)
	d.at = d.arcs
	index := 0
	d.sequence('[', ']', func() bool {
		d.peek()
		row := Row{Index: index, At: d.at}
		row.Cells[Weight] = "1"
		var given [len(row.Cells)]bool
		d.object(func(key string) {
			f := slices.Index(fieldNames[:], key)
			switch {
			case f < 0:
				d.ignore(key)
			case given[f]:
				d.fail(Quote(key) + " is given twice")
			default:
				row.Cells[f], given[f] = d.scalar(), true
			}
		})
		for _, f := range [...]Field{Start, End} {
			if !given[f] {
				row.Fault = Quote(f.String()) + " is missing"
				row.FaultAt = f
			}
		}
		index++
		return d.err == nil && yield(row)
	})
}
