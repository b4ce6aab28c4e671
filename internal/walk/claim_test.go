package walk_test

import (
	"slices"
	"testing"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/notation"
	"pivotlab/internal/simplex"
	"pivotlab/internal/walk"
	"pivotlab/rational"
)

// FuzzClaimedLists holds that a list is refused or read whole, and that what was read can be written and read again.
func FuzzClaimedLists(f *testing.F) {
	for seed, list := range []string{"x1=4,x2=7/5", "(4, 4)", "[1 2 3]", "c1=0, c2=-2.5", "y1=1,y9=2", "x1", "", "1,,2", "x1=1,x1=2", "w1=1"} {
		f.Add(list, uint8(seed))
	}
	f.Fuzz(func(t *testing.T, list string, seed uint8) {
		p, all := fixtures.Random(int(seed)), notation.All()
		names := notation.NewNames(simplex.NewForm(p, simplex.X0Start), all[int(seed)%len(all)], notation.Numbers{})
		if multipliers, err := walk.ReadMultipliers(list, names); err == nil && len(multipliers) != len(p.Rows) {
			t.Errorf("%d multipliers for %d rows", len(multipliers), len(p.Rows))
		}
		if direction, err := walk.ReadDirection(list, names); err == nil && len(direction) < len(p.Variables) {
			t.Errorf("%d rates for %d variables", len(direction), len(p.Variables))
		}
		point, err := walk.ReadPoint(list, p)
		if err != nil {
			return
		}
		again, err := walk.ReadPoint(walk.WriteValues(p.VariableNames(), point), p)
		if err != nil || !slices.EqualFunc(point, again, rational.Number.Equal) {
			t.Errorf("%v is read back as %v, %v", point, again, err)
		}
	})
}
