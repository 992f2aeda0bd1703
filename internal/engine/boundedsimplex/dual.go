package boundedsimplex

import "math"

// makeFeasible runs the dual simplex method until every row seems to hold.
func (s *Simplex) makeFeasible() Outcome {
	s.shiftCosts()
	for !s.isLost() {
		if s.stale > s.dim {
			s.invert()
			s.shiftCosts()
		}
		i, side := s.worstRow()
		if i < 0 && s.admitAtCorner() {
			continue
		}
		if i < 0 {
			return Outcome{Status: Optimal}
		}
		s.computeRates(i)
		k := s.soundSlot(i, func() int { return s.leavingSlot(side) })
		if k < 0 && (s.stale == 0 || s.inCone) {
			return Outcome{Status: Conflict, Halfspace: s.rows[i].halfspaces[sideIndex(side)]}
		}
		if k < 0 {
			s.invert() // rounding may have hidden a way out
			s.shiftCosts()
			continue
		}
		s.computeColumn(k)
		s.updateWeights(k, i)
		s.rows[i].side = side
		s.move(k, (s.rows[i].target()-s.rows[i].activity)/s.rates[k])
		s.exchange(k, i)
		s.Pivots++
	}
	return Outcome{Status: Lost}
}

// shiftCosts changes the objective so that the basis is optimal for it, by a random
// margin, which leaves the ratio test no ties to cycle on.
func (s *Simplex) shiftCosts() {
	const margin = 0x1p-12
	s.aim(objective)
	for k := range s.y {
		side := s.inSlot(k).side
		s.y[k] = side * (max(side*s.y[k], 0) + margin*(1+s.random.Float64()))
	}
	for i := range s.rows {
		s.rows[i].weight = 1
	}
}

// worstRow returns the row that is violated most, with the side, or -1.
func (s *Simplex) worstRow() (worst int, side float64) {
	worst, most := -1, 0.0
	for i := range s.rows {
		r := &s.rows[i]
		excess, direction := r.activity-r.limits[above], 1.0
		if shortfall := r.limits[below] - r.activity; shortfall > excess {
			excess, direction = shortfall, -1
		}
		if r.slot < 0 && excess > s.tolerance*(1+math.Abs(r.activity)) && excess*excess > most*r.weight {
			worst, most, side = i, excess*excess/r.weight, direction
		}
	}
	return worst, side
}

// leavingSlot is Harris's ratio test for a row, whose rates are computed, that is
// violated on a side: of the slots that nearly tie, it takes the largest pivot.
func (s *Simplex) leavingSlot(side float64) int {
	const slack = 0x1p-24
	noise, bound := 0x1p-36*largest(s.rates), math.Inf(1)
	helps := func(k int) bool { return side*s.inSlot(k).side*s.rates[k] > noise && s.inSlot(k).canLeave() }
	for k, rate := range s.rates {
		if helps(k) {
			s.y[k] = s.inSlot(k).side * max(s.inSlot(k).side*s.y[k], 0)
			bound = min(bound, (math.Abs(s.y[k])+slack)/math.Abs(rate))
		}
	}
	return s.bestRate(func(k int) bool { return helps(k) && math.Abs(s.y[k]) <= bound*math.Abs(s.rates[k]) })
}

// updateWeights is Devex's rule for row i's entry into slot k, whose column is computed.
func (s *Simplex) updateWeights(k, i int) {
	entering := s.rows[i].weight / (s.rates[k] * s.rates[k])
	for n, rate := range s.column {
		if weight := rate * rate * entering; weight > s.rows[n].weight {
			s.rows[n].weight = weight
		}
	}
	s.inSlot(k).weight = max(entering, 1)
}
