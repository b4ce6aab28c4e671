// Package markup holds text, grids and documents apart from any medium, and
// lays them out for a terminal, for Markdown and for LaTeX.
package markup

import (
	"slices"
	"strconv"
	"strings"
)

// A Kind tells what a span is, and so how each medium spells it.
type Kind uint8

// The kinds.
const (
	WordsKind  Kind = iota // our own words
	UserKind               // a user's label or comment, which stays as it is
	NameKind               // a variable, such as x1
	NumberKind             // such as -7/5, or ≈0.667
	SymbolKind             // operators and brackets
)

// A Tone is the part that a span plays. A theme gives each its look.
type Tone uint8

// The tones.
const (
	Normal Tone = iota
	Strong
	Muted
	Good
	Bad
	Accent
)

// A Highlight is a background.
type Highlight uint8

// The highlights.
const (
	Unlit    Highlight = iota
	Band               // the chosen row or column
	Selected           // the pivot element, or the item under the cursor
)

// A Span is a piece of text of one kind and look.
type Span struct {
	Text      string
	Kind      Kind
	Tone      Tone
	Highlight Highlight
	Hue       int // if not 0, the number of the colour that a variable keeps
}

// Text is a run of spans. Treat it as read-only.
type Text []Span

// Words returns plain words.
func Words(s string) Text { return Text{{Text: s}} }

// User returns a user's own text. A tab has no width of its own, so it becomes a blank.
func User(s string) Text { return Text{{Text: strings.ReplaceAll(s, "\t", " "), Kind: UserKind}} }

// Name returns a variable's name in a colour of its own, or in none for hue 0.
func Name(s string, hue int) Text { return Text{{Text: s, Kind: NameKind, Hue: hue}} }

// Number returns a number that is already spelled out.
func Number(s string) Text { return Text{{Text: s, Kind: NumberKind}} }

// Count returns a small whole number.
func Count(n int) Text { return Words(strconv.Itoa(n)) }

// Counted returns "1 row" or "3 rows".
func Counted(n int, noun string) Text {
	if n != 1 {
		noun += "s"
	}
	return Words(strconv.Itoa(n) + " " + noun)
}

// Symbol returns operators or brackets.
func Symbol(s string) Text { return Text{{Text: s, Kind: SymbolKind}} }

// Space returns n blanks.
func Space(n int) Text { return Words(strings.Repeat(" ", max(n, 0))) }

// Cat joins texts.
func Cat(parts ...Text) Text { return slices.Concat(parts...) }

// F fills each {} in a template with the next part. A piece of the template
// that holds only operators is mathematics.
func F(template string, parts ...Text) Text {
	text, k := make(Text, 0, spanCount(parts)+len(parts)+1), 0
	for piece := range strings.SplitSeq(template, "{}") {
		if k > 0 {
			text = append(text, parts[k-1]...)
		}
		k++
		switch {
		case piece == "":
		case piece != " " && strings.Trim(piece, " =+−×÷≤≥()←·/") == "":
			text = append(text, Span{Text: piece, Kind: SymbolKind})
		default:
			text = append(text, Span{Text: piece})
		}
	}
	return slices.Clip(text)
}

func spanCount(parts []Text) int {
	count := 0
	for _, part := range parts {
		count += len(part)
	}
	return count
}

// Join puts the separator between those parts that are not empty.
func Join(separator Text, parts ...Text) Text {
	var text Text
	for _, part := range parts {
		if len(text) > 0 && len(part) > 0 {
			text = append(text, separator...)
		}
		text = append(text, part...)
	}
	return text
}

// Sentences joins sentences into a paragraph.
func Sentences(sentences ...Text) Text { return Join(Words(" "), sentences...) }

// Commas joins parts with commas.
func Commas(parts ...Text) Text { return Join(Words(", "), parts...) }

// List returns "a, b and c" for the n items. Of more than most it names the
// first few and counts the rest, without making them.
func List(n, most int, item func(k int) Text) Text {
	var parts []Text
	for k := range min(n, most) {
		if k == most-1 && n > most {
			parts = append(parts, F("{} more", Count(n-k)))
		} else {
			parts = append(parts, item(k))
		}
	}
	if len(parts) < 2 {
		return Cat(parts...)
	}
	return F("{} and {}", Commas(parts[:len(parts)-1]...), parts[len(parts)-1])
}

// In returns t in a tone. Variables keep their colours.
func (t Text) In(tone Tone) Text {
	toned := slices.Clone(t)
	for k := range toned {
		toned[k].Tone = tone
	}
	return toned
}

// Lit returns t on a background.
func (t Text) Lit(highlight Highlight) Text {
	lit := slices.Clone(t)
	for k := range lit {
		lit[k].Highlight = highlight
	}
	return lit
}

// String returns t in plain Unicode.
func (t Text) String() string { return Plain.String(t) }

// Either returns t, or the fallback if t is empty.
func Either(t, fallback Text) Text {
	if len(t) == 0 {
		return fallback
	}
	return t
}
