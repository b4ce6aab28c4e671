// Package rational does exact arithmetic on fractions and on rows of them.
//
// A [Number] is kept in lowest terms. A [Row] is a list of integers over one
// positive denominator, with no factor common to all of them, so that a pivot
// reduces a row once and not entry by entry. Integers live in a machine word
// while they fit and in a big.Int after that.
//
// No value changes once it is made, so values may be copied and shared freely.
package rational
