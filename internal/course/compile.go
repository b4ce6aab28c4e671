package course

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"pivotlab/examples"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/internal/skill"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
)

// A Page is a screen of a lesson, with everything on it computed.
type Page struct {
	Title    string
	Line     int
	Prose    []Text
	Question *quiz.Question // nil if it asks none
	Why      Text           // said once the question is answered
	// Skill is what the question tests. ComesBackFresh tells that its drill takes the question's place once the answer has been shown.
	Skill          skill.Skill
	ComesBackFresh bool
	// Again, unless nil, is the question with other numbers. It comes back in place of the drill.
	Again    *Page
	Exercise []skill.Skill // to be shown without help, if the page sets an exercise
	Look     view.Options  // of its drills

	Walk     *walk.Walk      // nil before the first problem
	Path     []*simplex.Step // from the problem to the page's step
	Moment   simplex.Moment
	Exhibits []Exhibit
}

// mostPivots bounds the work that a lesson can ask for.
const mostPivots = 5000

// A compiler carries the problem, the method and the place in the walk from page to page.
type compiler struct {
	mistakes
	setup walk.Setup
	skill skill.Skill
	at    passage
	show  passage
	walk  *walk.Walk
	steps []*simplex.Step
}

// Compile runs the engine for every page. The error joins an [*lpfile.Error] for each mistake.
func (s *Script) Compile() ([]*Page, error) {
	c := &compiler{mistakes: mistakes{file: s.File}}
	var pages []*Page
	for _, page := range s.pages {
		pages = append(pages, c.compile(page))
	}
	return pages, errors.Join(c.list...)
}

func (c *compiler) compile(script scriptPage) *Page {
	page := &Page{Title: script.text, Line: script.line}
	changed := false
	for _, d := range script.directives {
		isSetting, err := c.set(d)
		changed = changed || isSetting
		if err != nil {
			c.add(d.line, err.Error())
		}
	}
	if changed && c.setup.File != nil {
		c.prepare(script.line)
	}
	if c.walk != nil {
		c.locate(page)
	}
	env := environment{page, c.steps}
	for _, p := range script.prose {
		page.Prose = append(page.Prose, c.prose(env, p))
	}
	c.mark(page, script)
	c.exhibit(env)
	c.ask(env, script)
	c.assignSkills(page, script)
	if script.again != nil {
		page.Again = c.compileAgain(*script.again, page)
	}
	return page
}

// compileAgain makes a question's second form, whose settings do not last. Unless it has hints, it recalls the first.
func (c *compiler) compileAgain(script scriptPage, first *Page) *Page {
	aside := *c
	page := aside.compile(script)
	c.mistakes = aside.mistakes
	if len(script.all(askWord)) == 0 {
		c.add(script.line, "@again is followed by the question with other numbers; add its words and @ask")
	}
	if q := page.Question; q != nil && len(q.Hints) == 0 && first.Question != nil {
		q.Hints = []Text{Sentences(Words("The first time, the question was:"), first.Question.Prompt, first.Question.Worked(), first.Why)}
	}
	return page
}

// WithSecondForms returns the pages, each followed by its [Page.Again] if it has one.
func WithSecondForms(pages []*Page) []*Page {
	var all []*Page
	for _, page := range pages {
		if all = append(all, page); page.Again != nil {
			all = append(all, page.Again)
		}
	}
	return all
}

// set applies a directive that lasts beyond its page, and reports whether it changes the walk.
func (c *compiler) set(d directive) (changes bool, err error) {
	switch d.keyword {
	case problemWord:
		c.setup, c.at, c.walk = walk.Setup{Name: cmp.Or(d.text, "lesson")}, passage{d.line, simplex.Stated.String()}, nil
		c.show = passage{d.line, Primal.String()}
		c.setup.File, err = c.readProblem(d)
	case absWord:
		c.setup.Abs, err = walk.Choose(d.text, lp.AbsMethods())
	case freeWord:
		c.setup.Free, err = walk.Choose(d.text, lp.FreeMethods())
	case startWord:
		c.setup.Start, err = walk.Choose(d.text, simplex.Starts())
	case ruleWord:
		c.setup.Rule, err = walk.Choose(d.text, simplex.Rules())
	case viewWord:
		c.setup.View, err = walk.Choose(d.text, view.Modes())
	case notationWord:
		var chosen notation.Notation
		chosen, err = walk.Choose(d.text, notation.All())
		c.setup = c.setup.InNotation(chosen)
	case basisWord:
		c.setup.Basis, c.setup.BasisIsTyped = append([]string{}, walk.SplitList(d.text)...), true
	case pivotsWord:
		c.setup.Pivots, c.setup.PivotsAreTyped = walk.SplitList(d.text), true
	case skillWord:
		c.skill, err = walk.Choose(d.text, append(skill.All(), skill.None))
		return false, err
	case showWord:
		c.show = d.passage
		return false, nil
	case atWord:
		c.at = d.passage
		return false, nil
	default:
		return false, nil
	}
	return true, err
}

// readProblem takes the indented lines, an example, or a file beside the lesson.
func (c *compiler) readProblem(d directive) (*lpfile.File, error) {
	text, isExample := examples.Text(d.text)
	data := []byte(text)
	switch {
	case len(d.body) > 0:
		data = []byte(strings.Join(d.body, "\n"))
	case !isExample && !filepath.IsLocal(d.text):
		return nil, errors.New("name an example or a file in the lesson's folder, or write the problem on indented lines")
	case !isExample:
		var err error
		if data, err = walk.ReadFile(filepath.Join(filepath.Dir(c.file), d.text)); err != nil {
			return nil, fmt.Errorf("%w%s", err, walk.ExampleAdvice(d.text))
		}
	}
	file, err := lpfile.Read(d.text, data, lpfile.Auto)
	if mistake, ok := errors.AsType[*lpfile.Error](err); ok && len(d.body) > 0 {
		c.add(d.line+mistake.Line, mistake.Message)
		return nil, nil
	}
	return file, err
}

func (c *compiler) prepare(line int) {
	var err error
	if c.walk, err = c.setup.Prepare(); err != nil {
		c.add(line, err.Error())
		return
	}
	c.walk.Plan.MaxPivots = mostPivots
	c.steps = slices.Collect(c.walk.Steps(context.Background()))
}

// locate finds the step that @at names: "end", or a kind of step and which of them, as in "pivot 2".
func (c *compiler) locate(page *Page) {
	kind, count, _ := strings.Cut(c.at.text, " ")
	seen := 0
	k := slices.IndexFunc(c.steps, func(s *simplex.Step) bool {
		if isNamed(s.Kind, kind) {
			seen++
		}
		return seen > 0 && strconv.Itoa(seen) == cmp.Or(count, "1")
	})
	if k < 0 {
		var kinds []string
		for _, s := range c.steps {
			if s.Kind != simplex.Pivoted && !slices.Contains(kinds, s.Kind.String()) {
				kinds = append(kinds, s.Kind.String())
			}
		}
		c.add(c.at.line, fmt.Sprintf("this walk has no step %q; it has %s, end, and pivot N up to %d", c.at.text, strings.Join(kinds, ", "), c.steps[len(c.steps)-1].Pivots))
		c.at.text, k = simplex.Stated.String(), 0
	}
	page.Walk, page.Path, page.Moment = c.walk, c.steps[:k+1], simplex.At(c.steps[k], c.setup.Rule)
}

// isNamed reports whether @at means a kind of step by a word. Any return to a basis answers to "cycle".
func isNamed(kind simplex.Kind, word string) bool {
	switch word {
	case "end":
		return kind.IsFinal()
	case simplex.Cycled.String():
		return kind == simplex.Cycled || kind == simplex.Returned
	}
	return kind.String() == word
}

// mark points at the choices that the walk makes next, or at nothing.
func (c *compiler) mark(page *Page, script scriptPage) {
	for _, d := range script.all(markWord) {
		m, found := environment{page, c.steps}.nextChoice()
		switch {
		case d.text == "none":
			page.Moment = simplex.Unmarked(page.Moment.Step)
		case !found:
			c.add(d.line, "no pivot follows this step; use @at to go to one that has a pivot ahead")
		case d.text == "first":
			page.Moment = m
			page.Moment.Beat, page.Moment.Second = simplex.FirstChoice, simplex.None
		case d.text == "both":
			page.Moment = m
		default:
			c.add(d.line, `write "@mark first" for the first choice of the next pivot, "@mark both", or "@mark none"`)
		}
	}
}

// An environment is what a page's formulas and questions can refer to.
type environment struct {
	*Page
	steps []*simplex.Step // the whole walk
}

// next returns the step after the page's, or nil.
func (e environment) next() *simplex.Step {
	if e.Walk == nil || len(e.Path) == len(e.steps) {
		return nil
	}
	return e.steps[len(e.Path)]
}

func (e environment) nextChoice() (simplex.Moment, bool) {
	if e.next() == nil {
		return simplex.Moment{}, false
	}
	return simplex.Between(e.Moment.Step, e.next(), e.Moment.Rule)
}
