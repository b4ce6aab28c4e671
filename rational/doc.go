// Package rational does exact arithmetic on fractions and on rows of them.
//
// A [Number] is kept in lowest terms. A [Row] is a list of integers over one
// positive denominator, with no factor common to all of them, so that a pivot
// reduces a row once and not entry by entry. A number's integers live in
// machine words while they fit, and a row's lie side by side in one block.
//
// No value changes once it is made, so values may be copied and shared freely.
package rational
