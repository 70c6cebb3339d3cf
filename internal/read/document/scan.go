package document

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/arcclique/arcclique/internal/read/spell"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

// A scanner reads JSON text. It stands in for encoding/json, which would add a
// tenth to the download and cannot say on which line a bad value stands.
// After the first error every method does nothing.
type scanner struct {
	text string
	at   int
	err  error
}

const maxDepth = 64

func (s *scanner) fail(cause words.Text) {
	if s.err == nil {
		before := s.text[:s.at]
		column := utf8.RuneCountInString(before[strings.LastIndexAny(before, "\r\n")+1:]) + 1
		place := words.Say("Line {line}, column {column}", words.Digits(s.line(s.at)).As("line"), words.Digits(column).As("column"))
		s.err = words.Error(words.Placed(place, cause))
	}
}

// line returns the number of the line that holds an offset, under any kind of line end.
func (s *scanner) line(at int) int {
	before := s.text[:at]
	return strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n") + 1
}

func (s *scanner) expected(sign byte) {
	s.fail(words.Say("Expected {sign} but found {found}.", words.Raw(string(sign)).As("sign"), s.next().As("found")))
}

// next shows what stands where something else was expected.
func (s *scanner) next() words.Text {
	if s.at >= len(s.text) {
		return words.InContext("what was found", "the end of the text")
	}
	line, _, _ := strings.Cut(s.text[s.at:min(s.at+48, len(s.text))], "\n")
	line, _, _ = strings.Cut(line, "\r")
	return words.Quote(scene.Clip(line, 12))
}

// peek returns the next byte that is not white space, or 0.
func (s *scanner) peek() byte {
	for ; s.err == nil && s.at < len(s.text); s.at++ {
		if c := s.text[s.at]; c != ' ' && c != '\n' && c != '\r' && c != '\t' {
			return c
		}
	}
	return 0
}

func (s *scanner) take(c byte) bool {
	if s.peek() != c {
		return false
	}
	s.at++
	return true
}

// sequence calls each for every item between two brackets, until it returns false.
func (s *scanner) sequence(open, closing byte, each func() bool) {
	if !s.take(open) {
		s.expected(open)
		return
	}
	if s.take(closing) {
		return
	}
	for each() && !s.take(closing) {
		if !s.take(',') {
			s.fail(words.Say("Expected a comma or {sign} but found {found}.", words.Raw(string(closing)).As("sign"), s.next().As("found")))
			return
		}
	}
}

// object calls each with every key. It must read the value.
func (s *scanner) object(each func(key string)) {
	s.sequence('{', '}', func() bool {
		if s.peek() != '"' {
			s.fail(words.Say("Expected a name in double quotes but found {found}.", s.next().As("found")))
			return false
		}
		key := s.quoted()
		if !s.take(':') {
			s.expected(':')
			return false
		}
		each(key)
		return true
	})
}

func (s *scanner) skip(depth int) {
	switch c := s.peek(); {
	case depth > maxDepth:
		s.fail(words.Say("The JSON is nested too deeply."))
	case c == '{':
		s.object(func(string) { s.skip(depth + 1) })
	case c == '[':
		s.sequence('[', ']', func() bool { s.skip(depth + 1); return true })
	default:
		s.scalar()
	}
}

// scalar returns a string's content, the text of a number or boolean, or "" for null.
func (s *scanner) scalar() string {
	if s.peek() == '"' {
		return s.quoted()
	}
	end := s.at
	for end < len(s.text) && isWordByte(s.text[end]) {
		end++
	}
	word := s.text[s.at:end]
	if word != "null" && word != "true" && word != "false" && !isJSONNumber(word) {
		s.fail(words.Say("Expected a number or text in double quotes but found {found}.", s.next().As("found")))
		return ""
	}
	s.at = end
	if word == "null" {
		return ""
	}
	return word
}

func isWordByte(c byte) bool {
	return c-'0' <= 9 || c|0x20-'a' <= 'z'-'a' || c == '.' || c == '-' || c == '+'
}

func isJSONNumber(s string) bool {
	cutDigits := func() string {
		digits := s[:len(s)-len(strings.TrimLeft(s, "0123456789"))]
		s = s[len(digits):]
		return digits
	}
	s = strings.TrimPrefix(s, "-")
	if digits := cutDigits(); digits == "" || len(digits) > 1 && digits[0] == '0' {
		return false
	}
	if s != "" && s[0] == '.' {
		if s = s[1:]; cutDigits() == "" {
			return false
		}
	}
	if len(s) < 2 || s[0]|0x20 != 'e' {
		return s == ""
	}
	if s = s[1:]; s[0] == '-' || s[0] == '+' {
		s = s[1:]
	}
	return spell.AllDigits(s)
}

// quoted reads the string whose opening quote is next.
func (s *scanner) quoted() string {
	s.at++
	var escaped []byte
	for from := s.at; s.err == nil && s.at < len(s.text) && s.text[s.at] >= ' '; {
		switch s.text[s.at] {
		case '"':
			s.at++
			if escaped == nil {
				return s.text[from : s.at-1]
			}
			return string(append(escaped, s.text[from:s.at-1]...))
		case '\\':
			escaped = append(escaped, s.text[from:s.at]...)
			escaped = utf8.AppendRune(escaped, s.escape())
			from = s.at
		default:
			s.at++
		}
	}
	s.fail(words.Say("The text has no closing quote, or holds a raw control character."))
	return ""
}

func (s *scanner) escape() rune {
	if s.at+1 < len(s.text) {
		if k := strings.IndexByte(`"\/bfnrt`, s.text[s.at+1]); k >= 0 {
			s.at += 2
			return rune("\"\\/\b\f\n\r\t"[k])
		}
	}
	r, ok := s.hex()
	if !ok {
		s.fail(words.Say(`A backslash in text must be written \\.`))
		return 0
	}
	s.at += 6
	if low, ok := s.hex(); ok && utf16.DecodeRune(r, low) != utf8.RuneError {
		s.at += 6
		return utf16.DecodeRune(r, low)
	}
	return r
}

// hex returns the value of the \uXXXX that is next.
func (s *scanner) hex() (rune, bool) {
	rest, ok := strings.CutPrefix(s.text[s.at:], `\u`)
	if !ok || len(rest) < 4 {
		return 0, false
	}
	n, err := strconv.ParseUint(rest[:4], 16, 16)
	return rune(n), err == nil
}
