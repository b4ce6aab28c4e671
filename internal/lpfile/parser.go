package lpfile

import (
	"slices"
	"strings"

	"pivotlab/internal/lp"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A parser reads tokens into a draft. The formats that write algebra share it.
type parser struct {
	*draft
	dialect     dialect
	tokens      []token
	at          int // the next token
	depth       int
	closing     tokenKind // of the innermost bracket or bar
	inList      bool      // commas part arguments here
	inObjective bool
	constants   map[string]rational.Number // names that stand for numbers

	// isKeyword tells whether the name at hand ends an expression.
	isKeyword func() bool
	// sideBySide makes terms with no sign between them a sum, as lp_solve does.
	sideBySide bool
	commas     numberCommas
	exponents  []token // numbers such as 3e1, which might hide a variable
}

func newParser(d *draft, dialect dialect) *parser {
	return &parser{draft: d, dialect: dialect, tokens: dialect.scan(d.source), isKeyword: func() bool { return false }}
}

// ahead returns the token n places on, or an endToken just after the last.
func (p *parser) ahead(n int) token {
	if p.at+n < len(p.tokens) {
		return p.tokens[p.at+n]
	}
	end := token{first: true}
	if len(p.tokens) > 0 {
		end.start = p.tokens[len(p.tokens)-1].end
	}
	end.end = end.start
	return end
}

func (p *parser) peek() token { return p.ahead(0) }

func (p *parser) place() int { return int(p.peek().start) }

func (p *parser) take() token {
	t := p.peek()
	p.at = min(p.at+1, len(p.tokens))
	return t
}

func (p *parser) done() bool { return p.at == len(p.tokens) }

func (p *parser) accept(kind tokenKind) bool {
	if p.peek().kind != kind {
		return false
	}
	p.take()
	return true
}

func (p *parser) spelling(t token) string { return p.text[t.start:t.end] }

// word returns the name n places on in lower case, or "" if no name stands there.
func (p *parser) word(n int) string {
	if t := p.ahead(n); t.kind == nameToken {
		return strings.ToLower(strings.TrimPrefix(p.spelling(t), `\`))
	}
	return ""
}

func (p *parser) acceptWord(words ...string) bool {
	return slices.Contains(words, p.word(0)) && p.accept(nameToken)
}

// expected fails at the next token, saying what belongs there.
func (p *parser) expected(what, remedy string) {
	t := p.peek()
	switch text := p.spelling(t); {
	case t.kind == endToken:
		p.fail(p.place(), what+" is missing here; "+remedy)
	case text == "!=" || text == "<>" || text == "≠":
		p.fail(p.place(), "a linear program cannot say that two things differ; use <=, >= or =")
	default:
		p.fail(p.place(), what+" should come here, not "+quote(text)+"; "+remedy)
	}
}

func (p *parser) relation() lp.Relation {
	if !p.peek().isRelation() {
		p.expected("<=, >= or =", "write a row like 2x1 + x2 <= 10")
	}
	return [...]lp.Relation{lp.AtMost, lp.AtLeast, lp.Equal}[p.take().kind-atMostToken]
}

func direction(word string) (sense linear.Sense, found bool) {
	switch word {
	case "max", "maximize", "maximise", "maximum":
		return linear.Maximize, true
	case "min", "minimize", "minimise", "minimum":
		return linear.Minimize, true
	}
	return 0, false
}

const missingDirection = `the problem states no direction; begin the objective with "max" or "min"`

// introLength counts the tokens of "subject to" or its like at hand.
func (p *parser) introLength() int {
	switch word := p.word(0); {
	case word == "subject" && p.word(1) == "to", word == "such" && p.word(1) == "that":
		return 2
	case word == "st" || word == "s.t." || word == "s.t" || word == "st.":
		return 1
	case word == "s" && p.ahead(1).kind == stopToken && p.word(2) == "t":
		return 3
	}
	return 0
}

func (p *parser) acceptIntro() bool {
	length := p.introLength()
	p.at += length
	if length > 0 {
		p.accept(stopToken)
		p.accept(colonToken)
	}
	return length > 0
}

// name takes a name token and returns the name in its plain spelling.
func (p *parser) name() string {
	if p.peek().kind != nameToken {
		p.expected("a variable's name", "write one like x1")
	}
	name := p.spelling(p.take())
	if p.dialect.textbook {
		return plainName(name)
	}
	return name
}

func (p *parser) namedVariable() linear.Var {
	at := p.place()
	return p.variable(p.name(), at)
}

// plainName spells x₁, x_1 and x_{1} as x1.
func plainName(name string) string {
	if stem, index, braced := strings.Cut(name, "_{"); braced {
		name = stem + "_" + strings.NewReplacer("}", "", " ", "", ",", "_").Replace(index)
	}
	name = strings.Map(func(r rune) rune {
		switch {
		case r == 'ᵢ':
			return 'i'
		case r == 'ⱼ':
			return 'j'
		case isSubscript(r):
			return '0' + r - '₀'
		case r == '′':
			return '\''
		}
		return r
	}, name)
	stem, index, found := strings.Cut(name, "_")
	if digits := strings.TrimRight(index, "'"); found && len([]rune(stem)) == 1 && digits != "" && digitsAt(digits, 0) == len(digits) {
		return stem + index
	}
	return name
}
