package widget

// An Attempt is an answer that was given, or a request for a hint. It is stored with unsaved work.
type Attempt struct {
	Hint   bool   `json:"hint,omitempty"`
	Option int    `json:"option,omitempty"` // from 1
	Text   string `json:"text,omitempty"`
}

// Attempts returns what has been tried so far.
func (a *Asker) Attempts() []Attempt {
	if a == nil {
		return nil
	}
	return a.attempts
}

// Repeat makes attempts again, and reports whether they all fit the question.
func (a *Asker) Repeat(attempts []Attempt) bool {
	for _, attempt := range attempts {
		switch {
		case !a.Open(), attempt.Option < 0, attempt.Option > len(a.Question.Options):
			return false
		case attempt.Hint:
			a.hint()
		default:
			a.chosen = attempt.Option - 1
			a.SetDraft(attempt.Text)
			a.submit()
		}
	}
	return true
}

// Draft returns what has been typed for an open question.
func (a *Asker) Draft() string {
	if !a.Typing() {
		return ""
	}
	return a.field.Text()
}

// SetDraft replaces what has been typed for an open question.
func (a *Asker) SetDraft(text string) {
	if a.Typing() {
		a.field.lines = []string{""}
		a.field.MoveTo(0, 0)
		a.field.insert(text)
		a.field.history = nil
	}
}
