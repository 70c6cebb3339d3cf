package option

import (
	"slices"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/words"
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
	Day
	EndDay
	Duration
	Centre
	Width
	Roles
)

var roleNames = [Roles]string{"name", "start", "end", "weight", "range", "day", "end-day", "duration", "centre", "width"}

func (r Role) String() string { return roleNames[r] }

// Extents are the sets of roles that say where an arc lies.
var Extents = [][]Role{{Start, End}, {Range}, {Start, Duration}, {Centre, Width}}

// IsExtent reports whether the role says where an arc lies.
func (r Role) IsExtent() bool { return r != Name && r != Weight && r != Day && r != EndDay }

// Clashes reports whether no table can have both roles.
func (r Role) Clashes(other Role) bool {
	together := func(extent []Role) bool { return slices.Contains(extent, r) && slices.Contains(extent, other) }
	return r.IsExtent() && other.IsExtent() && !slices.ContainsFunc(Extents, together)
}

// None in a Choice says that no column has the role.
const None = "none"

// A Choice names the column for each role, by its header or its number from 1.
// An empty entry leaves the role to the reader.
type Choice [Roles]string

// Columns holds the position of each role's column, or -1.
type Columns [Roles]int

// NoColumns gives no role a column.
var NoColumns = Columns{-1, -1, -1, -1, -1, -1, -1, -1, -1, -1}

// add reads "name=COL,start=COL,…". A header may hold commas.
func (c *Choice) add(s string) error {
	last := -1
	for part := range strings.SplitSeq(s, ",") {
		key, value, assigns := strings.Cut(part, "=")
		key = strings.Replace(strings.ToLower(strings.TrimSpace(key)), "center", "centre", 1)
		switch role := slices.Index(roleNames[:], key); {
		case assigns && role >= 0 && value != "":
			c[role], last = value, role
		case assigns || last < 0:
			return words.Error(words.Say("{text} is wrong: {part} is not ROLE=COL, where the roles are {roles}.",
				words.Blank.As("text"), words.Quote(part).As("part"), words.Raw(strings.Join(roleNames[:], ", ")).As("roles")))
		default:
			c[last] += "," + part
		}
	}
	for role := range Roles {
		if c.Names(role) && c.RulesOut(role) {
			// Translators: Leave range, start, end, duration, centre and width as they are.
			return words.Error(words.Say("{text} is wrong: give either range, or start and end, or start and duration, or centre and width.", words.Blank.As("text")))
		}
	}
	return nil
}

// NamesExtent reports whether the user has chosen any column that says where an arc lies.
func (c Choice) NamesExtent() bool {
	return slices.ContainsFunc(slices.Concat(Extents...), c.Names)
}

// Names reports whether the user has chosen a column for a role.
func (c Choice) Names(r Role) bool { return c[r] != "" && c[r] != None }

// RulesOut reports whether the choice leaves no room for a role.
func (c Choice) RulesOut(r Role) bool {
	for other := range Roles {
		if c.Names(other) && r.Clashes(other) {
			return true
		}
	}
	return c[r] == None
}

// Way returns the reading in which a column has a role. Column -1 is none.
func (r Role) Way(column int, text words.Text) Way {
	if column < 0 {
		return Way{text, "columns", r.String() + "=" + None}
	}
	return Way{text, "columns", r.String() + "=" + strconv.Itoa(column+1)}
}

// And returns a reading that also gives a second column a role.
func (w Way) And(r Role, column int) Way {
	w.Value += "," + r.Way(column, w.Words).Value
	return w
}

// Find returns the place of a name, or of a number from 1 up to count, or -1.
func Find(names []string, count int, name string) int {
	name = strings.TrimSpace(name)
	if i := slices.IndexFunc(names, func(h string) bool { return strings.EqualFold(h, name) }); i >= 0 {
		return i
	}
	if n, err := strconv.Atoi(name); err == nil && n >= 1 && n <= count {
		return n - 1
	}
	return -1
}

// Label names a role, as the page's pickers do.
func (r Role) Label() words.Text {
	return [Roles]words.Text{
		words.InContext("column", "Name"), words.InContext("column", "Start"), words.InContext("column", "End"), words.InContext("column", "Weight"),
		// Translators: One column that has both ends of an arc.
		words.InContext("column", "Start–end"),
		words.InContext("column", "Day"), words.InContext("column", "End day"), words.InContext("column", "Duration"),
		// Translators: Of an arc that is given by its middle and its length.
		words.InContext("column", "Centre"), words.InContext("column", "Width"),
	}[r]
}
