package lpfile

import (
	"iter"
	"strings"
)

// A field is a piece of a file that is read by lines and cells, with its place.
type field struct {
	text string
	at   int
}

func (s *source) lines() iter.Seq[field] {
	return func(yield func(field) bool) {
		for number, at := range s.starts {
			if !yield(field{s.line(number + 1), at}) {
				return
			}
		}
	}
}

// slice returns the part between two byte columns, without blanks around it.
func (f field) slice(from, to int) field {
	from, to = min(from, len(f.text)), min(to, len(f.text))
	text := strings.TrimLeft(f.text[from:to], " \t")
	return field{strings.TrimRight(text, " \t"), f.at + to - len(text)}
}

// words splits a field at blanks.
func (f field) words() []field {
	var words []field
	for rest := f.slice(0, len(f.text)); rest.text != ""; {
		end := strings.IndexAny(rest.text, " \t")
		if end < 0 {
			end = len(rest.text)
		}
		words, rest = append(words, field{rest.text[:end], rest.at}), rest.slice(end, len(rest.text))
	}
	return words
}
