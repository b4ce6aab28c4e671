package plot

import (
	"context"
	"slices"

	"pivotlab/internal/analysis"
	"pivotlab/internal/lp"
	. "pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/view"
	"pivotlab/rational"
)

// MostRows is the most rows of a problem whose region is drawn in the plane.
const MostRows = 40

// The most boundaries that are drawn in two and in three dimensions.
var mostBoundaries = map[int]int{2: MostRows, 3: 16}

// A Picture draws the walks of one problem: its region for two variables and any typed slacks, its
// polytope for three, and otherwise the objective against the pivot number.
type Picture struct {
	// Yaw and Pitch turn a polytope, in radians.
	Yaw, Pitch float64
	// ByRowName labels each line with its row, as is always done before there are slacks.
	ByRowName bool
	// InDocument explains the path too, for a reader who has not watched it grow.
	InDocument bool

	form       *simplex.Form
	plane      *analysis.Plane // nil unless the picture is flat
	boundaries []analysis.Boundary
	dimensions int          // 0 if the region is not drawn
	end        simplex.Kind // the verdict, if it comes soon

	Frame
	vertices  []analysis.Corner
	edges     []analysis.Edge
	crossings map[int]line // of a flat picture: the boundaries that cross the box
	values    map[*simplex.Step]float64
}

// NewPicture prepares the pictures of the walks that begin at a step.
func NewPicture(first *simplex.Step) *Picture {
	f := first.Form
	p := &Picture{Yaw: 0.5, Pitch: 0.4, form: f, values: map[*simplex.Step]float64{}}
	n := len(f.Original.Variables)
	plane, isFlat := analysis.NewPlane(f.Original)
	if isFlat {
		n = 2
	}
	if mostBoundaries[n] == 0 || len(f.Original.Rows) > mostBoundaries[n] {
		return p
	}
	p.boundaries, p.dimensions = analysis.Boundaries(f), n
	if isFlat {
		p.plane, p.boundaries = plane, plane.Flatten(p.boundaries)
	}
	corners := analysis.Corners(p.boundaries, n)
	p.low, p.high = make(lp.Point, n), make(lp.Point, n)
	for _, v := range analysis.Vertices(corners) {
		p.stretch(v.Point)
	}
	for s := range first.Steps(context.Background(), simplex.Plan{MaxPivots: 50}) {
		p.end = s.Kind
		if s.HasDictionary() {
			p.stretch(p.pointOf(s))
		}
	}
	p.frame(corners)
	return p
}

// IsFlat reports whether the picture is the region of a problem in two variables.
func (p *Picture) IsFlat() bool { return p.dimensions == 2 }

// Turns reports whether the picture is a polytope.
func (p *Picture) Turns() bool { return p.dimensions == 3 }

// onAxes keeps those coordinates of a point or direction that the picture has axes for.
func (p *Picture) onAxes(point lp.Point) lp.Point {
	if p.IsFlat() {
		return p.plane.Project(point)
	}
	return point
}

func (p *Picture) pointOf(s *simplex.Step) lp.Point { return p.onAxes(p.form.Point(s.Dict)) }

// frame takes in the nearby corners, at which rows would stop an edge, and adds a margin.
func (p *Picture) frame(corners []analysis.Corner) {
	for _, c := range slices.DeleteFunc(corners, func(c analysis.Corner) bool {
		return p.end != simplex.Infeasible && (p.Turns() || !p.within(c.Point, rational.Int(1)))
	}) {
		p.stretch(c.Point)
	}
	p.widen(rational.New(1, 14), rational.New(1, 8))
	if p.end == simplex.Unbounded {
		p.widen(rational.Number{}, rational.Int(1)) // room for the ray
	}
}

// widen enlarges the box by parts of its size, and cuts the region to it.
func (p *Picture) widen(before, after rational.Number) {
	p.pad(before, after)
	p.vertices = p.cut(p.boundaries)
	p.edges = analysis.Edges(p.vertices)
	if p.IsFlat() {
		p.crossings = p.boundaryLines()
	}
}

// Scene draws a moment. The path holds the steps that led to it, and may leave some out.
func (p *Picture) Scene(show *view.Display, path []*simplex.Step, m simplex.Moment) *Scene {
	path = slices.DeleteFunc(slices.Clone(path), func(s *simplex.Step) bool { return s.Kind != simplex.Started && s.Kind != simplex.Pivoted })
	if p.dimensions == 0 {
		return p.progress(show, path)
	}
	view := p
	for _, s := range path {
		if at := p.pointOf(s); view.misses(at) {
			wider := *view
			wider.low, wider.high = slices.Clone(view.low), slices.Clone(view.high)
			wider.stretch(at)
			wider.widen(rational.New(1, 14), rational.New(1, 14))
			view = &wider
		}
	}
	if p.IsFlat() {
		return view.region(show, path, m)
	}
	return view.polytope(show, path, m)
}

var (
	pathLook  = Span{Tone: Accent}
	aheadLook = Span{Tone: Good}
	plainLook = Span{Tone: Muted}
)

// drawWalk adds the path, the present point, and what lies ahead of it.
func (p *Picture) drawWalk(s *Scene, show *view.Display, path []*simplex.Step, m simplex.Moment, place func(lp.Point) point) {
	if len(path) == 0 || !m.Step.HasDictionary() {
		return
	}
	for k, step := range path[1:] {
		from, to := place(p.pointOf(path[k])), place(p.pointOf(step))
		s.join(from, to, heavy, pathLook)
		if from != to {
			s.marks = append(s.marks, mark{at: from, glyph: "○", look: pathLook})
		}
		if from != to && p.Turns() {
			s.marks[len(s.marks)-1].label = Count(path[k].Pivots).In(Muted)
		}
	}
	if slices.ContainsFunc(s.marks, func(m mark) bool { return m.glyph == "○" }) {
		s.caption = append(s.caption, Words("The orange path joins the points that the walk visited."))
		if p.InDocument {
			s.explain("○", pathLook, Words("earlier on the path"))
		}
	}
	here := p.pointOf(m.Step)
	p.drawAhead(s, show, m, here, place)
	now, meaning := mark{at: place(here), glyph: "●", look: pathLook}, Words("here")
	if !m.Step.PointIsFeasible() {
		now.look, meaning = Span{Tone: Bad}, Words("here, not feasible")
	}
	now.label = show.Tuple(here).In(Strong)
	if Plain.Width(now.label) > 24 {
		now.label = nil
	}
	s.marks = append(s.marks, now)
	s.legend = slices.Insert(s.legend, 0, F("{} {}", looking("●", now.look), meaning.In(Muted)))
}

// drawAhead adds the edge of the entering variable, with the point at which each row would stop it.
func (p *Picture) drawAhead(s *Scene, show *view.Display, m simplex.Moment, here lp.Point, place func(lp.Point) point) {
	step, enter := m.Step, m.Move().Enter
	if !m.Choosing() {
		enter = simplex.None
		if step.Kind == simplex.Unbounded {
			enter = step.Move.Enter
		}
	}
	if enter == simplex.None {
		return
	}
	d, direction := step.Dict, p.onAxes(p.form.Edge(step.Dict, enter))
	if !slices.ContainsFunc(direction, func(x rational.Number) bool { return !x.IsZero() }) {
		return
	}
	at := func(distance rational.Number) point { return place(lp.Along(here, direction, distance)) }
	j, far := d.Column(enter), p.reach(here, direction)
	end, meaning := far, F("{} grows", show.Var(enter))
	if rows := d.RatioTest(j); len(rows) > 0 && d.Feasible() {
		end, _ = d.Ratio(rows[0], j)
	} else if step.Kind == simplex.Unbounded {
		meaning = Words("the ray")
	}
	if i := d.Row(m.Move().Leave); m.Beat == simplex.SecondChoice && i >= 0 && d.CoefficientSign(i, j) != 0 {
		end = d.Constant(i).Plain.Div(d.Coefficient(i, j)).Neg()
	}
	s.join(place(here), at(far), faint, aheadLook)
	if !m.Unaided { // where it ends is the answer
		s.join(place(here), at(end), ahead, aheadLook)
	}
	s.explain("▬▬", aheadLook, meaning)
	stops := len(s.marks)
	for i, v := range d.Basic() {
		ratio, limits := d.Ratio(i, j)
		inSight := ratio.Sign() >= 0 && ratio.Cmp(far) <= 0
		if limits && inSight && !m.Unaided {
			s.marks = append(s.marks, mark{at: at(ratio), glyph: "◆", look: Span{Hue: notation.Hue(v), Tone: Strong}})
			if p.Turns() || p.form.IsHelper(v) {
				s.marks[len(s.marks)-1].label = F("{}={}", show.Var(v), Number("0"))
			}
		}
	}
	if len(s.marks) > stops {
		s.explain("◆", Span{}, Words("a row stops it"))
	}
}
