// Package spell reads single cells as people write them: numbers, times, days, dates, directions, lengths and ranges.
// It sees no file. Where a cell can be read in two ways, a Dialect says which.
//
// Its errors leave the cell's text blank, for words.About.
package spell

import (
	"cmp"
	"slices"
	"strings"
)

// Lengths of time, in seconds.
const (
	Minute = 60
	Hour   = 60 * Minute
	Day    = 24 * Hour
	Week   = 7 * Day
)

// A Dialect is how one file writes things. The zero value is English, and takes no side in any ambiguity.
type Dialect struct {
	Language *Language // nil for English alone
	Mark     byte      // the decimal mark, or 0
	Order    Order     // of dates such as 03/04
	Decimals Decimals  // of times such as 7.30
	Listing  bool      // "M-W" is two days, as in "M-W-F"
	LoneH    bool      // H is Thursday, so "TH" is two days
	Dashed   bool      // 04-20 is a date, and no range
	Serials  bool      // 46027 is a date, as a spreadsheet counts them
	Dateless bool      // the date in a timestamp stands for nothing

	// Wary leaves out the spellings that are more often names than positions, such as N, 4W and 9a.
	Wary bool
}

// says reports whether a folded word stands under a key, in the dialect's language or in English.
func (d Dialect) says(key, word string) bool {
	return English().Has(key, word) || d.Language != nil && d.Language.Has(key, word)
}

func (d Dialect) words(key string) []string {
	if d.Language == nil || d.Language == English() {
		return English().Words(key)
	}
	return slices.Concat(d.Language.Words(key), English().Words(key))
}

// find is Language.find, in the dialect's language and failing that in English.
func (d Dialect) find(key, word string, least int) int {
	if k := cmp.Or(d.Language, English()).find(key, word, least); k >= 0 || d.Language == nil {
		return k
	}
	return English().find(key, word, least)
}

// IsClosed reports whether a cell says that there is nothing here, as "off" and "Closed" do. An empty one does too.
func IsClosed(cell string) bool {
	return cell == "" || len(cell) < 20 && cell[0]-'0' > 9 && Known("closed", Fold(cell))
}

// IsAllDay reports whether a cell says "all day" or the like.
func IsAllDay(cell string) bool {
	return len(cell) > 2 && len(cell) < 20 && strings.IndexByte(cell, ':') < 0 && Known("all day", Fold(cell))
}
