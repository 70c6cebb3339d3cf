package workbook

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/thedatashed/xlsxreader"
)

// builtIn returns a code like that of a format that workbooks name by number alone.
func builtIn(id int) string {
	switch {
	case id == 2 || id == 4:
		return "0.00"
	case id == 17:
		return "mmm-yy"
	case id == 22:
		return "m/d/yy h:mm"
	case id == 46:
		return "[h]:mm:ss"
	case id == 18 || id == 19:
		return "h:mm am/pm"
	case id == 20, id == 21, id == 32, id == 33, id == 45, id == 47:
		return "h:mm:ss"
	case id >= 14 && id <= 16, id >= 27 && id <= 36, id >= 50 && id <= 58:
		return "m/d/yy"
	}
	return ""
}

// symbols returns the first section of a format's code in lower case, without its literal text, colours and locale.
func symbols(code string) string {
	var out strings.Builder
	for code = strings.ToLower(code); code != "" && code[0] != ';'; {
		size := 1
		switch code[0] {
		case '\\', '_', '*':
			size = min(2, len(code))
		case '"':
			size = strings.IndexByte(code[1:]+`"`, '"') + 2
		case '[':
			size = strings.IndexByte(code+"]", ']') + 1
			if inner := code[1 : size-1]; strings.Trim(inner, "hms") == "" {
				out.WriteString("[h")
			}
		default:
			out.WriteByte(code[0])
		}
		code = code[min(size, len(code)):]
	}
	return strings.NewReplacer("general", "", "am/pm", "p", "a/p", "p").Replace(out.String())
}

// show writes a cell as its format means it. Dates become ISO dates, whatever their order on the screen.
func (b *book) show(cell xlsxreader.Cell, style int) string {
	if cell.Type == xlsxreader.TypeBoolean {
		return strconv.FormatBool(cell.Value == "1")
	}
	value, err := strconv.ParseFloat(cell.Value, 64)
	if cell.Type != xlsxreader.TypeNumerical || err != nil {
		return cell.Value
	}
	code := ""
	if style < len(b.formats) {
		if code = b.codes[b.formats[style]]; code == "" {
			code = builtIn(b.formats[style])
		}
	}
	code = symbols(code)
	const lastDay = 2958466 // the end of 9999
	if !strings.ContainsAny(code, "dmyhs") || !(value >= 0 && value < lastDay) {
		return showNumber(value, code)
	}
	return b.showTime(value, code)
}

// showNumber drops the noise past 15 digits, as spreadsheets do, and keeps the zero of 7.30.
func showNumber(value float64, code string) string {
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'g', 15, 64), 64) // it has just been written
	text := strconv.FormatFloat(value, 'f', -1, 64)
	if _, decimals, _ := strings.Cut(text, "."); len(decimals) < 2 && strings.Contains(code, ".00") {
		return strconv.FormatFloat(value, 'f', 2, 64)
	}
	if code == "0000" {
		return strings.Repeat("0", max(4-len(text), 0)) + text
	}
	return text
}

func (b *book) showTime(days float64, code string) string {
	seconds := int64(math.Round(days * 86400))
	epoch := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	if b.from1904 {
		epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	at := time.Unix(epoch.Unix()+seconds, 0).UTC()
	hasClock := strings.ContainsAny(code, "hs")
	shown := strings.NewReplacer("dddd", "w", "ddd", "w").Replace(code)
	switch {
	case hasClock && !strings.ContainsAny(code, "dy") && strings.Contains(code, "p") && seconds < 86400:
		return strings.Replace(at.Format("3:04:05 PM"), ":00 ", " ", 1)
	case strings.Contains(code, "[h") || hasClock && !strings.ContainsAny(code, "dy") && days < 2:
		// A leading zero would vouch for a 24-hour clock, but here it is the format's and not the typist's.
		return strings.TrimSuffix(fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60), ":00")
	case !hasClock && strings.Contains(shown, "w") && !strings.ContainsAny(shown, "dmy"):
		return at.Format("Mon")
	case !hasClock && !strings.Contains(code, "d") && strings.Contains(code, "y"):
		return at.Format("Jan 2006")
	case !hasClock && !strings.Contains(code, "d"):
		return at.Format("Jan")
	case !hasClock && seconds%86400 == 0:
		return at.Format(time.DateOnly)
	}
	return strings.TrimSuffix(at.Format(time.DateTime), ":00")
}
