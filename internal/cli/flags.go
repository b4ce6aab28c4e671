package cli

import (
	"cmp"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"pivotlab/internal/integer"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/internal/walk"
	"pivotlab/linear"
)

// A choice is the value of a flag that takes one of a set. Several commands may share it.
type choice[T fmt.Stringer] struct {
	value T
	given bool
}

func (c *choice[T]) String() string { return c.value.String() }

func (c *choice[T]) Type() string { return "name" }

// A choiceFlag is one command's flag for a choice, with the values that this command allows.
type choiceFlag[T fmt.Stringer] struct {
	*choice[T]
	values []T
}

func (c choiceFlag[T]) Set(name string) (err error) {
	c.value, err = walk.Choose(name, c.values)
	c.given = true
	return err
}

// or returns the flag's value if it was given.
func (c *choice[T]) or(otherwise T) T {
	if c.given {
		return c.value
	}
	return otherwise
}

func (c *choice[T]) add(cmd *cobra.Command, name, usage string, values []T) {
	c.value = values[0]
	names := walk.Names(values)
	cmd.Flags().Var(choiceFlag[T]{c, values}, name, usage+": "+strings.Join(names, ", "))
	completeFlag(cmd, name, cobra.FixedCompletions(names, cobra.ShellCompDirectiveNoFileComp))
}

func completeFlag(cmd *cobra.Command, name string, complete cobra.CompletionFunc) {
	if err := cmd.RegisterFlagCompletionFunc(name, complete); err != nil {
		panic(err) // the flag does not exist
	}
}

// options holds the flags that several commands share.
type options struct {
	start                         choice[simplex.Start]
	abs                           choice[lp.AbsMethod]
	free                          choice[lp.FreeMethod]
	rule                          choice[simplex.Rule]
	view                          choice[view.Mode]
	notation                      notationFlag
	format                        choice[format]
	from                          choice[lpfile.Format]
	sense                         choice[linear.Sense]
	pivots, basis                 string
	integer                       choice[integer.Method]
	maxPivots, maxNodes           uint
	ascii, decimal                bool
	matrix, body, noDual, present bool
	searches                      bool // the command that runs has --integer
	brief                         bool
}

func (o *options) addLookFlags(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&o.ascii, "ascii", false, "use plain characters only")
	cmd.Flags().BoolVar(&o.decimal, "decimal", false, "show decimals, marked where rounded")
}

func (o *options) addInputFlags(cmd *cobra.Command) {
	o.from.add(cmd, "from", "the file's format", lpfile.Formats())
	o.addNotationFlag(cmd)
	o.sense.add(cmd, "sense", "the direction, if the file states none", []linear.Sense{linear.Maximize, linear.Minimize})
	cmd.Flags().Lookup("sense").DefValue = "" // only a tableau has a default direction
}

// hints returns what the flags settle about a file.
func (o *options) hints() lpfile.Hints {
	var hints lpfile.Hints
	if o.sense.given {
		hints.Sense = &o.sense.value
	}
	if o.notation.given {
		hints.Habits = walk.HabitsOf(o.notation.value)
	}
	return hints
}

// addNotationFlag may be called twice: the notation is part of the method, and tells how to read a pasted table.
func (o *options) addNotationFlag(cmd *cobra.Command) {
	if cmd.Flags().Lookup("notation") == nil {
		o.notation.add(cmd)
	}
}

// addStandardFormFlags may be called twice: they are part of the method, and shape what is converted or analysed.
func (o *options) addStandardFormFlags(cmd *cobra.Command) {
	if cmd.Flags().Lookup("abs") == nil {
		o.abs.add(cmd, "abs", "how to treat an absolute value", lp.AbsMethods())
		o.free.add(cmd, "free", "how to treat a free variable", lp.FreeMethods())
	}
}

func (o *options) addMethodFlags(cmd *cobra.Command) {
	o.addStandardFormFlags(cmd)
	o.start.add(cmd, "start", "the way to a first feasible dictionary", simplex.Starts())
	o.rule.add(cmd, "rule", "the pivot rule", simplex.Rules())
	o.view.add(cmd, "view", "how to show each step", view.Modes())
	o.addNotationFlag(cmd)
	cmd.Flags().StringVar(&o.basis, "basis", "", "begin at this basis, a `list` like x1,x2,x5")
	cmd.Flags().StringVar(&o.pivots, "pivots", "", "make these pivots first, a `list` like x3/x5,x4/x8")
	cmd.Flags().UintVar(&o.maxPivots, "max-pivots", simplex.DefaultMaxPivots, "stop printed output after `N` pivots")
	cmd.Flags().BoolVar(&o.noDual, "no-dual", false, "leave the dual dictionaries out")
	cmd.Flags().BoolVar(&o.matrix, "matrix", false, "show a tableau's row operations as a matrix too")
}

// applyStyle lays --notation over a setup, and --view and --start over that.
func (o *options) applyStyle(s walk.Setup) walk.Setup {
	if o.notation.given {
		s = s.InNotation(o.notation.value)
	}
	s.Start, s.View = o.start.or(s.Start), o.view.or(s.View)
	return s
}

func (o *options) addBriefFlag(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&o.brief, "brief", false, "leave the arithmetic of each row out of printed steps")
}

// apply lays the flags that were given over a setup.
func (o *options) apply(s walk.Setup) walk.Setup {
	s = o.applyStyle(s)
	s.Rule, s.Abs, s.Free = o.rule.or(s.Rule), o.abs.or(s.Abs), o.free.or(s.Free)
	if o.integer.given && o.integer.value != s.Integer {
		s = s.WithInteger(o.integer.value)
	}
	s.Decimal, s.Matrix = s.Decimal || o.decimal, s.Matrix || o.matrix
	if o.basis != "" {
		s.Basis, s.BasisIsTyped = append([]string{}, walk.SplitList(o.basis)...), true
	}
	if o.pivots != "" {
		s.Pivots, s.PivotsAreTyped = walk.SplitList(o.pivots), true
		s = s.WithInteger(s.Integer)
	}
	return s
}

func (o *options) glyphs() markup.Glyphs {
	if o.ascii || localeLacksUTF8() {
		return markup.ASCII
	}
	return markup.Plain
}

// localeLacksUTF8 reports whether the locale names an encoding, and another than UTF-8.
func localeLacksUTF8() bool {
	locale := strings.ToLower(cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_CTYPE"), os.Getenv("LANG")))
	_, encoding, named := strings.Cut(locale, ".")
	return named && !strings.HasPrefix(strings.ReplaceAll(encoding, "-", ""), "utf8")
}
