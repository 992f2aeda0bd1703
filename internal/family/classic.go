package family

import (
	"math"
	"math/big"

	"github.com/seidel/seidel/internal/bigmath"
	"github.com/seidel/seidel/lp"
)

// kleeMinty is the squashed cube on which Dantzig's rule visits all 2^d corners.
func kleeMinty(p *draft) {
	c, limit, base := make([]float64, p.d), 1.0, float64(p.choose(5, 8))
	for i := range c {
		c[i] = math.Ldexp(1, p.d-1-i)
		a := make([]float64, p.d)
		for j := range i {
			a[j] = math.Ldexp(1, i-j+1)
		}
		a[i], limit = 1, limit*base
		p.atMost(a, limit)
	}
	p.Maximize(lp.Floats(c...)).NonNegative()
}

// hilbert has the rounded Hilbert matrix for rows, all about tight at one point.
func hilbert(p *draft) {
	c, x, rows := make([]float64, p.d), p.vector(small), make([]row, p.d)
	for i := range rows {
		a := make([]float64, p.d)
		for j := range a {
			a[j] = 1 / float64(i+j+1)
		}
		rows[i] = row{a, dot(a, x)}
		addMultiple(c, 1, a)
	}
	p.state(c, rows)
}

const floatBits = 53

// A target is a function to approximate, for x > 0, rounded to a float64's bits.
type target func(p *draft) func(x *big.Rat) *big.Float

func exponential(*draft) func(*big.Rat) *big.Float {
	return func(x *big.Rat) *big.Float { return bigmath.Exp(x, floatBits) }
}

func logarithm(*draft) func(*big.Rat) *big.Float {
	return func(x *big.Rat) *big.Float { return bigmath.Log(x, floatBits) }
}

func power(p *draft) func(*big.Rat) *big.Float {
	exponent := big.NewRat(int64(p.choose(1, 7)), 3)
	return func(x *big.Rat) *big.Float { return bigmath.Pow(x, exponent, floatBits) }
}

// minimax asks for the polynomial that strays least from a function at evenly
// spaced points from 1 on. The last variable is that distance.
func minimax(choose target) func(*draft) {
	return func(p *draft) {
		f, c := choose(p), make([]float64, p.d)
		c[p.d-1] = 1
		p.Minimize(lp.Floats(c...))
		points, width := max(1, p.m/2), math.Ldexp(1, -p.choose(0, 6))
		for i := range points {
			x, a := 1+width*float64(i)/float64(points), make([]float64, p.d)
			for j, term := 0, 1.0; j < p.d; j, term = j+1, term*x {
				a[j] = term
			}
			y, _ := f(new(big.Rat).SetFloat64(x)).Float64()
			a[p.d-1] = -1
			p.atMost(a, y)
			a[p.d-1] = 1
			p.AtLeast("", lp.Floats(a...), lp.Float(y))
		}
	}
}
