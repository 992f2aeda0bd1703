package lp_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/seidel/seidel/lp"
	"github.com/seidel/seidel/lpfile"
	"github.com/seidel/seidel/solver"
)

func workshop() *lp.Problem {
	p, err := lp.NewBuilder(2).Variables("x", "y").NonNegative().
		Maximize(lp.Ints(2, 3)).
		AtMost("wood", lp.Ints(4, 8), lp.Int(12)).
		AtMost("labour", lp.Ints(3, 2), lp.Int(4)).
		Build()
	if err != nil {
		log.Fatal(err)
	}
	return p
}

func ExampleBuilder() {
	p, err := lp.NewBuilder(2).Variables("x", "y").NonNegative().
		Minimize(lp.Ints(1, 1)).
		AtLeast("mix", lp.Texts("0.1", "1/3"), lp.Int(1)).
		Bound(1, lp.Int(0), lp.Float(1.5)).
		Build()
	if err != nil {
		log.Fatal(err)
	}
	result, _ := solver.Solve(context.Background(), p)
	fmt.Println(result.Value(), result.X())
	// Output: 13/2 [5/1 3/2]
}

func ExampleVerify() {
	p := workshop()
	result, _ := solver.Solve(context.Background(), p)
	cert := result.Certificate()
	fmt.Println(cert.Multipliers, lp.Verify(p, cert))

	cert.X[0].SetInt64(1)
	fmt.Println(lp.Verify(p, cert))
	// Output:
	// [5/16 × row 0 1/4 × row 1] <nil>
	// certificate rejected: x breaks the upper limit of row 0 ("wood")
}

func ExampleDual() {
	dual, _ := lp.Dual(workshop())
	_ = lpfile.Write(os.Stdout, dual, lpfile.LP)
	// Output:
	// Minimize
	//  obj: 12 wood + 4 labour
	// Subject To
	//  x: 4 wood + 3 labour >= 2
	//  y: 8 wood + 2 labour >= 3
	// Bounds
	// End
}
