package table

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
)

// A Role is what a column holds. The first four are the scene's fields.
type Role int

// The roles.
const (
	Name Role = iota
	Start
	End
	Weight
	Range // both ends in one cell
	roles
)

var roleNames = [roles]string{"name", "start", "end", "weight", "range"}

func (r Role) String() string { return roleNames[r] }

// None in a Choice says that no column has the role.
const None = "none"

// A Choice names the column for each role, by its header or its number from 1.
// An empty entry leaves the role to the reader.
type Choice [roles]string

// Columns holds the position of each role's column, or -1.
type Columns [roles]int

var noColumns = Columns{-1, -1, -1, -1, -1}

// ParseChoice reads "name=COL,start=COL,…". A header may hold commas.
func ParseChoice(s string) (Choice, error) {
	var c Choice
	last := -1
	for part := range strings.SplitSeq(s, ",") {
		key, value, assigns := strings.Cut(part, "=")
		role := slices.Index(roleNames[:], strings.ToLower(strings.TrimSpace(key)))
		switch {
		case assigns && role >= 0 && value != "":
			c[role], last = value, role
		case assigns || last < 0:
			return c, errors.New(scene.Quote(part) + " is not name=COL, start=COL, end=COL, range=COL or weight=COL")
		default:
			c[last] += "," + part
		}
	}
	if c.names(Range) && (c.names(Start) || c.names(End)) {
		return c, errors.New("give either range, or start and end")
	}
	return c, nil
}

func (c Choice) names(r Role) bool { return c[r] != "" && c[r] != None }

// assign finds the columns: first those that the user named, then those that
// the header names, and failing that by what the cells look like.
func (l *layout) assign(choice Choice) error {
	l.columns = noColumns
	for role := range roles {
		if choice.names(role) {
			if l.columns[role] = find(l.header, l.width, choice[role]); l.columns[role] < 0 {
				return errors.New("there is no column " + scene.Quote(choice[role]) + " for the " + role.String() + "; the columns are " + l.listColumns(nil))
			}
		}
	}
	var doubt error
	for _, role := range [...]Role{Start, End, Range, Weight, Name} {
		settled := choice[role] != "" ||
			(role == Start || role == End) && choice.names(Range) ||
			role == Range && (l.columns[Start] >= 0 || l.columns[End] >= 0 || doubt != nil)
		if !settled {
			if err := l.assignByHeader(role); doubt == nil {
				doubt = err
			}
		}
	}
	if choice[Name] == "" && l.columns[Name] < 0 && (l.columns[Start] >= 0 && l.columns[End] >= 0 || l.columns[Range] >= 0) {
		l.columns[Name] = l.onlyText()
	}
	switch c := l.columns; {
	case doubt != nil:
		return doubt
	case c[Range] >= 0:
		l.columns[Start], l.columns[End] = -1, -1
		return nil
	case c[Start] >= 0 && c[Start] == c[End]:
		return errors.New("the start and the end are in one column: choose it as the range")
	case c[Start] >= 0 && c[End] >= 0:
		return nil
	case c[Start] >= 0 && c[End] < 0:
		// Its neighbour may be a length, which must not pass for the end.
		return errors.New("cannot tell which column holds the end: choose among " + l.listColumns(nil))
	case choice[Start] == "" && choice[End] == "" && choice[Range] == "" && l.assignByShape(choice):
		return nil
	}
	return errors.New("cannot tell which columns hold the start and the end: choose among " + l.listColumns(nil))
}

// onlyText returns the one column that has no role and holds text, or -1.
func (l *layout) onlyText() int {
	found := -1
	for i := range l.width {
		if !slices.Contains(l.columns[:], i) && l.hasCells(i) && l.shapeAt(i) == textShape {
			if found >= 0 {
				return -1
			}
			found = i
		}
	}
	return found
}

func (l *layout) assignByHeader(role Role) error {
	var found []int
	best := -1
	for i, header := range l.header {
		score := fit(header, role)
		// "Time" or "Period" holds ranges only if its cells look like them.
		if score < 0 || slices.Contains(l.columns[:], i) || role == Range && l.shapeAt(i) != rangeShape && len(l.sample) > 0 {
			continue
		}
		if role == Name || role == Weight {
			if best >= 0 && score > best {
				continue
			}
			if score < best {
				found = nil
			}
		}
		found, best = append(found, i), score
	}
	if len(found) > 1 && role != Name {
		return errors.New("columns " + l.listColumns(found) + " could each hold the " + role.String() + ": choose one")
	}
	if len(found) > 0 {
		l.columns[role] = found[0]
		l.looseWeight = l.looseWeight || role == Weight && best > fit("wt", Weight)
	}
	return nil
}

// hasCells reports whether a column holds anything in the first rows.
func (l *layout) hasCells(column int) bool {
	return slices.ContainsFunc(l.sample, func(row []string) bool { return column < len(row) && row[column] != "" })
}

// columnName names a column in a message.
func (l *layout) columnName(i int) string {
	if i < len(l.header) && l.header[i] != "" {
		return strconv.Itoa(i+1) + " " + scene.Quote(l.header[i])
	}
	return strconv.Itoa(i + 1)
}

// listColumns names some columns, or all of them for nil.
func (l *layout) listColumns(some []int) string {
	if some == nil {
		return scene.List(l.width, 16, l.columnName)
	}
	return scene.List(len(some), 8, func(k int) string { return l.columnName(some[k]) })
}
