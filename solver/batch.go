package solver

import (
	"context"
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/seidel/seidel/lp"
)

// SolveAll solves many problems on all processors, and returns their results in
// order. If some problems are refused, their results are nil, the others are
// still solved, and the error is that of the earliest, with its index.
func SolveAll(ctx context.Context, problems []*lp.Problem, options ...Option) ([]*Result, error) {
	var shared settings
	shared.apply(options)
	workers := shared.engine.Workers
	if workers < 1 {
		workers = runtime.GOMAXPROCS(0)
	}
	goroutines := max(1, min(workers, len(problems)))
	shared.engine.Workers = workers / goroutines

	b := batch{problems: problems, results: make([]*Result, len(problems)), failed: len(problems)}
	// Claiming problems in runs keeps the counter off the hot path.
	b.run = max(1, min(64, len(problems)/(8*goroutines)))
	var group sync.WaitGroup
	for range goroutines {
		group.Go(func() { b.work(ctx, &Solver{defaults: shared}) })
	}
	group.Wait()
	if b.err != nil {
		return b.results, fmt.Errorf("problem %d: %w", b.failed, b.err)
	}
	return b.results, nil
}

type batch struct {
	problems []*lp.Problem
	results  []*Result
	run      int
	claimed  atomic.Int64

	mutex  sync.Mutex
	failed int
	err    error
}

func (b *batch) work(ctx context.Context, s *Solver) {
	for {
		end := int(b.claimed.Add(int64(b.run)))
		for i := end - b.run; i < min(end, len(b.problems)); i++ {
			var err error
			if b.results[i], err = s.Solve(ctx, b.problems[i]); err == nil {
				continue
			}
			if b.fail(i, err); ctx.Err() != nil {
				return
			}
		}
		if end >= len(b.problems) {
			return
		}
	}
}

func (b *batch) fail(i int, err error) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if i < b.failed {
		b.failed, b.err = i, err
	}
}
