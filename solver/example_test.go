package solver_test

import (
	"context"
	"fmt"
	"log"

	"github.com/seidel/seidel/exact"
	"github.com/seidel/seidel/lp"
	"github.com/seidel/seidel/solver"
)

func ExampleSolve() {
	// Maximize 2x + 3y subject to 4x + 8y ≤ 12 and 3x + 2y ≤ 4.
	p, err := lp.FromFloats([]float64{2, 3}, []float64{4, 8, 3, 2}, []float64{12, 4})
	if err != nil {
		log.Fatal(err)
	}
	result, err := solver.Solve(context.Background(), p)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status(), result.Value(), result.X())
	fmt.Println(lp.Verify(p, result.Certificate()))
	// Output:
	// optimal 19/4 [1/2 5/4]
	// <nil>
}

func ExampleSeidel() {
	p, _ := lp.NewBuilder(2).Maximize(lp.Ints(0, 1)).AtMost("", lp.Ints(2, 1), lp.Int(8)).Build()
	algorithm := solver.Seidel[exact.Number]{Observe: func(step solver.Step[exact.Number]) {
		fmt.Printf("step %d: (%v, %v)\n", step.Number, step.Point[0], step.Point[1])
	}}
	corner, _ := algorithm.Solve(context.Background(), p)
	fmt.Println("value:", corner.Value)
	// Output:
	// step 0: (λ, λ)
	// step 1: (4 - λ/2, λ)
	// value: λ
}

func ExampleAnalyze() {
	p, _ := lp.FromFloats([]float64{2, 3}, []float64{4, 8, 3, 2}, []float64{12, 4})
	result, _ := solver.Solve(context.Background(), p)
	s, _ := solver.Analyze(context.Background(), p, result)
	fmt.Println(s.Unique, s.Rows[0].Price, s.Costs)
	// Output: true 5/16 [{3/2 9/2} {4/3 4}]
}

func ExampleSolveInOrder() {
	p, _ := lp.NewBuilder(2).NonNegative().Maximize(lp.Ints(1, 1)).AtMost("", lp.Ints(1, 1), lp.Int(3)).Build()
	stages, _ := solver.SolveInOrder(context.Background(), p, []solver.Goal{{Sense: lp.Minimize, Coefficients: lp.Ints(1, 0)}})
	fmt.Println(stages[0].X(), stages[1].X())
	// Output: [3/1 0/1] [0/1 3/1]
}

func ExampleIncremental() {
	ctx := context.Background()
	p, _ := lp.NewBuilder(1).Maximize(lp.Ints(1)).AtMost("", lp.Ints(1), lp.Int(5)).Build()
	m, _ := solver.NewIncremental(p)
	index, _ := m.Add(lp.Row{A: lp.Ints(3), Lower: lp.Inf(-1), Upper: lp.Int(2)})
	with, _ := m.Solve(ctx)
	_ = m.Remove(index)
	without, _ := m.Solve(ctx)
	fmt.Println(with.Value(), without.Value())
	// Output: 2/3 5/1
}

// The ball Σ|xⱼ| ≤ 1 in 40 dimensions has 2⁴⁰ rows, one for each choice of signs.
// The most violated is the one with the signs of the point.
func ExampleSolveOracle() {
	const d = 40
	b, c := lp.NewBuilder(d), make([]lp.Number, d)
	for j := range c {
		c[j] = lp.Int(int64(j + 1))
		b.Bound(j, lp.Frac(-1, 3), lp.Frac(1, 3))
	}
	p, _ := b.Maximize(c).Build()
	result, seen, err := solver.SolveOracle(context.Background(), p, func(_ context.Context, c *solver.Candidate) (*lp.Row, error) {
		row := lp.Row{Lower: lp.Inf(-1), Upper: lp.Int(1)}
		for _, x := range c.X {
			row.A = append(row.A, lp.Int(int64(x.Sign()|1)))
		}
		if !c.Violates(row) {
			return nil, nil
		}
		return &row, nil
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Value(), seen.NumRows() < 1000, lp.Verify(seen, result.Certificate()))
	// Output: 39/1 true <nil>
}

// The tangents to y ≥ x² at x = 0, 1, …, 999,999, made a thousand at a time.
func ExampleSolveStream() {
	head, _ := lp.NewBuilder(2).Maximize(lp.Ints(2469, -1)).Build()
	source := func(yield func(*lp.Problem) error) (err error) {
		a, b := make([]float64, 2000), make([]float64, 1000)
		shard, _ := lp.FromFloats(make([]float64, 2), a, b)
		for first := 0; first < 1e6 && err == nil; first += len(b) {
			for i := range b {
				x := float64(first + i)
				a[2*i], a[2*i+1], b[i] = 2*x, -1, x*x
			}
			err = yield(shard)
		}
		return err
	}
	result, err := solver.SolveStream(context.Background(), head, source)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.X(), result.Basis(), lp.VerifyStream(head, source, result.Certificate()))
	// Output: [2469/2 1523990/1] [row 1234 (upper) row 1235 (upper)] <nil>
}
