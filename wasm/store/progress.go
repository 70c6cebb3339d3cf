package store

import "strings"

// progressKey holds the progress of the latest exercises, the newest first, one to a line.
const (
	progressKey  = "arcclique:progress"
	maxExercises = 40
)

// isFor reports whether a line, whose second field names its exercise, is for this one.
func isFor(line, exercise string) bool {
	_, rest, _ := strings.Cut(line, ":")
	return strings.HasPrefix(rest, exercise+":")
}

// Progress returns the progress that is kept for an exercise, or "".
func (s *Store) Progress(exercise string) string {
	for line := range strings.SplitSeq(s.Storage.Get(progressKey), "\n") {
		if isFor(line, exercise) {
			return line
		}
	}
	return ""
}

// KeepProgress stores an exercise's progress, and forgets the oldest if there are too many.
func (s *Store) KeepProgress(exercise, text string) error {
	lines := []string{text}
	for line := range strings.SplitSeq(s.Storage.Get(progressKey), "\n") {
		if line != "" && !isFor(line, exercise) && len(lines) < maxExercises {
			lines = append(lines, line)
		}
	}
	return s.Storage.Set(progressKey, strings.Join(lines, "\n"))
}
