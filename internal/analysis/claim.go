package analysis

import (
	"pivotlab/internal/lp"
	"pivotlab/internal/simplex"
	"pivotlab/linear"
	"pivotlab/rational"
)

// A Claim is a point, multipliers or both, and what came of checking them.
type Claim struct {
	Point       lp.Point
	Multipliers []rational.Number

	Flaw          *lp.Flaw
	Bound         *rational.Number // what the multipliers prove, if they do
	Contradiction bool             // they prove no bound, but that the problem is infeasible
	Reversed      bool             // Multipliers holds those of the contradiction with their signs reversed
	Descent       *Descent         // for a feasible point alone
	Slackness     *Slackness       // for a feasible point alone, or multipliers alone that prove a bound
}

// Check judges a point and multipliers; either may be nil.
func Check(f *simplex.Form, point lp.Point, multipliers []rational.Number) Claim {
	p, c := f.Original, Claim{Point: point, Multipliers: multipliers}
	if multipliers == nil {
		c.Flaw = p.CheckPoint(point)
		if c.Flaw == nil {
			c.Descent = new(ToVertex(f, point))
			c.Slackness = newSlackness(p.SignsOnly(), p.Dual(), point)
		}
		return c
	}
	bound, flaw := p.ProvenBound(multipliers)
	c.Flaw = flaw
	if flaw == nil {
		c.Bound = &bound
	}
	if point != nil {
		c.Flaw = p.CheckOptimal(point, multipliers)
	} else if flaw == nil {
		c.Slackness = newSlackness(p.Dual(), p.SignsOnly(), p.DualPoint(multipliers))
	} else if p.CheckInfeasible(multipliers) == nil {
		c.Flaw, c.Contradiction = nil, true
	} else if p.Sense == linear.Minimize { // whose multipliers have the other signs
		if reversed := negated(multipliers); p.CheckInfeasible(reversed) == nil {
			c.Flaw, c.Contradiction, c.Multipliers, c.Reversed = nil, true, reversed, true
		}
	}
	return c
}
