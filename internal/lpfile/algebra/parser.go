// Package algebra parses sums, numbers and comparisons into a draft. The textbook
// form, CPLEX LP, lp_solve LP and LINDO share it.
package algebra

import (
	"slices"
	"strings"

	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile/draft"
	"pivotlab/internal/lpfile/keyword"
	"pivotlab/internal/lpfile/scan"
	"pivotlab/internal/lpfile/source"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A Parser reads tokens into a draft. The formats that write algebra share it.
type Parser struct {
	*draft.Draft
	dialect     scan.Dialect
	Tokens      []scan.Token
	Cursor      int // the next token
	depth       int
	closing     scan.Kind // of the innermost bracket or bar
	inList      bool      // commas part arguments here
	InObjective bool
	Constants   map[string]rational.Number // names that stand for numbers
	// HasNoRows tells that the text is one expression.
	HasNoRows bool

	// IsKeyword tells whether the name at hand ends an expression.
	IsKeyword func() bool
	// SideBySide makes terms with no sign between them a sum, as lp_solve does.
	SideBySide bool
	Commas     draft.Commas
	exponents  []scan.Token // numbers such as 3e1, which might hide a variable
}

// NewParser scans the source of a draft.
func NewParser(d *draft.Draft, dialect scan.Dialect) *Parser {
	return &Parser{Draft: d, dialect: dialect, Tokens: dialect.Scan(d.Source), IsKeyword: func() bool { return false }}
}

// Ahead returns the token n places on, or an End token just after the last.
func (p *Parser) Ahead(n int) scan.Token {
	if p.Cursor+n < len(p.Tokens) {
		return p.Tokens[p.Cursor+n]
	}
	end := scan.Token{StartsLine: true}
	if len(p.Tokens) > 0 {
		end.Start = p.Tokens[len(p.Tokens)-1].End
	}
	end.End = end.Start
	return end
}

// Peek returns the next token.
func (p *Parser) Peek() scan.Token { return p.Ahead(0) }

// Sees reports whether the next tokens are of these kinds, in this order.
func (p *Parser) Sees(kinds ...scan.Kind) bool {
	for n, kind := range kinds {
		if p.Ahead(n).Kind != kind {
			return false
		}
	}
	return true
}

// Place returns where the next token begins.
func (p *Parser) Place() int { return int(p.Peek().Start) }

// Take returns the next token and moves past it.
func (p *Parser) Take() scan.Token {
	t := p.Peek()
	p.Cursor = min(p.Cursor+1, len(p.Tokens))
	return t
}

// Done reports whether no token is left.
func (p *Parser) Done() bool { return p.Cursor == len(p.Tokens) }

// InBrackets reports whether a bracket or bar is open.
func (p *Parser) InBrackets() bool { return p.depth > 0 }

// RestOfLine returns the next few tokens, as far as they are on this line.
func (p *Parser) RestOfLine() []scan.Token {
	const most = 2 * draft.MaxVariables
	n := 1
	for n < most && !p.Ahead(n).StartsLine {
		n++
	}
	return p.Tokens[p.Cursor:min(p.Cursor+n, len(p.Tokens))]
}

// Accept takes the next token if it is of this kind.
func (p *Parser) Accept(kind scan.Kind) bool {
	if !p.Sees(kind) {
		return false
	}
	p.Take()
	return true
}

// Spelling returns a token as it was written.
func (p *Parser) Spelling(t scan.Token) string { return p.Text[t.Start:t.End] }

// Word returns the name n places on in lower case, or "" if no name stands there.
func (p *Parser) Word(n int) string {
	if t := p.Ahead(n); t.Kind == scan.Name {
		return strings.ToLower(p.Spelling(t))
	}
	return ""
}

// AcceptWord takes the next token if it is one of these words.
func (p *Parser) AcceptWord(words ...string) bool {
	return slices.Contains(words, p.Word(0)) && p.Accept(scan.Name)
}

// Expected fails at the next token, saying what belongs there.
func (p *Parser) Expected(what, remedy string) {
	t := p.Peek()
	switch text := p.Spelling(t); {
	case t.Kind == scan.End:
		p.Fail(p.Place(), what+" is missing here; "+remedy)
	case text == "!=" || text == "<>" || text == "≠":
		p.Fail(p.Place(), "a linear program cannot say that two things differ; use <=, >= or =")
	default:
		p.Fail(p.Place(), what+" should come here, not "+source.Quote(text)+"; "+remedy)
	}
}

// TakeRelation takes <=, >= or =.
func (p *Parser) TakeRelation() lp.Relation {
	if !p.Peek().IsRelation() {
		p.Expected("<=, >= or =", "write a row like 2x1 + x2 <= 10")
	}
	return p.Take().Relation()
}

// MissingDirection is the message for a problem without max or min.
const MissingDirection = `the problem states no direction; begin the objective with "max" or "min"` + OrGiveSense

// OrGiveSense ends the refusal of a text that lacks only its direction.
const OrGiveSense = ", or give it with --sense"

// IntroLength counts the tokens of "subject to" or its like at hand.
func (p *Parser) IntroLength() int {
	switch word := p.Word(0); {
	case word == "":
	case keyword.IsSubjectTo(word):
		return 1
	case p.Word(1) != "" && keyword.IsSubjectTo(word+" "+p.Word(1)):
		return 2
	case p.Ahead(1).Kind == scan.Stop && keyword.IsSubjectTo(word+"."+p.Word(2)):
		return 3
	}
	return 0
}

// AcceptIntro takes "subject to" or its like, if that is at hand.
func (p *Parser) AcceptIntro() bool {
	length := p.IntroLength()
	p.Cursor += length
	if length > 0 {
		p.Accept(scan.Stop)
		p.Accept(scan.Colon)
	}
	return length > 0
}

// TakeName takes a name token and returns the name in its plain spelling.
func (p *Parser) TakeName() string {
	if !p.Sees(scan.Name) {
		p.Expected("a variable's name", "write one like x1")
	}
	name := p.Spelling(p.Take())
	if p.dialect.Textbook {
		return scan.PlainName(name)
	}
	return name
}

// TakeVariable takes a name and returns its variable, which may be new.
func (p *Parser) TakeVariable() linear.Var {
	at := p.Place()
	return p.Mention(p.TakeName(), at)
}
