package course

import (
	"errors"
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
)

var (
	// notable matches a formula in braces, a point, an operator between blanks, a numbered name, a minus sign and a star.
	notable = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`\{[^}]*\}?|\(-?\d[\d/]*(?:, -?\d[\d/]*)+\)| (?:<=|>=|[-+=<>×÷·]) |<=|>=|\d*[A-Za-zε]{1,2}\d+'*|(?:^|[ (])-[\dA-Za-z]|\*`)
	})
	typeset = strings.NewReplacer("<=", "≤", ">=", "≥", "-", "−")
)

// prose turns a paragraph into text: formulas are computed, variables get their colours, and *this* is bold.
func (c *compiler) prose(env environment, p passage) Text {
	var text Text
	tone, rest := Normal, strings.TrimSpace(p.text)
	for rest != "" {
		found := notable().FindStringIndex(rest)
		if found == nil {
			return append(text, User(rest).In(tone)...)
		}
		before, match := rest[:found[0]], rest[found[0]:found[1]]
		piece := Text(nil)
		switch {
		case match == "*":
		case match[0] == '{':
			piece = c.computed(env, passage{p.line, match})
		case strings.Trim(match, " <>=+-×÷·") == "", strings.HasSuffix(match, ")"):
			piece = Symbol(typeset.Replace(match))
		case strings.Contains(match, "-"):
			lead, _, _ := strings.Cut(match, "-")
			piece, found[1] = Cat(User(lead), Symbol("−")), found[1]-1
		case endsInLetter(before):
			piece = User(match)
		default:
			name := strings.TrimLeft(match, "0123456789")
			piece = Cat(User(match[:len(match)-len(name)]), env.name(name))
		}
		text, rest = Cat(text, Cat(User(before), piece).In(tone)), rest[found[1]:]
		if match == "*" {
			tone = Strong - tone
		}
	}
	return text
}

func endsInLetter(text string) bool {
	last, _ := utf8.DecodeLastRuneInString(text)
	return unicode.IsLetter(last)
}

func (c *compiler) computed(env environment, braced passage) Text {
	formula, closed := strings.CutSuffix(braced.text[1:], "}")
	formula, isDecimal := strings.CutPrefix(formula, decimalPrefix)
	value, _, err := env.evaluate(formula)
	if !closed {
		err = errors.New(`this "{" is never closed; end the formula with "}"`)
	}
	if err != nil {
		c.add(braced.line, err.Error())
	}
	return notation.Numbers{AsDecimals: isDecimal, InFull: true}.Amount(value)
}

// name gives a variable of the page's problem, or its dual partner, its colour.
func (e environment) name(name string) Text {
	if e.Walk != nil {
		r := e.Walk.Display
		if v := r.Lookup(name); v != simplex.None {
			return r.Var(v)
		}
		if v := r.Form.Find(name, r.Form.PartnerName); v != simplex.None {
			return r.Partner(v)
		}
	}
	return Name(name, 0)
}
