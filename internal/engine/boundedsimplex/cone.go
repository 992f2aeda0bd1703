package boundedsimplex

import (
	"math"
	"slices"
)

// A coordinate with neither a maximum nor a minimum takes three solves to settle, and
// such coordinates come in runs. A whole run costs about one solve in the recession
// cone of the face that is left. If a ray falls along every row that the face does not
// hold, and is 0 at some independent coordinates, then it can be tilted to move any one
// of them either way.

// A Run is a claim that the pinned coordinates from First to Last have no maximum and
// no minimum.
type Run struct {
	First, Last int
	Ray         []float64 // in the problem's own units
	Keeps       []bool    // by slot: whether the ray is level along it. It falls along the others
}

// enterCone replaces a row's limits by those for a ray of the face's interior.
func (r *row) enterCone() {
	r.stated = r.limits
	switch hasBelow, hasAbove := !math.IsInf(r.limits[below], 0), !math.IsInf(r.limits[above], 0); {
	case r.frozen || (hasBelow && hasAbove):
		r.limits = [2]float64{}
	case hasBelow:
		r.limits[below] = 1
	case hasAbove:
		r.limits[above] = -1
	}
}

// pinRun pins the run of free coordinates that starts at first, if prove accepts it, and
// reports whether it did. The basis is then no longer feasible.
func (s *Simplex) pinRun(first int, prove func(Run) bool) bool {
	var start, latest checkpoint
	start.save(s)
	dependent, found := s.findInteriorRay()
	run, length := Run{First: first, Last: first - 1}, 0
	for found {
		latest.save(s)
		j := s.pinNextInCone(run.Last + 1)
		if found = j >= 0 && s.makeFeasible().Status == Optimal; found {
			run.Last, length = j, length+1
		}
	}
	// Each dependent row takes an exact solve to prove, though a short one.
	const dependentPerPin = 8
	proven := dependent < dependentPerPin*length
	if proven {
		latest.restore(s)
		run.Ray = s.unscaled(s.x)
		for k := range s.basis {
			run.Keeps = append(run.Keeps, s.inSlot(k).isEquation())
		}
		proven = prove(run)
	}
	for i := range s.rows {
		s.rows[i].limits = s.rows[i].stated
	}
	if s.inCone = false; proven {
		s.locate()
	} else {
		start.restore(s)
	}
	return proven
}

// findInteriorRay enters the cone, and looks for a ray that falls along every row that it
// can. It counts the level rows that are left outside the basis.
func (s *Simplex) findInteriorRay() (dependent int, found bool) {
	s.inCone = true
	for i := range s.rows {
		s.rows[i].enterCone()
	}
	for i := 0; i < len(s.rows) && s.ctx.Err() == nil; i++ {
		if r := &s.rows[i]; r.slot < 0 && r.isEquation() {
			if k := s.slotFor(i); k >= 0 {
				r.side = 1
				s.exchange(k, i)
			} else {
				dependent++
			}
		}
	}
	for ; dependent <= len(s.rows); dependent++ {
		s.locate()
		outcome := s.makeFeasible()
		i, known := s.rowOf[outcome.Halfspace]
		if outcome.Status != Conflict || !known {
			return dependent, outcome.Status == Optimal
		}
		// The rows of a conflict add up to 0, so every ray is level along them.
		s.rows[i].limits = [2]float64{}
		noise := 0x1p-30 * largest(s.rates)
		for k, rate := range s.rates {
			if math.Abs(rate) > noise {
				s.inSlot(k).limits = [2]float64{}
			}
		}
	}
	return dependent, false
}

// slotFor computes row i's rates, and returns the slot that it can take for good, or -1
// if the equations decide it.
func (s *Simplex) slotFor(i int) int {
	s.computeRates(i)
	return s.soundSlot(i, func() int {
		return s.bestRate(func(k int) bool {
			return !s.inSlot(k).isEquation() && math.Abs(s.rates[k]) > cancellation*largest(s.edge(k))
		})
	})
}

// pinNextInCone pins the first coordinate from j on that rays can move, and returns it.
// It returns -1 if there is none, or if that one has a bound.
func (s *Simplex) pinNextInCone(j int) int {
	for ; j < s.dim; j++ {
		k := s.slotFor(j)
		if k < 0 {
			continue
		}
		if s.rows[j].anySide() != 0 {
			return -1
		}
		s.pin(k, j)
		s.locate()
		return j
	}
	return -1
}

// A checkpoint is a basis to come back to.
type checkpoint struct {
	basis          []int
	sides, edges   []float64
	frozen, pinned []bool
	stale          int
}

func (c *checkpoint) save(s *Simplex) {
	c.basis, c.edges, c.pinned = slices.Clone(s.basis), append(c.edges[:0], s.edges...), slices.Clone(s.pinned)
	c.sides, c.frozen, c.stale = c.sides[:0], c.frozen[:0], s.stale
	for _, i := range s.basis {
		c.sides, c.frozen = append(c.sides, s.rows[i].side), append(c.frozen, s.rows[i].frozen)
	}
}

func (c *checkpoint) restore(s *Simplex) {
	for _, i := range s.basis {
		s.rows[i].slot, s.rows[i].frozen = -1, false
	}
	for j, was := range c.pinned {
		if s.pinned[j] && !was {
			s.pinned[j], s.rows[j].limits, s.rows[j].stated = false, noLimits, noLimits
		}
	}
	copy(s.basis, c.basis)
	copy(s.edges, c.edges)
	for k, i := range s.basis {
		s.rows[i].slot, s.rows[i].side, s.rows[i].frozen = k, c.sides[k], c.frozen[k]
	}
	s.stale = c.stale
	s.locate()
}
