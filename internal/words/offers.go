package words

// An Offer is a language in the menu.
type Offer struct {
	Code    string `json:"code"`
	Name    string `json:"name"` // in that language
	ByModel bool   `json:"byModel"`
}

// Caveat says which of the languages no person has checked. It is empty if there are none.
func Caveat(offers []Offer) Text {
	var names []Text
	for _, offer := range offers {
		if offer.ByModel {
			names = append(names, Raw(offer.Name))
		}
	}
	if len(names) == 0 {
		return Text{}
	}
	// Translators: Stands under the menu of languages. The folder is one of the project's.
	return Say("Model-translated, and not read by a native speaker: {languages}. To correct one, edit its file in {folder}, in the source, and build again.",
		Series(len(names), func(k int) Text { return names[k] }).As("languages"), Raw("web/words").As("folder"))
}
