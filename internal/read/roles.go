package read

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
	Day
	EndDay
	Duration
	Centre
	Width
	Roles
)

var roleNames = [Roles]string{"name", "start", "end", "weight", "range", "day", "end-day", "duration", "centre", "width"}

func (r Role) String() string { return roleNames[r] }

// extents are the sets of roles that say where an arc lies.
var extents = [][]Role{{Start, End}, {Range}, {Start, Duration}, {Centre, Width}}

func (r Role) isExtent() bool { return r != Name && r != Weight && r != Day && r != EndDay }

// Clashes reports whether no table can have both roles.
func (r Role) Clashes(other Role) bool {
	together := func(extent []Role) bool { return slices.Contains(extent, r) && slices.Contains(extent, other) }
	return r.isExtent() && other.isExtent() && !slices.ContainsFunc(extents, together)
}

// None in a Choice says that no column has the role.
const None = "none"

// A Choice names the column for each role, by its header or its number from 1.
// An empty entry leaves the role to the reader.
type Choice [Roles]string

// Columns holds the position of each role's column, or -1.
type Columns [Roles]int

var noColumns = Columns{-1, -1, -1, -1, -1, -1, -1, -1, -1, -1}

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
			return errors.New("is wrong: " + scene.Quote(part) + " is not ROLE=COL, where the roles are " + strings.Join(roleNames[:], ", "))
		default:
			c[last] += "," + part
		}
	}
	for role := range Roles {
		if c.names(role) && c.rulesOut(role) {
			return errors.New("is wrong: give either range, or start and end, or start and duration, or centre and width")
		}
	}
	return nil
}

func (c Choice) names(r Role) bool { return c[r] != "" && c[r] != None }

// rulesOut reports whether the choice leaves no room for a role.
func (c Choice) rulesOut(r Role) bool {
	for other := range Roles {
		if c.names(other) && r.Clashes(other) {
			return true
		}
	}
	return c[r] == None
}

// way returns the reading in which a column has a role. Column -1 is none.
func (r Role) way(column int, words string) Way {
	if column < 0 {
		return Way{words, "columns", r.String() + "=" + None}
	}
	return Way{words, "columns", r.String() + "=" + strconv.Itoa(column+1)}
}

// find returns the place of a name, or of a number from 1 up to count, or -1.
func find(names []string, count int, name string) int {
	name = strings.TrimSpace(name)
	if i := slices.IndexFunc(names, func(h string) bool { return strings.EqualFold(h, name) }); i >= 0 {
		return i
	}
	if n, err := strconv.Atoi(name); err == nil && n >= 1 && n <= count {
		return n - 1
	}
	return -1
}
