package spell

import "strings"

// A Stretch is a start and an end from one cell, and the days that stood before them. With no start, it is those whole days.
type Stretch struct {
	Days       Days
	Start, End string
}

// SplitRange cuts a cell that holds both ends, such as 0000-2400 or 22:00–06:00. The ends may still be no positions.
func (d Dialect) SplitRange(cell string) (start, end string, ok bool) {
	if len(cell) > 120 {
		return "", "", false
	}
	for _, mark := range [...]string{"–", "—", "→", "->", "..", " - ", "~"} {
		if start, end, ok = strings.Cut(cell, mark); ok {
			return strings.TrimSpace(start), strings.TrimSpace(end), true
		}
	}
	if words := strings.Fields(cell); len(words) > 2 {
		if d.says("filler", Fold(words[0])) {
			words = words[1:]
		}
		for k := 1; k < len(words)-1; k++ {
			if d.says("through", Fold(words[k])) {
				return strings.Join(words[:k], " "), strings.Join(words[k+1:], " "), true
			}
		}
	}
	// A hyphen may also be a minus sign or part of a date.
	only := strings.Count(cell, "-") == 1
	for i := 1; i < len(cell); i++ {
		if cell[i] != '-' && cell[i] != '/' {
			continue
		}
		start, end = strings.TrimSpace(cell[:i]), strings.TrimSpace(cell[i+1:])
		if cell[i] == '-' && (only || d.LookAt(start) != LikeText && d.LookAt(end) != LikeText) || d.LookAt(start) == LikeStamp && d.LookAt(end) == LikeStamp {
			return start, end, true
		}
	}
	// With no mark at all, as in "7:00 AM 3:00 PM", both ends must plainly be times.
	parts := strings.Fields(cell)
	for k := 1; k < len(parts) && len(parts) <= 4; k++ {
		start, end = strings.Join(parts[:k], " "), strings.Join(parts[k:], " ")
		if end[0] <= '9' && d.LookAt(start) == LikeTime && d.LookAt(end) == LikeTime {
			return start, end, true
		}
	}
	return "", "", false
}

// withoutPeriod removes the number of a school's period from before its times, as in "1 09:00 - 09:50" and "Period 2 (10:00-10:50)".
func withoutPeriod(s string) string {
	parts := strings.FieldsFunc(s, func(r rune) bool { return r <= ' ' || r == '(' || r == ')' })
	if len(parts) > 2 && Known("period", Fold(parts[0])) {
		parts = parts[1:]
	}
	if len(parts) < 2 {
		return s
	}
	number, times := strings.Trim(Fold(parts[0]), "p.:ºª°stndrh"), strings.Join(parts[1:], " ")
	if len(number) > 2 || !AllDigits(number) || strings.Count(times, ":") != 2 || !AllDigits(times[:1]) {
		return s
	}
	return times
}

// Stretches reads a cell of one range or several, as in "Mo-Fr 9:00-12:00, 13:00-17:00; Sa 10:00-14:00". It returns nil for other text.
func (d Dialect) Stretches(cell string) (all []Stretch) {
	if one, ok := d.stretch(cell); ok {
		return []Stretch{one}
	}
	if len(cell) > 400 {
		return nil
	}
	for _, word := range d.words("and") {
		cell = strings.ReplaceAll(Fold(cell), " "+word+" ", ";")
	}
	var waiting, days Days
	for piece := range strings.FieldsFuncSeq(cell, func(r rune) bool { return strings.ContainsRune(";,/&|+\r\n", r) }) {
		piece = strings.TrimSpace(piece)
		if at := strings.LastIndexByte(piece, ' '); at > 0 && IsClosed(piece[at+1:]) && d.Days(strings.TrimRight(piece[:at], ": ")) != 0 {
			waiting = 0
			continue
		}
		next, ok := d.stretch(piece)
		switch {
		case !ok:
			return nil
		case next.Start == "":
			waiting |= next.Days
			continue
		case next.Days != 0:
			days, waiting = next.Days|waiting, 0
		}
		next.Days = days
		all = append(all, next)
	}
	if waiting != 0 {
		return nil
	}
	return all
}

func (d Dialect) stretch(s string) (Stretch, bool) {
	at := strings.IndexAny(s, "0123456789")
	if at < 0 && d.Days(s) != 0 {
		return Stretch{Days: d.Days(s)}, true
	}
	if at > 0 {
		days := d.ShortDays(strings.TrimRight(s[:at], ": "), -1)
		start, end, ok := d.SplitRange(s[at:])
		if ok && days != 0 && d.isBareTime(start) && d.isBareTime(end) {
			return Stretch{days, start, end}, true
		}
	}
	start, end, ok := d.SplitRange(withoutPeriod(s))
	return Stretch{Start: start, End: end}, ok && d.LookAt(start) != LikeText && d.LookAt(end) != LikeText
}

func (d Dialect) isBareTime(s string) bool {
	look := d.LookAt(s)
	return look == LikeTime || look == LikeNumber
}

// LookAtAny returns the look of a cell that may hold a range.
func (d Dialect) LookAtAny(cell string) Look {
	look := d.LookAt(cell)
	// A word such as "all" or "weekend" is no range by its look alone.
	if look == LikeText && strings.ContainsAny(cell, "0123456789-–—→. ") && d.Stretches(cell) != nil {
		return LikeRange
	}
	return look
}

// Ends counts the ends that a row could give.
func (d Dialect) Ends(cells []string) (n int) {
	for _, cell := range cells[:min(len(cells), 100)] {
		switch d.LookAtAny(cell) {
		case LikeText:
		case LikeRange:
			n += 2
		default:
			n++
		}
	}
	return n
}

// Attempt is Stretches, but also cuts a cell whose ends are no positions, so that a fault can name the one that is wrong.
func (d Dialect) Attempt(cell string) []Stretch {
	if all := d.Stretches(cell); all != nil {
		return all
	}
	if start, end, ok := d.SplitRange(cell); ok {
		return []Stretch{{Start: start, End: end}}
	}
	return nil
}
