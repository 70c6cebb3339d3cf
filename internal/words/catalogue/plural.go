package catalogue

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"

	"github.com/arcclique/arcclique/internal/words"
)

// This file works a plural rule out for each count that a table holds, so that the page's program needs no parser.

var (
	pluralForms = regexp.MustCompile(`^nplurals\s*=\s*([1-9])\s*;\s*plural\s*=([^;]{1,1000});?$`)
	pluralToken = regexp.MustCompile(`\d+|[<>=!]=|&&|\|\||\S`)
)

// pluralsOf returns how many forms a Plural-Forms header gives, and a digit for the form of each count.
func pluralsOf(header string) (forms int, digits string, err error) {
	parts := pluralForms.FindStringSubmatch(header)
	if parts == nil {
		return 0, "", errors.New(`Plural-Forms must be written as in "nplurals=2; plural=(n != 1);"`)
	}
	forms = int(parts[1][0] - '0')
	tokens := pluralToken.FindAllString(parts[2], -1)
	for n := range words.PluralCounts {
		e := formula{tokens: tokens, n: n}
		switch form := e.choice(); {
		case e.broken || len(e.tokens) > 0:
			return 0, "", fmt.Errorf("the plural rule %q cannot be worked out", parts[2])
		case form < 0 || form >= forms:
			return 0, "", fmt.Errorf("the plural rule gives form %d for %d, but nplurals is %d", form, n, forms)
		default:
			digits += strconv.Itoa(form)
		}
	}
	return forms, digits, nil
}

// A formula is a rule in C, which is being worked out for one n.
type formula struct {
	tokens []string
	n      int
	broken bool
}

// operators are in the order of their binding, the loosest first.
var operators = [][]string{{"||"}, {"&&"}, {"==", "!="}, {"<", "<=", ">", ">="}, {"%"}}

func (e *formula) take(wanted ...string) (token string) {
	if len(e.tokens) > 0 && (wanted == nil || slices.Contains(wanted, e.tokens[0])) {
		token, e.tokens = e.tokens[0], e.tokens[1:]
	}
	return token
}

func (e *formula) need(token string) { e.broken = e.take(token) == "" || e.broken }

func (e *formula) choice() int {
	condition := e.binary(0)
	if e.take("?") == "" {
		return condition
	}
	yes := e.choice()
	e.need(":")
	if no := e.choice(); condition == 0 {
		return no
	}
	return yes
}

func (e *formula) binary(level int) int {
	if level == len(operators) {
		return e.operand()
	}
	a := e.binary(level + 1)
	for op := e.take(operators[level]...); op != ""; op = e.take(operators[level]...) {
		b := e.binary(level + 1)
		switch {
		case op != "%":
			a = truth(map[string]bool{"||": a != 0 || b != 0, "&&": a != 0 && b != 0, "==": a == b, "!=": a != b, "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b}[op])
		case b == 0:
			e.broken = true
		default:
			a %= b
		}
	}
	return a
}

func (e *formula) operand() int {
	switch token := e.take(); token {
	case "n":
		return e.n
	case "!":
		return truth(e.operand() == 0)
	case "(":
		defer e.need(")")
		return e.choice()
	default:
		number, err := strconv.Atoi(token)
		e.broken = e.broken || err != nil
		return number
	}
}

func truth(b bool) int {
	if b {
		return 1
	}
	return 0
}
