package lpfile

import (
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"pivotlab/internal/lp"
	"pivotlab/rational"
)

// parseNumber reads a number in its plain spelling.
func (s *source) parseNumber(text string, at int) rational.Number {
	x, err := rational.Parse(text)
	if err != nil {
		s.fail(at, err.Error())
	}
	return x
}

// checkSize keeps arithmetic on a file's numbers from growing without end.
func (s *source) checkSize(x rational.Number, at int) rational.Number {
	if x.Bits() > maxBits {
		s.fail(at, "these numbers work out to one that is past the limit of 400 digits; use smaller ones")
	}
	return x
}

// number takes a number token.
func (p *parser) number() rational.Number {
	at, t := p.place(), p.take()
	text := p.spelling(t)
	if last, size := utf8.DecodeLastRuneInString(text); size > 1 {
		fraction := strings.Replace(norm.NFKC.String(string(last)), "⁄", "/", 1)
		return p.parseNumber("0"+text[:len(text)-size], at).Add(p.parseNumber(fraction, at))
	}
	if text[0] == '\\' {
		parts := latexFraction().FindStringSubmatch(text)
		return p.parseNumber(parts[1]+"/"+parts[2], at)
	}
	if p.inList && strings.Contains(text, ",") {
		p.fail(at, "this comma could be a decimal comma or part two expressions; put a blank after it, or use a decimal point")
	}
	if p.dialect.textbook && strings.HasSuffix(text, ".000") && dottedGroup().MatchString(text) {
		p.note(`A number like "10.000" was read with a decimal point, not a mark for thousands.`)
	}
	if strings.ContainsAny(text, "eE") {
		p.exponents = append(p.exponents, t)
	}
	return p.parseNumber(p.commas.plain(p.draft, text, at), at)
}

// checkExponents refuses 3e1 in a file that has a variable e1.
func (p *parser) checkExponents() {
	for _, t := range p.exponents {
		text := p.spelling(t)
		split := strings.IndexAny(text, "eE")
		hidden := text[split:]
		if strings.ContainsAny(hidden, "+-") {
			hidden = hidden[:1]
		}
		if p.isVariable(hidden) {
			p.fail(int(t.start), fmt.Sprintf("%s could be one number or a multiple of the variable %s; write %s*%s, or the number in full",
				quote(text), hidden, text[:split], text[split:]))
		}
	}
}

// numberCommas reads 4,7 and 900,000, and holds a file to one of the two habits.
type numberCommas struct {
	decimal, grouped, dotted string // the first number seen of each habit
	alwaysDecimal            bool   // as in a table whose cells are parted by semicolons
}

var (
	groupedNumber = lazyPattern(`^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$`)
	dottedGroup   = lazyPattern(`^[-+]?[1-9]\d{0,2}\.\d{3}$`)
)

// plain returns a number's text with a decimal point and no commas.
func (c *numberCommas) plain(d *draft, text string, at int) string {
	plain := text
	switch {
	case !strings.Contains(text, ","):
		if strings.Contains(text, ".") && dottedGroup().MatchString(text) && c.dotted == "" {
			if c.dotted = text; c.alwaysDecimal {
				d.noteAt(at, quote(text)+" was read with a decimal point, not a mark for thousands.")
			}
		}
		c.check(d, at)
		return text
	case groupedNumber().MatchString(text) && (!c.alwaysDecimal || strings.Count(text, ",")+strings.Count(text, ".") > 1):
		plain = strings.ReplaceAll(text, ",", "")
		if c.grouped == "" {
			c.grouped = text
			d.noteAt(at, fmt.Sprintf("%s was read as %s, with commas marking thousands.", quote(text), plain))
		}
	case strings.Count(text, ",") == 1 && !strings.Contains(text, "."):
		plain = strings.Replace(text, ",", ".", 1)
		if c.decimal == "" {
			c.decimal = text
			d.noteAt(at, fmt.Sprintf("%s was read as %s, with a decimal comma.", quote(text), quote(plain)))
		}
	default:
		d.fail(at, quote(text)+" is not one number; write it like 1234.5, with a blank after any comma that parts two things")
	}
	c.check(d, at)
	return plain
}

func (c *numberCommas) check(d *draft, at int) {
	if unclear := cmp.Or(c.grouped, c.dotted); c.decimal != "" && unclear != "" {
		d.fail(at, fmt.Sprintf("%s has a decimal comma, so the mark in %s could set off decimals or thousands; use points for decimals and no marks for thousands", quote(c.decimal), quote(unclear)))
	}
}

func isInfinity(word string) bool {
	return word == "inf" || word == "infinity" || word == "infty" || word == "∞"
}

// A limit is a number or an infinity, as a bound may be.
type limit struct {
	value    rational.Number
	infinite int // the sign of an infinity
}

// inBound applies the habit of solvers' files, in whose bounds 1e30 is infinity.
func (l limit) inBound() limit {
	if l.value.Bits() > 64 && l.value.Abs().Cmp(rational.PowerOfTen(30)) >= 0 {
		return limit{infinite: l.value.Sign()}
	}
	return l
}

// setBound makes one end of an interval, or both for Equal, the limit.
func (s *source) setBound(r *lp.Interval, relation lp.Relation, l limit, at int) {
	bound := lp.Bound{Value: l.value, Finite: l.infinite == 0}
	if relation != lp.AtMost && l.infinite > 0 || relation != lp.AtLeast && l.infinite < 0 {
		s.fail(at, "no number satisfies this infinite bound; check its sign")
	}
	if relation != lp.AtMost {
		r.Low = bound
	}
	if relation != lp.AtLeast {
		r.High = bound
	}
}

// atInfinity reports whether an infinity, signed or not, is at hand.
func (p *parser) atInfinity() bool {
	return isInfinity(p.word(0)) || p.peek().isSign() && isInfinity(p.word(1))
}

// limit takes a signed number, fraction or infinity.
func (p *parser) limit() limit {
	sign := p.signs()
	if isInfinity(p.word(0)) {
		p.take()
		return limit{infinite: sign.Sign()}
	}
	if p.peek().kind != numberToken {
		p.expected("a number", "put the variables on the left and one number on the right")
	}
	x := p.number()
	if p.peek().kind == slashToken && p.ahead(1).kind == numberToken {
		p.take()
		at := p.place()
		x = x.Mul(p.reciprocal(p.number(), at))
	}
	return limit{value: x.Mul(sign)}
}

func (p *parser) reciprocal(x rational.Number, at int) rational.Number {
	if x.IsZero() {
		p.fail(at, "this divides by zero; change the denominator")
	}
	return x.Inv()
}

// noteRaisedPoint tells of a "·" just taken between two digits, where some countries print a decimal point.
func (p *parser) noteRaisedPoint() {
	if dot := p.tokens[p.at-1]; p.spelling(dot) == "·" && !dot.spaced && p.tokens[p.at-2].kind == numberToken && p.peek().kind == numberToken && !p.peek().spaced {
		p.noteAt(int(dot.start), `"·" between two numbers was read as times. If it is a decimal point, write "." in its place.`)
	}
}
