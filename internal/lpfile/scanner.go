package lpfile

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

type tokenKind uint8

const (
	endToken tokenKind = iota
	numberToken
	nameToken
	plusToken
	minusToken
	timesToken
	slashToken
	openToken
	closeToken
	atMostToken
	atLeastToken
	equalToken
	colonToken
	commaToken
	semicolonToken
	stopToken
	ellipsisToken
	arrowToken
	barToken
	powerToken
	otherToken
)

type token struct {
	start, end int32
	kind       tokenKind
	first      bool // on its line
	spaced     bool // after a blank
}

func (t token) isRelation() bool { return atMostToken <= t.kind && t.kind <= equalToken }

func (t token) isSign() bool { return t.kind == plusToken || t.kind == minusToken }

// A dialect is how one format spells comments and names.
type dialect struct {
	lineComments  []string
	blockComments bool   // /* … */
	nameStart     string // punctuation that may begin a name
	nameRest      string // punctuation that may stand inside one
	textbook      bool   // LaTeX, subscripts, ½ and commas in numbers
}

// symbols lists longer spellings before their prefixes.
var symbols = []struct {
	text string
	kind tokenKind
}{
	{"+", plusToken}, {"-->", arrowToken}, {"->", arrowToken}, {"-", minusToken},
	{"<=", atMostToken}, {"=<", atMostToken}, {"< =", atMostToken}, {"<>", otherToken}, {"<", atMostToken},
	{">=", atLeastToken}, {"=>", atLeastToken}, {"> =", atLeastToken}, {">", atLeastToken},
	{"==", equalToken}, {"=", equalToken}, {"!=", otherToken},
	{"**", powerToken}, {"*", timesToken}, {"/", slashToken}, {"(", openToken}, {")", closeToken},
	{":", colonToken}, {",", commaToken}, {";", semicolonToken}, {"|", barToken}, {"^", powerToken},
	{"...", ellipsisToken}, {". . .", ellipsisToken}, {"..", ellipsisToken}, {".", stopToken},
	{"≤", atMostToken}, {"⩽", atMostToken}, {"≦", atMostToken}, {"≥", atLeastToken}, {"⩾", atLeastToken}, {"≧", atLeastToken},
	{"−", minusToken}, {"–", minusToken}, {"—", minusToken}, {"‐", minusToken}, {"‑", minusToken}, {"‒", minusToken},
	{"·", timesToken}, {"⋅", timesToken}, {"×", timesToken}, {"∗", timesToken}, {"∙", timesToken},
	{"⁄", slashToken}, {"∕", slashToken}, {"÷", slashToken}, {"∣", barToken},
	{"…", ellipsisToken}, {"⋯", ellipsisToken}, {"→", arrowToken}, {"²", powerToken}, {"³", powerToken}, {"∞", nameToken},
}

var latexSymbols = map[string]tokenKind{
	"le": atMostToken, "leq": atMostToken, "leqslant": atMostToken,
	"ge": atLeastToken, "geq": atLeastToken, "geqslant": atLeastToken,
	"cdot": timesToken, "times": timesToken, "to": arrowToken, "rightarrow": arrowToken,
	"dots": ellipsisToken, "ldots": ellipsisToken, "cdots": ellipsisToken,
	"max": nameToken, "min": nameToken, "infty": nameToken, "forall": nameToken,
}

const vulgarFractions = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"

// A lazyPattern is compiled when first used, which keeps start-up quick.
func lazyPattern(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

var (
	latexSpacing  = lazyPattern(`^(\\(begin|end)\{[a-z*]+\}(\{[lcr]+\})?|\\(q?quad|left|right)\b|\\(text|mbox|mathrm|textrm)\{|\\[\\,;: !\[\]]|[&$}~])`)
	latexFraction = lazyPattern(`^\\[dt]?frac\{(\d+)\}\{(\d+)\}`)
	nameIndex     = lazyPattern(`^(\[[\pL\d_,]{1,60}\]|\([\d,]{1,20}\))`)
	nameSubscript = lazyPattern(`^\{[\pL\d, ]{1,20}\}`)
)

// scan splits the whole source into tokens. Characters that belong nowhere
// become otherTokens, since they may stand in a line of prose.
func (d dialect) scan(src *source) []token {
	var tokens []token
	first, spaced := true, true
	for at := 0; at < len(src.text); {
		rest := src.text[at:]
		if skip := d.blank(src, at); skip > 0 {
			first, spaced = first || rest[0] == '\n', true
			at += skip
			continue
		}
		kind, length := d.next(rest)
		tokens = append(tokens, token{int32(at), int32(at + length), kind, first, spaced})
		first, spaced = false, false
		at += length
	}
	return tokens
}

// blank returns the length of the space or comment at a place.
func (d dialect) blank(src *source, at int) int {
	rest := src.text[at:]
	if rest[0] == ' ' || rest[0] == '\t' || rest[0] == '\n' {
		return 1
	}
	for _, mark := range d.lineComments {
		if strings.HasPrefix(rest, mark) {
			comment, _, _ := strings.Cut(rest, "\n")
			return len(comment)
		}
	}
	if d.blockComments && strings.HasPrefix(rest, "/*") {
		length := strings.Index(rest[2:], "*/")
		if length < 0 {
			src.fail(at, "this comment never ends; close it with */")
		}
		return length + 4
	}
	if d.textbook && strings.IndexByte(`\&$}~`, rest[0]) >= 0 {
		return len(latexSpacing().FindString(rest[:min(len(rest), 80)]))
	}
	return 0
}

func (d dialect) next(rest string) (tokenKind, int) {
	if length := d.numberLength(rest); length > 0 {
		return numberToken, length
	}
	r, size := utf8.DecodeRuneInString(rest)
	if unicode.IsLetter(r) || r == '_' || strings.ContainsRune(d.nameStart, r) {
		if _, isCall := operations[rest[:min(len(rest), 3)]]; isCall && d.textbook && strings.HasPrefix(rest[3:], "(") {
			return nameToken, 3
		}
		return nameToken, size + d.nameLength(rest[size:])
	}
	for _, s := range symbols {
		if strings.HasPrefix(rest, s.text) {
			return s.kind, len(s.text)
		}
	}
	if d.textbook && r == '\\' {
		if fraction := latexFraction().FindString(rest[:min(len(rest), 80)]); fraction != "" {
			return numberToken, len(fraction)
		}
		word := rest[1 : len(rest)-len(strings.TrimLeft(rest[1:], "abcdefghijklmnopqrstuvwxyz"))]
		if kind, known := latexSymbols[word]; known {
			return kind, 1 + len(word)
		}
		return otherToken, 1 + len(word)
	}
	return otherToken, size
}

func digitsAt(text string, at int) int {
	n := 0
	for at+n < len(text) && '0' <= text[at+n] && text[at+n] <= '9' {
		n++
	}
	return n
}

func (d dialect) numberLength(text string) int {
	n := digitsAt(text, 0)
	for d.textbook && n > 0 && strings.HasPrefix(text[n:], ",") && digitsAt(text, n+1) > 0 {
		n += 1 + digitsAt(text, n+1)
	}
	if r, size := utf8.DecodeRuneInString(text[n:]); d.textbook && r > unicode.MaxASCII && strings.ContainsRune(vulgarFractions, r) {
		return n + size
	}
	if strings.HasPrefix(text[n:], ".") && !strings.HasPrefix(text[n:], "..") && n+digitsAt(text, n+1) > 0 {
		n += 1 + digitsAt(text, n+1)
	}
	if n > 0 && n+1 < len(text) && text[n]|0x20 == 'e' {
		at := n + 1
		if text[at] == '+' || text[at] == '-' {
			at++
		}
		if digits := digitsAt(text, at); digits > 0 {
			n = at + digits
		}
	}
	return n
}

func isSubscript(r rune) bool { return '₀' <= r && r <= '₉' || r == 'ᵢ' || r == 'ⱼ' }

// nameLength measures what follows the first character of a name.
func (d dialect) nameLength(text string) int {
	n := len(text) - len(strings.TrimLeftFunc(text, func(r rune) bool {
		return unicode.IsLetter(r) || '0' <= r && r <= '9' || r == '_' || unicode.IsMark(r) ||
			strings.ContainsRune(d.nameRest, r) || d.textbook && isSubscript(r)
	}))
	if !d.textbook || n == len(text) {
		return n
	}
	window := text[n:min(len(text), n+80)]
	switch {
	case text[n] == '{' && n > 0 && text[n-1] == '_':
		n += len(nameSubscript().FindString(window))
	case text[n] == '[' || text[n] == '(':
		n += len(nameIndex().FindString(window))
	}
	return len(text) - len(strings.TrimLeft(text[n:], "'"))
}
