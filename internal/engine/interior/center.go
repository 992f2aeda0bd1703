package interior

import (
	"context"
	"math"
	"slices"

	"github.com/seidel/seidel/internal/sign/kernel"
)

// Center returns the point that maximizes the product of the rows' slacks: the
// path for c = 0. The rows must bound a set with the origin well inside. It
// reports false if Newton's method did not converge.
func Center(ctx context.Context, rows *kernel.Rows) (x []float64, converged bool, err error) {
	const mostCenteringSteps, closeEnough = 5000, 1e-8
	n, x := newNormal(rows), make([]float64, rows.Dim)
	weights, rates, gradient := make([]float64, rows.Len()), make([]float64, rows.Len()), make([]float64, rows.Dim)
	for range mostCenteringSteps {
		if err := ctx.Err(); err != nil {
			return nil, false, err
		}
		clear(gradient)
		for i, b := range rows.B {
			slack := b - kernel.Dot(rows.Row(i), x)
			weights[i] = 1 / (slack * slack)
			kernel.AddMultiple(gradient, -1/slack, rows.Row(i))
		}
		n.factorize(weights)
		step := slices.Clone(gradient)
		n.solve(step)
		// A step damped by Newton's decrement stays inside, the barrier being self-concordant.
		decrement := math.Sqrt(max(0, kernel.Dot(gradient, step)))
		length := 1 / (1 + decrement)
		if decrement > 0.5 {
			for i, weight := range weights {
				rates[i] = kernel.Dot(rows.Row(i), step) * math.Sqrt(weight)
			}
			length = lengthen(ctx, rates, length)
		}
		if kernel.AddMultiple(x, length, step); !(decrement > closeEnough) {
			return x, decrement <= closeEnough, nil
		}
	}
	return x, false, nil
}

// lengthen returns a longer step along which the barrier still falls, where each slack
// shrinks by its rate, as a share of itself. With many rows, the damped step is far too short.
func lengthen(ctx context.Context, rates []float64, safe float64) float64 {
	const halvings = 10
	wall := 1 / slices.Max(rates)
	for k := 0; k < halvings && safe < wall && wall <= math.MaxFloat64 && ctx.Err() == nil; k++ {
		length, slope := math.Sqrt(safe*wall), 0.0
		for _, rate := range rates {
			slope += rate / (1 - length*rate)
		}
		if slope < 0 {
			safe = length
		} else {
			wall = length
		}
	}
	return safe
}
