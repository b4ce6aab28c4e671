package cli

import (
	"os"
	"runtime/debug"
)

// collectLessOften lets the heap grow further between collections, unless the
// user has set GOGC. Pivots make much garbage and keep little.
func collectLessOften() {
	const growthPercent = 200
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(growthPercent)
	}
}
