package walk

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	"pivotlab/internal/notation"
	"pivotlab/rational"
)

// ReadPoint reads a claimed point. In a problem that is not linear, the variables
// that stand for its functions take those functions' values.
func ReadPoint(list string, p *lp.Problem) (lp.Point, error) {
	if p.Origin == nil {
		return readValues(list, "variable", p.VariableNames())
	}
	point, err := readValues(list, "variable", p.Origin.Model.VariableNames())
	if err != nil {
		return nil, err
	}
	lifted, ok := p.Origin.Lift(append(point, make(lp.Point, len(p.Variables)-len(point))...))
	if !ok {
		return nil, errors.New("this problem's linear program has another objective than yours; save it with convert, and check a point of that")
	}
	return lifted, nil
}

// ReadMultipliers reads multipliers by the rows' names, by those that the dual command prints,
// or by the notation's. If none serves, the first name in the list tells which was meant.
func ReadMultipliers(list string, names *notation.Names) ([]rational.Number, error) {
	p := names.Form.Original
	byRow, errByRow := readValues(list, "row", p.RowNames())
	if errByRow == nil {
		return byRow, nil
	}
	printed := p.Dual().VariableNames()
	shown := make([]string, len(printed))
	for i := range shown {
		shown[i] = names.DualVariable(i)
	}
	first, _, _ := strings.Cut(strings.Trim(list, ", "), "=")
	for _, all := range [][]string{printed, shown} {
		if !slices.Contains(all, strings.TrimSpace(first)) {
			continue
		}
		values, err := readValues(list, "multiplier", all[:len(p.Rows)])
		if _, errWithBounds := readValues(list, "multiplier", all); err != nil && errWithBounds == nil {
			return nil, errors.New("give one multiplier for each of the problem's own rows; those of bounds follow from them, and a range's goes to the end that its sign suits")
		}
		return values, err
	}
	return nil, errByRow
}

// ReadDirection reads a claimed direction and returns it with its slacks. Those that the list leaves out follow from their rows.
func ReadDirection(list string, names *notation.Names) (lp.Point, error) {
	slacked := analysis.WithSlacks(names.Form)
	if numbers, isBare := bareNumbers(list); isBare {
		switch len(numbers) {
		case slacked.Own:
			return slacked.Rates(numbers), nil
		case len(slacked.Variables):
			return numbers, nil
		}
		return nil, wrongCount(len(numbers), "variable", slacked.Own)
	}
	stored := slacked.VariableNames()
	shown := slices.Clone(stored)
	for k, slack := range slacked.Slacks {
		shown[slacked.Own+k] = names.Spelling(slack)
	}
	values, given, err := assignments(list, "variable", shown)
	if err != nil {
		var errStored error
		if values, given, errStored = assignments(list, "variable", stored); errStored != nil {
			return nil, err
		}
	}
	direction := slacked.Rates(values[:slacked.Own])
	for _, k := range given {
		direction[k] = values[k]
	}
	return direction, nil
}

// WriteValues writes a list that the readers here take.
func WriteValues(names []string, values []rational.Number) string {
	items := make([]string, len(names))
	for k, name := range names {
		items[k] = name + "=" + values[k].String()
	}
	return strings.Join(items, ", ")
}

// readValues reads "x1=4,x2=7/5", where names left out are 0, or "(4, 7/5)".
func readValues(list, kind string, names []string) ([]rational.Number, error) {
	numbers, isBare := bareNumbers(list)
	if !isBare {
		values, _, err := assignments(list, kind, names)
		return values, err
	}
	if len(numbers) != len(names) {
		return nil, wrongCount(len(numbers), kind, len(names))
	}
	return numbers, nil
}

func wrongCount(got int, kind string, want int) error {
	return fmt.Errorf("a list without names needs one number for each %s, which makes %d, but this has %d; or write name=value", kind, want, got)
}

// bareNumbers reads a list of nothing but numbers, which may stand in brackets.
func bareNumbers(list string) (numbers []rational.Number, isBare bool) {
	inside := strings.TrimRight(strings.TrimLeft(strings.TrimSpace(list), "(["), ")]")
	items := strings.Split(strings.Trim(inside, ", "), ",")
	if len(items) == 1 {
		items = strings.FieldsFunc(items[0], unicode.IsSpace)
	}
	for _, item := range items {
		x, err := rational.Parse(strings.TrimSpace(item))
		if err != nil {
			return nil, false
		}
		numbers = append(numbers, x)
	}
	return numbers, len(numbers) > 0
}

// assignments reads "x1=4,x2=7/5", and tells which names were given. A name runs up to its =, so it may hold commas and blanks.
func assignments(list, kind string, names []string) (values []rational.Number, given []int, err error) {
	values = make([]rational.Number, len(names))
	for rest := strings.Trim(list, ", "); rest != ""; {
		name, after, found := strings.Cut(rest, "=")
		if !found {
			return nil, nil, fmt.Errorf("%q gives no value; write name=value, with a point for decimals", rest)
		}
		k, err := IndexOf(strings.TrimSpace(name), kind, names)
		if err != nil {
			return nil, nil, err
		}
		if slices.Contains(given, k) {
			return nil, nil, fmt.Errorf("%s is given twice; keep one value", names[k])
		}
		value, more, _ := strings.Cut(after, ",")
		if values[k], err = rational.Parse(strings.TrimSpace(value)); err != nil {
			return nil, nil, fmt.Errorf("%s=%s: %w", names[k], value, err)
		}
		rest, given = strings.TrimSpace(more), append(given, k)
	}
	return values, given, nil
}
