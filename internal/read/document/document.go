// Package document reads scene JSON and share links. They have no table to find, so a program that reads nothing else
// links none of the later stages.
package document

import (
	"strings"

	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/read/detect"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
	"github.com/arcclique/arcclique/internal/words"
)

// Read reads scene JSON or a link, or says why a source of no known kind is refused.
func Read(src detect.Source, opt option.Options) (r report.Reading) {
	switch src.Kind {
	case detect.SceneJSON:
		r = JSON(src.Text, opt)
	case detect.ShareLink:
		r, _ = Link(src.Text, opt)
	default:
		return report.Refusal(words.Error(src.Notes[0]))
	}
	r.Notes = append(r.Notes, src.Notes...)
	return r
}

// Link reads the fragment of a share link.
func Link(fragment string, opt option.Options) (report.Reading, place.Place) {
	text, at, err := link.Decode(fragment, opt.Limits.Bytes)
	if err == nil {
		err = opt.Limits.CheckSize(int64(len(text)))
	}
	if err != nil {
		return report.Refusal(err), place.Place{}
	}
	return JSON(strings.ToValidUTF8(text, "\ufffd"), opt), at
}
