package app

// This file has what the app does about languages. The language itself is no part of the state: a Text is translated as it is shown.

// LanguageMenu offers the languages.
const LanguageMenu Menu = "language"

// SetLanguage takes a language's code.
const SetLanguage Action = "language"

// ChooseLanguage has the page change its language, and remember it.
type ChooseLanguage struct{ Code string }

func (ChooseLanguage) effect() {}

// Translated says that texts are now shown in another language, in which the other pages have these addresses.
type Translated struct{ Lesson, Teacher string }

func (m Translated) apply(s *State) {
	s.Config.Lesson, s.Config.Teacher = m.Lesson, m.Teacher
	s.Display.arranged = -1 // the dial's labels have other widths
	if s.Dialog.Open == EmbedDialog {
		s.embed(s.Dialog.Shared.Mode)
	}
}
