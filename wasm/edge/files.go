package edge

import (
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/table"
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
	if text, _, ok := e.decode(File(f)); ok {
		e.send(app.Open{Name: f.Name, Text: text})
	}
}

func (e *Element) offerFile(f OfferFile) {
	if text, notes, ok := e.decode(File(f)); ok {
		e.send(app.Offer{Name: f.Name, Text: text, Notes: notes})
	}
}

func (e *Element) paste(p Paste) { e.send(app.Offer{Text: p.Text}) }

// decode returns a file's text, or reports why it has none.
func (e *Element) decode(f File) (text string, notes []string, ok bool) {
	err := scene.BrowserLimits.CheckSize(int64(f.Size))
	if err == nil {
		text, notes, err = table.Decode(f.Bytes, func(encoding string, part []byte) string {
			return e.page(DecodeText{encoding, part})
		})
	}
	if err != nil {
		e.send(app.Failure{Text: "could not read " + f.Name + ": " + err.Error()})
	}
	return text, notes, err == nil
}
