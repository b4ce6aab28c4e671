//go:build !unix

package main

import (
	"math"
	"os"
)

// peakMegabytes is not known without getrusage.
func peakMegabytes(*os.ProcessState) float64 { return math.NaN() }
