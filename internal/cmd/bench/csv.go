package main

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/internal/read"
	"github.com/arcclique/arcclique/internal/scene"
)

const csvRows = 1_000_000

func measureCSV(r *report) error {
	degrees := func(x int64) string { return (scene.Number(x) * scene.One / 100).String() }
	clock := func(x int64) string { return scene.Scale{Kind: scene.Day}.Format(x / 25 * 60) }
	for _, sort := range []struct {
		work     string
		position func(int64) string
	}{{"name,start,end,weight in degrees", degrees}, {"the same as times of day", clock}} {
		data := csvFile(csvRows, sort.position)
		var oursErr, bareErr error
		ours := fastest(func() { _, oursErr = readScene(data) })
		bare := fastest(func() { _, bareErr = readBare(data) })
		if err := cmp.Or(oursErr, bareErr); err != nil {
			return err
		}
		r.atMost(2, row{work: sort.work, value: ratio(ours, bare), unit: "× the time", detail: fmt.Sprintf("arcclique %v, bare %v", brief(ours), brief(bare))})
	}
	return nil
}

// csvFile returns a table that says nothing of its scale. Its positions are made from numbers below 36,000.
func csvFile(rows int, position func(int64) string) []byte {
	data := []byte("name,start,end,weight\n")
	r := family.Rand(seed)
	for i := range rows {
		data = fmt.Appendf(data, "%s,%s,%s,%d\n", scene.Letters(i), position(r.Between(0, 35_999)), position(r.Between(0, 35_999)), r.Between(1, 1000))
	}
	return data
}

// readScene goes all the way from bytes to a scene, and returns its number of arcs.
func readScene(data []byte) (int, error) {
	r := read.Any(read.Detect(data, nil), read.Options{Limits: read.ToolLimits}, nil) // UTF-8 needs no decoder
	return len(r.Scene.Arcs), r.Err()
}

// readBare splits the rows and parses their numbers (of a time, only the hours), and keeps nothing.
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
			hours, _, _ := strings.Cut(cell, ":")
			if _, err := strconv.ParseFloat(hours, 64); err != nil {
				return rows, err
			}
		}
	}
}
