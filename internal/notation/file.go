package notation

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"pivotlab/internal/lpfile/source"
	"pivotlab/internal/simplex"
)

const (
	fileHeader  = "pivotlab notation"
	fileVersion = "1"
)

// A setting is a line that a notation file may hold.
type setting struct {
	key string
	set func(s *Style, value string) error
}

var settings = []setting{
	{"name", func(s *Style, v string) error { return setWords(&s.Name, v) }},
	{"summary", func(s *Style, v string) error { s.Summary = v; return nil }},
	{"view", func(s *Style, v string) error {
		return choose(&s.View, v, named(func(n ViewName) string { return string(n) }, Dictionaries, Tableaux, Matrices, Systems)...)
	}},
	{"start", func(s *Style, v string) error {
		return choose(&s.Start, v, named(simplex.Start.String, simplex.Starts()...)...)
	}},
	{"direction", func(s *Style, v string) error { return either(&s.MinimizeOnly, v, "as written", "minimise") }},
	{"phase one", func(s *Style, v string) error { return either(&s.MaximizeInPhaseOne, v, "minimise", "maximise") }},
	{"phase one rows", func(s *Style, v string) error { return either(&s.KeepsObjective, v, "one", "both") }},
	{"columns", setColumns},
	{"objective row", func(s *Style, v string) error { return either(&s.ObjectiveAtFoot, v, "top", "bottom") }},
	{"signs", func(s *Style, v string) error {
		return choose(&s.Signs, v, option[Signs]{"-c", NegatedCosts}, option[Signs]{"reduced costs", ReducedCosts},
			option[Signs]{"cj-zj", CjMinusZj}, option[Signs]{"zj-cj", ZjMinusCj})
	}},
	{"order", func(s *Style, v string) error { return either(&s.SortsByIndex, v, "pivots", "index") }},
	{"objective", func(s *Style, v string) error { return setName(&s.Objective, v) }},
	{"helper objective", func(s *Style, v string) error { return setName(&s.HelperObjective, v) }},
	{"dual objective", func(s *Style, v string) error { return setName(&s.DualObjective, v) }},
	{"slack", func(s *Style, v string) error { return setNames(&s.Slack, v) }},
	{"surplus", func(s *Style, v string) error { return setNames(&s.Surplus, v) }},
	{"artificial", func(s *Style, v string) error { return setNames(&s.Artificial, v) }},
	{"dual slack", func(s *Style, v string) error { return setName(&s.DualSlack, v) }},
	{"numbering", func(s *Style, v string) error { return either(&s.NumbersByRow, v, "in turn", "by row") }},
	{"tableau", func(s *Style, v string) error { return setWords(&s.Words.Tableau, v) }},
	{"pivot column", func(s *Style, v string) error { return setWords(&s.Words.PivotColumn, v) }},
	{"pivot row", func(s *Style, v string) error { return setWords(&s.Words.PivotRow, v) }},
	{"pivot element", func(s *Style, v string) error { return setWords(&s.Words.PivotElement, v) }},
}

// Parse reads a decoded notation file. The name is for messages; any error is a [*source.Error].
func Parse(name, text string) (Notation, error) {
	style, lineOf := defaultStyle(), map[string]int{}
	style.Source = text
	lines, begun := strings.Split(text, "\n"), false
	fail := func(number int, at string, err error) (Notation, error) {
		line := lines[number-1]
		column := 1 + utf8.RuneCountInString(line[:max(strings.LastIndex(line, at), 0)])
		return Notation{}, &source.Error{File: name, Line: number, Column: column, Message: err.Error(), Source: line}
	}
	for k, line := range lines {
		line = strings.TrimSpace(line)
		if line == "" || strings.HasPrefix(line, "#") {
			continue
		}
		at, err := line, checkHeader(line)
		if begun {
			at, err = style.read(line, k+1, lineOf)
		}
		if err != nil {
			return fail(k+1, at, err)
		}
		begun = true
	}
	if style.Name == "" {
		return fail(1, lines[0], fmt.Errorf(`the notation has no name; begin the file with the lines %q and "name: my-course"`, fileHeader+" "+fileVersion))
	}
	if key, err := style.conflict(); err != nil {
		return fail(lineOf[key], strings.TrimSpace(lines[lineOf[key]-1]), err)
	}
	if style.Surplus == nil {
		style.Surplus = style.Slack
	}
	return Notation{style}, nil
}

func checkHeader(line string) error {
	version, found := strings.CutPrefix(line, fileHeader)
	switch {
	case !found:
		return fmt.Errorf(`this is not a notation; one begins with the line %q, as "pivotlab notations winston" shows`, fileHeader+" "+fileVersion)
	case strings.TrimSpace(version) != fileVersion:
		return fmt.Errorf("this pivotlab reads notations of version %s, not %q; install a newer one", fileVersion, strings.TrimSpace(version))
	}
	return nil
}

// read applies one line. With an error it returns the part of the line that is at fault.
func (s *Style) read(line string, number int, lineOf map[string]int) (at string, err error) {
	written, value, found := strings.Cut(line, ":")
	key, value := plainWords(written), strings.TrimSpace(value)
	k := slices.IndexFunc(settings, func(s setting) bool { return s.key == key })
	switch {
	case !found || value == "":
		return line, errors.New(`this line gives no value; write it like "objective row: bottom"`)
	case k < 0:
		var keys []string
		for _, s := range settings {
			keys = append(keys, s.key)
		}
		return line, fmt.Errorf("%q is not a setting; the settings are %s", written, strings.Join(keys, ", "))
	case lineOf[key] > 0:
		return line, fmt.Errorf("%q is given on line %d too; keep one line", key, lineOf[key])
	}
	lineOf[key] = number
	return value, settings[k].set(s, value)
}

// conflict finds a setting that does not go with the others, and returns its key.
func (s *Style) conflict() (key string, err error) {
	switch {
	case !s.Signs.HasCjRow():
	case s.Has(ObjectiveColumn):
		return "columns", errors.New(`a tableau with a Cj row has no column for the objective; remove "objective" here, or write "signs: -c"`)
	case s.KeepsObjective:
		return "phase one rows", errors.New(`a tableau with a Cj row has one objective at a time; remove this line, or write "signs: -c"`)
	case !s.Has(BasicNames):
		return "columns", errors.New(`the Zj rows are named in the column of basic variables; add "basis" here`)
	}
	return "", nil
}

// plainWords takes off what does not matter in a key or a choice: case, blanks, the kind of minus, and -ize.
func plainWords(text string) string {
	spelled := strings.ReplaceAll(strings.ReplaceAll(strings.ToLower(text), "−", "-"), "ize", "ise")
	return strings.ReplaceAll(strings.Join(strings.Fields(spelled), " "), " - ", "-")
}

type option[T any] struct {
	word  string
	value T
}

func named[T any](name func(T) string, values ...T) []option[T] {
	options := make([]option[T], len(values))
	for k, value := range values {
		options[k] = option[T]{name(value), value}
	}
	return options
}

func choose[T any](field *T, written string, options ...option[T]) error {
	var words []string
	for _, o := range options {
		if o.word == plainWords(written) {
			*field = o.value
			return nil
		}
		words = append(words, o.word)
	}
	return fmt.Errorf("%q will not do here; write one of: %s", written, strings.Join(words, ", "))
}

func either(field *bool, written, no, yes string) error {
	return choose(field, written, option[bool]{no, false}, option[bool]{yes, true})
}

func setWords(field *string, words string) error {
	const longest = 30
	if utf8.RuneCountInString(words) > longest {
		return fmt.Errorf("this is past the limit of %d characters; shorten it", longest)
	}
	*field = words
	return nil
}

func isShortWord(name string) bool {
	return name != "" && utf8.RuneCountInString(name) <= 8 && strings.TrimFunc(name, unicode.IsLetter) == ""
}

func setName(field *string, name string) error {
	if !isShortWord(name) || name == "M" {
		return fmt.Errorf("%q will not do as a name; write up to 8 letters, without a number, and not M", name)
	}
	*field = name
	return nil
}

func setNames(field *[]string, list string) error {
	*field = strings.Fields(strings.ReplaceAll(list, ",", " "))
	for k, name := range *field {
		if err := setName(&(*field)[k], name); err != nil {
			return err
		}
	}
	if len(*field) == 0 {
		return setName(new(string), list)
	}
	return nil
}

var (
	firstColumn = regexp.MustCompile(`^([^\s,"]+)\s*(?:"([^"]*)")?\s*(?:,\s*|$)`)
	contents    = []option[Content]{
		{"label", Labels}, {"equation", EquationNo}, {"basis", BasicNames}, {"cost", BasicCosts}, {"objective", ObjectiveColumn},
		{"variables", Variables}, {"constant", Constants}, {"ratio", Ratios}, {"operation", Operations},
	}
)

func setColumns(s *Style, list string) error {
	s.Columns = nil
	for rest := strings.NewReplacer("“", `"`, "”", `"`).Replace(list); rest != ""; {
		match := firstColumn.FindStringSubmatch(rest)
		if match == nil {
			return fmt.Errorf(`the columns cannot be read from %q on; part them with commas and quote each heading, as in: basis "BV", variables, constant "RHS"`, rest)
		}
		var c TableauColumn
		if err := cmp.Or(choose(&c.Holds, match[1], contents...), setWords(&c.Heading, match[2])); err != nil {
			return err
		}
		if s.Has(c.Holds) {
			return fmt.Errorf("the column %q is named twice; keep one", match[1])
		}
		s.Columns, rest = append(s.Columns, c), rest[len(match[0]):]
	}
	if !s.Has(Variables) || !s.Has(Constants) {
		return errors.New(`every tableau has the columns "variables" and "constant"; add what is missing`)
	}
	return nil
}
