package integer

// A Stage is how far a visit has come, as it is shown.
type Stage int8

// The stages.
const (
	Posed     Stage = iota // the problem is stated, and nothing is solved
	Solving                // the node's walk is under way
	Judged                 // its fate is known
	Divided                // its branches or its cut are known
	Concluded              // the search has its verdict
)

// Stages returns every stage, in order.
func Stages() []Stage { return []Stage{Posed, Solving, Judged, Divided, Concluded} }

// String returns the stage's name in a saved walk.
func (s Stage) String() string {
	return [...]string{"posed", "solving", "judged", "divided", "concluded"}[s]
}

// A Moment is a place in a search. Whatever the search has done after it is not yet to be shown.
type Moment struct {
	*Search
	Visit int // from 1, or 0 if Posed
	Stage Stage
}

// End returns the moment of the verdict.
func (s *Search) End() Moment { return Moment{s, s.Visits(), Concluded} }

// Current returns the node of the moment's visit.
func (m Moment) Current() ID {
	if m.Visit == 0 {
		return Root
	}
	return m.Visited(m.Visit)
}

// JudgedVisits returns how many nodes have been judged by now.
func (m Moment) JudgedVisits() int {
	if m.Stage == Solving {
		return m.Visit - 1
	}
	return m.Visit
}

// IsJudged reports whether a node's fate is known by now.
func (m Moment) IsJudged(id ID) bool {
	return m.Node(id).Fate != Open && m.Node(id).Number <= m.JudgedVisits()
}

// KnownChildren returns the children that a node has by now.
func (m Moment) KnownChildren(id ID) []ID {
	awaitsDivision := id == m.Current() && m.Stage == Judged && m.Node(id).Fate == Split
	if !m.IsJudged(id) || awaitsDivision {
		return nil
	}
	return m.Children(id)
}

// Best returns the node with the best whole point by now, or NoNode.
func (m Moment) Best() ID { return m.BestAfter(m.JudgedVisits()) }
