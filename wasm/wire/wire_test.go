package wire

import (
	"fmt"
	"testing"

	"github.com/arcclique/arcclique/internal/read"
	"github.com/arcclique/arcclique/internal/read/detect"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/read/report"
)

func TestAReadingCrossesUnchanged(t *testing.T) {
	src := detect.Text("Shift,Day,Start,End,Staff\né,Mon-Tue,9:00,5:00,3\nb,Wed,x,1:00,2\nc,Thu,1:00,2:00,2\nd,Fri,1:00,2:00,2\n")
	for _, skip := range []bool{false, true} {
		opt := option.Options{SkipBadRows: skip, Limits: option.BrowserLimits}
		if err := opt.Set("touching", "overlap"); err != nil {
			t.Fatal(err)
		}
		want, got := read.Any(src, opt), Reading(Reply(read.Any(Request(Ask(src, opt)))))
		if len(want.Doubts) != 2 || skip != (want.Err() == nil) || !got.Scene.Equal(want.Scene) || said(got) != said(want) {
			t.Errorf("got %s\nwant %s", said(got), said(want))
		}
	}
}

func said(r report.Reading) string {
	text := fmt.Sprint(r.Err(), r.Columns, r.Headings, r.Notes)
	for _, doubt := range r.Doubts {
		text += doubt.Explain(func(w option.Way) string { return w.Value })
	}
	return text
}
