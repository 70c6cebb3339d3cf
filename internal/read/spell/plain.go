package spell

import "github.com/arcclique/arcclique/internal/scene"

// This file reads the few forms that programs write, faster than the general parsers and with the same result.

// PlainNumber reads up to twelve digits, which a point and up to six more may follow.
func PlainNumber(s string) (n scene.Number, ok bool) {
	i := 0
	for ; i < len(s) && s[i]-'0' <= 9; i++ {
		n = 10*n + scene.Number(s[i]-'0')
	}
	if i == 0 || i > 12 || i < len(s) && (s[i] != '.' || len(s) > i+1+decimals) {
		return 0, false
	}
	n *= scene.One
	for place := scene.One / 10; i+1 < len(s); i, place = i+1, place/10 {
		if s[i+1]-'0' > 9 {
			return 0, false
		}
		n += place * scene.Number(s[i+1]-'0')
	}
	return n, true
}

// pair reads two digits at an offset, and returns more than 99 for anything else.
func pair(s string, at int) int64 {
	if s[at]-'0' > 9 || s[at+1]-'0' > 9 {
		return 1000
	}
	return int64(s[at]-'0')*10 + int64(s[at+1]-'0')
}

// PlainClock reads 08:30 or 08:30:15, up to hour 24.
func PlainClock(s string) (c Clock, ok bool) {
	if len(s) != 5 && (len(s) != 8 || s[5] != ':') || s[2] != ':' {
		return c, false
	}
	hours, minutes, seconds := pair(s, 0), pair(s, 3), int64(0)
	if len(s) == 8 {
		seconds = pair(s, 6)
	}
	c = Clock{Seconds: hours*Hour + minutes*Minute + seconds, Open: hours >= 1 && hours <= 12, Padded: hours < 10}
	return c, hours <= 24 && minutes < 60 && seconds < 60
}

// PlainDate reads 2026-06-01, from 1910 on.
func PlainDate(s string) (d Date, ok bool) {
	if len(s) != 10 || s[4] != '-' || s[7] != '-' {
		return d, false
	}
	d = Date{Year: 100*pair(s, 0) + pair(s, 2), Month: pair(s, 5), Day: pair(s, 8)}
	return d, d.Year >= 1910 && d.Year < 2200 && pair(s, 2) < 100 && d.exists()
}

// A Stamp is a time on a date.
type Stamp struct {
	Date    Date
	Seconds int64
	Zoned   bool
	Offset  int64
}

// PlainStamp reads a plain date and a plain clock, which Z or a zone such as +02:00 may follow.
func PlainStamp(s string) (t Stamp, ok bool) {
	if len(s) < 16 || s[10] != 'T' && s[10] != ' ' {
		return t, false
	}
	clock := s[11:]
	if zone := len(clock) - 6; zone >= 5 && (clock[zone] == '+' || clock[zone] == '-') {
		offset, ok := PlainClock(clock[zone+1:])
		if !ok || offset.Seconds > 14*Hour {
			return t, false
		}
		if t.Zoned, t.Offset = true, offset.Seconds; clock[zone] == '-' {
			t.Offset = -t.Offset
		}
		clock = clock[:zone]
	} else if clock[len(clock)-1] == 'Z' {
		t.Zoned, clock = true, clock[:len(clock)-1]
	}
	c, clockOK := PlainClock(clock)
	t.Date, ok = PlainDate(s[:10])
	t.Seconds = c.Seconds
	return t, ok && clockOK
}

// plainMoment reads a plain stamp or a plain clock.
func plainMoment(s string) (m Moment, ok bool) {
	if t, ok := PlainStamp(s); ok {
		return Moment{Clock: Clock{Seconds: t.Seconds, Padded: s[11] == '0'}, HasClock: true, Date: t.Date, Zoned: t.Zoned, Offset: t.Offset}, true
	}
	m.Clock, m.HasClock = PlainClock(s)
	return m, m.HasClock
}
