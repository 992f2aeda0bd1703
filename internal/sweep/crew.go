package sweep

import (
	"context"
	"runtime"
	"sync/atomic"
)

// parallelCoefficients is the work in a round for which it pays to wake one
// more goroutine.
const parallelCoefficients = 1 << 16

// A job is one block of a round, with what was found in it.
type job struct {
	block   int
	verdict Verdict
	found   *selection
	lo, hi  int // the rows of found that were kept from this block
}

// A crew runs the jobs of a round.
type crew struct{ workers []*worker }

type worker struct {
	block Block
	found selection
	_     [64]byte // keeps workers off each other's cache lines
}

// A shift is the progress of one round. A helper that wakes after the round is
// over finds nothing to claim in it, and touches nothing else.
type shift struct {
	claimed, finished atomic.Int64
	jobs              int64
}

// Workers returns the most goroutines that will inspect blocks at once.
func (s *Sweeper) Workers() int {
	if len(s.Set.all.A) < 2*parallelCoefficients {
		return 1
	}
	if s.workers <= 0 {
		s.workers = runtime.GOMAXPROCS(0)
	}
	return min(s.workers, len(s.Set.all.A)/parallelCoefficients)
}

func (c *crew) run(ctx context.Context, s *Sweeper, inspector Inspector) error {
	size := max(1, min(s.Workers(), len(s.round)*s.blockRows*s.Set.Dim/parallelCoefficients))
	for len(c.workers) < size {
		c.workers = append(c.workers, new(worker))
	}
	for _, w := range c.workers {
		w.found.reset(s.Set.Dim)
	}
	if size == 1 {
		for k := 0; k < len(s.round) && ctx.Err() == nil; k++ {
			c.workers[0].do(s, inspector, 0, &s.round[k])
		}
		return ctx.Err()
	}
	progress := &shift{jobs: int64(len(s.round))}
	work := func(id int) {
		for k := progress.claimed.Add(1) - 1; k < progress.jobs; k = progress.claimed.Add(1) - 1 {
			if ctx.Err() == nil {
				c.workers[id].do(s, inspector, id, &s.round[k])
			}
			progress.finished.Add(1)
		}
	}
	for id := 1; id < size; id++ {
		go work(id)
	}
	work(0)
	// Each helper is in its last block, which ends sooner than a sleeper wakes.
	for progress.finished.Load() < progress.jobs {
		runtime.Gosched()
	}
	return ctx.Err()
}

func (w *worker) do(s *Sweeper, inspector Inspector, id int, j *job) {
	first := j.block * s.blockRows
	rows := s.Set.all.Slice(first, min(first+s.blockRows, s.Set.all.Len()))
	w.block = Block{Rows: rows, First: first, Members: s.Set.members[first/64:]}
	j.found, j.lo = &w.found, w.found.Len()
	w.found.index, j.verdict = inspector.Inspect(id, &w.block, w.found.index)
	w.found.gather(&s.Set.all) // now, while the block is in the cache
	j.hi = w.found.Len()
}

func (c *crew) release() {
	for _, w := range c.workers {
		w.block = Block{}
	}
}
