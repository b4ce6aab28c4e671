// Package glossary holds the course's technical terms with their meanings, and finds them in a text.
package glossary

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"pivotlab/lessons"
)

// An Entry explains one term.
type Entry struct {
	Term, Meaning string
	Forms         []Form // the term itself comes first
}

// A Form is one way to write a term.
type Form struct {
	Text       string
	IsEveryday bool // it has a plain meaning too
	words      []string
}

// All returns the entries in alphabetical order. They must not be changed.
var All = sync.OnceValue(func() []*Entry {
	var entries []*Entry
	for line := range strings.Lines(lessons.Glossary()) {
		switch text := strings.TrimSpace(line); {
		case text == "" || line[0] == '#':
		case line[0] == ' ':
			entries[len(entries)-1].Meaning = text
		default:
			entries = append(entries, newEntry(text))
		}
	}
	return entries
})

func newEntry(forms string) *Entry {
	e := &Entry{}
	for form := range strings.SplitSeq(forms, ", ") {
		text, isEveryday := strings.CutPrefix(form, "~")
		e.Forms = append(e.Forms, Form{text, isEveryday, wordsOf(text)})
	}
	e.Term = e.Forms[0].Text
	return e
}

func wordsOf(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsNumber(r) && r != '∞' })
}

func (f Form) begins(words []string) bool {
	same := func(word, own string) bool { return word == own || strings.TrimSuffix(word, "s") == own }
	return len(words) >= len(f.words) && slices.EqualFunc(words[:len(f.words)], f.words, same)
}

// A Use is a term as a text has it.
type Use struct {
	*Entry
	Form Form
}

// Uses returns the terms of a text in order. A term within a longer one, as "dual" in "dual simplex", does not count.
func Uses(text string) []Use {
	var uses []Use
	for words := wordsOf(text); len(words) > 0; {
		var longest Use
		for _, e := range All() {
			for _, form := range e.Forms {
				if len(form.words) > len(longest.Form.words) && form.begins(words) {
					longest = Use{e, form}
				}
			}
		}
		if longest.Entry != nil {
			uses = append(uses, longest)
		}
		words = words[max(len(longest.Form.words), 1):]
	}
	return uses
}

// Search returns the entries with a form that begins as the query does, then those that hold its words elsewhere in a form, then in their meaning.
func Search(query string) []*Entry {
	wanted := strings.Join(wordsOf(query), " ")
	var first, named, mentioned []*Entry
	for _, e := range All() {
		forms := ""
		for _, form := range e.Forms {
			forms += "| " + strings.Join(form.words, " ") + "s "
		}
		switch {
		case strings.Contains(forms, "| "+wanted):
			first = append(first, e)
		case strings.Contains(forms, " "+wanted):
			named = append(named, e)
		case strings.Contains(" "+strings.Join(wordsOf(e.Meaning), " "), " "+wanted):
			mentioned = append(mentioned, e)
		}
	}
	return slices.Concat(first, named, mentioned)
}
