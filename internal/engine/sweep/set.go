package sweep

import (
	"slices"

	"github.com/seidel/seidel/internal/sign/kernel"
)

// A selection is a copy of some of the rows.
type selection struct {
	kernel.Rows
	index []int32 // among all rows, of each row here
}

func (s *selection) reset(dim int) { s.Dim, s.A, s.B, s.index = dim, s.A[:0], s.B[:0], s.index[:0] }

// gather copies the rows that index lists and that are not yet here. With
// nothing else in the loop, the processor overlaps their cache misses.
func (s *selection) gather(all *kernel.Rows) {
	d, first := s.Dim, s.Len()
	s.A, s.B = kernel.Resize(s.A, d*len(s.index)), kernel.Resize(s.B, len(s.index))
	a, b, from := s.A[d*first:], s.B[first:], all.A
	limits := all.B
	for k, h := range s.index[first:] {
		b[k] = limits[h]
		if d == 3 { // with no inner loop, more of the misses overlap
			to, row := (*[3]float64)(a[3*k:]), (*[3]float64)(from[3*int(h):])
			to[0], to[1], to[2] = row[0], row[1], row[2]
			continue
		}
		row := a[k*d:][:d]
		for j, v := range from[int(h)*d:][:d] {
			row[j] = v
		}
	}
}

// A Set is the working set: the few rows on which pivots are made.
type Set struct {
	*kernel.Rows // all, or chosen's
	all          kernel.Rows
	chosen       selection
	members      kernel.Mask
}

func (s *Set) reset(all kernel.Rows, holdsAll bool) {
	if s.all, s.Rows = all, &s.all; holdsAll {
		return
	}
	s.Rows = &s.chosen.Rows
	s.chosen.reset(all.Dim)
	s.members = kernel.Resize(s.members, kernel.MaskWords(all.Len()))
	clear(s.members)
}

// HoldsAll reports whether the set holds every row.
func (s *Set) HoldsAll() bool { return s.Rows == &s.all }

// Origin returns the index among all rows of the set's row i.
func (s *Set) Origin(i int) int {
	if s.HoldsAll() {
		return i
	}
	return int(s.chosen.index[i])
}

// Include returns the place in the set of row h of all, adding it if need be.
func (s *Set) Include(h int) int {
	if s.HoldsAll() {
		return h
	}
	s.add(h)
	s.chosen.gather(&s.all)
	return slices.Index(s.chosen.index, int32(h))
}

// add makes row h a member, to be gathered later.
func (s *Set) add(h int) {
	if !s.members.Has(h) {
		s.members.Set(h)
		s.chosen.index = append(s.chosen.index, int32(h))
	}
}

func extend[T any](list, more []T) []T {
	list = kernel.Resize(list, len(list)+len(more))
	copy(list[len(list)-len(more):], more)
	return list
}

// merge adds rows lo to hi-1 of found, none of which is a member.
func (s *Set) merge(found *selection, lo, hi int) {
	c := &s.chosen
	c.A, c.B, c.index = extend(c.A, found.A[lo*c.Dim:hi*c.Dim]), extend(c.B, found.B[lo:hi]), extend(c.index, found.index[lo:hi])
	for _, h := range found.index[lo:hi] {
		s.members.Set(int(h))
	}
}
