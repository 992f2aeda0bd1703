// Package sweep takes a moving candidate past all the rows, block by block, in
// as few passes as it can. It is Clarkson's method with a memory.
//
// The candidate starts as the optimum of a random sample. Each round inspects
// some blocks, moves the rows that matter into the working set, and lets the
// caller improve the candidate. A block remembers the box for which it was
// cleared, and is read again only if the candidate leaves that box.
//
// Rounds and the merging of their findings do not depend on the number of
// goroutines, so neither does the result.
package sweep

import (
	"context"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/seidel/seidel/internal/sign/kernel"
)

// Verdict is what an inspection found out about the rows of a block that it did
// not keep.
type Verdict int8

// The verdicts.
const (
	Cleared  Verdict = iota // they hold throughout the candidate's margin
	Passed                  // they hold at the candidate itself
	Violated                // some may not hold
)

// A Block is a run of rows.
type Block struct {
	kernel.Rows
	First   int         // the index of its first row
	Members kernel.Mask // its rows that the working set has already
}

// An Inspector tests blocks against the current candidate.
type Inspector interface {
	// Inspect appends to keep the indexes of the rows to add to the working set:
	// no members, and at least one if its verdict is Violated. Calls with
	// different worker numbers may be concurrent.
	Inspect(worker int, block *Block, keep []int32) ([]int32, Verdict)
}

// A Sweeper holds the working set and the state of every block.
type Sweeper struct {
	Set Set
	// Sampled is how many of the set's first rows are a random sample.
	Sampled int
	// Scanned counts the rows inspected.
	Scanned int

	workers    int
	blockRows  int
	marks      []mark
	candidates []candidate
	next       int // the block to consider next
	stride     int // coprime to the number of blocks
	inspected  int // blocks, over all rounds
	round      []job
	pool       pool
}

// Reset starts on new rows, with a random sample of them in the working set.
func (s *Sweeper) Reset(all kernel.Rows, seed uint64, workers int) {
	m, d := all.Len(), all.Dim
	s.Set.reset(all, m <= 64+8*d)
	s.marks, s.candidates, s.Scanned, s.inspected, s.workers = s.marks[:0], s.candidates[:0], 0, 0, workers
	if s.Set.HoldsAll() {
		return
	}
	// Blocks are whole words of a mask, and fit the second-level cache.
	const wantedBlocks, mostCoefficients = 32, 1 << 16
	s.blockRows = max(256, min(m/wantedBlocks, mostCoefficients/(d+1))&^63)
	blocks := (m + s.blockRows - 1) / s.blockRows
	for range blocks {
		s.marks = append(s.marks, mark{candidate: never})
	}
	// Steps of the golden section spread any run of blocks over sorted rows.
	for s.stride = int(float64(blocks) / math.Phi); gcd(s.stride, blocks) != 1; {
		s.stride++
	}
	random := rand.NewPCG(seed, 0)
	below := func(n int) int {
		high, _ := bits.Mul64(random.Uint64(), uint64(n))
		return int(high)
	}
	s.next = below(blocks)
	for range max(4*d, int(math.Sqrt(float64(m)))) {
		s.Set.add(below(m))
	}
	s.Set.chosen.gather(&all)
	s.Sampled = s.Set.Len()
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// Release drops the references to the caller's rows.
func (s *Sweeper) Release() {
	s.Set.all = kernel.Rows{}
	s.pool.release()
}

// Pace says how fast rounds grow.
type Pace int

// The paces.
const (
	// Steady rounds double up to a fraction of the rows, so that a candidate
	// which must be exactly right is corrected early.
	Steady Pace = iota
	// Fast rounds grow faster and further, for a candidate with a margin that
	// is likely to hold.
	Fast
)

// Round inspects some of the blocks that the current candidate needs, and adds
// what it finds to the working set. It reports false if there were none left.
func (s *Sweeper) Round(ctx context.Context, inspector Inspector, pace Pace) (bool, error) {
	if s.plan(pace); len(s.round) == 0 {
		return false, nil
	}
	if err := s.pool.run(ctx, s, inspector); err != nil {
		return false, err
	}
	for k := range s.round {
		job := &s.round[k]
		s.marks[job.block] = mark{int32(len(s.candidates) - 1), job.verdict}
		s.Scanned += min(s.blockRows, s.Set.all.Len()-job.block*s.blockRows)
		s.Set.merge(job.found, job.lo, job.hi)
	}
	s.inspected += len(s.round)
	return true, nil
}

func (s *Sweeper) plan(pace Pace) {
	s.round = s.round[:0]
	blocks := len(s.marks)
	// A block that still holds violators is about to move the candidate again.
	for block, m := range s.marks {
		if m.verdict == Violated {
			s.round = append(s.round, job{block: block})
		}
	}
	if len(s.round) > 0 {
		return
	}
	quota := max(1, min(s.inspected, (blocks+7)/8))
	if pace == Fast {
		quota = max(2, min(2*s.inspected, (blocks+3)/4))
	}
	for n := 0; n < blocks && len(s.round) < quota; n++ {
		if !s.settled(s.marks[s.next]) {
			s.round = append(s.round, job{block: s.next})
		}
		if s.next += s.stride; s.next >= blocks {
			s.next -= blocks
		}
	}
}

// InspectUnread inspects, in one round, every block that has not been cleared
// for a point: only those can hide a NaN or an infinity.
func (s *Sweeper) InspectUnread(ctx context.Context, inspector Inspector) error {
	s.round = s.round[:0]
	for block, m := range s.marks {
		if m.candidate == never || m.verdict != Cleared || s.candidates[m.candidate].margin.Direction {
			s.round = append(s.round, job{block: block})
		}
	}
	return s.pool.run(ctx, s, inspector)
}

// Passes inspects every block in one round, and reports whether none is Violated.
// It adds nothing to the working set.
func (s *Sweeper) Passes(ctx context.Context, inspector Inspector) bool {
	s.round = s.round[:0]
	for block := range s.marks {
		s.round = append(s.round, job{block: block})
	}
	s.Scanned += min(len(s.marks)*s.blockRows, s.Set.all.Len())
	return s.pool.run(ctx, s, inspector) == nil && !slices.ContainsFunc(s.round, func(j job) bool { return j.verdict == Violated })
}
