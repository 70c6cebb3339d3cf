package wire

import (
	"fmt"
	"testing"

	"github.com/arcclique/arcclique/internal/read"
)

func TestAReadingCrossesUnchanged(t *testing.T) {
	src := read.DetectText("Shift,Day,Start,End,Staff\né,Mon-Tue,9:00,5:00,3\nb,Wed,x,1:00,2\nc,Thu,1:00,2:00,2\nd,Fri,1:00,2:00,2\n")
	for _, skip := range []bool{false, true} {
		opt := read.Options{SkipBadRows: skip, Limits: read.BrowserLimits}
		if err := opt.Set("touching", "overlap"); err != nil {
			t.Fatal(err)
		}
		want, got := read.Any(src, opt, nil), Reading(Serve(Ask(src, opt), nil, nil))
		if len(want.Doubts) != 2 || skip != (want.Err() == nil) || fmt.Sprintf("%+v", got) != fmt.Sprintf("%+v", want) {
			t.Errorf("got %+v\nwant %+v", got, want)
		}
	}
}
