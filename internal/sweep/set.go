package sweep

import (
	"slices"

	"github.com/seidel/seidel/internal/kernel"
)

// A Set is the working set: the few rows on which pivots are made.
type Set struct {
	kernel.Rows
	all     kernel.Rows
	whole   bool    // whether Rows is all itself
	index   []int32 // in all, of each row
	members kernel.Mask
	a, b    []float64 // memory for Rows, kept while it is all itself
}

func (s *Set) reset(all kernel.Rows, whole bool) {
	if !s.whole {
		s.a, s.b = s.A[:0], s.B[:0]
	}
	s.all, s.whole, s.index = all, whole, s.index[:0]
	if whole {
		s.Rows = all
		return
	}
	s.Rows = kernel.Rows{Dim: all.Dim, A: s.a, B: s.b}
	s.members = kernel.Resize(s.members, kernel.MaskWords(all.Len()))
	clear(s.members)
}

// Whole reports whether the set holds every row.
func (s *Set) Whole() bool { return s.whole }

// Origin returns the index among all rows of the set's row i.
func (s *Set) Origin(i int) int {
	if s.whole {
		return i
	}
	return int(s.index[i])
}

// Include adds row h of all the rows, unless the set has it.
func (s *Set) Include(h int) {
	if s.whole || s.members.Has(h) {
		return
	}
	s.members.Set(h)
	s.index = append(s.index, int32(h))
	s.A, s.B = append(s.A, s.all.Row(h)...), append(s.B, s.all.B[h])
}

// Find returns the place in the set of row h, which it must have.
func (s *Set) Find(h int) int {
	if s.whole {
		return h
	}
	return slices.Index(s.index, int32(h))
}
