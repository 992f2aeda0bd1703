// Package interior is a primal–dual interior-point method in float64, with
// Mehrotra's predictor and corrector. It follows the path on which
//
//	A·x + s = b,  Aᵀ·y = c,  sᵢ·yᵢ = μ,  s > 0,  y > 0
//
// as μ falls to 0, from a start that need not satisfy the equations. With few
// variables, each step is one d×d system: the normal equations.
package interior

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/seidel/seidel/internal/sign/kernel"
)

// mostSteps is several times what a problem with an optimum takes.
const mostSteps = 100

// An iterate is a point near the path, or a step from one.
type iterate struct{ x, s, y []float64 }

func newIterate(rows *kernel.Rows) iterate {
	return iterate{make([]float64, rows.Dim), make([]float64, rows.Len()), make([]float64, rows.Len())}
}

type path struct {
	*normal
	c                []float64
	at, step         iterate
	weights, targets []float64
}

// Propose follows the path, and ranks the rows by how surely they end up tight.
func Propose(ctx context.Context, c []float64, rows *kernel.Rows, _ uint64) ([]int, error) {
	unit, index := rows.Normalized()
	p := &path{normal: newNormal(&unit), c: make([]float64, len(c)), at: newIterate(&unit), step: newIterate(&unit)}
	if size := kernel.Norm(c); size > 0 {
		kernel.AddMultiple(p.c, 1/size, c)
	}
	p.weights, p.targets = make([]float64, unit.Len()), make([]float64, unit.Len())
	reach := 1.0
	for _, b := range unit.B {
		reach = max(reach, math.Abs(b))
	}
	for i := range unit.B {
		p.at.s[i], p.at.y[i] = reach, 1
	}
	for step := 0; step < mostSteps && p.advance(); step++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	order := make([]int, unit.Len())
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, k int) int { return cmp.Compare(p.weights[k], p.weights[i]) })
	for k, i := range order {
		order[k] = index[i]
	}
	return order, nil
}

// advance takes one step. It reports false at the end of the path, or once the
// iterate runs off, as it does when there is no optimum.
func (p *path) advance() bool {
	at, m := &p.at, float64(len(p.at.s))
	gap := kernel.Dot(at.s, at.y)
	if size := 1 + kernel.Norm(at.x); !(gap > 1e-14*size && size+kernel.Norm(at.y) < 1e50) {
		return false
	}
	for i := range p.weights {
		p.weights[i] = at.y[i] / at.s[i]
	}
	p.factorize(p.weights)

	clear(p.targets) // the predictor aims straight at μ = 0
	primal, dual := p.direct()
	predicted := 0.0
	for i := range at.s {
		predicted += (at.s[i] + primal*p.step.s[i]) * (at.y[i] + dual*p.step.y[i])
	}
	progress := predicted / gap
	mu := progress * progress * progress * gap / m
	for i := range p.targets {
		p.targets[i] = mu - p.step.s[i]*p.step.y[i]
	}
	primal, dual = p.direct()
	kernel.AddMultiple(at.x, primal, p.step.x)
	kernel.AddMultiple(at.s, primal, p.step.s)
	kernel.AddMultiple(at.y, dual, p.step.y)
	return true
}

// direct sets p.step to Newton's step towards sᵢ·yᵢ = targetsᵢ, and returns how
// much of its primal and dual parts can be taken.
func (p *path) direct() (primal, dual float64) {
	at, step := &p.at, &p.step
	copy(step.x, p.c)
	for i, b := range p.rows.B {
		a := p.rows.Row(i)
		step.s[i] = b - kernel.Dot(a, at.x) - at.s[i]
		kernel.AddMultiple(step.x, p.weights[i]*step.s[i]-p.targets[i]/at.s[i], a)
	}
	p.solve(step.x)
	for i := range step.s {
		step.s[i] -= kernel.Dot(p.rows.Row(i), step.x)
		step.y[i] = p.targets[i]/at.s[i] - at.y[i] - p.weights[i]*step.s[i]
	}
	return room(at.s, step.s), room(at.y, step.y)
}

// room returns the share of a step, at most all, that stops just short of zero.
func room(positive, step []float64) float64 {
	const short = 0.99
	share := 1.0
	for i, change := range step {
		if change < 0 {
			share = min(share, -short*positive[i]/change)
		}
	}
	return share
}
