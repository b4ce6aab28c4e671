package walk

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"pivotlab/internal/markup"
)

// Choose finds one of a set of values by its name, or lists the valid names.
func Choose[T fmt.Stringer](name string, values []T) (T, error) {
	for _, value := range values {
		if strings.EqualFold(value.String(), name) {
			return value, nil
		}
	}
	return values[0], invalidAmong(Names(values)...)
}

func invalidAmong(names ...string) error {
	return errors.New("the valid values are " + strings.Join(names, ", "))
}

// Names returns the names of a set of values.
func Names[T fmt.Stringer](values []T) []string {
	names := make([]string, len(values))
	for k, value := range values {
		names[k] = value.String()
	}
	return names
}

// IndexOf finds a row or a variable by name, or says which names there are.
func IndexOf(name, kind string, names []string) (int, error) {
	if k := slices.Index(names, name); k >= 0 {
		return k, nil
	}
	if nearest, found := Nearest(name, names); found && len(name) > 3 {
		return 0, fmt.Errorf("the problem has no %s named %q; did you mean %q?", kind, name, nearest)
	}
	list := markup.List(len(names), 12, func(k int) markup.Text { return markup.User(names[k]) })
	return 0, fmt.Errorf("the problem has no %s named %q; it has %s", kind, name, cmp.Or(list.String(), "none"))
}
