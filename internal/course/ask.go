package course

import (
	"cmp"
	"errors"
	"fmt"
	"hash/fnv"
	"slices"
	"strings"

	"pivotlab/internal/formulation"
	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
)

// ask makes the page's question. Its last paragraph is the question's wording.
func (c *compiler) ask(env environment, script scriptPage) {
	asks := script.all(askWord)
	if len(asks) == 0 {
		for _, d := range script.directives {
			if slices.Contains(answerWords, d.keyword) {
				c.add(d.line, "this belongs to a question, but the page asks none; add @ask")
			}
		}
		return
	}
	if len(asks) > 1 || len(env.Prose) == 0 {
		c.add(asks[len(asks)-1].line, "a page asks one question, in the words of its last paragraph")
		return
	}
	q, err := c.question(env, asks[0], script)
	if err != nil {
		c.add(asks[0].line, err.Error())
		return
	}
	last := len(env.Prose) - 1
	env.Question, q.Prompt, env.Prose = q, env.Prose[last], env.Prose[:last]
	var hints []Text
	for _, d := range script.all(hintWord) {
		hints = append(hints, c.prose(env, d.whole()))
	}
	q.AddHints(hints)
	for _, d := range script.all(whyWord) {
		env.Why = Sentences(env.Why, c.prose(env, d.whole()))
	}
}

func (c *compiler) question(env environment, ask directive, script scriptPage) (*quiz.Question, error) {
	kind, argument, _ := strings.Cut(ask.text, " ")
	switch kind {
	case "choice":
		return c.choice(env, script)
	case "number":
		return c.number(env, argument, script)
	case "enter", "leave", "verdict", "row", "model", "standard-form", "dual", "table", "range", "cut":
	default:
		return nil, errors.New("a question is one of: enter, leave, verdict, row NAME, number FORMULA, choice, " +
			"model, standard-form, dual, table, range NAME, cut NAME")
	}
	if env.Walk == nil {
		return nil, errors.New("there is no problem to ask about; name one with @problem")
	}
	switch kind {
	case "model", "standard-form", "dual", "table":
		return env.written(kind)
	case "range", "cut":
		return env.fromFinalTable(kind, argument)
	}
	r, s := env.Walk.Display, env.Moment.Step
	switch {
	case kind == "row":
		return env.row(argument)
	case !s.HasDictionary() || s.Kind.IsFinal():
		return nil, errors.New(`this needs a dictionary, before the verdict is given; use "@at start" or "@at pivot N"`)
	case kind == "verdict":
		env.Moment.Unaided = true
		return quiz.Verdict(r, s), nil
	}
	return env.pivotChoice(kind == "leave", argument)
}

// written asks for something that is written from the problem alone.
func (env environment) written(kind string) (*quiz.Question, error) {
	p := env.Walk.Problem()
	if p.Origin != nil || len(p.Rows) == 0 || max(len(p.Rows), len(p.Variables)) > formulation.MaxProblemSize {
		return nil, fmt.Errorf("this needs a linear problem with 1 to %d rows, and at most as many variables", formulation.MaxProblemSize)
	}
	switch kind {
	case "model":
		return quiz.Model(p), nil
	case "standard-form":
		return quiz.StandardForm(p), nil
	case "dual":
		return quiz.Dual(p), nil
	}
	if q := quiz.FirstTable(env.Walk.Display, env.Walk.First); q != nil {
		return q, nil
	}
	return nil, errors.New("this problem ends before it has a first table")
}

// fromFinalTable asks for a range or a cut.
func (env environment) fromFinalTable(kind, name string) (*quiz.Question, error) {
	r, p, last := env.Walk.Display, env.Walk.Problem(), env.steps[len(env.steps)-1]
	if last.Kind != simplex.Optimal {
		return nil, errors.New("the problem has no optimum")
	}
	if kind == "cut" {
		return quiz.Cut(r, last, r.Lookup(name))
	}
	if q := quiz.Range(r, last, name); q != nil {
		return q, nil
	}
	return nil, errors.New("name a row or a variable: " + strings.Join(slices.Concat(p.RowNames(), p.VariableNames()), ", "))
}

func (env environment) pivotChoice(leaving bool, argument string) (*quiz.Question, error) {
	r, s, rule, strict := env.Walk.Display, env.Moment.Step, env.Moment.Rule, argument == "by rule"
	m, found := env.nextChoice()
	switch {
	case argument != "" && !strict:
		return nil, errors.New(`only "by rule" may follow; name the rule itself with @rule`)
	case s.CanPivot() && leaving == s.Task().LeavesFirst():
		env.Moment = simplex.At(s, rule)
		env.Moment.Beat, env.Moment.Unaided = simplex.FirstChoice, true
		return quiz.First(r, s, rule, strict), nil
	case !found || s.JudgeFirst(m.First) != simplex.Sound:
		return nil, errors.New("no such choice is due at this step; use @at to go to one that has a pivot ahead")
	}
	env.Moment = m
	env.Moment.Second, env.Moment.Unaided = simplex.None, true
	return quiz.Second(r, s, m.First, rule, strict), nil
}

// row asks for a row of the next dictionary.
func (env environment) row(name string) (*quiz.Question, error) {
	r, next := env.Walk.Display, env.next()
	if next == nil || !next.HasDictionary() || next.Dict == next.Before {
		return nil, errors.New("the next step brings no new dictionary; use @at to go to the step before one")
	}
	v := r.Lookup(name)
	if name != "objective" && (v == simplex.None || next.Dict.Row(v) < 0) {
		return nil, errors.New(`name "objective" or a basic variable of the next dictionary: ` + strings.Join(r.Form.Names(next.Dict.Basic()), ", "))
	}
	if m, found := env.nextChoice(); found {
		env.Moment = m
	}
	return quiz.Row(r, next, v), nil
}

// parted splits "this | that".
func parted(d directive) (left, right passage, found bool) {
	before, after, found := strings.Cut(d.whole().text, " | ")
	return passage{d.line, before}, passage{d.line, after}, found
}

func (c *compiler) number(env environment, formula string, script scriptPage) (*quiz.Question, error) {
	formula, isPerCent := strings.CutPrefix(formula, "percent ")
	formula, isDecimal := strings.CutPrefix(formula, decimalPrefix)
	answer, usesEngine, err := env.evaluate(formula)
	if err != nil {
		return nil, err
	}
	if !usesEngine {
		return nil, errors.New("the answer must come from the engine; write a formula like value(x1) in place of the number")
	}
	var slips []quiz.Slip
	for _, d := range script.all(slipWord) {
		formula, reason, found := parted(d)
		switch value, _, err := env.evaluate(formula.text); {
		case !found:
			c.add(d.line, `write the wrong number's formula, " | ", and the reason`)
		case err != nil:
			c.add(d.line, err.Error())
		case value.Cmp(answer) == 0:
			c.add(d.line, "this slip gives the right answer, "+answer.String()+"; change or remove it")
		default:
			slips = append(slips, quiz.Slip{Value: value, Reason: c.prose(env, reason)})
		}
	}
	env.Moment.Unaided = env.Moment.Beat != simplex.Arrival
	q := quiz.Value(answer, slips)
	if isDecimal {
		answerInDecimals(q, answer)
	}
	if isPerCent {
		q.InPerCent()
	}
	names := env.Walk.First.Form.Names(env.Walk.First.Form.Vars())
	if k := slices.IndexFunc(names, func(name string) bool { return formula == "value("+name+")" }); k >= 0 {
		q.About(names[k], names)
	}
	return q, nil
}

func (c *compiler) choice(env environment, script scriptPage) (*quiz.Question, error) {
	if len(script.all(rightWord)) == 0 || len(script.all(wrongWord)) == 0 {
		return nil, errors.New("a choice needs a @right answer and at least one @wrong one")
	}
	answers := slices.Concat(script.all(rightWord), script.all(wrongWord))
	// The order is mixed, but the same on every run, so that the right answer has no usual place.
	slices.SortStableFunc(answers, func(a, b directive) int {
		return cmp.Compare(shuffleKey(script.text+a.text), shuffleKey(script.text+b.text))
	})
	q := &quiz.Question{}
	for k, d := range answers {
		label, reason, found := parted(d)
		feedback := quiz.Feedback{Mistake: quiz.Other, Text: c.prose(env, reason)}
		if d.keyword == rightWord {
			feedback.Mistake, q.Best = quiz.NoMistake, k
		} else if !found {
			c.add(d.line, `a wrong answer needs its reason; add " | " and say what is wrong with it`)
		}
		if d.keyword == wrongWord && len(q.Hints) == 0 && len(script.all(hintWord)) == 0 {
			q.Hints = []Text{F(`Not "{}". {}`, c.prose(env, label), feedback.Text)}
		}
		q.Options = append(q.Options, quiz.Option{Label: c.prose(env, label), Var: simplex.None, Judge: func() quiz.Feedback { return feedback }})
	}
	return q, nil
}

func shuffleKey(text string) uint32 {
	h := fnv.New32a()
	_, _ = h.Write([]byte(text)) // a hash takes any bytes
	return h.Sum32() * 0x9e3779b1
}
