package catalogue

import "strings"

const templateHeader = `# Every sentence of arcclique's pages. "./build.sh words" writes this file from the source.
# To add a language, copy it to a name such as fr.po, and set Plural-Forms. docs/languages.md says more.
#
# Keep each {name} as it is: the program puts a value there. You may move it, or use it twice.
# Keep each pair such as {term}...{/term} too, round the words that it should mark.
# The letters a, b, u, A, B, L, R and Q are the algorithm's own, and are the same in every language.
# So are the names of the examples' arcs, such as Cat and Fox.
msgid ""
msgstr ""
"Project-Id-Version: arcclique\n"
"PO-Revision-Date: 2026-01-01 00:00+0000\n"
"Last-Translator: \n"
"Language-Team: \n"
"Language: en\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"
"Plural-Forms: nplurals=2; plural=(n != 1);\n"
`

var escapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\t", `\t`)

// Template returns the gettext template. It names files without their lines, so that it changes only when a sentence does.
func Template(entries []Entry) []byte { return write(entries, func(string) string { return "" }) }

func write(entries []Entry, translate func(english string) string) []byte {
	var b strings.Builder
	field := func(name, text string) { b.WriteString(name + ` "` + escapes.Replace(text) + "\"\n") }
	b.WriteString(templateHeader)
	for _, e := range entries {
		b.WriteString("\n")
		for _, note := range e.Notes {
			b.WriteString("#. " + note + "\n")
		}
		b.WriteString("#: " + strings.Join(e.Files, " ") + "\n")
		if e.Context != "" {
			field("msgctxt", e.Context)
		}
		field("msgid", e.One)
		if e.Other == "" {
			field("msgstr", translate(e.One))
			continue
		}
		field("msgid_plural", e.Other)
		field("msgstr[0]", translate(e.One))
		field("msgstr[1]", translate(e.Other))
	}
	return []byte(b.String())
}
