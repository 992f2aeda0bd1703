package boundedsimplex

import (
	"cmp"
	"slices"

	"github.com/seidel/seidel/internal/sign/filter"
	"github.com/seidel/seidel/internal/sign/kernel"
)

// admit looks at the half-spaces that have no row yet, and gives one to the few that
// a point or a direction violates most. It reports whether there were any. In the cone,
// a half-space that is merely level counts too.
func (s *Simplex) admit(v []float64, isDirection bool) bool {
	if s.knowsAllRows() {
		return false
	}
	all, x, tolerance := filter.Floats(s.problem), s.unscaled(v), s.tolerance
	if s.inCone {
		tolerance = -tolerance
	}
	var probe kernel.Probe
	probe.AimAtViolators(x, tolerance)
	probe.Direction = isDirection
	type violation struct {
		halfspace int
		severity  float64
	}
	var found []violation
	for h := range probe.Flag(nil, &all).All() {
		if _, known := s.rowOf[h]; known {
			continue
		}
		excess, norm := kernel.Dot(all.Row(h), x), kernel.Norm(all.Row(h))
		if !isDirection {
			excess -= all.B[h]
		}
		if isFinite([]float64{excess, all.B[h], 1 / norm}) {
			found = append(found, violation{h, excess / norm})
		}
	}
	slices.SortStableFunc(found, func(a, b violation) int { return cmp.Compare(b.severity, a.severity) })
	first := len(s.rows)
	for _, worst := range found[:min(len(found), 8+s.dim/4)] {
		s.state(worst.halfspace)
	}
	for i := first; i < len(s.rows); i++ {
		r := &s.rows[i]
		r.scale(s.units, s.limitUnit)
		if r.weight, r.activity = 1, r.dot(s.x); s.inCone {
			r.enterCone()
		}
	}
	s.column = kernel.Resize(s.column, len(s.rows))
	return len(s.rows) > first
}

func (s *Simplex) admitAtCorner() bool {
	if s.knowsAllRows() {
		return false
	}
	s.locate() // pivots keep only the activities up to date
	return s.admit(s.x, s.inCone)
}

func (s *Simplex) knowsAllRows() bool {
	_, _, b := s.problem.Floats()
	return len(s.rowOf) == len(b)
}

// unscaled returns a point or a direction in the problem's own units.
func (s *Simplex) unscaled(v []float64) []float64 {
	x := make([]float64, len(v))
	for j := range x {
		x[j] = v[j] * s.units[j] * s.limitUnit
	}
	return x
}
