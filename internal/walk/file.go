package walk

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"pivotlab/internal/integer"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/lpfile/pasted"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/linear"
)

const (
	fileHeader = "pivotlab walk"
	// A walk is written in the first version that can hold it.
	firstVersion, secondVersion, thirdVersion = "1", "2", "3"
	// carriedKey begins each line of a notation file that a walk carries.
	carriedKey = "notation file"
	// MostSaved is the most pivots that a saved walk holds.
	MostSaved = 10_000
)

// A Place is where a saved walk opens.
type Place struct {
	Step          int // counted from the problem, which is 0
	Beat          simplex.Beat
	First, Second string // the highlighted choices
	// Visit and Stage place a search for whole numbers. The rest is then within that node.
	Visit int
	Stage integer.Stage
}

// The words for Options.Decimal and Options.Matrix in a file.
const (
	fractionsWord, decimalsWord = "fractions", "decimals"
	noWord, yesWord             = "no", "yes"
)

// either reads a setting that has two values, and reports whether it is the second.
func either(value, first, second string) (bool, error) {
	if !strings.EqualFold(value, first) && !strings.EqualFold(value, second) {
		return false, invalidAmong(first, second)
	}
	return strings.EqualFold(value, second), nil
}

// Text writes a setup as a walk file.
func (s Setup) Text() string {
	var b strings.Builder
	line := func(key, value string, wanted bool) {
		if wanted {
			fmt.Fprintf(&b, "%s: %s\n", key, value)
		}
	}
	hints, slacks, artificials := s.File.Hints, inheritedNames(s.File, slackName), inheritedNames(s.File, artificialName)
	b.WriteString(fileHeader + " " + s.version() + "\n")
	line("name", strings.Join(strings.Fields(lpfile.Clean(filepath.Base(s.Name))), " "), true)
	line("notation", s.Notation.String(), s.Notation.IsBuiltIn())
	for text := range strings.Lines(s.Notation.Style().Source) {
		line(carriedKey, strings.TrimSpace(text), !s.Notation.IsBuiltIn() && strings.TrimSpace(text) != "")
	}
	line("view", s.View.String(), true)
	line("numbers", decimalsWord, s.Decimal)
	line("matrix", yesWord, s.Matrix)
	line("abs", s.Abs.String(), s.SplitsAbs())
	line("free", s.Free.String(), s.EliminatesFree())
	line("start", s.Start.String(), true)
	line("basis", JoinList(s.Basis), s.Basis != nil)
	line("rule", s.Rule.String(), true)
	line("pivots", JoinList(s.Pivots), true)
	line("integer", s.Integer.String(), s.Integer != integer.Relax)
	for some := range slices.Chunk(s.Choices, 8) {
		line("choices", JoinList(some), true)
	}
	line("node", strconv.Itoa(s.Place.Visit), s.Place.Visit > 0)
	line("stage", s.Place.Stage.String(), s.Place.Visit > 0)
	if s.Declared != nil {
		line("verdict", s.Declared.String(), true)
	}
	line("step", strconv.Itoa(s.Place.Step), true)
	line("beat", s.Place.Beat.String(), s.Place.Beat != simplex.Arrival)
	line("first", s.Place.First, s.Place.First != "")
	line("second", s.Place.Second, s.Place.Second != "")
	if hints.Sense != nil {
		line("sense", hints.Sense.String(), true)
	}
	line("table", JoinList(habitWords(hints.Habits)), hints.Habits != pasted.Habits{})
	line("slacks", JoinList(slacks), slacks != nil)
	line("artificials", JoinList(artificials), artificials != nil)
	line("from", s.File.Format.String(), true)
	return b.String() + "problem:\n" + strings.TrimSuffix(s.File.Text, "\n") + "\n"
}

func (s Setup) version() string {
	if s.SplitsAbs() || s.EliminatesFree() || s.Integer != integer.Relax {
		return thirdVersion
	}
	inheritsNames := inheritedNames(s.File, slackName) != nil || inheritedNames(s.File, artificialName) != nil
	hasTableHints := s.File.Table != nil || s.File.Hints.Sense != nil
	if hasTableHints || inheritsNames || !s.Notation.IsBuiltIn() {
		return secondVersion
	}
	return firstVersion
}

// Read reads a problem file, to which the defaults then apply, or a saved walk.
func Read(name string, data []byte, format lpfile.Format, defaults Setup) (Setup, error) {
	doc, err := lpfile.NewDocument(name, data)
	if err != nil {
		return defaults, err
	}
	return ReadDocument(doc, format, defaults)
}

// ReadDocument is [Read] for a file that is already decoded.
func ReadDocument(doc lpfile.Document, format lpfile.Format, defaults Setup) (Setup, error) {
	if IsSaved(doc.Text) {
		saved, err := readSaved(doc)
		if err != nil {
			return saved, err
		}
		return saved, saved.File.CheckSense(doc.Name, defaults.Hints.Sense)
	}
	doc.Hints = defaults.Hints
	file, err := doc.Read(format)
	return defaults.WithFile(doc.Name, file), err
}

// IsSaved reports whether a decoded file says that it is a saved walk.
func IsSaved(text string) bool { return strings.HasPrefix(strings.TrimSpace(text), fileHeader) }

type savedReader struct {
	Setup
	format              lpfile.Format
	seen                map[string]bool
	hints               lpfile.Hints
	slacks, artificials []string
}

func readSaved(doc lpfile.Document) (Setup, error) {
	name := doc.Name
	r := savedReader{Setup: Setup{Name: name, Saved: true}, seen: map[string]bool{}}
	lines := strings.Split(doc.Text, "\n")
	if err := r.readCarriedNotation(name, lines); err != nil {
		return r.Setup, err
	}
	for k, line := range lines {
		key, value, _ := strings.Cut(strings.TrimSpace(line), ":")
		if key == "problem" {
			problem, linesAbove := lines[k+1:], k+1
			if value != "" { // the problem begins on this line
				problem, linesAbove = append([]string{value}, problem...), k
			}
			doc.Text, doc.Hints = strings.Join(problem, "\n"), r.hints
			var err error
			r.File, err = doc.Read(r.format)
			if mistake, ok := errors.AsType[*lpfile.Error](err); ok {
				mistake.Line += linesAbove
			}
			if err == nil {
				err = r.restoreNames(name, k+1)
			}
			return r.Setup, err
		}
		if err := r.set(strings.TrimSpace(key), strings.TrimSpace(value)); err != nil {
			column := 1 + utf8.RuneCountInString(line) - utf8.RuneCountInString(strings.TrimSpace(value))
			if value == "" {
				column = 1
			}
			return r.Setup, &lpfile.Error{File: name, Line: k + 1, Column: column, Message: err.Error(), Source: line}
		}
	}
	return r.Setup, &lpfile.Error{File: name, Line: len(lines), Column: 1, Message: `the problem is missing; end the file with the line "problem:" and then the problem`}
}

// readCarriedNotation reads the notation file, if there is one, with each of its characters left in its place.
func (r *savedReader) readCarriedNotation(name string, lines []string) error {
	var carried []string
	for _, line := range lines {
		key, value, _ := strings.Cut(line, ":")
		if strings.TrimSpace(key) == "problem" {
			break
		}
		if strings.TrimSpace(key) != carriedKey {
			value = ""
		}
		carried = append(carried, strings.Repeat(" ", len(key)+1)+value)
	}
	text := strings.Join(carried, "\n")
	if strings.TrimSpace(text) == "" {
		return nil
	}
	n, err := notation.Parse(name, text)
	if mistake, ok := errors.AsType[*lpfile.Error](err); ok {
		mistake.Source = lines[mistake.Line-1]
	}
	r.Setup, r.seen["notation"] = r.InNotation(n), true
	return err
}

func (r *savedReader) restoreNames(name string, line int) error {
	p := r.File.Problem
	if err := cmp.Or(restoreNames(p, r.slacks, slackName), restoreNames(p, r.artificials, artificialName)); err != nil {
		return &lpfile.Error{File: name, Line: line, Column: 1, Message: err.Error()}
	}
	return nil
}

func (r *savedReader) set(key, value string) (err error) {
	version, isHeader := strings.CutPrefix(key, fileHeader)
	version = strings.TrimSpace(version)
	switch {
	case isHeader && !slices.Contains([]string{firstVersion, secondVersion, thirdVersion}, version):
		return fmt.Errorf("this pivotlab reads walks of version %s to %s, not %q; install a newer one", firstVersion, thirdVersion, version)
	case isHeader, key == carriedKey, key+value == "", strings.HasPrefix(key, "#"):
		return nil
	}
	if r.seen[key] && key != "pivots" && key != "choices" {
		return fmt.Errorf("%q is given twice; keep one line", key)
	}
	r.seen[key] = true
	switch key {
	case "name":
		r.Name = cmp.Or(value, r.Name)
	case "notation":
		r.Notation, err = Choose(value, notation.All())
		if !r.seen["view"] {
			r.View = view.ModeOf(r.Notation)
		}
		if !r.seen["start"] {
			r.Start = r.Notation.Start()
		}
	case "view":
		r.View, err = Choose(value, view.Modes())
	case "numbers":
		r.Decimal, err = either(value, fractionsWord, decimalsWord)
	case "matrix":
		r.Matrix, err = either(value, noWord, yesWord)
	case "abs":
		r.Abs, err = Choose(value, lp.AbsMethods())
	case "free":
		r.Free, err = Choose(value, lp.FreeMethods())
	case "start":
		r.Start, err = Choose(value, simplex.Starts())
	case "basis":
		r.Basis = append([]string{}, SplitList(value)...)
	case "rule":
		r.Rule, err = Choose(value, simplex.Rules())
	case "pivots":
		r.Pivots = append(r.Pivots, SplitList(value)...)
		if len(r.Pivots) > 2*MostSaved {
			err = errors.New("this is past the limit of 10,000 pivots and as many changes of rule; shorten the list")
		}
	case "integer":
		r.Integer, err = Choose(value, integer.Methods())
	case "choices":
		r.Choices = append(r.Choices, SplitList(value)...)
		if len(r.Choices) > 10*MostSaved {
			err = errors.New("this is past the limit of 10,000 nodes; shorten the list")
		}
	case "node":
		if r.Place.Visit, err = strconv.Atoi(value); err != nil {
			err = errors.New("the node must be a whole number; 1 is the relaxation")
		}
	case "stage":
		r.Place.Stage, err = Choose(value, integer.Stages())
	case "verdict":
		r.Declared = new(simplex.Kind)
		*r.Declared, err = Choose(value, []simplex.Kind{simplex.Optimal, simplex.Infeasible, simplex.Unbounded})
	case "step":
		if r.Place.Step, err = strconv.Atoi(value); err != nil {
			err = errors.New("the step must be a whole number; 0 is the problem itself")
		}
	case "beat":
		r.Place.Beat, err = Choose(value, simplex.Beats())
	case "first":
		r.Place.First = value
	case "second":
		r.Place.Second = value
	case "sense":
		r.hints.Sense = new(linear.Sense)
		*r.hints.Sense, err = Choose(value, []linear.Sense{linear.Maximize, linear.Minimize})
	case "table":
		r.hints.Habits, err = readHabits(SplitList(value))
	case "slacks":
		r.slacks = SplitList(value)
	case "artificials":
		r.artificials = SplitList(value)
	case "from":
		r.format, err = Choose(value, lpfile.Formats())
	default:
		err = fmt.Errorf("%q is not a setting; the settings are name, notation, notation file, view, numbers, matrix, abs, free, start, basis, rule, pivots, integer, choices, node, stage, verdict, step, beat, first, second, sense, table, slacks, artificials, from and problem", key)
	}
	return err
}
