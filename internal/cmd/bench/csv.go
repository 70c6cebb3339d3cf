package main

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"strconv"

	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/internal/read"
	"github.com/arcclique/arcclique/internal/scene"
)

const csvRows = 1_000_000

func measureCSV(r *report) error {
	data := csvFile(csvRows)
	var oursErr, bareErr error
	ours := fastest(func() { _, oursErr = readScene(data) })
	bare := fastest(func() { _, bareErr = readBare(data) })
	if err := cmp.Or(oursErr, bareErr); err != nil {
		return err
	}
	r.atMost(2, row{work: "name,start,end,weight", value: ratio(ours, bare), unit: "× the time", detail: fmt.Sprintf("arcclique %v, bare %v", brief(ours), brief(bare))})
	return nil
}

// csvFile returns a table that says nothing of its scale.
func csvFile(rows int) []byte {
	data := []byte("name,start,end,weight\n")
	r := family.Rand(seed)
	position := func() scene.Number { return scene.Number(r.Between(0, 35_999)) * scene.One / 100 }
	for i := range rows {
		data = fmt.Appendf(data, "%s,%s,%s,%d\n", scene.Letters(i), position(), position(), r.Between(1, 1000))
	}
	return data
}

// readScene goes all the way from bytes to a scene, and returns its number of arcs.
func readScene(data []byte) (int, error) {
	r := read.Any(read.Detect(data, nil), read.Options{Limits: read.ToolLimits}, nil) // UTF-8 needs no decoder
	return len(r.Scene.Arcs), r.Err()
}

// readBare splits the rows and parses their numbers, and keeps nothing.
func readBare(data []byte) (rows int, err error) {
	reader := csv.NewReader(bytes.NewReader(data))
	reader.ReuseRecord = true
	if _, err := reader.Read(); err != nil {
		return 0, err
	}
	for ; ; rows++ {
		cells, err := reader.Read()
		if err == io.EOF {
			return rows, nil
		} else if err != nil {
			return rows, err
		}
		for _, cell := range cells[1:] {
			if _, err := strconv.ParseFloat(cell, 64); err != nil {
				return rows, err
			}
		}
	}
}
