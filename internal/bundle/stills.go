package bundle

import (
	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/export"
	"github.com/arcclique/arcclique/internal/teach/figures"
	"github.com/arcclique/arcclique/internal/words"
	"github.com/arcclique/arcclique/web/examples"
)

// stills draws each example and each figure, for a tag that has no still figure of its own and has not loaded.
func (p *packer) stills() error { return p.inEachLanguage(p.stillsIn) }

func (p *packer) stillsIn(l language) error {
	ending := ".svg"
	if l.Code != words.EnglishCode {
		ending = "." + l.Code + ending
	}
	for _, example := range examples.All {
		w, err := walkOf(example.Name)
		if err != nil {
			return err
		}
		p.site["example-"+example.Name+ending] = []byte(export.Figure(w.Answer, -1).SVGFile())
	}
	for _, name := range figures.Names {
		t, err := figures.New(name)
		if err != nil {
			return err
		}
		p.site["figure-"+name+ending] = []byte(stacked(stillPictures(t)).SVGFile())
	}
	return nil
}

// stacked draws a prompt, and pictures under it.
func stacked(pictures []draw.Drawing, prompt string) draw.Drawing {
	const width, margin = 440, 12
	d := draw.Drawing{W: width, Title: prompt}
	d.H = d.Paragraph(prompt, margin, margin, width-2*margin, draw.Shape{Size: 15, Bold: true, Fill: draw.Text}) + margin
	for _, picture := range pictures {
		d.Inset(picture, (width-picture.W)/2, d.H)
		d.H += picture.H + margin
	}
	return d
}
