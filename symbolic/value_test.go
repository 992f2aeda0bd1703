package symbolic_test

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/seidel/seidel/exact"
	"github.com/seidel/seidel/float"
	"github.com/seidel/seidel/symbolic"
)

func ExampleValue() {
	lambda := symbolic.Lambda[exact.Number]()
	x := symbolic.Constant(exact.Int(8)).Sub(lambda).Quo(exact.Int(2))
	fmt.Println(x, x.Sign(), x.Cmp(symbolic.Constant(exact.Int(-1e18))), x.At(exact.Int(3)))
	// Output: 4 - λ/2 -1 -1 5/2
}

func testArithmeticAndOrder[T symbolic.Number[T]](t *testing.T) {
	var zero T
	number := func(n int64) T { return zero.FromRat(big.NewRat(n, 1)) }
	value := func(p, q int64) symbolic.Value[T] { return symbolic.Value[T]{P: number(p), Q: number(q)} }
	ascending := []symbolic.Value[T]{value(1e15, -2), value(0, -1), value(-1, 0), {}, value(1e15, 0), value(-1e15, 1), value(0, 1)}
	for i, v := range ascending {
		for k, w := range ascending {
			want := max(-1, min(1, i-k))
			if v.Cmp(w) != want || v.Sub(w).Sign() != want || v.Add(w.Neg()).Mul(number(-3)).Sign() != -want {
				t.Errorf("%v and %v are out of order", v, w)
			}
		}
	}
	if got := fmt.Sprint(value(0, -1), value(3, 2), value(5, 0)); got != "-λ 3 + 2λ 5" {
		t.Errorf("printed as %q", got)
	}
}

func TestArithmeticAndOrder(t *testing.T) {
	t.Run("exact", testArithmeticAndOrder[exact.Number])
	t.Run("float", testArithmeticAndOrder[float.Number])
}

func TestOnlyFloatsTie(t *testing.T) {
	near := big.NewRat(1e15+1, 1e15)
	if float.Number(1).Cmp(float.Number(0).FromRat(near)) != 0 || exact.Int(1).Cmp(exact.Rat(near)) != -1 {
		t.Error("floats should tie within rounding, and exact numbers never")
	}
}
