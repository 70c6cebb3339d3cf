package bundle

import (
	"encoding/json"
	"os"
	"strings"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/internal/words/catalogue"
)

// A language is English, or one that has a PO file.
type language struct {
	words.Offer
	pages *words.Language // has every sentence
	table string          // for the program and the scripts; empty for English
	file  string          // the module that holds the table
}

const wordsPrefix = "arc-clique-words-"

// translate reads the PO files, and publishes a table for each.
func (p *packer) translate() error {
	source := os.DirFS(p.dir)
	entries, err := catalogue.Collect(source)
	if err != nil {
		return err
	}
	translations, err := catalogue.Translations(source, entries)
	// Translators: Give the name of your language, in that language. The menu of languages shows it.
	name := words.InContext("own name", "English")
	p.languages = []language{{Offer: words.Offer{Code: words.EnglishCode, Name: name.English()}}}
	for _, t := range translations {
		l := language{Offer: words.Offer{Code: t.Code, Name: t.Code, ByModel: t.ByModel}, pages: words.ReadTable(t.Table), table: t.ProgramTable}
		l.speak(func() {
			if name.String() != name.English() {
				l.Name = name.String()
			}
		})
		module := []byte("export default " + asJSON(l.table) + ";\n")
		l.file = wordsPrefix + l.Code + "-" + hash(module) + ".js"
		p.site[l.file], p.languages = module, append(p.languages, l)
	}
	return err
}

// speak has every text shown in the language while work runs.
func (l language) speak(work func()) {
	defer words.Use(words.Use(l.pages))
	work()
}

// inEachLanguage does some work once for each, until it fails.
func (p *packer) inEachLanguage(work func(l language) error) (err error) {
	for k := 0; k < len(p.languages) && err == nil; k++ {
		p.languages[k].speak(func() { err = work(p.languages[k]) })
	}
	return err
}

// asJSON writes a value so that it can also stand in a script element.
func asJSON(value any) string {
	text, _ := json.Marshal(value) // it is only ever given strings, and structs of them
	return string(text)
}

// inlineTable returns the element from which web/loader/languages.js takes a table, in a page that stands alone.
func (l language) inlineTable() string {
	if l.table == "" {
		return ""
	}
	return `<script type="application/json" id="words-` + l.Code + `">` + asJSON(l.table) + "</script>\n"
}

// tablesModule returns the source of a module that can load each table. Bundlers see the files that it names.
func (p *packer) tablesModule() string {
	var b strings.Builder
	for _, l := range p.languages[1:] {
		b.WriteString(asJSON(l.Code) + `: () => import("./` + l.file + `"),` + "\n")
	}
	return "export default {\n" + b.String() + "};"
}

func (p *packer) offers() (offers []words.Offer) {
	for _, l := range p.languages {
		offers = append(offers, l.Offer)
	}
	return offers
}

// languageMenu returns the links to a page in each language. The offline file has no other pages, and so no name for them.
func (p *packer) languageMenu(page string) string {
	var b strings.Builder
	for _, l := range p.languages {
		address := "#"
		if page != "" {
			address = page + "." + l.Code + ".html"
		}
		b.WriteString(`<a href="` + address + `" lang="` + l.Code + `" hreflang="` + l.Code + `" translate="no"`)
		if l.Code == words.Code() {
			b.WriteString(` aria-current="true"`)
		}
		b.WriteString(">" + draw.Escape(l.Name) + "</a>\n")
	}
	if caveat := words.Caveat(p.offers()); !caveat.IsEmpty() {
		b.WriteString("<p>" + draw.Escape(caveat.String()) + "</p>")
	}
	return b.String()
}
