// Package exact implements the numeric interface, symbolic.Number, over
// math/big rationals. Nothing is ever rounded.
package exact

import "math/big"

// A Number is an immutable rational number. The zero Number is 0.
type Number struct{ rat *big.Rat }

// Int returns n.
func Int(n int64) Number { return Number{big.NewRat(n, 1)} }

// Rat returns the value that r has now. A nil r is 0.
func Rat(r *big.Rat) Number { return Number{Number{r}.Rat()} }

// value returns the rational, which must not be changed.
func (x Number) value() *big.Rat {
	if x.rat == nil {
		return new(big.Rat)
	}
	return x.rat
}

// FromRat is [Rat] as a method, for generic code. It ignores its receiver.
func (Number) FromRat(r *big.Rat) Number { return Rat(r) }

// Rat returns x as a new big.Rat.
func (x Number) Rat() *big.Rat { return new(big.Rat).Set(x.value()) }

// Add returns x + y.
func (x Number) Add(y Number) Number { return Number{new(big.Rat).Add(x.value(), y.value())} }

// Sub returns x − y.
func (x Number) Sub(y Number) Number { return Number{new(big.Rat).Sub(x.value(), y.value())} }

// Mul returns x·y.
func (x Number) Mul(y Number) Number { return Number{new(big.Rat).Mul(x.value(), y.value())} }

// Quo returns x/y. Like integer division, it panics if y is zero.
func (x Number) Quo(y Number) Number { return Number{new(big.Rat).Quo(x.value(), y.value())} }

// Neg returns −x.
func (x Number) Neg() Number { return Number{new(big.Rat).Neg(x.value())} }

// Sign returns -1, 0 or +1.
func (x Number) Sign() int { return x.value().Sign() }

// Cmp returns -1, 0 or +1 as x is less than, equal to or greater than y.
func (x Number) Cmp(y Number) int { return x.value().Cmp(y.value()) }

// Equal reports whether x and y have the same value.
func (x Number) Equal(y Number) bool { return x.Cmp(y) == 0 }

// String returns x as an integer or a fraction in lowest terms.
func (x Number) String() string { return x.value().RatString() }
