package rational

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// awkward favours numbers at the edge of a machine word, and beyond it.
func awkward(r *rand.Rand) Number {
	part := func() Number {
		edges := []int64{0, 1, -1, 2, 6, -15, 1 << 31, 1 << 32, 3037000500, math.MaxInt64, math.MinInt64, math.MinInt64 + 1, r.Int64()}
		x := Int(edges[r.IntN(len(edges))])
		for r.IntN(3) == 0 {
			x = x.Mul(Int(edges[r.IntN(len(edges))]))
		}
		return x
	}
	if den := part(); !den.IsZero() && r.IntN(3) > 0 {
		return part().Div(den)
	}
	return part()
}

func TestArithmeticMatchesBigRat(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 20000 {
		x, y := awkward(r), awkward(r)
		a, b := x.toRat(), y.toRat()
		same := func(op string, got Number, want *big.Rat) {
			if got.String() != want.RatString() {
				t.Fatalf("%v %s %v = %v, want %v", x, op, y, got, want)
			}
		}
		same("+", x.Add(y), new(big.Rat).Add(a, b))
		same("-", x.Sub(y), new(big.Rat).Sub(a, b))
		same("*", x.Mul(y), new(big.Rat).Mul(a, b))
		if !y.IsZero() {
			same("/", x.Div(y), new(big.Rat).Quo(a, b))
		}
		if x.Cmp(y) != a.Cmp(b) || x.Equal(y) != (a.Cmp(b) == 0) {
			t.Fatalf("comparing %v with %v", x, y)
		}
	}
}

func TestRowsMatchEntryByEntryArithmetic(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for range 5000 {
		var a, b [5]Number
		for k := range a {
			a[k], b[k] = awkward(r), awkward(r)
		}
		if b[1].IsZero() {
			continue
		}
		solved := NewRow(b[:]).SolveFor(1)
		want := make([]Number, len(a))
		for k := range a {
			want[k] = a[k].Sub(a[1].Mul(b[k]).Div(b[1]))
		}
		want[1] = a[1].Div(b[1])
		got, lowest := NewRow(a[:]).Substitute(1, solved), NewRow(want)
		for k := range want {
			if got.integer(got.den).cmp(lowest.integer(lowest.den)) != 0 || !got.At(k).Equal(want[k]) {
				t.Fatalf("substituting %v into %v: entry %d is %v, want %v", b, a, k, got.At(k), want[k])
			}
			x, y := NewRow(a[:]), NewRow(b[:])
			if !x.Plus(b[0], y).At(k).Equal(a[k].Add(b[0].Mul(b[k]))) || x.Cmp(0, k) != a[0].Cmp(a[k]) ||
				!x.AppendWhole(-2).Pick([]int{5, k}).At(1).Equal(a[k]) || !x.AppendWhole(-2).At(5).Equal(Int(-2)) ||
				a[1].Sign() == b[1].Sign() && x.CmpRatio(y, k, 1) != a[k].Div(a[1]).Cmp(b[k].Div(b[1])) {
				t.Fatalf("rows %v and %v disagree with their entry %d", a, b, k)
			}
		}
	}
}

func TestExactDivisionKnowsWhenItIsNotExact(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	for range 20000 {
		divisor, x := awkward(r).Abs().num, awkward(r).Abs().num
		if r.IntN(2) == 0 {
			x = x.mul(divisor)
		}
		if divisor.isZero() || x.isZero() {
			continue
		}
		want, remainder := new(big.Int).QuoRem(x.toBig(), divisor.toBig(), new(big.Int))
		got := x.appendTo(nil)
		got = got[:new(newExactDivisor(divisor.appendTo(nil))).divide(got, x.appendTo(nil))]
		if exact := len(got) > 0; exact != (remainder.Sign() == 0) || exact && !slices.Equal(got, want.Bits()) {
			t.Fatalf("%v / %v: got %v", x, divisor, got)
		}
	}
}

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		"010/3": "10/3", "0.1": "1/10", "-.5": "-1/2", "1.": "1", "+1.5e3": "1500", "25E-2": "1/4", "1/-2": "-1/2",
		"": "", "1/0": "", "0x10": "", "1e401": "", "1e99999999999999999999": "", "--1": "", "1_0": "", "1e": "",
		strings.Repeat("9", 401): "",
	} {
		if x, err := Parse(text); (err == nil) != (want != "") || err == nil && x.String() != want {
			t.Errorf("Parse(%q) = %v, %v; want %q", text, x, err, want)
		}
	}
}

func TestDecimal(t *testing.T) {
	for _, c := range []struct {
		x     Number
		want  string
		exact bool
	}{{New(7, 5), "1.4", true}, {New(-2, 3), "-0.667", false}, {New(1, 7300), "0.000137", false}, {Int(0), "0", true}, {New(19999, 10000), "2.000", false}} {
		if got, exact := c.x.Decimal(3); got != c.want || exact != c.exact {
			t.Errorf("%v is %s (exact: %v)", c.x, got, exact)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("-1.5e3/7")
	f.Fuzz(func(t *testing.T, text string) {
		if x, err := Parse(text); err == nil && len(x.String()) < maxDigits {
			if again, err := Parse(x.String()); err != nil || !again.Equal(x) {
				t.Errorf("%q is %v, which reads back as %v, %v", text, x, again, err)
			}
		}
	})
}

func TestGreatestCommonDivisorsMatchBigInt(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 1))
	for range 20000 {
		common := awkward(r).num
		a, b := awkward(r).num.mul(common), awkward(r).num.mul(common)
		if got, want := a.gcd(b).toBig(), new(big.Int).GCD(nil, nil, a.toBig(), b.toBig()); got.Cmp(want) != 0 {
			t.Fatalf("gcd(%v, %v) = %v, want %v", a, b, got, want)
		}
	}
}
