// Package boundedsimplex proposes a basis, in float64, for a problem in many
// variables. Unlike package floatsimplex it scales the problem, keeps its rows
// sparse, knows bounds, ranges and equations, and picks large pivots where there
// are ties. Nothing here is trusted: a tolerance can cost time, never an answer.
//
// A basis is d rows held at a limit. Its edge k, a column of the inverse, raises
// row k by one and keeps the others. A dual simplex method finds a feasible basis,
// and a primal one optimizes the objective and then each coordinate in turn.
package boundedsimplex

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/seidel/seidel/internal/sign/kernel"
	"github.com/seidel/seidel/internal/storage/model"
)

const (
	// cancellation is the share of its terms below which a sum counts as zero.
	cancellation = 0x1p-40
	// negligible is the share of an edge's largest entry below which its product
	// with a row or a goal counts as zero.
	negligible = 0x1p-43
	// doubtful is the share below which such a product may be the drift of many pivots.
	doubtful = 0x1p-16
)

// A Simplex is a scaled problem with a basis.
type Simplex struct {
	Pivots int

	ctx       context.Context
	random    *rand.Rand
	problem   *model.Problem
	dim       int
	c         []float64
	units     []float64 // a scaled variable, times its unit and limitUnit, is the problem's
	limitUnit float64
	rows      []row
	rowOf     map[int]int // by half-space
	inCone    bool        // whether the limits are those of [row.enterCone]

	basis     []int     // rows, by slot
	edges     []float64 // one after another
	x         []float64
	y         []float64 // the goal's gain along each edge
	tolerance float64   // for a row's violation
	stale     int       // pivots since the inverse was found afresh

	rates   []float64 // of one row along every edge
	column  []float64 // of every row along one edge
	support []int32

	// What the canonical point asks of each coordinate.
	descending, pinned []bool
}

// New returns a Simplex for p, which starts from as many of the half-spaces in start as
// are independent. It is nil if a number is out of float64's range. The chosen half-spaces
// include every bound, and the others are taken in when they turn out to be violated.
func New(ctx context.Context, p *model.Problem, chosen, start []int, seed uint64) *Simplex {
	s := &Simplex{ctx: ctx, problem: p, random: rand.New(rand.NewPCG(seed, 0)), tolerance: 0x1p-30}
	s.stateAll(chosen)
	s.scale()
	if !isFinite(s.c) || slices.ContainsFunc(s.rows, func(r row) bool { return !isFinite(r.values) || !(r.limits[below] <= r.limits[above]) }) {
		return nil
	}
	d := s.dim
	s.basis, s.edges, s.column = make([]int, 0, d), make([]float64, d*d), make([]float64, len(s.rows))
	s.x, s.y, s.rates = make([]float64, d), make([]float64, d), make([]float64, d)
	s.descending, s.pinned = make([]bool, d), make([]bool, d)
	for _, h := range start {
		if i, ok := s.rowOf[h]; ok && !slices.Contains(s.basis, i) {
			if s.rows[i].side, s.basis = 1, append(s.basis, i); s.rows[i].halfspaces[below] == h {
				s.rows[i].side = -1
			}
		}
	}
	s.invert()
	s.replaceFreeAxes()
	return s
}

func isFinite(v []float64) bool { return kernel.Norm(v) <= math.MaxFloat64 }

func (s *Simplex) edge(k int) []float64 { return s.edges[k*s.dim:][:s.dim] }

func (s *Simplex) inSlot(k int) *row { return &s.rows[s.basis[k]] }

func largest(v []float64) (size float64) {
	for _, x := range v {
		if x = math.Abs(x); x > size {
			size = x
		}
	}
	return size
}

// invert finds the edges afresh: it starts from the axes, and brings in the rows of
// the basis, the sparsest first. Axes stay in place of any that are dependent.
func (s *Simplex) invert() {
	wanted := slices.SortedStableFunc(slices.Values(s.basis), func(i, k int) int { return cmp.Compare(len(s.rows[i].columns), len(s.rows[k].columns)) })
	taken := make([]bool, s.dim)
	for _, i := range wanted {
		if s.rows[i].slot = -1; i < s.dim {
			taken[i] = true
		}
	}
	clear(s.edges)
	s.basis = s.basis[:0]
	for j := range s.dim {
		s.basis, s.rows[j].slot, s.edge(j)[j] = append(s.basis, j), j, 1
		if !taken[j] {
			s.rows[j].side = s.rows[j].anySide()
		}
	}
	for _, i := range wanted {
		if i < s.dim || s.ctx.Err() != nil {
			continue
		}
		s.computeRates(i)
		if k := s.bestRate(func(k int) bool { return !taken[k] }); k >= 0 {
			taken[k] = true
			s.exchange(k, i)
		}
	}
	s.stale = 0
	s.locate()
}

// bestRate returns the eligible slot with the largest rate that is not 0, or -1.
func (s *Simplex) bestRate(eligible func(k int) bool) int {
	best, most := -1, 0.0
	for k, rate := range s.rates {
		if math.Abs(rate) > most && eligible(k) {
			best, most = k, math.Abs(rate)
		}
	}
	return best
}

// replaceFreeAxes puts a row in place of each axis that has no limit. Where no row
// sees the axis's edge, that edge is a line of the feasible set, and the axis stays.
func (s *Simplex) replaceFreeAxes() {
	for k := 0; k < s.dim && s.ctx.Err() == nil; k++ {
		if s.inSlot(k).side != 0 {
			continue
		}
		s.computeColumn(k)
		best, most := -1, 0x1p-36*largest(s.edge(k))
		for i, rate := range s.column {
			if math.Abs(rate) > most && s.rows[i].anySide() != 0 {
				best, most = i, math.Abs(rate)
			}
		}
		if best >= 0 {
			s.computeRates(best)
			s.rows[best].side = s.rows[best].anySide()
			s.exchange(k, best)
		}
	}
	s.locate()
}

// locate sets x to the basis's corner, with one step of iterative refinement.
func (s *Simplex) locate() {
	clear(s.x)
	for range 2 {
		for k := range s.basis {
			r := s.inSlot(k)
			s.rates[k] = r.target()
			for n, j := range r.columns {
				s.rates[k] -= r.values[n] * s.x[j]
			}
		}
		for k, shortfall := range s.rates {
			kernel.AddMultiple(s.x, shortfall, s.edge(k))
		}
	}
	for i := range s.rows {
		s.rows[i].activity = s.rows[i].dot(s.x)
	}
}

func (s *Simplex) computeRates(i int) {
	for k := range s.rates {
		s.rates[k] = s.rows[i].dot(s.edge(k))
	}
}

// computeColumn leaves 0 for the rows of the basis.
func (s *Simplex) computeColumn(k int) {
	edge := s.edge(k)
	noise := negligible * largest(edge)
	for i := range s.rows {
		if s.column[i] = 0; s.rows[i].slot < 0 {
			if rate := s.rows[i].dot(edge); math.Abs(rate) > noise {
				s.column[i] = rate
			}
		}
	}
}

// move goes along edge k, whose column is computed.
func (s *Simplex) move(k int, step float64) {
	s.inSlot(k).activity += step
	for i, rate := range s.column {
		s.rows[i].activity += step * rate
	}
}

// exchange puts row i, whose rates are computed, into slot k.
func (s *Simplex) exchange(k, i int) {
	pivot := s.edge(k)
	s.support = s.support[:0]
	for j, v := range pivot {
		if v != 0 {
			pivot[j], s.support = v/s.rates[k], append(s.support, int32(j))
		}
	}
	s.y[k] /= s.rates[k]
	for l, rate := range s.rates {
		if l == k || rate == 0 {
			continue
		}
		s.y[l] = difference(s.y[l], rate*s.y[k])
		edge := s.edge(l)
		for _, j := range s.support {
			edge[j] = difference(edge[j], rate*pivot[j])
		}
	}
	s.inSlot(k).slot, s.inSlot(k).frozen = -1, false
	s.basis[k], s.rows[i].slot = i, k
	s.stale++
}

// difference makes an exact zero of what nearly cancels, which keeps edges sparse.
func difference(x, y float64) float64 {
	if (x-y)*(x-y) < negligible*negligible*x*x {
		return 0
	}
	return x - y
}

// isLost reports whether to give up. Sound runs take a few pivots for each variable.
func (s *Simplex) isLost() bool {
	return s.Pivots > 200*s.dim+len(s.rows) || s.ctx.Err() != nil || !isFinite(s.x)
}
