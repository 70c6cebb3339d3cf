package edge

import (
	"github.com/arcclique/arcclique/internal/read/detect"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/wasm/app"
)

// A File is bytes from the user or from the host. Past the limit, the page gives only their size.
type File struct {
	Name  string
	Size  int
	Bytes []byte
}

type (
	// OpenFile replaces the scene with the host's file.
	OpenFile File
	// OfferFile brings the user's file to the import preview.
	OfferFile File
	// Paste brings pasted text there.
	Paste struct{ Text string }

	// DecodeText asks the browser, which knows the encodings, for the text of some bytes.
	DecodeText struct {
		Encoding string
		Bytes    []byte
	}
)

func (e *Element) openFile(f OpenFile) {
	e.send(app.OpenSource{Name: f.Name, Source: e.detect(File(f))})
}

func (e *Element) offerFile(f OfferFile) { e.send(app.Offer{Name: f.Name, Source: e.detect(File(f))}) }

func (e *Element) paste(p Paste) { e.send(app.Offer{Text: p.Text}) }

func (e *Element) detect(f File) detect.Source {
	if err := option.BrowserLimits.CheckSize(int64(f.Size)); err != nil {
		return detect.Refusal(words.OfError(err))
	}
	return detect.Bytes(f.Bytes, func(encoding string, part []byte) string { return e.page(DecodeText{encoding, part}) })
}
