package boundedsimplex

import (
	"math"
	"slices"

	"github.com/seidel/seidel/internal/sign/kernel"
)

// refine takes the drift out of edge k, by iterative refinement. It is for an edge on
// which a small number is about to decide something: a pivot on a false one makes the
// basis singular, which only the slow exact method can mend.
func (s *Simplex) refine(k int) {
	const steps, drifted, settled, noise = 4, 0x1p-32, 0x1p-48, 0x1p-60
	edge, correction := s.edge(k), make([]float64, s.dim)
	for range steps {
		clear(correction)
		for l := range s.basis {
			target := 0.0
			if l == k {
				target = 1
			}
			if residual := s.inSlot(l).residual(edge, target); residual != 0 {
				kernel.AddMultiple(correction, residual, s.edge(l))
			}
		}
		size := largest(edge)
		for j, v := range correction {
			if edge[j] -= v; math.Abs(edge[j]) < noise*size {
				edge[j] = 0
			}
		}
		if largest(correction) > drifted*size && s.stale > 0 {
			s.stale = s.dim + 1 // the other edges are no better
		}
		if !(largest(correction) > settled*size) {
			return
		}
	}
}

// residual returns a·v − target, as if summed in twice the precision.
func (r *row) residual(v []float64, target float64) float64 {
	sum, tail := -target, 0.0
	for n, j := range r.columns {
		term := float64(r.values[n] * v[j])
		next, sumError := kernel.TwoSum(sum, term)
		tail += math.FMA(r.values[n], v[j], -term) + sumError
		sum = next
	}
	return sum + tail
}

// soundSlot returns the slot, or -1, that choose picks for row i, whose rates are computed.
// A small rate counts only once its edge is refined.
func (s *Simplex) soundSlot(i int, choose func() int) int {
	for refined := []int(nil); ; {
		k := choose()
		if k < 0 || math.Abs(s.rates[k]) > doubtful*largest(s.edge(k)) || slices.Contains(refined, k) {
			return k
		}
		s.refine(k)
		if s.rates[k], refined = s.rows[i].dot(s.edge(k)), append(refined, k); math.Abs(s.rates[k]) < negligible*largest(s.edge(k)) {
			s.rates[k] = 0
		}
	}
}
