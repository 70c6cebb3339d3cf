package catalogue

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/arcclique/arcclique/internal/words"
)

// A Translation is one language's PO file, checked against the catalogue.
type Translation struct {
	Code    string // from the file's name, as HTML's lang has it
	ByModel bool   // its Last-Translator is "model-translated"

	Table        string // as words.ReadTable takes it
	ProgramTable string // the same, without the sentences that only the pages' templates say

	Missing []string // sentences that fall back to English
	Stale   []string // translations that nothing says
}

// Translations reads the PO files beside the template. Its error names the file and the line of each fault.
func Translations(source fs.FS, entries []Entry) (all []Translation, err error) {
	files, err := fs.Glob(source, path.Dir(TemplateFile)+"/*.po")
	for _, file := range files {
		text, readErr := fs.ReadFile(source, file)
		t, fault := translation(file, string(text), entries)
		all, err = append(all, t), errors.Join(err, readErr, fault)
	}
	return all, err
}

var languageCode = regexp.MustCompile(`^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?$`)

func translation(file, text string, entries []Entry) (t Translation, err error) {
	t.Code = strings.ReplaceAll(strings.TrimSuffix(path.Base(file), ".po"), "_", "-")
	if !languageCode.MatchString(t.Code) || t.Code == words.EnglishCode {
		return t, fmt.Errorf("%s: name the file after its language, as in fr.po, pt-BR.po or zh-Hant.po", file)
	}
	fail := func(line int, cause error) { err = errors.Join(err, fmt.Errorf("%s:%d: %w", file, line, cause)) }
	messages, fault := parsePO(text)
	if fault != nil {
		fail(fault.line, fault.error)
		return t, err
	}
	byKey := map[string]*message{}
	for _, m := range messages {
		if first := byKey[words.Key(m.context, m.one)]; first != nil {
			fail(m.line, fmt.Errorf("%q is translated at line %d already", m.one, first.line))
		}
		byKey[words.Key(m.context, m.one)] = m
	}

	forms, digits := 2, ""
	if head := byKey[""]; head != nil {
		t.ByModel = head.header("Last-Translator") == "model-translated"
		if rule := head.header("Plural-Forms"); rule != "" {
			var ruleErr error
			if forms, digits, ruleErr = pluralsOf(rule); ruleErr != nil {
				fail(head.line, ruleErr)
				return t, err
			}
		}
	}
	var table, programTable strings.Builder
	for _, e := range entries {
		key := words.Key(e.Context, e.One)
		m := byKey[key]
		if m == nil || m.fuzzy || m.other != e.Other || slices.Contains(m.forms, "") {
			t.Missing = append(t.Missing, e.One)
			continue
		}
		delete(byKey, key)
		if cause := e.checkForms(m.forms, forms); cause != nil {
			fail(m.line, fmt.Errorf("the translation of %q %w", e.One, cause))
		}
		if table.WriteString(words.TableEntry(key, m.forms...)); slices.ContainsFunc(e.Files, isInProgram) {
			programTable.WriteString(words.TableEntry(key, m.forms...))
		}
	}
	for _, m := range messages {
		if m.one != "" && byKey[words.Key(m.context, m.one)] != nil && !slices.Contains(t.Missing, m.one) {
			t.Stale = append(t.Stale, m.one)
		}
	}
	head := words.TableHead(t.Code, digits)
	t.Table, t.ProgramTable = head+table.String(), head+programTable.String()
	return t, err
}

func isInProgram(file string) bool {
	return path.Ext(file) != ".html" && path.Ext(file) != ".txt" && path.Dir(file) != "internal/bundle"
}

// checkForms fails unless a translation has the slots of its English, and as many forms as it needs.
func (e Entry) checkForms(forms []string, plurals int) error {
	if e.Other == "" {
		plurals = 1
	}
	if len(forms) != plurals {
		return fmt.Errorf("has %d forms, and needs %d", len(forms), plurals)
	}
	var given []slot
	english := e.One + e.Other
	for _, name, rest := words.NextSlot(english); name != ""; _, name, rest = words.NextSlot(rest) {
		if name[0] != '/' {
			given = append(given, slot{name: name, isSpan: strings.Contains(english, "{/"+name+"}")})
		}
	}
	var used []string
	for _, form := range forms {
		names, err := slotsOf(form, given)
		if err != nil {
			return err
		}
		// Braces round anything but a name are text, so a slot whose name was translated would be shown as it is.
		if strings.Count(form, "{")-strings.Count(english, "{") > len(slotMarks.FindAllString(form, -1))-len(slotMarks.FindAllString(english, -1)) {
			return errors.New("has a { that opens no slot")
		}
		used = append(used, names...)
	}
	for _, s := range given {
		if !slices.Contains(used, s.name) {
			return fmt.Errorf("has no {%s}", s.name)
		}
	}
	return nil
}

var slotMarks = regexp.MustCompile(`\{/?[A-Za-z-]+\}`)
