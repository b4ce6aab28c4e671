package widget

import (
	"slices"
	"strings"

	. "pivotlab/internal/markup"
	"pivotlab/internal/quiz"
	"pivotlab/internal/simplex"
	"pivotlab/tui/internal/keys"
	"pivotlab/tui/internal/layout"
)

func (a *Asker) optionsStandInRow() bool {
	isLong := func(o quiz.Option) bool { return o.Var == simplex.None && a.win.Glyphs.Width(o.Label) > 8 }
	return !a.Question.Typed() && !slices.ContainsFunc(a.Question.Options, isLong)
}

// TakesArrows reports whether ← and → may serve the answer, so that they cannot be relied on to turn pages.
func (a *Asker) TakesArrows() bool { return a.Typing() || a.Open() && a.optionsStandInRow() }

func (a *Asker) optionActions() []keys.Action {
	back, on, family := keys.Up, keys.Of("down"), "↑↓"
	if a.optionsStandInRow() {
		back, on, family = append(keys.Of("left"), back...), append(on, "right"), "←→ ↑↓"
	}
	return append([]keys.Action{
		{Keys: back, Family: family, Does: "choose an answer (or type it)", Bar: keys.Urgent.Hint("choose"), Do: func() { a.move(-1) }},
		{Keys: on, Do: func() { a.move(1) }},
		{Keys: keys.Take, Family: "enter", Does: "give that answer (or click)", Bar: keys.Urgent.Hint("answer"), Do: a.submit},
	}, a.spellingActions()...)
}

// spellingActions takes each character that goes on with an option's label or begins one. Other keys keep their meaning.
func (a *Asker) spellingActions() []keys.Action {
	var actions []keys.Action
	add := func(key, spelled string) {
		actions = append(actions, keys.Action{Keys: keys.Of(key), Do: func() { a.spell(spelled) }})
	}
	for _, begun := range []string{a.spelled, ""} {
		for _, option := range a.Question.Options {
			rest, matches := cutLabel(option, begun)
			if !matches || len(rest) == 0 {
				continue
			}
			if next := string(rest[0]); next == " " {
				add("space", begun+next)
			} else {
				add(next, begun+next)
				add(strings.ToLower(next), begun+strings.ToLower(next))
			}
		}
	}
	if typed := []rune(a.spelled); len(typed) > 0 {
		add("backspace", string(typed[:len(typed)-1]))
		for _, digit := range "0123456789" { // or x12 would be taken for x1
			add(string(digit), a.spelled+string(digit))
		}
	}
	return actions
}

// cutLabel returns what follows the typed start of an option's label, in any case.
func cutLabel(option quiz.Option, typed string) (rest []rune, matches bool) {
	label, count := []rune(option.Label.String()), len([]rune(typed))
	if count > len(label) || !strings.EqualFold(string(label[:count]), typed) {
		return nil, false
	}
	return label[count:], true
}

// spell points at the option that is typed in full, or else at the only one that begins so.
func (a *Asker) spell(typed string) {
	a.spelled, a.chosen = typed, -1
	var begun []int
	for k, option := range a.Question.Options {
		rest, matches := cutLabel(option, typed)
		if matches {
			begun = append(begun, k)
		}
		if option.Label.String() == typed || matches && len(rest) == 0 && a.chosen < 0 {
			a.chosen = k
		}
	}
	switch {
	case a.chosen >= 0 || typed == "":
	case len(begun) == 1:
		a.chosen = begun[0]
	case len(begun) == 0:
		a.win.Say(F("No option begins with \"{}\". Backspace takes a character back.", User(typed)))
	default:
		a.win.Say(F("{}… Type the rest, or choose with the arrows.", User(typed)))
	}
}

func (a *Asker) move(by int) {
	if a.chosen < 0 && by < 0 {
		a.chosen = 0
	}
	count := len(a.Question.Options)
	a.chosen = (a.chosen + by + count) % count
	a.spelled = ""
}

// choose answers with an option, unless it is -1.
func (a *Asker) choose(option int) {
	if option >= 0 {
		a.chosen = option
		a.submit()
	}
}

// click answers with the option at a place within the asker's lines.
func (a *Asker) click(x, y int) {
	a.choose(slices.IndexFunc(a.spots, func(s spot) bool { return s.y == y && s.x <= x && x < s.x+s.width }))
}

// clickPane answers with the variable of a clicked cell.
func (a *Asker) clickPane(move simplex.Move) {
	a.choose(slices.IndexFunc(a.Question.Options, func(o quiz.Option) bool {
		return o.Var != simplex.None && (o.Var == move.Enter || o.Var == move.Leave)
	}))
}

// appendOptions sets short options in a row and long ones in a column, and notes where each stands.
func (a *Asker) appendOptions(lines []Text, width int) []Text {
	g := a.win.Glyphs
	inRow := a.optionsStandInRow()
	a.spots = nil
	for n, option := range a.Question.Options {
		pointer, label := Words("○ ").In(Muted), option.Label
		if n == a.chosen {
			pointer, label = Words("▶ ").In(Accent), label.Lit(Selected)
		}
		last := len(lines) - 1
		if inRow && n > 0 && g.Width(Cat(lines[last], label))+6 <= width {
			a.spots = append(a.spots, spot{g.Width(lines[last]) + 3, last, g.Width(label) + 2})
			lines[last] = Cat(lines[last], Space(3), pointer, label)
			continue
		}
		a.spots = append(a.spots, spot{2, len(lines), min(g.Width(label)+2, width)})
		if a.settled && !inRow && n != a.chosen {
			continue // the room goes to the explanation
		}
		for _, line := range g.Wrap(label, min(width-5, layout.ProseWidth)) {
			lines = append(lines, Cat(Space(2), pointer, line))
			pointer = Space(2)
		}
	}
	return lines
}
