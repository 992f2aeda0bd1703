package filter

import (
	"context"
	"math"

	"github.com/seidel/seidel/internal/arith/intlinalg"
	"github.com/seidel/seidel/internal/sign/kernel"
)

// A Sieve puts a whole list of half-spaces through the stages, for one vector.
type Sieve struct {
	vector         Vector
	probe, support kernel.Probe
	onlyMoved      bool
	predicate      Predicate
	mask, moved    kernel.Mask
}

// Aim sets the vector: a point, or a direction other than zero.
func (s *Sieve) Aim(v *intlinalg.Vector, isDirection bool) {
	if isDirection {
		s.vector.SetDirection(v.N)
	} else {
		s.vector.SetPoint(v.N, &v.D)
	}
	s.probe.AimAtBox(s.vector.High, s.vector.Radius)
	s.probe.Direction, s.onlyMoved = isDirection, false
}

// AimAtRay is Aim for a direction, but Each then leaves out the half-spaces that ignore
// all its coordinates. For a sparse ray those are nearly all.
func (s *Sieve) AimAtRay(v *intlinalg.Vector) {
	s.Aim(v, true)
	s.support.AimAtSupport(s.vector.High)
	s.onlyMoved = true
}

// Each visits, in order, the half-spaces that the vector meets or violates, with
// their [Predicate.Excess].
func (s *Sieve) Each(ctx context.Context, rows Halfspaces, visit func(h int, excess float64)) error {
	const blockRows = 1 << 10
	all := Floats(rows)
	for first := 0; first < all.Len(); first += blockRows {
		if err := ctx.Err(); err != nil {
			return err
		}
		block := all.Slice(first, min(first+blockRows, all.Len()))
		s.mask = s.probe.Flag(s.mask, &block)
		if s.onlyMoved {
			s.moved = s.support.Flag(s.moved, &block)
			for w, word := range s.moved {
				s.mask[w] &= word
			}
		}
		for i := range s.mask.All() {
			if err := ctx.Err(); err != nil { // long numbers make one block slow
				return err
			}
			excess := s.predicate.Excess(&s.vector, rows, first+i, block.Row(i), block.B[i])
			if math.IsNaN(excess) {
				return rows.CheckRow(first + i)
			}
			if excess >= 0 {
				visit(first+i, excess)
			}
			if err := ctx.Err(); err != nil { // long numbers make one block slow
				return err
			}
		}
	}
	return nil
}
