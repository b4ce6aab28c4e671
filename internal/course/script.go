// Package course reads, checks and keeps track of lessons. docs/lessons.md gives the format.
package course

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"pivotlab/internal/lpfile"
	"pivotlab/internal/walk"
)

// Header begins every lesson file, followed by the format's version.
const Header = "pivotlab lesson"

// The versions of the format. The second adds directives and questions, and changes none.
const firstVersion, formatVersion = "1", "2"

// A Script is a lesson file that is well formed. Nothing in it has been computed yet.
type Script struct {
	File   string
	Source string
	Title  string
	pages  []scriptPage
}

type scriptPage struct {
	passage    // its title
	directives []directive
	prose      []passage
	again      *scriptPage // what follows @again
}

// A passage is text with the line on which it begins.
type passage struct {
	line int
	text string
}

type directive struct {
	passage
	keyword keyword
	body    []string // the indented lines after it
}

type keyword string

// The keywords.
const (
	problemWord  keyword = "problem"
	absWord      keyword = "abs"
	freeWord     keyword = "free"
	startWord    keyword = "start"
	ruleWord     keyword = "rule"
	viewWord     keyword = "view"
	notationWord keyword = "notation"
	basisWord    keyword = "basis"
	pivotsWord   keyword = "pivots"
	atWord       keyword = "at"
	markWord     keyword = "mark"
	showWord     keyword = "show"
	skillWord    keyword = "skill"
	exerciseWord keyword = "exercise"
	askWord      keyword = "ask"
	rightWord    keyword = "right"
	wrongWord    keyword = "wrong"
	slipWord     keyword = "slip"
	hintWord     keyword = "hint"
	whyWord      keyword = "why"
	againWord    keyword = "again"
)

var keywords = []keyword{
	problemWord, absWord, freeWord, startWord, ruleWord, viewWord, notationWord, basisWord, pivotsWord, atWord, markWord, showWord,
	skillWord, exerciseWord, askWord, rightWord, wrongWord, slipWord, hintWord, whyWord, againWord,
}

// answerWords belong to a question. Their text may go on over indented lines.
var answerWords = []keyword{rightWord, wrongWord, slipWord, hintWord, whyWord}

func (k keyword) String() string { return string(k) }

// whole returns a directive's text with the lines that continue it.
func (d directive) whole() passage {
	return passage{d.line, strings.Join(append([]string{d.text}, d.body...), " ")}
}

// mistakes gathers what is wrong with a file, so that all of it can be told at once.
type mistakes struct {
	file string
	list []error
}

func (m *mistakes) add(line int, message string) {
	const most = 50
	if len(m.list) < most {
		m.list = append(m.list, &lpfile.Error{File: m.file, Line: line, Column: 1, Message: message})
	}
}

// IsLesson reports whether a decoded file says that it is a lesson.
func IsLesson(text string) bool { return strings.HasPrefix(strings.TrimSpace(text), Header) }

// Parse reads the form of a lesson. The error joins an [*lpfile.Error] for each mistake.
func Parse(file string, data []byte) (*Script, error) {
	doc, err := lpfile.NewDocument(file, data)
	if err != nil {
		return nil, err
	}
	text := doc.Text
	p := parser{Script: &Script{File: file, Source: text}, mistakes: mistakes{file: file}}
	for number, line := range strings.Split(text, "\n") {
		p.readLine(passage{number + 1, strings.TrimRight(line, " \t")})
	}
	switch {
	case !p.begun:
		p.add(1, fmt.Sprintf("the file is empty; begin a lesson with the line %q", Header+" "+formatVersion))
	case p.Title == "":
		p.add(1, `the lesson has no title; add a line like "= Pivoting" before its first page`)
	case len(p.pages) == 0:
		p.add(1, `the lesson has no page; begin each with a line like "== Who enters"`)
	}
	return p.Script, errors.Join(p.list...)
}

type parser struct {
	*Script
	mistakes
	begun bool
	open  *string   // the paragraph that a further line continues
	body  *[]string // of the directive that an indented line continues
}

func (p *parser) readLine(line passage) {
	text := strings.TrimSpace(line.text)
	open, body := p.open, p.body
	p.open, p.body = nil, nil
	switch indented := text != line.text; {
	case text == "":
	case !p.begun:
		p.begun = true
		if version, found := strings.CutPrefix(text, Header+" "); !found {
			p.add(line.line, fmt.Sprintf("this is not a lesson; one begins with the line %q", Header+" "+formatVersion))
		} else if version != firstVersion && version != formatVersion {
			p.add(line.line, fmt.Sprintf("this pivotlab reads lessons of version %s and %s, not %s; install a newer one", firstVersion, formatVersion, version))
		}
	case indented && body != nil:
		*body, p.body = append(*body, text), body
	case strings.HasPrefix(line.text, "#"):
		p.open, p.body = open, body
	case strings.HasPrefix(line.text, "== "):
		p.beginPage(passage{line.line, strings.TrimSpace(text[2:])})
	case strings.HasPrefix(line.text, "= ") && p.Title == "":
		p.Title = strings.TrimSpace(text[1:])
	case len(p.pages) == 0:
		p.add(line.line, `this stands before the first page; begin one with a line like "== Who enters"`)
	case strings.HasPrefix(line.text, "@"):
		p.readDirective(line)
	case open != nil && !indented:
		*open, p.open = *open+" "+text, open
	default:
		page := p.page()
		page.prose = append(page.prose, line)
		if !indented {
			p.open = &page.prose[len(page.prose)-1].text
		}
	}
}

func (p *parser) beginPage(title passage) {
	const mostPages = 200
	switch {
	case len(p.pages) == mostPages:
		p.add(title.line, "this is past the limit of 200 pages; split the lesson")
		return
	case slices.ContainsFunc(p.pages, func(page scriptPage) bool { return page.text == title.text }):
		p.add(title.line, "another page has this title, and progress is kept by title; change one of them")
	}
	p.pages = append(p.pages, scriptPage{passage: title})
}

// page returns the page that is being read, or its second form.
func (p *parser) page() *scriptPage {
	last := &p.pages[len(p.pages)-1]
	return cmp.Or(last.again, last)
}

func (p *parser) beginAgain(line passage) {
	last := &p.pages[len(p.pages)-1]
	if last.again != nil || len(last.all(askWord)) == 0 {
		p.add(line.line, "@again stands once on a page, below its question; move it or remove it")
	}
	last.again = &scriptPage{passage: passage{line.line, last.text}}
}

func (p *parser) readDirective(line passage) {
	word, rest, _ := strings.Cut(strings.ReplaceAll(line.text[1:], "\t", " "), " ")
	known, err := walk.Choose(word, keywords)
	if err != nil {
		p.add(line.line, fmt.Sprintf("@%s is not a directive; %v", word, err))
		p.body = &[]string{}
		return
	}
	if known == againWord {
		p.beginAgain(line)
		return
	}
	page := p.page()
	page.directives = append(page.directives, directive{passage: passage{line.line, strings.TrimSpace(rest)}, keyword: known})
	if known == problemWord || slices.Contains(answerWords, known) {
		p.body = &page.directives[len(page.directives)-1].body
	}
}

func (p scriptPage) all(k keyword) []directive {
	return slices.DeleteFunc(slices.Clone(p.directives), func(d directive) bool { return d.keyword != k })
}

// Titles returns the title of each page.
func (s *Script) Titles() []string {
	titles := make([]string, len(s.pages))
	for k, page := range s.pages {
		titles[k] = page.text
	}
	return titles
}

// Questions returns the titles of the pages that ask one, or set an exercise.
func (s *Script) Questions() []string {
	var titles []string
	for _, page := range s.pages {
		if len(page.all(askWord))+len(page.all(exerciseWord)) > 0 {
			titles = append(titles, page.text)
		}
	}
	return titles
}
