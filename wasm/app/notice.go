package app

// A Notice is a message that floats over the page.
type Notice struct {
	Text string
	Bad  bool

	lasting bool // it stays through edits
}

func (s *State) fail(text string) {
	s.Display.Notice = Notice{Text: Sentence(text), Bad: true}
	s.do(Emit{Event: "error", Message: s.Display.Notice.Text})
}

func (s *State) clearNotice() {
	if !s.Display.Notice.lasting {
		s.Display.Notice = Notice{}
	}
}

// Sentence turns an error's text into a sentence.
func Sentence(text string) string {
	if text == "" {
		return ""
	}
	if c := text[0]; c >= 'a' && c <= 'z' {
		text = string(c-'a'+'A') + text[1:]
	}
	if text[len(text)-1] != '.' {
		text += "."
	}
	return text
}
