package boundedsimplex

import (
	"math"
	"slices"

	"github.com/seidel/seidel/internal/sign/kernel"
)

// A row is the scaled constraint limits[below] ≤ a·x ≤ limits[above].
type row struct {
	columns    []int32
	values     []float64
	limits     [2]float64
	stated     [2]float64 // the limits, while those of the cone stand in for them
	halfspaces [2]int     // of the problem, for each limit; -1 for none

	activity float64
	slot     int     // or -1 outside the basis
	side     float64 // in the basis: +1 at the upper limit, -1 at the lower, 0 for a free axis
	frozen   bool    // an earlier goal would suffer if it left the basis
	weight   float64 // Devex's estimate of its squared length, in terms of the basis
}

const below, above = 0, 1

var noLimits = [2]float64{math.Inf(-1), math.Inf(1)}

func newRow() row { return row{limits: noLimits, halfspaces: [2]int{-1, -1}, slot: -1} }

func (r *row) isEquation() bool { return r.limits[below] == r.limits[above] }

func (r *row) canLeave() bool { return !r.frozen && !r.isEquation() }

func sideIndex(side float64) int {
	if side > 0 {
		return above
	}
	return below
}

// target is the activity that the basis holds a row at.
func (r *row) target() float64 {
	if r.side == 0 {
		return 0
	}
	return r.limits[sideIndex(r.side)]
}

// anySide returns a side on which the row has a limit, or 0.
func (r *row) anySide() float64 {
	switch {
	case !math.IsInf(r.limits[below], 0):
		return -1
	case !math.IsInf(r.limits[above], 0):
		return 1
	}
	return 0
}

// dot returns a·v, or 0 if that may be all rounding.
func (r *row) dot(v []float64) float64 {
	var sum, squares float64 // squares cost less than absolute values
	if len(r.values) == len(v) {
		sum, squares = denseDot(r.values, v)
	} else {
		for k, j := range r.columns {
			term := r.values[k] * v[j]
			sum, squares = sum+term, squares+term*term
		}
	}
	if sum*sum < cancellation*cancellation*squares {
		return 0
	}
	return sum
}

// denseDot keeps two sums of each kind, which the processor adds at once.
func denseDot(a, v []float64) (sum, squares float64) {
	var otherSum, otherSquares float64
	for ; len(a) >= 2 && len(v) >= 2; a, v = a[2:], v[2:] {
		term, other := a[0]*v[0], a[1]*v[1]
		sum, squares, otherSum, otherSquares = sum+term, squares+term*term, otherSum+other, otherSquares+other*other
	}
	last := kernel.Dot(a, v)
	return sum + otherSum + last, squares + otherSquares + last*last
}

// stateAll makes row j the axis of variable j, and states the chosen half-spaces.
func (s *Simplex) stateAll(chosen []int) {
	c, _, _ := s.problem.Floats()
	s.dim, s.c, s.rowOf = len(c), slices.Clone(c), make(map[int]int, len(chosen))
	for j := range c {
		axis := newRow()
		axis.columns, axis.values = []int32{int32(j)}, []float64{1}
		s.rows = append(s.rows, axis)
	}
	for _, h := range chosen {
		s.state(h)
	}
}

// state gives half-space h and its other side one row, which for a bound is the axis.
func (s *Simplex) state(h int) {
	if _, stated := s.rowOf[h]; stated {
		return
	}
	_, a, b := s.problem.Floats()
	i, isBound, isLower := s.problem.Identify(h)
	side, sign := above, 1.0
	if isLower {
		side, sign = below, -1
	}
	if !isBound {
		r := newRow()
		for j, v := range a[h*s.dim:][:s.dim] {
			if v != 0 {
				r.columns, r.values = append(r.columns, int32(j)), append(r.values, sign*v)
			}
		}
		i, s.rows = len(s.rows), append(s.rows, r)
	}
	s.rows[i].limits[side], s.rows[i].halfspaces[side], s.rowOf[h] = sign*b[h], h, i
	if other, ok := s.problem.Opposite(h); ok {
		s.rows[i].limits[1-side], s.rows[i].halfspaces[1-side], s.rowOf[other] = -sign*b[other], other, i
	}
}

// powerOfTwo returns one near to size, or 1 if size is of no use as a scale.
func powerOfTwo(size float64) float64 {
	if !(size > 0x1p-1000 && size < 0x1p1000) {
		return 1
	}
	_, exponent := math.Frexp(size)
	return math.Ldexp(1, exponent-1)
}

// scale brings coefficients, limits and costs near to 1, so that one tolerance suits
// them all. Geometric scaling makes the least and greatest of each column reciprocal.
func (s *Simplex) scale() {
	const passes = 4
	s.units = slices.Repeat([]float64{1}, s.dim)
	for range passes {
		least, most := slices.Repeat([]float64{math.Inf(1)}, s.dim), make([]float64, s.dim)
		for _, r := range s.rows[s.dim:] {
			low, high := r.extent(s.units)
			factor := 1 / (math.Sqrt(low) * math.Sqrt(high))
			for k, j := range r.columns {
				size := math.Abs(r.values[k]) * factor
				least[j], most[j] = min(least[j], size), max(most[j], size)
			}
		}
		for j := range s.units {
			s.units[j] = 1 / powerOfTwo(math.Sqrt(least[j])*math.Sqrt(most[j]))
		}
	}
	var limits []float64
	for i := range s.rows {
		s.rows[i].scale(s.units, 1)
		for _, limit := range s.rows[i].limits {
			if limit != 0 && !math.IsInf(limit, 0) {
				limits = append(limits, math.Abs(limit))
			}
		}
	}
	s.limitUnit = typical(limits)
	for i := range s.rows {
		s.rows[i].limits[below] /= s.limitUnit
		s.rows[i].limits[above] /= s.limitUnit
	}
	costUnit := 0.0
	for j := range s.c {
		s.c[j] *= s.units[j]
		costUnit = max(costUnit, math.Abs(s.c[j]))
	}
	for j := range s.c {
		s.c[j] /= powerOfTwo(costUnit)
	}
}

// scale puts a row into the given units, with its greatest coefficient near to 1.
func (r *row) scale(units []float64, limitUnit float64) {
	_, high := r.extent(units)
	for k, j := range r.columns {
		r.values[k] *= units[j] / powerOfTwo(high)
	}
	for side, limit := range r.limits {
		r.limits[side] = limit / powerOfTwo(high) / limitUnit
	}
}

// extent returns the least and greatest size of a coefficient, in the given units.
func (r *row) extent(units []float64) (low, high float64) {
	low = math.Inf(1)
	for k, j := range r.columns {
		size := math.Abs(r.values[k]) * units[j]
		low, high = min(low, size), max(high, size)
	}
	return low, high
}

// typical returns about the lower quartile, since a huge limit often stands for none.
func typical(sizes []float64) float64 {
	if len(sizes) == 0 {
		return 1
	}
	slices.Sort(sizes)
	return powerOfTwo(sizes[len(sizes)/4])
}
