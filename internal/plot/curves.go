package plot

import (
	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/rational"
)

func (s *Scene) drawAxes() {
	s.join(point{s.low.x, s.low.y}, point{s.high.x, s.low.y}, solid, plainLook)
	s.join(point{s.low.x, s.low.y}, point{s.low.x, s.high.y}, solid, plainLook)
}

// value returns the problem's own objective at a step's point.
func (p *Picture) value(s *simplex.Step) float64 {
	const mostCached = 4000
	value, known := p.values[s]
	if !known {
		if len(p.values) > mostCached {
			clear(p.values)
		}
		value = p.form.Original.Objective.At(p.form.Point(s.Dict)).Float()
		p.values[s] = value
	}
	return value
}

// progress draws the objective against the pivot number.
func (p *Picture) progress(show *view.Display, path []*simplex.Step) *Scene {
	const mostPoints, mostMarks = 200, 24
	s := &Scene{high: point{5, 0}, across: Words("pivot"), up: show.Z(), wholeAcross: true}
	var last point
	infeasible := false
	for k, step := range path {
		if k%(len(path)/mostPoints+1) != 0 && k != len(path)-1 {
			continue
		}
		at, look := point{float64(step.Pivots), p.value(step)}, pathLook
		s.include(at)
		if k > 0 {
			s.join(last, at, heavy, pathLook)
		}
		if step.PaysPenalty() {
			s.up = show.ZWithoutM(step)
		}
		isFeasible := step.PointIsFeasible()
		if !isFeasible {
			look, infeasible = Span{Tone: Bad}, true
		}
		last = at
		if k == len(path)-1 {
			s.marks = append(s.marks, mark{at: at, glyph: "●", look: look})
		} else if len(path) <= mostMarks {
			s.marks = append(s.marks, mark{at: at, glyph: "○", look: look})
		}
		if !isFeasible && len(path) <= mostMarks {
			s.marks[len(s.marks)-1].glyph = "✗"
		}
	}
	if infeasible && len(path) <= mostMarks {
		s.explain("✗", Span{Tone: Bad}, Words("not feasible"))
	}
	s.pad(0.04, 0.08)
	s.drawAxes()
	return s
}

// ValueFunction draws the optimum against one right-hand side.
func ValueFunction(show *view.Display, f analysis.ValueFunction, optimum rational.Number) *Scene {
	row := show.Form.Original.Rows[f.Row]
	return piecewise(show, User(row.Name), f.Pieces, point{row.RHS.Float(), optimum.Float()})
}

// CostFunction draws the optimum against one cost.
func CostFunction(show *view.Display, f analysis.CostFunction, optimum rational.Number) *Scene {
	cost := show.Form.Original.Objective.Coefficient(f.Variable)
	return piecewise(show, F("cost of {}", show.Original(f.Variable)), f.Pieces, point{cost.Float(), optimum.Float()})
}

// Tangent draws the value function with the line that a shadow price gives, unless the function is one point.
func Tangent(show *view.Display, f analysis.ValueFunction, tangent analysis.Piece) *Scene {
	s := ValueFunction(show, f, tangent.At(show.Form.Original.Rows[f.Row].RHS))
	if !f.Pieces[0].IsFixed() {
		s.join(onLine(tangent, s.low.x), onLine(tangent, s.high.x), level, plainLook)
		s.explain("╌", plainLook, Words("the tangent"))
		s.caption = []Text{Words("The dashed line is the tangent.")}
	}
	return s
}

func onLine(piece analysis.Piece, x float64) point {
	return point{x, piece.Intercept.Float() + piece.Slope.Float()*x}
}

func piecewise(show *view.Display, across Text, pieces analysis.Pieces, now point) *Scene {
	s := &Scene{low: now, high: now, across: across, up: show.Z()}
	sides, optima := pieces.Breakpoints()
	for k, rhs := range sides {
		s.marks = append(s.marks, mark{at: point{rhs.Float(), optima[k].Float()}, glyph: "○", look: pathLook, label: show.Tuple(lp.Point{rhs, optima[k]})})
		s.include(s.marks[k].at)
	}
	beyond := max(s.high.x-s.low.x, 4) / 3
	left, right := s.low.x-beyond, s.high.x+beyond
	for _, piece := range pieces {
		end := func(b lp.Bound, otherwise float64) point {
			if b.Finite {
				return point{b.Value.Float(), piece.At(b.Value).Float()}
			}
			return onLine(piece, otherwise)
		}
		from, to := end(piece.Low, left), end(piece.High, right)
		s.join(from, to, heavy, pathLook)
		s.include(from)
		s.include(to)
	}
	s.explain("●", aheadLook, Words("now"))
	if len(s.marks) > 0 {
		s.explain("○", pathLook, Words("a breakpoint"))
	}
	s.marks = append(s.marks, mark{at: now, glyph: "●", look: aheadLook})
	s.pad(0.06, 0.12)
	s.drawAxes()
	return s
}
