package view

import (
	"context"
	"testing"

	"pivotlab/internal/fixtures"
	"pivotlab/internal/simplex"
)

func TestWhatIsReadFromTheDictionaryIsWhatInvertingBGives(t *testing.T) {
	for seed := range 400 {
		starts := simplex.Starts()
		first := simplex.Begin(fixtures.Random(seed), starts[seed%len(starts)])
		for s := range first.Steps(context.Background(), simplex.Plan{MaxPivots: 100}) {
			if !s.HasDictionary() {
				continue
			}
			got, want := newBasisMatrices(s), s.Matrices(s.Dict.Basic())
			for k := range s.Dict.Basic() {
				for i := range s.Dict.Basic() {
					if !got.inverse(i, k).Equal(want.Inverse[i][k]) {
						t.Fatalf("seed %d, %v: B⁻¹ has %v at %d, %d, not %v", seed, s.Kind, got.inverse(i, k), i, k, want.Inverse[i][k])
					}
				}
				if got.multiplier(k).Cmp(want.Multipliers[k]) != 0 {
					t.Fatalf("seed %d, %v: multiplier %d is %v, not %v", seed, s.Kind, k, got.multiplier(k), want.Multipliers[k])
				}
			}
			for _, v := range s.Dict.Nonbasic() {
				if got.price(v).Cmp(want.Price(v)) != 0 {
					t.Fatalf("seed %d, %v: the price of %d is %v, not %v", seed, s.Kind, v, got.price(v), want.Price(v))
				}
			}
		}
	}
}
