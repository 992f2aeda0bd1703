package lp

import (
	"cmp"
	"errors"
	"fmt"
	"math/big"
	"slices"
)

// A Standard is a problem restated as: maximize c·z + constant subject to
// A·z ≤ b and z ≥ 0, with the map that carries answers back.
//
// A variable with a lower bound is measured up from it, and one with only an
// upper bound down from that. A free one is the difference of two. Each finite
// limit that is left becomes a row, and a minimization changes sign.
type Standard struct {
	Problem *Problem

	original *Problem
	origin   []*big.Rat  // x where z = 0
	columns  []Halfspace // the variable that each z moves: up if Lower
	rows     []Halfspace // the side that each row states
}

// ToStandard restates p, under the default [Limits].
func ToStandard(p *Problem) (*Standard, error) { return Limits{}.ToStandard(p) }

// ToStandard is like the function [ToStandard], under the limits l.
func (l Limits) ToStandard(p *Problem) (*Standard, error) {
	if err := p.Check(); err != nil {
		return nil, err
	}
	s := &Standard{original: p}
	names := s.chooseColumns()
	b := l.NewBuilder(len(names)).Variables(distinct(names)...).NonNegative()
	c, constant := s.substitute(p.Objective(), p.Constant().Neg(), p.Sense() == Minimize)
	b.Maximize(c).Constant(constant.Neg())
	for constraint, row := range p.Constraints() {
		for _, isLower := range [...]bool{false, true} {
			if row.Limit(isLower).IsInf() || (constraint.Bound && (isLower || row.Lower.IsInf())) {
				continue
			}
			a, limit := s.substitute(row.A, row.Limit(isLower), isLower)
			b.AtMost(row.Name, a, limit)
			s.rows = append(s.rows, Halfspace{constraint, isLower})
		}
	}
	var err error
	if s.Problem, err = b.Build(); err != nil {
		return nil, fmt.Errorf("the standard form: %w", err)
	}
	return s, nil
}

func (s *Standard) chooseColumns() (names []string) {
	for j, name := range s.original.Variables() {
		up, down := Halfspace{Constraint{j, true}, true}, Halfspace{Constraint{j, true}, false}
		switch lower, upper := s.original.Bounds(j); {
		case !lower.IsInf():
			s.origin, s.columns, names = append(s.origin, lower.Rat()), append(s.columns, up), append(names, name)
		case !upper.IsInf():
			s.origin, s.columns, names = append(s.origin, upper.Rat()), append(s.columns, down), append(names, name+"_down")
		default:
			s.origin, s.columns, names = append(s.origin, new(big.Rat)), append(s.columns, up, down), append(names, name+"_up", name+"_down")
		}
	}
	return names
}

// substitute rewrites a·x − limit in z, and negates it if asked.
func (s *Standard) substitute(a []Number, limit Number, negate bool) ([]Number, Number) {
	inZ := make([]Number, len(s.columns))
	for k, column := range s.columns {
		if inZ[k] = a[column.Index]; column.Lower == negate {
			inZ[k] = inZ[k].Neg()
		}
	}
	if shift := dot(a, s.origin); shift.Sign() != 0 {
		limit = Rat(shift.Sub(limit.Rat(), shift))
	}
	if negate {
		limit = limit.Neg()
	}
	return inZ, limit
}

// Restore turns a certificate for s.Problem into one for the original problem.
// It refuses one that [Verify] rejects.
func (s *Standard) Restore(cert *Certificate) (*Certificate, error) {
	if err := Verify(s.Problem, cert); err != nil {
		return nil, err
	}
	if s.original.Check() != nil || len(s.rows) != s.Problem.NumRows() || len(s.columns) != s.Problem.NumVariables() {
		return nil, errors.New("the Standard is not as ToStandard made it")
	}
	restored := &Certificate{Status: cert.Status}
	if cert.Status != Infeasible {
		restored.X = s.move(cert.X)
		for j, x := range restored.X {
			x.Add(x, s.origin[j])
		}
	}
	if cert.Status == Unbounded {
		restored.Ray = s.move(cert.Ray)
		return restored, nil
	}
	if cert.Status == Optimal {
		restored.Value = dot(s.original.Objective(), restored.X)
		restored.Value.Add(restored.Value, s.original.Constant().Rat())
	}
	restored.Multipliers = s.restoreMultipliers(cert)
	return restored, nil
}

// move returns the change in x for a change in z.
func (s *Standard) move(z []*big.Rat) []*big.Rat {
	x := convertEach(s.origin, func(*big.Rat) *big.Rat { return new(big.Rat) })
	for k, column := range s.columns {
		if sum := x[column.Index]; column.Lower {
			sum.Add(sum, z[k])
		} else {
			sum.Sub(sum, z[k])
		}
	}
	return x
}

func (s *Standard) restoreMultipliers(cert *Certificate) (restored []Multiplier) {
	for _, m := range cert.Multipliers {
		sides := s.rows
		if m.Bound {
			sides = s.columns
		}
		side, y := sides[m.Index], new(big.Rat).Abs(m.Y)
		if side.Lower != (cert.Status == Optimal && s.original.Sense() == Minimize) {
			y.Neg(y)
		}
		// At an optimum, a constraint that is tight on both sides is an equation.
		k := slices.IndexFunc(restored, func(r Multiplier) bool { return r.Constraint == side.Constraint })
		if k >= 0 && cert.Status == Optimal {
			restored[k].Y.Add(restored[k].Y, y)
		} else {
			restored = append(restored, Multiplier{side.Constraint, y})
		}
	}
	place := func(m Multiplier) int {
		if m.Bound {
			return s.original.NumRows() + m.Index
		}
		return m.Index
	}
	slices.SortStableFunc(restored, func(a, b Multiplier) int { return cmp.Compare(place(a), place(b)) })
	return slices.DeleteFunc(restored, func(m Multiplier) bool { return m.Y.Sign() == 0 })
}
