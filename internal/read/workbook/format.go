package workbook

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
)

// Serials count days from one of these Unix times. Under the first, those below 60 lag by a day, since Excel gives
// 60 to a 29 February 1900 that never was.
const (
	epoch1900 = -2209161600 // 30 December 1899
	epoch1904 = -2082844800 // 1 January 1904
)

// builtIn returns symbols like those of a format that workbooks name by number alone.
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
		return "h:mm p"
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

// show writes the open cell as its format means it. Dates become ISO dates, whatever their order on the screen.
func (p *part) show() (string, error) {
	text := string(p.text)
	value, err := strconv.ParseFloat(text, 64)
	isNumber := err == nil && (p.kind == "" || p.kind == "n")
	if p.kind == "d" && p.code != "" {
		value, isNumber = p.serial(text)
	}
	const lastDay = 2958466 // the end of 9999
	switch {
	case text == "" && p.formula && p.kind != "str":
		return "=unsaved-formula", nil
	case text != "" && p.kind == "s":
		k, err := strconv.Atoi(text)
		if err != nil || k < 0 || k >= len(p.texts) {
			return "", errNoText
		}
		return p.texts[k], nil
	case text != "" && p.kind == "b":
		return strconv.FormatBool(text == "1"), nil
	case !isNumber:
		return text, nil
	case strings.ContainsAny(p.code, "dmyhs") && value >= 0 && value < lastDay:
		return p.showTime(value, p.code), nil
	}
	return showNumber(value, p.code), nil
}

// serial reads an ISO date, time or duration as a number of days, and reports whether a serial can hold it.
func (b *book) serial(iso string) (float64, bool) {
	if span, found := strings.CutPrefix(iso, "PT"); found {
		length, err := time.ParseDuration(strings.ToLower(span))
		return length.Hours() / 24, err == nil
	}
	for _, layout := range []string{time.DateOnly, "2006-01-02T15:04:05", "2006-01-02T15:04", time.TimeOnly, "15:04"} {
		at, err := time.Parse(layout, strings.Trim(iso, "TZ"))
		if err != nil {
			continue
		}
		if at.Year() == 0 {
			return at.Sub(at.Truncate(24*time.Hour)).Hours() / 24, true
		}
		days := float64(at.UnixMilli()-1000*b.epoch) / 86400e3
		if b.epoch == epoch1900 && days >= 1 && days < 61 {
			days--
		}
		return days, days >= 0
	}
	return 0, false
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
	at := time.Unix(b.epoch+seconds, 0).UTC()
	weekday := at.Format("Mon") // Excel's weekdays do not lag: its 1 is a Sunday
	if b.epoch == epoch1900 && seconds < 60*86400 {
		at = at.AddDate(0, 0, 1)
	}
	date := at.Format(time.DateOnly)
	if b.epoch == epoch1900 && seconds/86400 == 60 {
		date = "1900-02-29"
	}
	hasClock := strings.ContainsAny(code, "hs")
	shown := strings.NewReplacer("dddd", "w", "ddd", "w").Replace(code)
	switch {
	case hasClock && !strings.ContainsAny(code, "dy") && strings.Contains(code, "p") && seconds < 86400:
		return strings.Replace(at.Format("3:04:05 PM"), ":00 ", " ", 1)
	case strings.Contains(code, "[h") || hasClock && !strings.ContainsAny(code, "dy") && days < 2,
		hasClock && seconds == 2*86400: // shorter times fall on a dummy date, which the reader drops
		// A leading zero would vouch for a 24-hour clock, but here it is the format's and not the typist's.
		return strings.TrimSuffix(fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60), ":00")
	case !hasClock && strings.Contains(shown, "w") && !strings.ContainsAny(shown, "dmy"):
		return weekday
	case !hasClock && !strings.Contains(code, "d") && strings.Contains(code, "y"):
		return at.Format("Jan 2006")
	case !hasClock && !strings.Contains(code, "d"):
		return at.Format("Jan")
	case !hasClock && seconds%86400 == 0:
		return date
	}
	return date + " " + strings.TrimSuffix(at.Format(time.TimeOnly), ":00")
}
