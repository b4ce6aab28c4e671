package markup

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// latexEscapes keeps every character of a user's text a character, in the fonts that any LaTeX has.
// The dollar is upright because the italic font has a pound sign in its place.
var latexEscapes = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\textup{\symbol{36}}`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\^{}`, '~': `\~{}`, '<': `\ensuremath{<}`, '>': `\ensuremath{>}`, '|': `\ensuremath{|}`, '"': `\texttt{"}`, '`': "\\`{}",
	'[': `{[}`, ']': `{]}`, '*': `{*}`, '\t': " ", '\u00a0': "~", '█': `\rule{0.5em}{1.4ex}`, '≠': `\ensuremath{\ne}`,
	'ß': `\ss{}`, 'ø': `\o{}`, 'Ø': `\O{}`, 'æ': `\ae{}`, 'Æ': `\AE{}`, 'œ': `\oe{}`, 'Œ': `\OE{}`, 'ł': `\l{}`, 'Ł': `\L{}`,
	'’': "'", '‘': "`{}", '“': "``", '”': "''", '—': "---", '–': "--",
}

var latexAccents = map[rune]string{
	'\u0300': "`", '\u0301': "'", '\u0302': "^", '\u0303': "~", '\u0304': "=", '\u0306': "u", '\u0307': ".",
	'\u0308': `"`, '\u030a': "r", '\u030b': "H", '\u030c': "v", '\u0327': "c", '\u0323': "d",
}

// The Greek letters as mathematics, in the order of Unicode, which has a gap after the capital rho.
var (
	smallGreek = strings.Fields(`\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi
		o \pi \rho \varsigma \sigma \tau \upsilon \phi \chi \psi \omega`)
	capitalGreek = strings.Fields(`\mathrm{A} \mathrm{B} \Gamma \Delta \mathrm{E} \mathrm{Z} \mathrm{H} \Theta \mathrm{I} \mathrm{K}
		\Lambda \mathrm{M} \mathrm{N} \Xi \mathrm{O} \Pi \mathrm{P} - \Sigma \mathrm{T} \Upsilon \Phi \mathrm{X} \Psi \Omega`)
)

// pdflatex reads these characters as they are: the first in any font encoding, the second only in T1.
const (
	pdflatexSigns = "¡¢£¤¥¦§¨©ª¬®¯°³´µ¶¸º¼½¾¿ıȘșȚț€™‰†‡•№"
	pdflatexInT1  = "ĄąĘęĮįŲųǪǫÐðÞþĐđŊŋ«»„‚"
)

// beyondPdflatex reports whether a character in LaTeX source needs a Unicode engine.
func beyondPdflatex(r rune) bool {
	return r >= utf8.RuneSelf && !strings.ContainsRune(pdflatexSigns+pdflatexInT1, r)
}

// latexWords spells text for text mode. What pdflatex cannot set stays as it is.
func latexWords(text string) string {
	text = norm.NFC.String(text)
	// Greek prose has accents that need a Unicode engine anyway, and then all its letters should match.
	isGreekProse := strings.ContainsFunc(text, func(r rune) bool { return unicode.Is(unicode.Greek, r) && latexCharacter(r) == string(r) })
	var b strings.Builder
	for _, r := range text {
		if isGreekProse && unicode.Is(unicode.Greek, r) {
			b.WriteRune(r)
		} else {
			b.WriteString(latexCharacter(r))
		}
	}
	return b.String()
}

func latexCharacter(r rune) string {
	switch escape, found := latexEscapes[r]; {
	case found:
		return escape
	case r < utf8.RuneSelf:
		return string(r)
	case !unicode.IsGraphic(r): // no font has it, and a terminal might obey it
		return fmt.Sprintf(`\texttt{U+%04X}`, r)
	case glyphSpellings[r].latex != "":
		return `\ensuremath{` + glyphSpellings[r].latex + `}`
	case 'α' <= r && r <= 'ω':
		return `\ensuremath{` + smallGreek[r-'α'] + `}`
	case 'Α' <= r && r <= 'Ω':
		return `\ensuremath{` + capitalGreek[r-'Α'] + `}`
	case '₀' <= r && r <= '₉':
		return fmt.Sprintf(`\ensuremath{{}_%d}`, r-'₀')
	case strings.ContainsRune(pdflatexInT1, r):
		return `\pivotlabletter{` + string(r) + `}`
	}
	parts := []rune(norm.NFD.String(string(r)))
	if len(parts) == 2 && parts[0] < utf8.RuneSelf && latexAccents[parts[1]] != "" {
		return fmt.Sprintf(`\%s{%c}`, latexAccents[parts[1]], parts[0])
	}
	return string(r)
}
