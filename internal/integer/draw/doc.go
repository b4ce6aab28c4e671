// Package draw shows a search for whole numbers: its tree, why rounding does not
// replace it, and with two variables its picture. Nothing after a moment is shown.
package draw
