package boundedsimplex

import (
	"math"
	"slices"

	"github.com/seidel/seidel/internal/arith/vec"
	"github.com/seidel/seidel/internal/sign/kernel"
)

// objective, as a goal, comes before coordinate 0.
const objective = -1

// aim sets y for the objective, or for a coordinate.
func (s *Simplex) aim(goal int) {
	for k := range s.y {
		s.y[k] = s.gain(goal, k)
	}
}

func (s *Simplex) gain(goal, k int) float64 {
	if goal != objective && s.descending[goal] {
		return -s.edge(k)[goal]
	}
	if goal != objective {
		return s.edge(k)[goal]
	}
	if gain, size := kernel.DotAndSize(s.c, s.edge(k)); !(math.Abs(gain) < cancellation*size) {
		return gain
	}
	return 0
}

// matters reports whether slot k may move, and the goal seems to change if it does.
func (s *Simplex) matters(k int) bool {
	return s.y[k] != 0 && s.inSlot(k).canLeave() && math.Abs(s.y[k]) > negligible*largest(s.edge(k))
}

// improve runs the primal simplex method for one goal.
func (s *Simplex) improve(goal int) Outcome {
	s.aim(goal)
	var refined []int // since the last pivot
	for stalled := 0; !s.isLost(); {
		if s.stale > s.dim {
			s.invert()
			s.aim(goal)
		}
		k := s.steepestEdge(stalled > 32)
		if k < 0 {
			return Outcome{Status: Optimal}
		}
		direction := math.Copysign(1, s.y[k])
		s.computeColumn(k)
		i, step := s.blockingRow(direction)
		if small := doubtful * largest(s.edge(k)); (i < 0 || min(math.Abs(s.y[k]), math.Abs(s.column[i])) < small) && !slices.Contains(refined, k) {
			s.refine(k)
			s.y[k], refined = s.gain(goal, k), append(refined, k)
			continue
		}
		leaving := s.inSlot(k)
		if span := leaving.limits[above] - leaving.limits[below]; span < step {
			s.move(k, direction*span)
			leaving.side, stalled = direction, 0
			continue
		}
		if i < 0 && s.admit(vec.Map(s.edge(k), func(v float64) float64 { return direction * v }), true) {
			return Outcome{Status: infeasibleBasis}
		}
		if i < 0 {
			return Outcome{Status: Unbounded, Slot: k, Falls: leaving.side != 0 || direction < 0}
		}
		if stalled++; step > s.tolerance {
			stalled = 0
		}
		s.move(k, direction*step)
		s.rows[i].side = math.Copysign(1, direction*s.column[i])
		s.computeRates(i)
		s.exchange(k, i)
		s.Pivots, refined = s.Pivots+1, refined[:0]
	}
	return Outcome{Status: Lost}
}

// steepestEdge returns the slot whose release gains most for its edge's length, or
// -1. At a corner where the method has stalled, chance has a say, so that it does
// not cycle.
func (s *Simplex) steepestEdge(stalled bool) int {
	best, most := -1, 0.0
	for k, gain := range s.y {
		if s.inSlot(k).side*gain > 0 || !s.matters(k) {
			continue
		}
		slope := gain * gain / kernel.Dot(s.edge(k), s.edge(k))
		if stalled {
			slope *= math.Exp(4 * s.random.NormFloat64())
		}
		if slope > most {
			best, most = k, slope
		}
	}
	return best
}

// blockingRow is Harris's ratio test along the edge whose column is computed: of the
// rows that nearly tie, it takes the largest pivot. It is -1 if there is none.
func (s *Simplex) blockingRow(direction float64) (best int, step float64) {
	room := func(i int) float64 {
		side := math.Copysign(1, direction*s.column[i])
		return max(0, side*(s.rows[i].limits[sideIndex(side)]-s.rows[i].activity))
	}
	bound := math.MaxFloat64
	for i, rate := range s.column {
		if rate != 0 {
			bound = min(bound, (room(i)+s.tolerance/4)/math.Abs(rate))
		}
	}
	best, step = -1, math.Inf(1)
	for i, rate := range s.column {
		if rate != 0 && room(i)/math.Abs(rate) <= bound && (best < 0 || math.Abs(rate) > math.Abs(s.column[best])) {
			best, step = i, room(i)/math.Abs(rate)
		}
	}
	return best, step
}

// freeze keeps in the basis the rows that the goal just optimized depends on. It
// reports whether any others are left to move.
func (s *Simplex) freeze(goal int) (loose bool) {
	for k := range s.basis {
		if s.matters(k) && math.Abs(s.y[k]) < doubtful*largest(s.edge(k)) {
			s.refine(k)
			s.y[k] = s.gain(goal, k)
		}
		r := s.inSlot(k)
		r.frozen = r.frozen || s.matters(k)
		loose = loose || r.canLeave()
	}
	return loose
}
