package boundedsimplex

import (
	"math"
	"slices"
)

// Status is how a run seems to have ended.
type Status int

// The statuses.
const (
	Optimal Status = iota
	Conflict
	Unbounded
	Lost // overflow, too many pivots, or the context's end

	infeasibleBasis // new rows or pins have cut off the corner, so the stages must start again
)

// An Outcome is a status with its witness.
type Outcome struct {
	Status    Status
	Halfspace int  // for a Conflict: the one that contradicts the basis
	Slot      int  // if Unbounded: the one whose edge is the ray
	Falls     bool // whether the ray lowers that slot's half-space or axis
}

// A Slot is one place in the basis: a half-space, or else an axis held at 0.
type Slot struct {
	Halfspace int // or -1
	Axis      int
	Pinned    bool // whether the axis is there for the canonical point
}

// Basis returns the slots.
func (s *Simplex) Basis() []Slot {
	slots := make([]Slot, s.dim)
	for k, i := range s.basis {
		slots[k] = Slot{Halfspace: s.rows[i].halfspaces[sideIndex(s.rows[i].side)], Axis: i, Pinned: i < s.dim && s.pinned[i]}
	}
	return slots
}

// Edge sets v to the direction, in the problem's own units, that raises a slot's
// half-space or axis and keeps the others. Its length is arbitrary.
func (s *Simplex) Edge(k int, v []float64) {
	for j, x := range s.edge(k) {
		if v[j] = x * s.units[j]; s.inSlot(k).side < 0 && s.inSlot(k).halfspaces[below] >= 0 {
			v[j] = -v[j]
		}
	}
}

// Descending returns which coordinates have been found to have no maximum.
func (s *Simplex) Descending() []bool { return s.descending }

// Optimize looks for an optimal basis.
func (s *Simplex) Optimize() Outcome {
	return s.polish(func() Outcome { return s.improve(objective) })
}

// polish makes the basis feasible and runs the stages, again and again from a fresh
// inverse and with a finer tolerance, until that takes no pivot.
func (s *Simplex) polish(stages func() Outcome) (outcome Outcome) {
	const rounds, finest = 6, 0x1p-40
	for round := 0; round < rounds; round++ {
		for i := range s.rows {
			s.rows[i].frozen = false
		}
		fresh, pivots, rows := s.stale == 0, s.Pivots, len(s.rows)
		if outcome = s.makeFeasible(); outcome.Status == Optimal {
			outcome = stages()
		}
		switch {
		case outcome.Status == Conflict || outcome.Status == Lost:
			return outcome
		case outcome.Status == infeasibleBasis || len(s.rows) > rows:
			round-- // there are only so many rows and pins
			continue
		case fresh && s.Pivots == pivots && s.tolerance == finest:
			return outcome
		}
		if s.tolerance = finest; s.stale > 0 {
			s.invert()
		} else {
			s.locate()
		}
	}
	if outcome.Status == Unbounded { // its slot has moved since
		return stages()
	}
	return outcome
}

// PinLines holds at 0 the leading coordinates of the feasible set's lines, as the
// canonical point does, and reports whether there are any. Each pin's edge is then a line.
func (s *Simplex) PinLines() bool {
	for j := 0; j < s.dim && s.ctx.Err() == nil; j++ {
		s.computeRates(j)
		isLine := func(k int) bool {
			return s.inSlot(k).side == 0 && math.Abs(s.rates[k]) > cancellation*largest(s.edge(k))
		}
		if k := s.bestRate(isLine); k >= 0 && s.rows[j].anySide() == 0 {
			s.pin(k, j)
		}
	}
	s.locate()
	return slices.Contains(s.pinned, true)
}

// pin puts axis j, whose rates are computed, into slot k for good.
func (s *Simplex) pin(k, j int) {
	s.pinned[j], s.rows[j].limits, s.rows[j].stated, s.rows[j].side = true, [2]float64{}, [2]float64{}, 1
	s.exchange(k, j)
}

// Canonicalize follows Optimize, and goes on to the canonical point. Where a coordinate
// seems to have no maximum, or no minimum, it shows the ray to onRay. It goes by a run
// instead wherever proveRun, which may be nil, accepts one.
func (s *Simplex) Canonicalize(onRay func(coordinate int, rises bool, ray Outcome), proveRun func(Run) bool) Outcome {
	wait, patience := 0, 1 // in pins; each try for a run that fails doubles it
	return s.polish(func() Outcome {
		outcome := s.improve(objective)
		for j := 0; outcome.Status == Optimal && s.freeze(j-1) && j < s.dim; j++ {
			wasPinned := s.pinned[j]
			if outcome = s.settle(j, onRay); wasPinned || !s.pinned[j] || outcome.Status != Optimal || proveRun == nil {
				continue
			}
			if wait--; wait >= 0 {
				continue
			}
			rows := len(s.rows)
			pinned := s.pinRun(j+1, proveRun)
			if !pinned {
				wait, patience = patience, 2*patience
			}
			if (pinned || len(s.rows) > rows) && s.makeFeasible().Status != Optimal {
				return Outcome{Status: infeasibleBasis}
			}
			clear(s.y)
		}
		return outcome
	})
}

// settle takes coordinate j to its maximum, else to its minimum, else to 0.
func (s *Simplex) settle(j int, onRay func(coordinate int, rises bool, ray Outcome)) Outcome {
	outcome := s.improve(j)
	for outcome.Status == Unbounded && !s.pinned[j] {
		if onRay(j, !s.descending[j], outcome); s.descending[j] {
			return s.bringToZero(j)
		}
		s.descending[j] = true
		outcome = s.improve(j)
	}
	return outcome
}

// bringToZero pins a coordinate that has neither a maximum nor a minimum. A limit
// at 0 stops the primal method there, with the basis still feasible.
func (s *Simplex) bringToZero(j int) Outcome {
	axis := &s.rows[j]
	if axis.anySide() != 0 {
		return Outcome{Status: Lost}
	}
	if s.descending[j] = axis.activity > 0; s.descending[j] {
		axis.limits[below] = 0
	} else {
		axis.limits[above] = 0
	}
	outcome := s.improve(j)
	if axis.slot < 0 { // it is at 0 by a tie, and must still enter
		s.computeRates(j)
		k := s.soundSlot(j, func() int { return s.bestRate(func(k int) bool { return s.inSlot(k).canLeave() }) })
		if k < 0 {
			return Outcome{Status: Lost}
		}
		s.pin(k, j)
	}
	s.descending[j], s.pinned[j], axis.limits, axis.side = true, true, [2]float64{}, 1
	clear(s.y) // nothing but the pin is frozen by this goal
	return outcome
}
