// Package kernel streams float rows past a point and flags those that it is not
// sure about. This is the one loop whose cost grows with the number of rows.
//
// Error bounds here and in the packages above use u = 2⁻⁵³ and hold whether or
// not the compiler fuses a multiplication with an addition.
package kernel

import (
	"iter"
	"math"
	"math/bits"
	"slices"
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
	return slices.Grow(s[:cap(s)], n-cap(s))[:n]
}

// A Mask has one bit for each of a run of rows.
type Mask []uint64

// MaskWords returns the length of a Mask for n rows.
func MaskWords(n int) int { return (n + 63) >> 6 }

// Has reports whether bit i is set.
func (m Mask) Has(i int) bool { return m[i>>6]>>(i&63)&1 == 1 }

// Set sets bit i.
func (m Mask) Set(i int) { m[i>>6] |= 1 << (i & 63) }

// Clear clears bit i.
func (m Mask) Clear(i int) { m[i>>6] &^= 1 << (i & 63) }

// Remove clears the bits that are set in other, which may be longer.
func (m Mask) Remove(other Mask) {
	for i, word := range other[:len(m)] {
		m[i] &^= word
	}
}

// Count returns the number of set bits.
func (m Mask) Count() (n int) {
	for _, word := range m {
		n += bits.OnesCount64(word)
	}
	return n
}

// All yields the indexes of the set bits, in order.
func (m Mask) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range m {
			for ; word != 0; word &= word - 1 {
				if !yield(i<<6 + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
