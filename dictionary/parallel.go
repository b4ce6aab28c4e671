package dictionary

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// forEach calls do for each index below n, on every core if the work, in words, repays that.
func forEach(n, work int, do func(int)) {
	const workPerCore = 2000
	cores := min(work/workPerCore, n)
	if cores < 2 {
		for k := range n {
			do(k)
		}
		return
	}
	var taken atomic.Int64
	var group sync.WaitGroup
	share := func() {
		for k := int(taken.Add(1)) - 1; k < n; k = int(taken.Add(1)) - 1 {
			do(k)
		}
	}
	for range min(cores, runtime.GOMAXPROCS(0)) - 1 {
		group.Go(share)
	}
	share()
	group.Wait()
}
