package markup

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

func latexName(name string) string {
	stem, index, primes := splitName(name)
	switch r, size := utf8.DecodeRuneInString(stem); {
	case size == len(stem) && r < utf8.RuneSelf && unicode.IsLetter(r):
	case size == len(stem) && glyphSpellings[r].latex != "":
		stem = glyphSpellings[r].latex
	default:
		stem = `\mbox{\itshape ` + latexWords(stem) + `}`
	}
	if index != "" {
		index = "_{" + index + "}"
	}
	return "{" + stem + index + primes + "}"
}

func latexNumber(number string) string {
	if rounded, found := strings.CutPrefix(number, "≈"); found {
		return `{\approx}` + latexNumber(rounded)
	}
	if size, negative := strings.CutPrefix(number, "-"); negative {
		return "-" + latexNumber(size)
	}
	if top, bottom, isFraction := strings.Cut(number, "/"); isFraction {
		return `\frac{` + top + `}{` + bottom + `}`
	}
	if digits, exponent, found := strings.Cut(number, "e"); found {
		return digits + `\cdot 10^{` + exponent + `}`
	}
	return number
}

// latexMath writes a span of mathematics, without the marks that open and close a formula.
func latexMath(s Span) string {
	switch s.Kind {
	case NameKind:
		return latexName(s.Text)
	case NumberKind:
		return latexNumber(s.Text)
	default:
		var b strings.Builder
		for _, r := range s.Text {
			if spelling, found := glyphSpellings[r]; found {
				b.WriteString(spelling.latex)
			} else {
				b.WriteRune(r)
			}
		}
		return strings.ReplaceAll(strings.ReplaceAll(b.String(), "{}^{-}{}^{1}", "^{-1}"), "|", `\vert `)
	}
}

func isMath(s Span) bool { return s.Kind != WordsKind && s.Kind != UserKind }

// runs yields the stretches of t that are all mathematics or all words.
func runs(t Text) iter.Seq2[bool, Text] {
	return func(yield func(bool, Text) bool) {
		for len(t) > 0 {
			n := 1
			for n < len(t) && isMath(t[n]) == isMath(t[0]) {
				n++
			}
			if !yield(isMath(t[0]), t[:n]) {
				return
			}
			t = t[n:]
		}
	}
}

// longestUnbroken is about the most characters that fit a line of the page.
const longestUnbroken = 40

// LaTeX returns t for use in text mode.
func LaTeX(t Text) string {
	var b strings.Builder
	for math, run := range runs(t) {
		if !math {
			for _, s := range run {
				b.WriteString(breakable(s.Text, latexWords, `\allowbreak{}`))
			}
			continue
		}
		switch first := run[0].Text; {
		case strings.HasPrefix(first, " "): // a formula drops its blanks
			b.WriteString(" $")
		case strings.HasSuffix(first, " "): // a term's sign stays a binary one
			b.WriteString("${}")
		default:
			b.WriteString("$")
		}
		for _, s := range run {
			if s.Kind != SymbolKind && len(s.Text) > longestUnbroken {
				boxed := func(part string) string { return `\mbox{` + latexWords(part) + `}` }
				b.WriteString(breakable(s.Text, boxed, `\allowbreak `))
			} else {
				b.WriteString(latexMath(s))
			}
		}
		b.WriteString("{}$")
		if len(run) > 1 && strings.HasSuffix(run[len(run)-1].Text, " ") {
			b.WriteString(" ")
		}
	}
	return strings.ReplaceAll(b.String(), `\ensuremath{{}^{-}}\ensuremath{{}^{1}}`, `\ensuremath{^{-1}}`)
}

// breakable lets a very long word or number break, so that it stays on the page.
func breakable(text string, spell func(string) string, opportunity string) string {
	var b, unbroken strings.Builder
	for word := range strings.SplitAfterSeq(text, " ") {
		if utf8.RuneCountInString(word) <= longestUnbroken {
			unbroken.WriteString(word)
			continue
		}
		if unbroken.Len() > 0 {
			b.WriteString(spell(unbroken.String()))
			unbroken.Reset()
		}
		for part := range slices.Chunk([]rune(word), 5) {
			b.WriteString(spell(string(part)) + opportunity)
		}
	}
	return b.String() + spell(unbroken.String())
}
