package scan

import (
	"math"
	"slices"

	"github.com/seidel/seidel/internal/engine/pricing"
	"github.com/seidel/seidel/internal/engine/sweep"
	"github.com/seidel/seidel/internal/sign/kernel"
)

// A Method optimizes over the working set in floats, for whatever objective.
type Method interface {
	// Locate returns the current point, which must hold until the next Improve, and
	// sets radius to an estimate of the error in its leading part.
	Locate(radius []float64) *pricing.Point
	// Improve optimizes again after rows have joined the working set. It reports
	// false if it found no point that seems to satisfy them.
	Improve() (satisfied bool, err error)
}

// Sweep takes a method whose point seems to satisfy the working set past all the
// other rows, until the point seems to satisfy those too, or the method fails.
// With wideMargin, rows near the point join the working set as well, which saves
// passes where a larger set costs the method little.
func (s *Scanner) Sweep(method Method, wideMargin bool) error {
	set := &s.sweeper.Set
	if set.HoldsAll() {
		return nil
	}
	pace := sweep.Steady
	if s.scales = s.scales[:0]; s.count >= marginRows && wideMargin {
		s.measureScales()
		if set.Dim <= fastDimensions && s.count >= fastRows {
			pace = sweep.Fast
		}
	}
	// A sound guess takes a few passes. Beyond that, rounding is leading it on.
	budget := float64(16+set.Dim) * float64(s.count)
	for moved := true; float64(s.sweeper.Scanned) < budget; {
		if moved {
			s.proposeGuess(method)
		}
		size := set.Len()
		if more, err := s.sweeper.Round(s.ctx, (*floatScan)(s), pace); !more {
			return err
		}
		if moved = s.seemsViolated(size); moved {
			if satisfied, err := method.Improve(); !satisfied || err != nil {
				return err
			}
		}
	}
	return nil
}

// seemsViolated looks at the rows that joined the working set from first on.
func (s *Scanner) seemsViolated(first int) bool {
	set, in := &s.sweeper.Set, s.inspectors[0]
	added := set.Slice(first, set.Len())
	in.mask = in.pricer.Violators(in.mask, &added)
	return in.mask.Count() > 0
}

// From marginRows rows on, a margin around the guess is sized to catch one row
// in marginShare. The rows caught nearly always include the optimal basis, so
// that one pass finds it and a second proves it. In low dimension, the optimum
// of a tenth of very many rows is even within that margin of the optimum of all,
// and the other nine tenths are read only once.
const (
	marginShare    = 128
	marginRows     = 1 << 15
	fastDimensions = 3
	fastRows       = 1 << 18
)

// measureScales gives the margin the proportions of the sample's columns.
func (s *Scanner) measureScales() {
	set := &s.sweeper.Set
	s.scales = kernel.Resize(s.scales, set.Dim)
	clear(s.scales)
	for i := range s.sweeper.Sampled {
		a := set.Row(i)
		if inverse := 1 / kernel.Norm(a); inverse < math.MaxFloat64 {
			for j, v := range a {
				s.scales[j] += math.Abs(v) * inverse
			}
		}
	}
	for j, sum := range s.scales {
		if sum > 0 {
			s.scales[j] = 1 / sum
		}
	}
}

// measureMargin returns the multiple of s.scales at which a box around the guess
// meets its share of the sample.
func (s *Scanner) measureMargin() float64 {
	set, worst := &s.sweeper.Set, &s.inspectors[0].worst
	if len(s.scales) == 0 {
		return 0
	}
	worst.reset(s.sweeper.Sampled/marginShare + 2)
	for i := range s.sweeper.Sampled {
		a := set.Row(i)
		excess := kernel.Dot(a, s.location.Center)
		if !s.location.Direction {
			excess -= set.B[i]
		}
		if _, reach := kernel.DotAndSize(a, s.scales); reach > 0 {
			worst.offer(i, excess/reach)
		}
	}
	if n := len(worst.entries); n > 0 && worst.entries[n-1].severity < 0 {
		return -worst.entries[n-1].severity
	}
	return 0
}

// proposeGuess shows the sweeper the method's point, and aims at it.
func (s *Scanner) proposeGuess(method Method) {
	location, margin := &s.location, &s.margin
	wasDirection := location.Direction
	location.Radius = kernel.Resize(location.Radius, s.sweeper.Set.Dim)
	s.guess = method.Locate(location.Radius)
	location.Center, location.Direction = append(location.Center[:0], s.guess.Leading()...), !s.guess.Finite
	if location.Direction { // scaled as package filter scales directions
		largest := max(slices.Max(s.guess.Q), -slices.Min(s.guess.Q))
		for j := range s.guess.Q {
			location.Center[j] /= largest
			location.Radius[j] = location.Radius[j]/largest + 16*kernel.Unit*math.Abs(location.Center[j])
		}
	}
	// The margin must hold the proof's enclosure, which is a few times the estimated error.
	const errorFactor = 32
	margin.Center, margin.Direction, margin.Radius = location.Center, location.Direction, margin.Radius[:0]
	// The margin that suits one guess suits the next, once they are near.
	if s.sweeper.Scanned < s.count/16 || wasDirection != location.Direction {
		s.marginSize = s.measureMargin()
	}
	size := s.marginSize
	if s.sweeper.Set.Len() > 4*s.count/marginShare {
		size = 0 // keep the working set small, however often the guess moves
	}
	for j, estimate := range location.Radius {
		radius := errorFactor*estimate + 0x1p-900
		if size > 0 {
			radius += size * s.scales[j]
		}
		margin.Radius = append(margin.Radius, radius)
	}
	s.sweeper.Propose(location, margin)
	margin.Aim(&s.marginProbe)
	for _, in := range s.inspectors {
		in.pricer.Aim(s.guess)
	}
}

// floatScan is the inspection for a guess.
type floatScan Scanner

// Inspect keeps every row that the margin meets, which clears the block. If
// those are too many, it keeps just the worst violators.
func (f *floatScan) Inspect(worker int, block *sweep.Block, keep []int32) ([]int32, sweep.Verdict) {
	in := f.inspectors[worker]
	in.mask = f.marginProbe.Flag(in.mask, &block.Rows)
	in.mask.Remove(block.Members)
	if near := in.mask.Count(); near <= keptPerBlock(block.Dim)+4*block.Len()/marginShare {
		in.predicate.Counts.Float += block.Len() - near
		return in.mask.AppendIndexes(keep, block.First), sweep.Cleared
	}
	in.mask = in.pricer.Violators(in.mask, &block.Rows)
	in.mask.Remove(block.Members)
	in.worst.reset(keptPerBlock(block.Dim))
	for i := range in.mask.All() {
		if severity := f.guess.Severity(block.Row(i), block.B[i]); severity > 0 {
			in.worst.offer(block.First+i, severity)
		}
	}
	return in.worst.report(keep)
}
