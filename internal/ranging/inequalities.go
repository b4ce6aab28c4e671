package ranging

import (
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/linear"
	"pivotlab/rational"
)

var one = rational.Int(1)

// A derivation is a ranging as the table shows it.
type derivation struct {
	analysis.Ranging
	order []linear.Var
	sign  int // what the table multiplies the entries by
}

// changed returns the conditions that hold Δ, in the table's order and with its signs.
func (d derivation) changed() []analysis.Condition {
	var conditions []analysis.Condition
	for _, c := range d.Conditions {
		if !c.Rate.IsZero() {
			conditions = append(conditions, c.WithSign(d.sign))
		}
	}
	slices.SortFunc(conditions, func(a, b analysis.Condition) int {
		return slices.Index(d.order, a.Var) - slices.Index(d.order, b.Var)
	})
	return conditions
}

// withDelta writes value + rate × Δ.
func (w *Working) withDelta(value, rate rational.Number) Text {
	return w.Sum([]notation.Term{{Coefficient: notation.WithoutM(value)}, {Coefficient: notation.WithoutM(rate), Name: w.delta}})
}

// changedEntries lists the first few entries that hold Δ, each worded with its variable.
func (w *Working) changedEntries(d derivation, word func(name, entry Text) Text) Text {
	changed := d.changed()
	return List(len(changed), 5, func(k int) Text {
		return word(w.Var(changed[k].Var), w.withDelta(changed[k].Value, changed[k].Rate))
	})
}

// inequalitySlide solves one inequality for each entry that holds Δ. Of very many it keeps those that end the range.
func (w *Working) inequalitySlide(title Text, d derivation, rule Text, paragraphs ...Text) Slide {
	slide, conditions := Slide{Title: title, Body: Paragraphs(paragraphs...)}, d.changed()
	tightest := slices.Concat(d.Limits(-1), d.Limits(1))
	if count := len(conditions); count > mostListed {
		conditions = slices.DeleteFunc(conditions, func(c analysis.Condition) bool { return !slices.Contains(tightest, c.Var) })
		conditions = conditions[:min(len(conditions), mostListed)]
		rule = F("{}; of {} inequalities, none is tighter than these", rule, Count(count))
	}
	var rows [][]Text
	for _, c := range conditions {
		row := []Text{w.Var(c.Var), notation.Relate(w.withDelta(c.Value, c.Rate), c.Relation, Number("0"))}
		solved := F("so {}", w.Within(w.delta, c.Allows()))
		if c.Value.IsZero() && c.Rate.IsOne() { // it is solved as it stands
			solved = nil
		}
		switch {
		case c.Waived:
			row = []Text{w.Var(c.Var), w.withDelta(c.Value, c.Rate), Words("no limit: part of a free variable").In(Muted)}
		case slices.Contains(tightest, c.Var):
			row = append(row, solved.In(Strong), When(len(conditions) > 1, Words("tightest").In(Accent)))
		default:
			row = append(row, solved)
		}
		rows = append(rows, row)
	}
	if len(rows) > 0 {
		slide.Exhibit = Table{Caption: rule, Grid: Listing(nil, rows, 2)}
	}
	return slide
}

// conclusion gives the range in three ways: of Δ, of the number itself, and as allowed increase and decrease.
func (w *Working) conclusion(r analysis.Ranging, number Text) Text {
	values := r.Range()
	n := w.NumbersApart(r.Now, values.Low.Value, values.High.Value)
	var extent Text
	switch low, high := n.Num(values.Low.Value), n.Num(values.High.Value); {
	case values.IsFree():
		return F("Nothing limits {}, so {} may be any number.", w.delta, number).In(Strong)
	case values.IsFixed():
		extent = F("must stay at {}", low)
	case !values.High.Finite:
		extent = F("may be {} or more", low)
	case !values.Low.Finite:
		extent = F("may be {} or less", high)
	default:
		extent = F("may go from {} to {}", low, high)
	}
	decrease, increase := r.Allowed()
	return Sentences(
		F("That leaves {}, so {} {}.", w.Within(w.delta, r.Change()), number, extent).In(Strong),
		F("The allowed increase is {}, and the allowed decrease is {}.", w.allowed(increase), w.allowed(decrease)))
}

func (w *Working) allowed(amount lp.Bound) Text {
	if amount.Finite {
		return w.Num(amount.Value)
	}
	return Words("unlimited")
}

func (w *Working) optimum(r analysis.Ranging) Text {
	return notation.Equation(w.Z(), w.withDelta(w.table.Verdict.Objective, r.Slope))
}

// beyond fills a template with each end of the range and a variable that sets it.
func (w *Working) beyond(r analysis.Ranging, template string) Text {
	end := func(sign int) Text {
		limits := r.Limits(sign)
		if len(limits) == 0 {
			return nil
		}
		return F(template, BySign(sign, "Above", "Below"), w.Num(r.Range().End(sign).Value), w.Vars(limits))
	}
	return Sentences(end(-1), end(1))
}
