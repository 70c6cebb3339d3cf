package table

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode"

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

// synonyms lists the headers of each role. For names and weights, an earlier one wins.
var synonyms = [roles]string{
	Name:   "name label title arc id shift task event gene feature season description item",
	Start:  "start from begin starts begins beginning starting open opens head in",
	End:    "end to stop finish until till ends stops ending close closes tail out",
	Weight: "weight value w wt score cost count amount priority load demand",
	Range:  "range time times hours interval span period sector months dates when",
}

// qualifiers may stand beside a synonym without changing its meaning.
var qualifiers = strings.Fields("time date day month angle deg degrees bearing azimuth pos position hour at utc local bp coord")

// words splits a header, at capitals too, and leaves out what is in brackets.
func words(header string) []string {
	var b strings.Builder
	depth, lower := 0, false
	for _, r := range header {
		switch {
		case r == '(' || r == '[':
			depth++
		case r == ')' || r == ']':
			depth--
		case depth > 0:
		case unicode.IsLetter(r) || unicode.IsDigit(r):
			if lower && unicode.IsUpper(r) {
				b.WriteByte(' ')
			}
			b.WriteRune(unicode.ToLower(r))
		default:
			b.WriteByte(' ')
		}
		lower = unicode.IsLower(r)
	}
	return strings.Fields(b.String())
}

// fit says how well a header suits a role: lower is better, and -1 is not at all.
func fit(header string, role Role) int {
	if len(header) > 80 {
		return -1
	}
	w := words(header)
	for len(w) > 1 && role != Range && slices.Contains(qualifiers, w[len(w)-1]) {
		w = w[:len(w)-1]
	}
	if len(w) == 0 || len(w) > 3 {
		return -1
	}
	last := w[len(w)-1]
	for rank, synonym := range strings.Fields(synonyms[role]) {
		// The last word counts, as in shift_start, and so does starttime.
		rest, ok := strings.CutPrefix(last, synonym)
		if ok && (rest == "" || (role == Start || role == End) && slices.Contains(qualifiers, rest)) {
			return rank + 100*(len(w)-1)
		}
	}
	return -1
}

// find returns the column that a Choice entry names, or -1.
func find(header []string, width int, name string) int {
	name = strings.TrimSpace(name)
	if i := slices.IndexFunc(header, func(h string) bool { return strings.EqualFold(h, name) }); i >= 0 {
		return i
	}
	if n, err := strconv.Atoi(name); err == nil && n >= 1 && n <= width {
		return n - 1
	}
	return -1
}

// isHeader reports whether a row names the columns of both ends.
func isHeader(cells []string, choice Choice) bool {
	has := func(role Role) bool {
		return choice.names(role) && find(cells, 0, choice[role]) >= 0 ||
			slices.ContainsFunc(cells, func(cell string) bool { return fit(cell, role) >= 0 })
	}
	return has(Start) && has(End) || has(Range) && positionsIn(cells) == 0
}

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

// shapeAt returns what most cells of a column look like.
func (l *layout) shapeAt(column int) shape {
	votes := map[shape]int{}
	best := textShape
	for _, row := range l.sample {
		if column < len(row) && row[column] != "" {
			s := shapeOf(row[column])
			if votes[s]++; votes[s] > votes[best] {
				best = s
			}
		}
	}
	return best
}

// usualOrders gives, for the shapes of a table's columns, the initial of each
// column's role. Three plain numbers are missing: the first could be a name.
var usualOrders = map[string]string{
	"nn": "se", "tnn": "nse", "tnnn": "nsew", "nnnn": "nsew", "nnt": "sen", "nnnt": "sewn",
	"pp": "se", "tpp": "nse", "npp": "nse", "ppn": "sew", "tppn": "nsew", "nppn": "nsew", "pppn": "nsew", "ppt": "sen", "ppnt": "sewn",
	"r": "r", "tr": "nr", "nr": "nr", "rn": "rw", "trn": "nrw", "nrn": "nrw", "rt": "rn", "rnt": "rwn",
}

func (l *layout) assignByShape(choice Choice) bool {
	var word []shape
	var at []int
	for i := range min(l.width, 6) {
		if l.hasCells(i) {
			word, at = append(word, l.shapeAt(i)), append(at, i)
		}
	}
	order := usualOrders[string(word)]
	if string(word) == "nnn" && !l.countsRows(at[0]) {
		order = "sew"
	}
	guess := noColumns
	for k := range len(order) {
		role := strings.IndexByte("nsewr", order[k])
		guess[role] = at[k]
	}
	// What is known already must agree with the guess.
	for role, column := range l.columns {
		if choice[role] == None {
			guess[role] = -1
		}
		if column >= 0 && guess[role] != column {
			return false
		}
	}
	if order == "" || l.width > 6 || l.headsLength(guess[End]) {
		return false
	}
	l.columns, l.guessed = guess, true
	return true
}

// headsLength reports whether a column's header says that it holds lengths, which are no ends.
func (l *layout) headsLength(column int) bool {
	return column >= 0 && column < len(l.header) && slices.ContainsFunc(words(l.header[column]), func(word string) bool {
		return slices.Contains(strings.Fields("duration dur length len size width sweep extent span hours minutes days"), word)
	})
}

// countsRows reports whether a column goes up in ones, as row numbers do.
func (l *layout) countsRows(column int) bool {
	for k, row := range l.sample {
		if column >= len(row) || row[column] != strconv.Itoa(k) && row[column] != strconv.Itoa(k+1) {
			return false
		}
	}
	return len(l.sample) > 1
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
