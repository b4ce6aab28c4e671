package markup

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// Glyphs is a choice of characters for a terminal.
type Glyphs int8

// The choices.
const (
	Plain    Glyphs = iota // x1 and a hyphen for minus, which can be typed and searched for
	Typeset                // x₁ and a true minus sign
	FullSize               // x1 and a true minus sign, for the back of a room
	ASCII
)

// A glyphSpelling stands in for a glyph where that cannot be used as it is.
type glyphSpelling struct{ ascii, latex string }

// glyphSpellings is the one table of the glyphs that the program writes.
var glyphSpellings = map[rune]glyphSpelling{
	'−': {"-", "-"}, '≤': {"<=", `\le `}, '≥': {">=", `\ge `}, '×': {"*", `\times `}, '÷': {"/", `\div `},
	'≈': {"~", `\approx `}, '∞': {"inf", `\infty `}, '·': {"*", `\cdot `}, '∙': {"-", `\cdot `}, '±': {"+-", `\pm `},
	'←': {"<-", `\leftarrow `}, '→': {"->", `\rightarrow `}, '↑': {"^", `\uparrow `}, '↓': {"v", `\downarrow `},
	'′': {"'", "'"}, '″': {"''", "''"}, '²': {"^2", "{}^2"}, 'ⁿ': {"^n", "{}^n"}, '⁻': {"^-", "{}^{-}"}, '¹': {"1", "{}^{1}"},
	'ᵀ': {"^T", "{}^{T}"},
	'Σ': {"sum ", `\Sigma `}, 'ε': {"eps", `\varepsilon `}, 'ζ': {"zeta", `\zeta `}, 'ξ': {"xi", `\xi `},
	'η': {"eta", `\eta `}, 'θ': {"theta", `\theta `}, 'Δ': {"Delta", `\Delta `},
	'▼': {"v", `\downarrow `}, '▽': {"?", `\circ `}, '◀': {"<", `\leftarrow `}, '◁': {"?", `\circ `},
	'▶': {">", `\rightarrow `}, '▲': {"^", `\uparrow `}, '‹': {"<", "<"}, '›': {">", ">"},
	'●': {"@", `\bullet `}, '○': {"o", `\circ `}, '◆': {"X", `\diamond `}, '★': {"#", `\star `},
	'▬': {"*", ""}, '╌': {"~", ""}, '✓': {"+", `\surd `}, '✗': {"x", `\times `},
	'…': {"~", `\ldots `}, '–': {"-", "-"}, '█': {"#", ""},
	'─': {"-", ""}, '│': {"|", ""}, '┼': {"+", ""}, '├': {"+", ""}, '┤': {"+", ""},
	'╭': {"+", ""}, '╮': {"+", ""}, '╰': {"+", ""}, '╯': {"+", ""}, '└': {"`", ""},
}

func isASCII(s string) bool {
	for k := range len(s) {
		if s[k] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// Spell returns a span's text in these glyphs. Spelling it again changes nothing.
func (g Glyphs) Spell(s Span) string {
	text := s.Text
	switch {
	case g == ASCII:
		return toASCII(text)
	case s.Kind == UserKind:
		return text
	case g == Plain:
		return strings.ReplaceAll(text, "−", "-")
	case s.Kind == NumberKind:
		return strings.ReplaceAll(text, "-", "−")
	case s.Kind == NameKind && g == Typeset:
		return subscripted(text)
	}
	return text
}

func toASCII(text string) string {
	if isASCII(text) {
		return text
	}
	var b strings.Builder
	for _, r := range text {
		switch spelling, found := glyphSpellings[r]; {
		case r < utf8.RuneSelf:
			b.WriteRune(r)
		case found:
			b.WriteString(spelling.ascii)
		default:
			fmt.Fprintf(&b, `\u%04x`, r)
		}
	}
	return b.String()
}

// splitName parts x12' into x, 12 and '. A name of more than two letters keeps its digits.
func splitName(name string) (stem, index, primes string) {
	bare := strings.TrimRight(name, "'")
	stem = strings.TrimRightFunc(bare, func(r rune) bool { return '0' <= r && r <= '9' })
	if n := utf8.RuneCountInString(stem); n == 0 || n > 2 {
		stem = bare
	}
	return stem, bare[len(stem):], name[len(bare):]
}

func subscripted(name string) string {
	stem, index, primes := splitName(name)
	spelled := append(make([]byte, 0, 32), stem...)
	for _, digit := range index {
		spelled = utf8.AppendRune(spelled, digit-'0'+'₀')
	}
	return string(spelled) + strings.ReplaceAll(strings.ReplaceAll(primes, "''", "″"), "'", "′")
}

// String returns t in these glyphs, without colour.
func (g Glyphs) String(t Text) string {
	var b strings.Builder
	for _, s := range t {
		b.WriteString(g.Spell(s))
	}
	return b.String()
}
