package drill

import (
	_ "embed"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/lpfile/source"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

// In a file of stories, "== " begins each. Indented lines are its model, whose labels are used in feedback.
// "? " begins a hint for the model, and "! " one for the optimum. The rest is prose.
// {a:10-30/5} draws a number from 10 to 30 in steps of 5, and {a} repeats it.
var (
	//go:embed stories/model.txt
	modelStories string
	//go:embed stories/networks.txt
	networkStories string
	//go:embed stories/linearizing.txt
	linearizingStories string

	blank = source.LazyPattern(`\{(\w)(?::(\d+)-(\d+)(?:/(\d+))?)?\}`)
)

// A story is a word problem with its numbers drawn.
type story struct {
	problem                  *lp.Problem
	modelHints, optimumHints []Text
}

func templatesIn(file string) []string { return strings.Split(file, "== ")[1:] }

func fillBlanks(r *rand.Rand, template string) string {
	drawn := map[string]string{}
	return blank().ReplaceAllStringFunc(template, func(match string) string {
		parts := blank().FindStringSubmatch(match)
		if parts[2] != "" {
			low, _ := strconv.Atoi(parts[2])
			high, _ := strconv.Atoi(parts[3])
			step, _ := strconv.Atoi(parts[4])
			step = max(step, 1)
			drawn[parts[1]] = strconv.Itoa(low + step*r.IntN(1+(high-low)/step))
		}
		return drawn[parts[1]]
	})
}

func drawStory(r *rand.Rand, template string) story {
	var s story
	var prose, model []string
	for _, line := range strings.Split(strings.TrimSpace(fillBlanks(r, template)), "\n")[1:] {
		switch line[0] {
		case '\t':
			model = append(model, line[1:])
		case '?':
			s.modelHints = append(s.modelHints, Words(line[2:]))
		case '!':
			s.optimumHints = append(s.optimumHints, Words(line[2:]))
		default:
			prose = append(prose, line)
		}
	}
	file, err := lpfile.Read("story", []byte(strings.Join(model, "\n")), lpfile.Text)
	if err != nil {
		panic("drill: a built-in story cannot be read: " + err.Error())
	}
	s.problem = file.Problem
	s.problem.Story = strings.Join(prose, " ")
	return s
}

func solved(p *lp.Problem) *simplex.Step {
	return simplex.Begin(p, simplex.TwoPhase).Solve(simplex.Dantzig)
}

// isWorthWriting reports whether a problem has an optimum, and no inequality that could be left out unnoticed.
func isWorthWriting(p *lp.Problem) bool {
	if solved(p).Kind != simplex.Optimal {
		return false
	}
	for i, row := range p.Rows {
		if row.Relation == lp.Equal {
			continue
		}
		rest := p.Clone()
		rest.Rows, rest.Objective, rest.Sense = slices.Delete(rest.Rows, i, i+1), row.Left, linear.Maximize
		if row.Relation == lp.AtLeast {
			rest.Sense = linear.Minimize
		}
		if last := solved(rest); last.Kind == simplex.Optimal && row.Interval().Side(last.Verdict.Objective) == 0 {
			return false
		}
	}
	return true
}

// onStory picks a story first, so that each is as likely as any other, and then numbers that suit it.
func onStory(r *rand.Rand, file string, ask func(story) []Task) []Task {
	template := anyOf(r, templatesIn(file)...)
	return firstSuitable(r, func(r *rand.Rand) []Task {
		if s := drawStory(r, template); isWorthWriting(s.problem) {
			return ask(s)
		}
		return nil
	})
}

func (s story) task(q *quiz.Question) Task {
	return Task{Prose: []Text{view.Story(s.problem, notation.NamingOf(s.problem))}, Question: q}
}

func (s story) modelTask() Task {
	q := quiz.Model(s.problem)
	if s.modelHints != nil {
		q.Hints = slices.Concat(s.modelHints, q.Hints[1:])
	}
	return s.task(q)
}

func modelDrill(r *rand.Rand, _ view.Options) []Task {
	return onStory(r, modelStories, func(s story) []Task { return []Task{s.modelTask()} })
}

func networksDrill(r *rand.Rand, _ view.Options) []Task {
	return onStory(r, networkStories, func(s story) []Task {
		best := solved(s.problem).Verdict
		optimum := numberQuestion{
			prompt: Words("What is the optimal value? A network this small needs no pivots."),
			answer: best.Objective, hints: s.optimumHints,
			why: F("It is reached at {}.", notation.Numbers{}.Point(best.Point, notation.NamingOf(s.problem), len(best.Point))),
		}
		return []Task{s.modelTask(), s.task(optimum.question())}
	})
}

func linearizingDrill(r *rand.Rand, _ view.Options) []Task {
	return onStory(r, linearizingStories, func(s story) []Task {
		task := s.modelTask()
		task.Question.Prompt = Words("Write it as a linear program: the objective first, then one row to a line.")
		return []Task{task}
	})
}
