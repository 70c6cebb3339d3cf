package spell

import (
	"cmp"
	"strings"

	"github.com/arcclique/arcclique/internal/scene"
)

// The sixteen points from north, in English letters.
var compassPoints = strings.Fields("n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw")

// direction reads a point of the compass such as SSE, or a longitude such as 170W or 12°30'E.
func (d Dialect) direction(s string) (scene.Number, bool) {
	if d.Wary || len(s) > 30 {
		return 0, false
	}
	s = Fold(s)
	first, last := strings.IndexAny(s, "0123456789"), strings.LastIndexAny(s, "0123456789")
	if first < 0 {
		letters := d.compassLetters(s)
		for k, point := range compassPoints {
			if letters == point {
				return scene.Number(k) * 45 * scene.One / 2, true
			}
		}
		return 0, false
	}
	size, ok := d.angle(s[first : last+1])
	switch side := d.compassLetters(s[:first] + strings.TrimLeft(s[last+1:], `°º˚'′"″ `)); {
	case !ok || strings.Contains(s, "-"):
		return 0, false
	case side == "w":
		return -size, true
	default:
		return size, side == "e"
	}
}

// compassLetters turns "south-west" and "SO" into English letters. It returns "" for other text.
func (d Dialect) compassLetters(s string) string {
	s = strings.ReplaceAll(strings.ReplaceAll(s, " ", ""), "-", "")
	return cmp.Or(lettersIn(cmp.Or(d.Language, English()), s), lettersIn(English(), s))
}

func lettersIn(l *Language, s string) (letters string) {
	for s != "" {
		longest, letter := "", ""
		for k, names := range l.things["compass"] {
			for _, name := range names {
				if len(name) > len(longest) && strings.HasPrefix(s, name) {
					longest, letter = name, "nesw"[k:k+1]
				}
			}
		}
		if longest == "" {
			return ""
		}
		s, letters = s[len(longest):], letters+letter
	}
	return letters
}

// angle reads degrees, which minutes and seconds may follow.
func (d Dialect) angle(s string) (total scene.Number, ok bool) {
	parts := strings.FieldsFunc(s, func(r rune) bool { return strings.ContainsRune(`°º˚'′"″ `, r) })
	share := scene.Number(1)
	for k, part := range parts {
		n, _, err := d.Number(part)
		if err != nil || k > 2 || n > 360*scene.One || k > 0 && n >= 60*scene.One {
			return 0, false
		}
		total, share = total+(n+share/2)/share, share*60
	}
	return total, true
}
