package cli

import (
	"sync"
	"sync/atomic"
	"time"
)

var ballast atomic.Pointer[[]byte]

// collectLessOften makes the heap look larger than it is once work has lasted a
// moment. Pivots make much garbage and keep little, so collections would otherwise
// be frequent; a short run is better off reusing the pages that it has touched.
var collectLessOften = sync.OnceFunc(func() {
	time.AfterFunc(60*time.Millisecond, func() { ballast.Store(new(make([]byte, 6<<20))) })
})
