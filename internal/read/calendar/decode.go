package calendar

import (
	"bufio"
	"errors"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/emersion/go-ical"

	"github.com/arcclique/arcclique/internal/words"
)

const (
	mostDepth    = 10
	longestHead  = 2000 // of a line, up to its value: the decoder takes quadratic time over that part
	lineProperty = "X-LINE"
)

// wanted lists the properties that are decoded. A fault in any other, such as a description, does no harm.
var wanted = strings.Fields(`BEGIN END UID SEQUENCE SUMMARY STATUS DTSTART DTEND DURATION RRULE EXRULE RDATE EXDATE RECURRENCE-ID
	TZID TZOFFSETFROM TZOFFSETTO X-WR-TIMEZONE X-MICROSOFT-CDO-ALLDAYEVENT`)

// decode returns all the calendars of a file as one. The decoder counts no lines, so each component is given its own as a property.
func (rd *reader) decode(text string) (*ical.Component, error) {
	var kept []string
	var numbers, open []int // the line of each that is kept, and of each component that has not ended
	for number, line := range unfold(text) {
		rd.tick()
		name := propertyName(line)
		switch {
		case !slices.Contains(wanted, name):
			continue
		case hasLongHead(line) || len(open) > mostDepth:
			return nil, malformed(number, line)
		}
		kept, numbers = append(kept, line), append(numbers, number)
		if name == "BEGIN" {
			kept, numbers = append(kept, lineProperty+":"+strconv.Itoa(number)), append(numbers, number)
			open = append(open, number)
		} else if name == "END" && len(open) > 0 {
			open = open[:len(open)-1]
		}
	}
	if len(open) > 0 {
		return nil, words.Error(atLine(open[len(open)-1], words.Say("This BEGIN has no END, so the file may have been cut short.")))
	}

	sifted := strings.Join(kept, "\n")
	source := strings.NewReader(sifted)
	buffer := bufio.NewReader(source)
	unread := func() int { return source.Len() + buffer.Buffered() }
	file := ical.NewComponent(ical.CompCalendar)
	for unread() > 0 {
		if err := decodeNext(buffer, file); err != nil {
			last := strings.Count(sifted[:len(sifted)-unread()-1], "\n")
			return nil, malformed(numbers[last], kept[last])
		}
	}
	return file, nil
}

// decodeNext adds one calendar to the file. The decoder panics on some parameters.
func decodeNext(buffer *bufio.Reader, file *ical.Component) (err error) {
	defer func() {
		if recover() != nil {
			err = errors.ErrUnsupported
		}
	}()
	next, err := ical.NewDecoder(buffer).Decode()
	if err != nil {
		return err
	}
	file.Children = append(file.Children, next.Children...)
	file.Props["X-WR-TIMEZONE"] = append(file.Props["X-WR-TIMEZONE"], next.Props["X-WR-TIMEZONE"]...)
	return nil
}

// unfold yields each content line, with the number of the line on which it begins.
func unfold(text string) iter.Seq2[int, string] {
	text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(strings.TrimPrefix(text, "\ufeff"))
	return func(yield func(int, string) bool) {
		var parts []string
		number := 0
		for line := range strings.SplitSeq(text+"\n", "\n") {
			number++
			if strings.HasPrefix(line, " ") || strings.HasPrefix(line, "\t") {
				parts = append(parts, line[1:])
				continue
			}
			if !yield(number-len(parts), strings.TrimSpace(strings.Join(parts, ""))) {
				return
			}
			parts = append(parts[:0], line)
		}
	}
}

func propertyName(line string) string {
	if end := strings.IndexAny(line, ";:= "); end >= 0 {
		line = line[:end]
	}
	return strings.ToUpper(line)
}

func hasLongHead(line string) bool {
	if len(line) <= longestHead {
		return false
	}
	head := line[:longestHead]
	return strings.Count(head, `"`)%2 == 1 || strings.LastIndex(head, ":") <= strings.LastIndex(head, `"`)
}

func malformed(number int, line string) error {
	return words.Error(atLine(number, words.Say("{text} is malformed or out of place in a calendar.", words.Quote(line).As("text"))))
}

// textOf returns a property without its escapes, on one line, or "". Stray commas and backslashes stand for themselves.
func textOf(c *ical.Component, name string) string {
	p := c.Props.Get(name)
	if p == nil {
		return ""
	}
	return strings.Join(strings.Fields(strings.ToValidUTF8(unescaper.Replace(p.Value), "\ufffd")), " ")
}

var unescaper = strings.NewReplacer(`\\`, `\`, `\,`, ",", `\;`, ";", `\n`, " ", `\N`, " ")

// numberOf returns a property as a whole number, or 0.
func numberOf(c *ical.Component, name string) int {
	n, _ := strconv.Atoi(textOf(c, name))
	return n
}
