package render

import (
	"pivotlab/internal/analysis"
	. "pivotlab/internal/markup"
	"pivotlab/linear"
	"pivotlab/rational"
)

// BasesSummary counts the bases of each kind.
func (r *Renderer) BasesSummary(bases []analysis.Basis) Text {
	if len(bases) == 0 {
		return Words("The equalities contradict each other, so the problem has no basis and no feasible point.")
	}
	var counts [3]int
	for _, b := range bases {
		counts[b.State]++
	}
	return F("{} of basis: {} feasible, {} infeasible and {} singular.",
		Counted(len(bases), "choice"), Count(counts[analysis.Feasible]), Count(counts[analysis.Infeasible]), Count(counts[analysis.Singular]))
}

// Bases lists every basis with its point and value. Row k+1 of the grid is basis k.
func (r *Renderer) Bases(bases []analysis.Basis) Grid {
	pointHead := tuple(len(r.form.Original.Variables), func(j int) Text { return r.Original(linear.Var(j)) })
	grid := Listing([]Text{Words("basis"), pointHead, r.Z(), nil}, nil, 1, 3)
	head := grid.Cell
	grid.Rows += len(bases)
	grid.Cell = func(row, column int) Cell {
		if row == 0 {
			return head(row, column)
		}
		return Cell{Text: r.basisEntry(bases[row-1], column), Left: column != 2}
	}
	return grid
}

func (r *Renderer) basisEntry(b analysis.Basis, column int) Text {
	switch {
	case column == 0:
		names := make([]Text, len(b.Basic))
		for k, v := range b.Basic {
			names[k] = r.Var(v)
		}
		return Either(Commas(names...), Words("none"))
	case column == 3:
		state := [...]Text{Words("feasible").In(Good), F("infeasible: {} < 0", r.vars(b.Negative)), Words("singular").In(Muted)}[b.State]
		return Commas(state, when(b.Degenerate, Words("degenerate")), when(b.Optimal, Words("optimal point").In(Accent)))
	case b.State == analysis.Singular:
		return nil
	case column == 1:
		values := make([]Text, len(b.Point))
		for j, x := range b.Point {
			values[j] = r.Num(x)
		}
		return F("({})", Commas(values...))
	}
	return r.Num(b.Objective)
}

// BasesJSON is what bases prints.
type BasesJSON struct {
	Version int         `json:"version"`
	Notes   []string    `json:"notes"`
	Bases   []basisJSON `json:"bases"`
}

type basisJSON struct {
	Basic      []string                 `json:"basic"`
	State      string                   `json:"state"`
	Values     *Object[rational.Number] `json:"values,omitempty"`
	Objective  *rational.Number         `json:"objective,omitempty"`
	Degenerate bool                     `json:"degenerate"`
	Optimal    bool                     `json:"optimal"`
}

// BasesJSON describes every basis.
func (r *Renderer) BasesJSON(bases []analysis.Basis, notes []string) BasesJSON {
	out, names := BasesJSON{JSONVersion, append([]string{}, notes...), []basisJSON{}}, r.form.Original.VariableNames()
	for _, b := range bases {
		item := basisJSON{r.form.Names(b.Basic), b.State.String(), Named(names, b.Point), &b.Objective, b.Degenerate, b.Optimal}
		if b.State == analysis.Singular {
			item.Objective = nil
		}
		out.Bases = append(out.Bases, item)
	}
	return out
}
