package table

import "strings"

// This file tells what kind of text was given, before it is taken as a table.

// unwrap removes what editors and chats put round a text. Lines keep their numbers.
func unwrap(text string) string {
	const fence = "```"
	text = strings.TrimRight(strings.TrimLeft(text, "\ufeff"), "\x1a\x00")
	inner, fenced := strings.CutSuffix(strings.TrimSpace(text), fence)
	if end := strings.IndexAny(inner, "\r\n"); fenced && strings.HasPrefix(inner, fence) && end > 0 {
		return text[:strings.Index(text, fence)] + inner[end:]
	}
	return text
}

// isJSON reports whether trimmed text is meant as JSON. It looks past comments,
// so that they are refused as JSON and not as a table.
func isJSON(text string) bool {
	for strings.HasPrefix(text, "//") {
		_, text, _ = strings.Cut(text, "\n")
		text = strings.TrimSpace(text)
	}
	inner, listed := strings.CutPrefix(text, "[")
	inner = strings.TrimSpace(inner)
	if rest, ok := strings.CutPrefix(inner, "{"); ok {
		// A table may open with a name in braces.
		name, after, _ := strings.Cut(rest, "}")
		return listed || after == "" || strings.ContainsAny(name, "\":\r\n")
	}
	return listed && (inner == "]" || strings.HasPrefix(inner, "["))
}

func isMarkup(text string) bool {
	head := strings.ToLower(text[:min(len(text), 9)])
	return head == "<!doctype" || strings.HasPrefix(head, "<?xml") || strings.HasPrefix(head, "<html") || strings.HasPrefix(head, "<svg")
}
