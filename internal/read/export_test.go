package read_test

import (
	"bytes"
	_ "embed"
	"encoding/csv"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/read/detect"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/scene/scenetest"
)

//go:embed testdata/v1.csv
var version1CSV string

func TestVersion1CSV(t *testing.T) {
	resaved := "# arcclique: 1;;;\r\n# title: Night cover, ward 3;;;\r\n# scale: day;;;\r\n# touching: overlap;;;\r\nname;start;end;weight\r\n" +
		"Night;22:00;06:00;2,5\r\n'=1+1;06:00;14:00:30;3\r\n\"<b>&\"\"é\";14:00;24:00:00;0,1\r\n"
	for _, text := range []string{version1CSV, resaved} {
		if r := readText(text); r.Err() != nil || len(r.Notes) > 0 || !r.Scene.Equal(scenetest.Frozen) {
			t.Errorf("got %+v", r)
		}
	}
}

func TestCSVRoundTrip(t *testing.T) {
	for seed := range 1000 {
		s := scenetest.Random(seed)
		text := string(s.CSV())
		if r := readText(text); r.Err() != nil || !r.Scene.Equal(s) {
			t.Fatalf("seed %d: %q\ngot %+v", seed, text, r)
		}
	}
}

func TestNamesStayTextInASpreadsheet(t *testing.T) {
	s := scene.Scene{Scale: scene.Scale{Kind: scene.Degrees}, Arcs: []scene.Arc{{Name: "a\x00"}}}
	for _, name := range scenetest.Names {
		s.Arcs = append(s.Arcs, scene.Arc{Name: name})
	}
	data := s.CSV()
	if src := detect.Bytes(data, decode); src.Kind != detect.Table {
		t.Error(src.Text)
	}
	reader := csv.NewReader(bytes.NewReader(data))
	reader.FieldsPerRecord = -1
	rows, err := reader.ReadAll()
	if err != nil || len(rows) != 4+len(s.Arcs) {
		t.Fatalf("got %d rows, %v", len(rows), err)
	}
	for _, row := range rows[4:] {
		if len(row) != 4 || strings.IndexAny(strings.TrimSpace(row[0]), "=+-@") == 0 {
			t.Errorf("row %q", row)
		}
	}
}
