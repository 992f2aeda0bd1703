// Package kernel streams float rows past a point and flags those that it is not
// sure about. This is the one loop whose cost grows with the number of rows.
//
// Error bounds here and in the packages above use u = 2⁻⁵³ and hold whether or
// not the compiler fuses a multiplication with an addition.
package kernel

import (
	"math"
)

const (
	// Unit is u, the largest relative error of one rounding.
	Unit = 0x1p-53
	// Tiny exceeds all that underflow can take from a sum of fewer than 2⁷⁰
	// products, each of which loses 2⁻¹⁰⁷⁵ at most.
	Tiny = 0x1p-1000
)

// Rows are the half-spaces A·x ≤ B, with A in row-major order.
type Rows struct {
	Dim  int
	A, B []float64
}

// Len returns the number of rows.
func (r *Rows) Len() int { return len(r.B) }

// Row returns the coefficients of row i.
func (r *Rows) Row(i int) []float64 { return r.A[i*r.Dim : (i+1)*r.Dim] }

// Slice returns rows lo to hi-1.
func (r *Rows) Slice(lo, hi int) Rows { return Rows{r.Dim, r.A[lo*r.Dim : hi*r.Dim], r.B[lo:hi]} }

// TwoSum returns a + b, rounded, and what the rounding dropped (Knuth).
func TwoSum(a, b float64) (sum, rest float64) {
	sum = a + b
	taken := sum - a
	return sum, (a - (sum - taken)) + (b - taken)
}

// AddMultiple adds factor·v to sum, rounded.
func AddMultiple(sum []float64, factor float64, v []float64) {
	for j := range sum {
		sum[j] += factor * v[j]
	}
}

// Dot returns a·x, rounded.
func Dot(a, x []float64) (sum float64) {
	x = x[:len(a)]
	for j, v := range a {
		sum += v * x[j]
	}
	return sum
}

// DotAndSize returns a·x and |a|·|x|, rounded.
func DotAndSize(a, x []float64) (sum, size float64) {
	x = x[:len(a)]
	for j, v := range a {
		term := v * x[j]
		sum += term
		size += math.Abs(term)
	}
	return sum, size
}

// Norm returns Σ|aⱼ|, rounded.
func Norm(a []float64) (sum float64) {
	for _, v := range a {
		sum += math.Abs(v)
	}
	return sum
}

// Resize returns a slice of length n, in s's memory if that is large enough.
// Elements keep whatever they held, so that big.Ints keep their buffers.
func Resize[S ~[]E, E any](s S, n int) S {
	if n <= cap(s) {
		return s[:n]
	}
	grown := make(S, n, max(n, 2*cap(s))) // append grows more slowly, and so leaves more garbage
	copy(grown, s[:cap(s)])
	return grown
}

// Normalized returns the rows scaled to unit length, with the index of each
// among r. Zero rows, and those that floats cannot handle, are left out.
func (r *Rows) Normalized() (unit Rows, index []int) {
	unit.Dim = r.Dim
	for i, b := range r.B {
		length := 0.0
		for _, v := range r.Row(i) {
			length = math.Hypot(length, v)
		}
		if !(length <= math.MaxFloat64 && math.Abs(b/length) <= math.MaxFloat64) {
			continue
		}
		for _, v := range r.Row(i) {
			unit.A = append(unit.A, v/length)
		}
		unit.B, index = append(unit.B, b/length), append(index, i)
	}
	return unit, index
}
