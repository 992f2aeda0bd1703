package filter

import (
	"math"

	"github.com/seidel/seidel/internal/sign/kernel"
)

// An estimate of a·v − b lies within bound of the truth. After an overflow, or
// for a row or a vector with a NaN, the bound is NaN or infinite.
type estimate struct{ value, bound float64 }

func (e estimate) isSure() bool { return math.Abs(e.value) > e.bound }

// plain is stage 1. The row may be an approximation.
//
// With S = |a|·|High| + |b|, the sum errs by (d+1)·u·S, the row by
// num.ApproxError·S and High by 2u·S. kernel.DotError exceeds their total by
// 9u, which covers the second order and the rounding of the bound itself.
func (v *Vector) plain(a []float64, b float64) estimate {
	sum, size := kernel.DotAndSize(a, v.High)
	return estimate{sum - b, kernel.DotError(len(a))*(size+math.Abs(b)) + kernel.Tiny}
}

// compensatedError returns the multiple of S that bounds the error of stage 2
// for d columns.
//
// Products with High and the running sum are error-free: what rounding drops
// from them goes into a correction. That holds d errors of products (u·S in
// all), d products with low (2u·S) and d errors of sums (d·u·S), and each meets
// at most d+2 roundings there, which costs (d+2)(d+3)·u²·S. Cutting the vector
// off costs 4u²·S. Doubling covers the higher orders and the rounding of the
// bound; the last addition is relatively exact to u, so it keeps the sign.
func compensatedError(d int) float64 {
	return 2 * (float64(d+2)*float64(d+3) + 4) * kernel.Unit * kernel.Unit
}

// compensated is stage 2. The row must be exact. The bound holds for an unsure
// estimate; a sure one may be off by u·|value| more.
func (v *Vector) compensated(a []float64, b float64) estimate {
	sum, correction, size := -b, 0.0, math.Abs(b)
	high, low := v.High[:len(a)], v.low[:len(a)]
	for j, coefficient := range a {
		product := float64(coefficient * high[j]) // the conversion forbids fusing
		next, sumError := kernel.TwoSum(sum, product)
		correction += sumError + (math.FMA(coefficient, high[j], -product) + coefficient*low[j])
		sum, size = next, size+math.Abs(product)
	}
	return estimate{sum + correction, compensatedError(len(a))*size + kernel.Tiny}
}
