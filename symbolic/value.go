// Package symbolic holds values p + q·λ, ordered as λ grows without limit. They
// let a solver start from the box −λ ≤ x ≤ λ without choosing a "big M" that
// some problem would exceed.
package symbolic

import (
	"math/big"
	"strings"
)

// Number is the numeric interface: an ordered field of immutable values whose
// zero value is 0. exact.Number and float.Number implement it.
type Number[T any] interface {
	Add(T) T
	Sub(T) T
	Mul(T) T
	Quo(T) T // never called with a divisor whose Sign is 0
	Neg() T
	Sign() int
	Cmp(T) int // may call near values equal, if T rounds
	FromRat(*big.Rat) T
	String() string
}

// A Value is P + Q·λ. The zero Value is 0.
type Value[T Number[T]] struct{ P, Q T }

// Constant returns p + 0·λ.
func Constant[T Number[T]](p T) Value[T] { return Value[T]{P: p} }

// Lambda returns λ.
func Lambda[T Number[T]]() Value[T] {
	var zero T
	return Value[T]{Q: zero.FromRat(big.NewRat(1, 1))}
}

// Add returns v + w.
func (v Value[T]) Add(w Value[T]) Value[T] { return Value[T]{v.P.Add(w.P), v.Q.Add(w.Q)} }

// Sub returns v − w.
func (v Value[T]) Sub(w Value[T]) Value[T] { return Value[T]{v.P.Sub(w.P), v.Q.Sub(w.Q)} }

// Mul returns v·k.
func (v Value[T]) Mul(k T) Value[T] { return Value[T]{v.P.Mul(k), v.Q.Mul(k)} }

// Quo returns v/k, for k other than zero.
func (v Value[T]) Quo(k T) Value[T] { return Value[T]{v.P.Quo(k), v.Q.Quo(k)} }

// Neg returns −v.
func (v Value[T]) Neg() Value[T] { return Value[T]{v.P.Neg(), v.Q.Neg()} }

// At returns the number that v is for one value of λ.
func (v Value[T]) At(lambda T) T { return v.P.Add(v.Q.Mul(lambda)) }

// IsFinite reports whether v is free of λ.
func (v Value[T]) IsFinite() bool { return v.Q.Sign() == 0 }

// Sign returns the sign that v has for all large λ.
func (v Value[T]) Sign() int {
	if v.IsFinite() {
		return v.P.Sign()
	}
	return v.Q.Sign()
}

// Cmp returns -1, 0 or +1 as v is less than, equal to or greater than w for all
// large λ.
func (v Value[T]) Cmp(w Value[T]) int {
	if order := v.Q.Cmp(w.Q); order != 0 {
		return order
	}
	return v.P.Cmp(w.P)
}

// String returns, for example, "3", "λ" or "4 - λ/2".
func (v Value[T]) String() string {
	if v.IsFinite() {
		return v.P.String()
	}
	size, negative := strings.CutPrefix(v.Q.String(), "-")
	term, denominator, isFraction := strings.Cut(size, "/")
	if term == "1" {
		term = ""
	}
	if term += "λ"; isFraction {
		term += "/" + denominator
	}
	switch {
	case v.P.Sign() == 0 && negative:
		return "-" + term
	case v.P.Sign() == 0:
		return term
	case negative:
		return v.P.String() + " - " + term
	}
	return v.P.String() + " + " + term
}
