package rational

import (
	"math/big"
	"math/bits"
)

// sums are integers that products are added to. Each has so many words, in two's complement.
type sums struct {
	width int
	words limbs
}

// newSums returns n zeros, with room for any number of products whose two factors have so many words together.
func newSums(n, productWords int) sums {
	return sums{productWords + 1, make(limbs, n*(productWords+1))}
}

func (s sums) addProduct(i int, x, y limbs, negative bool) {
	sum := s.words[i*s.width : (i+1)*s.width]
	if len(x) > len(y) {
		x, y = y, x
	}
	for k, word := range x {
		if negative {
			borrowFrom(sum[k+len(y):], subMultiple(sum[k:], y, uint(word)))
		} else {
			carryInto(sum[k+len(y):], addMultiple(sum[k:], y, uint(word)))
		}
	}
}

// over turns the sums into a row with a denominator. It is not in lowest terms.
func (s sums) over(den *big.Int) Row {
	r := Row{nums: make([]span, len(s.words)/s.width), limbs: s.words}
	used := 0
	for i := range r.nums {
		sum := s.words[i*s.width : (i+1)*s.width]
		negative := sum[s.width-1]>>(bits.UintSize-1) == 1
		if negative {
			negate(sum)
		}
		length := copy(s.words[used:], trimmed(sum))
		r.nums[i], used = newSpan(used, length, negative), used+length
	}
	r.limbs = r.limbs[:used]
	r.den = r.store(fromBig(den))
	return r
}

// longest returns the number of words in the longest entry.
func (r *Row) longest() int {
	length := 0
	for _, s := range r.nums {
		length = max(length, s.length())
	}
	return length
}
