package catalogue

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// This file parses gettext's PO format. The libraries for it keep no line numbers, which a translator needs.

// A message is one entry of a PO file.
type message struct {
	line         int // of its first translation
	context, one string
	other        string
	forms        []string
	fuzzy        bool // its translator has marked it as a draft
}

// A lineError is a fault at a line of a file.
type lineError struct {
	line int
	error
}

func parsePO(text string) (messages []*message, fault *lineError) {
	var field *string // that a bare string goes on
	m, number := &message{}, 0
	for line := range strings.Lines(strings.TrimPrefix(text, "\ufeff")) {
		number++
		line = strings.TrimSpace(line)
		begins := strings.HasPrefix(line, "#") || strings.HasPrefix(line, "msgctxt") || strings.HasPrefix(line, "msgid ")
		if begins && m.forms != nil {
			messages, m, field = append(messages, m), &message{}, nil
		}
		if line == "" || line[0] == '#' {
			m.fuzzy = m.fuzzy && !strings.HasPrefix(line, "#~") || strings.HasPrefix(line, "#,") && strings.Contains(line, "fuzzy")
			continue
		}
		keyword, quoted, _ := strings.Cut(line, `"`)
		value, err := strconv.Unquote(`"` + quoted)
		if keyword = strings.TrimSpace(keyword); keyword != "" {
			field = m.field(keyword, number)
		}
		switch {
		case !utf8.ValidString(line):
			return nil, &lineError{number, errors.New("the file is not UTF-8: save it as that")}
		case field == nil:
			return nil, &lineError{number, errors.New("expected msgctxt, msgid, msgid_plural or the next msgstr")}
		case err != nil:
			return nil, &lineError{number, errors.New(`expected text in double quotes, within which a quote is written \"`)}
		case strings.ContainsFunc(value, func(r rune) bool { return r < ' ' && r != '\n' && r != '\t' }):
			return nil, &lineError{number, errors.New("the text has a control character")}
		}
		*field += value
	}
	switch {
	case m.forms != nil:
		messages = append(messages, m)
	case field != nil:
		return nil, &lineError{number, errors.New("the last entry has no msgstr")}
	}
	return messages, nil
}

// field returns where a keyword's text goes, or nil if the keyword is wrong here.
func (m *message) field(keyword string, line int) *string {
	switch {
	case keyword == "msgstr" && m.forms == nil, keyword == fmt.Sprintf("msgstr[%d]", len(m.forms)):
		if m.forms == nil {
			m.line = line
		}
		m.forms = append(m.forms, "")
		return &m.forms[len(m.forms)-1]
	case keyword == "msgctxt" && m.context == "" && m.one == "":
		return &m.context
	case keyword == "msgid" && m.one == "":
		return &m.one
	case keyword == "msgid_plural" && m.forms == nil:
		return &m.other
	}
	return nil
}

// header returns the value of a field such as Plural-Forms, in the entry with no English.
func (m *message) header(name string) string {
	for line := range strings.Lines(m.forms[0]) {
		if key, value, _ := strings.Cut(line, ":"); strings.EqualFold(key, name) {
			return strings.TrimSpace(value)
		}
	}
	return ""
}
