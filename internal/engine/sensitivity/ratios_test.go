package sensitivity

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/seidel/seidel/internal/storage/num"
)

func rat(f float64) *big.Rat { return new(big.Rat).SetFloat64(f) }

// off returns f·(1 + share).
func off(f, share float64) *big.Rat {
	r := rat(f)
	return r.Add(r, new(big.Rat).Mul(r, rat(share)))
}

// Every number is as far from its float as it may be, and all to the same side.
func TestExcessBoundHoldsAtTheWorst(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for trial := range 4000 {
		n, scale := 1+trial%7, []float64{1, 0x1p-540}[trial%2]
		a, v, columns, exact := make([]float64, n), make([]float64, n), make([]int, n), new(big.Rat)
		for j := range n {
			a[j], v[j], columns[j] = scale*(1+random.Float64()), scale*(1+random.Float64()), j
			exact.Add(exact, new(big.Rat).Mul(off(a[j], num.ApproxError), off(v[j], num.RatioError)))
		}
		b := -scale * scale * random.Float64()
		exact.Sub(exact, off(b, num.ApproxError))
		value, bound := excess(a, v, columns, b)
		if miss := exact.Sub(exact, rat(value)); miss.Abs(miss).Cmp(rat(bound)) > 0 {
			t.Fatalf("%v·%v − %v is not within %v of %v", a, v, b, bound, value)
		}
	}
}

func TestRoomThatPassesIsEnough(t *testing.T) {
	random, passed := rand.New(rand.NewPCG(3, 4)), 0
	for range 200 {
		distance, rate := 1+random.Float64(), 1+random.Float64()
		needed := new(big.Rat).Mul(off(distance, 2*num.RatioError), rat(rate))
		room := distance * rate
		for range 200 {
			if room = math.Nextafter(room, math.Inf(1)); passes(room, distance, rate) {
				if passed++; rat(room).Cmp(needed) <= 0 {
					t.Fatalf("%v passes for %v at a rate of %v", room, distance, rate)
				}
			}
		}
	}
	if passed == 0 {
		t.Error("no room passes")
	}
}
