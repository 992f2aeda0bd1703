// Package wide is double-double arithmetic with proven error bounds: about 100
// bits, with no allocation. It decides the signs that float64 just misses, for
// numbers that are not floats, such as decimals, lengths and logarithms.
//
// Bounds use u = 2⁻⁵³, and hold whether or not the compiler fuses a multiplication
// with an addition. An overflow leaves a NaN or an infinity, which is never sure.
package wide

import (
	"math"

	"github.com/seidel/seidel/internal/sign/kernel"
)

// A Number stands for a true value within Radius of High + Low, where
// |Low| ≤ u·|High|. The zero Number is exactly 0.
type Number struct{ High, Low, Radius float64 }

const (
	u = kernel.Unit
	// up covers the dozen roundings and neglected low parts of computing a radius.
	up = 1 + 32*u
	// least is the smallest size at which no low part underflows.
	least = 0x1p-900
)

func unknown() Number { return Number{Radius: math.Inf(1)} }

// Float returns f, exactly.
func Float(f float64) Number { return Number{High: f} }

// Around returns the values within radius of high + low, whatever their sizes.
func Around(high, low, radius float64) Number {
	high, low = kernel.TwoSum(high, low)
	return Number{high, low, radius}
}

// Sign returns the sign of the true value, if it is sure.
func (x Number) Sign() (sign int, sure bool) {
	switch margin := x.Radius * up; {
	case x.High > margin && x.High <= math.MaxFloat64:
		return 1, true
	case -x.High > margin && x.High >= -math.MaxFloat64:
		return -1, true
	}
	return 0, x == Number{}
}

// Neg returns −x.
func (x Number) Neg() Number { return Number{-x.High, -x.Low, x.Radius} }

// Abs returns |x|.
func (x Number) Abs() Number {
	if x.High < 0 {
		return x.Neg()
	}
	return x
}

// Max returns the greater of x and y, which errs by no more than the worse of them.
func (x Number) Max(y Number) Number {
	radius := max(x.Radius, y.Radius)
	if y.High > x.High || (y.High == x.High && y.Low > x.Low) || math.IsNaN(y.High) {
		x = y
	}
	return Number{x.High, x.Low, radius}
}

// Widen returns x with an error of so many times its size added.
func (x Number) Widen(relative float64) Number {
	return Number{x.High, x.Low, (x.Radius + relative*(math.Abs(x.High)+x.Radius)) * up}
}

// Add returns x + y. Only the two sums of low parts are rounded, each by u of
// itself. Their errors are whole multiples of the least float, so a bound that
// underflows still covers them.
func (x Number) Add(y Number) Number {
	sum, rest := kernel.TwoSum(x.High, y.High)
	lows := x.Low + y.Low
	rest += lows
	radius := (x.Radius + y.Radius + 2*u*(math.Abs(lows)+math.Abs(rest))) * up
	sum, rest = kernel.TwoSum(sum, rest)
	return Number{sum, rest, radius}
}

// Sub returns x − y.
func (x Number) Sub(y Number) Number { return x.Add(y.Neg()) }

// Mul returns x·y. With p the product of the high parts, it neglects u²·|p|, and
// rounds two products of size u·|p| and two sums of 2u·|p| and 3u·|p|: 8u²·|p| in all.
func (x Number) Mul(y Number) Number {
	p := float64(x.High * y.High) // the conversion forbids fusing
	if p == 0 && (x == Number{} || y == Number{}) {
		return Number{}
	}
	rest := math.FMA(x.High, y.High, -p) + (x.High*y.Low + x.Low*y.High)
	radius := (x.Radius*(math.Abs(y.High)+y.Radius)+y.Radius*math.Abs(x.High)+8*u*u*math.Abs(p))*up + kernel.Tiny
	high := p + rest
	return Number{high, rest - (high - p), radius}
}

// Over returns x/q, for q ≥ 1. The remainder is at most 2u·|x|, and is rounded twice.
func (x Number) Over(q float64) Number {
	high := x.High / q
	low := (math.FMA(-high, q, x.High) + x.Low) / q
	return Around(high, low, (x.Radius/q+4*u*u*math.Abs(high))*up+kernel.Tiny)
}

// Quo returns x/y. For any q, the true quotient is q + (x − q·y)/y, and the second
// term is taken in floats: r/s errs by (δr + |r/s|·δs)/(|s| − δs), and by its rounding.
func (x Number) Quo(y Number) Number {
	q := x.High / y.High
	rest, slack := x.Sub(y.Mul(Float(q))), y.FloatError()
	if !(slack < math.Abs(y.High)/2) {
		return unknown()
	}
	low := rest.High / y.High
	return Around(q, low, ((rest.FloatError()+math.Abs(low)*slack+kernel.Tiny)/(math.Abs(y.High)-slack)+u*math.Abs(low))*up+kernel.Tiny)
}

// FloatError bounds the distance of the true value from High.
func (x Number) FloatError() float64 { return (x.Radius + math.Abs(x.Low)) * up }

// Sqrt returns √x, for a true value that is not negative.
//
// The float root s leaves a remainder r ≤ 3u·s², and √x is s + r/2s less at most
// r²/8s³. Rounding r and the quotient costs 3u²·s, so 5u²·s covers both. A change
// of δ in x moves its root by less than |δ|/√x.
func (x Number) Sqrt() Number {
	if x == (Number{}) {
		return x
	}
	if !(x.High >= least) {
		return unknown()
	}
	s := math.Sqrt(x.High)
	return Around(s, (math.FMA(-s, s, x.High)+x.Low)/(2*s), (x.Radius/s+5*u*u*s)*up+kernel.Tiny)
}

// Dot returns a·b, over the length of a.
func Dot(a, b []Number) (sum Number) {
	for j, x := range a {
		sum = sum.Add(x.Mul(b[j]))
	}
	return sum
}
