package main

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"fmt"
	"io"
	"strconv"
	"strings"
	"time"

	"github.com/arcclique/arcclique/internal/family"
	"github.com/arcclique/arcclique/internal/read"
	"github.com/arcclique/arcclique/internal/read/detect"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/scene"
)

const csvRows = 1_000_000

// A csvSort is a way to write an arc's place, which is made from two numbers below 36,000.
type csvSort struct {
	work, header string
	cells        func(start, end int64) string
}

func degrees(x int64) string { return (scene.Number(x) * scene.One / 100).String() }

func clock(x int64) string { return scene.Scale{Kind: scene.Day}.Format(x / 25 * 60) }

// shift writes the start and the end of some hours' work, on one of so many days.
func shift(days, start, length int64, from, to string) string {
	begins := time.Date(2026, 6, 1, 0, int(start*days/25), 0, 0, time.UTC)
	return begins.Format(from) + "," + begins.Add(time.Duration(30+length/50)*time.Minute).Format(to)
}

var csvSorts = []csvSort{
	{"degrees", "start,end", func(start, end int64) string { return degrees(start) + "," + degrees(end) }},
	{"times of day", "start,end", func(start, end int64) string { return clock(start) + "," + clock(end) }},
	{"a weekday and times", "day,start,end", func(start, end int64) string { return shift(7, start, end, "Mon,15:04", "15:04") }},
	{"timestamps in one week", "start,end", func(start, end int64) string { return shift(6, start, end, time.DateTime, time.DateTime) }},
	{"timestamps over a year", "start,end", func(start, end int64) string { return shift(365, start, end, time.RFC3339, time.RFC3339) }},
}

func measureCSV(r *report) error {
	for _, sort := range csvSorts {
		data := csvFile(csvRows, sort)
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

// csvFile returns a table that says nothing of its scale.
func csvFile(rows int, sort csvSort) []byte {
	data := []byte("name," + sort.header + ",weight\n")
	r := family.Rand(seed)
	for i := range rows {
		data = fmt.Appendf(data, "%s,%s,%d\n", scene.Letters(i), sort.cells(r.Between(0, 35_999), r.Between(0, 35_999)), r.Between(1, 1000))
	}
	return data
}

// readScene goes all the way from bytes to a scene, and returns its number of arcs.
func readScene(data []byte) (int, error) {
	r := read.Any(detect.Bytes(data, nil), option.Options{Limits: option.ToolLimits}) // UTF-8 needs no decoder
	return len(r.Scene.Arcs), r.Err()
}

// readBare splits the rows and parses their last three cells, and keeps nothing.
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
		for _, cell := range cells[len(cells)-3:] {
			if err := parseBare(cell); err != nil {
				return rows, err
			}
		}
	}
}

// parseBare parses a number. Of a time that is only the hours, and of a timestamp only the year.
func parseBare(cell string) error {
	if len(cell) > 10 && cell[4] == '-' {
		cell = cell[:4]
	}
	hours, _, _ := strings.Cut(cell, ":")
	_, err := strconv.ParseFloat(hours, 64)
	return err
}
