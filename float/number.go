// Package float implements the numeric interface, symbolic.Number, over
// float64. What is computed with it is a guess: arithmetic rounds, and
// comparison has a tolerance.
package float

import (
	"cmp"
	"math"
	"math/big"
	"strconv"
)

// A Number is a float64.
type Number float64

// tieTolerance is the relative gap below which two Numbers compare equal. With
// none, rounding would turn parallel rows into rows that meet far away.
const tieTolerance = 0x1p-40

// FromRat returns the Number nearest to r. It ignores its receiver. A nil r is 0.
func (Number) FromRat(r *big.Rat) Number {
	if r == nil {
		return 0
	}
	f, _ := r.Float64()
	return Number(f)
}

// Add returns x + y, rounded.
func (x Number) Add(y Number) Number { return x + y }

// Sub returns x − y, rounded.
func (x Number) Sub(y Number) Number { return x - y }

// Mul returns x·y, rounded.
func (x Number) Mul(y Number) Number { return x * y }

// Quo returns x/y, rounded.
func (x Number) Quo(y Number) Number { return x / y }

// Neg returns −x.
func (x Number) Neg() Number { return 0 - x }

// Sign returns -1, 0 or +1, with no tolerance.
func (x Number) Sign() int { return cmp.Compare(x, 0) }

// Cmp returns 0 if x and y agree to about 12 digits, and otherwise -1 or +1 as
// x is less or greater.
func (x Number) Cmp(y Number) int {
	if math.Abs(float64(x-y)) < tieTolerance*math.Abs(float64(x)) {
		return 0
	}
	return cmp.Compare(x, y)
}

// String returns the shortest decimal that rounds to x.
func (x Number) String() string { return strconv.FormatFloat(float64(x), 'g', -1, 64) }
