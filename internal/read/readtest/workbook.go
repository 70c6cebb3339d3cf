package readtest

import (
	"archive/zip"
	"bytes"
	"fmt"
	"html"
	"slices"
	"strconv"
	"strings"
)

// A Sheet has a row on each line, with bars between its cells. A cell such as "0.25@h:mm" is a number in a format,
// and one that begins with < is the XML of a cell.
type Sheet struct {
	Name, Rows string
	State      string // "hidden", or empty
	After      string // XML after the rows
}

// Workbook returns an .xlsx file. Settings is XML for the head of the workbook.
func Workbook(settings string, sheets ...Sheet) []byte {
	parts := map[string]string{}
	var list, links, texts string
	var codes []string
	for k, sheet := range sheets {
		rows := ""
		for r, line := range strings.Split(sheet.Rows, "\n") {
			rows += fmt.Sprintf(`<row r="%d">`, r+1)
			for column, cell := range strings.Split(line, "|") {
				value, code, formatted := strings.Cut(cell, "@")
				ref := fmt.Sprintf("%c%d", 'A'+column, r+1)
				switch _, err := strconv.ParseFloat(value, 64); {
				case cell == "" || cell[0] == '<':
					rows += cell
				case formatted:
					if !slices.Contains(codes, code) {
						codes = append(codes, code)
					}
					rows += fmt.Sprintf(`<c r="%s" s="%d"><v>%s</v></c>`, ref, slices.Index(codes, code)+1, value)
				case err == nil:
					rows += fmt.Sprintf(`<c r="%s"><v>%s</v></c>`, ref, value)
				default:
					rows += fmt.Sprintf(`<c r="%s" t="s"><v>%d</v></c>`, ref, strings.Count(texts, "<si>"))
					texts += "<si><t>" + html.EscapeString(cell) + "</t></si>"
				}
			}
			rows += "</row>"
		}
		parts[fmt.Sprintf("xl/worksheets/sheet%d.xml", k)] = "<worksheet><sheetData>" + rows + "</sheetData>" + sheet.After + "</worksheet>"
		list += fmt.Sprintf(`<sheet name="%s" state="%s" r:id="r%d"/>`, html.EscapeString(sheet.Name), sheet.State, k)
		links += fmt.Sprintf(`<Relationship Id="r%d" Target="worksheets/sheet%d.xml"/>`, k, k)
	}
	formats, styles := "", `<xf numFmtId="0"/>`
	for k, code := range codes {
		id, err := strconv.Atoi(strings.TrimPrefix(code, "#"))
		if err != nil || code[0] != '#' {
			id = 164 + k
			formats += fmt.Sprintf(`<numFmt numFmtId="%d" formatCode="%s"/>`, id, html.EscapeString(code))
		}
		styles += fmt.Sprintf(`<xf numFmtId="%d"/>`, id)
	}
	parts["xl/workbook.xml"] = `<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">` + settings + "<sheets>" + list + "</sheets></workbook>"
	parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + links + "</Relationships>"
	parts["xl/sharedStrings.xml"] = `<sst count="99999999999">` + texts + "</sst>"
	parts["xl/styles.xml"] = "<styleSheet><numFmts>" + formats + "</numFmts><cellXfs>" + styles + "</cellXfs></styleSheet>"

	var b bytes.Buffer
	archive := zip.NewWriter(&b)
	for name, text := range parts {
		w, _ := archive.Create(name) // writing to memory cannot fail
		_, _ = w.Write([]byte(text))
	}
	_ = archive.Close()
	return b.Bytes()
}
