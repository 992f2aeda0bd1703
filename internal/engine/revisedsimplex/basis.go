// Package revisedsimplex is the exact dual simplex method of package exactsimplex,
// which explains it, for many variables. It keeps no inverse. It solves for the few
// rows and columns of one that a step needs, by p-adic lifting on a sparse
// factorization. A pivot costs more than a tableau's, but loading a basis costs next
// to nothing, so it suits a guess that needs little repair.
//
// Any method may fail with intlinalg.ErrSingular, and the tableau must then take over.
package revisedsimplex

import (
	"context"
	"math/big"

	"github.com/seidel/seidel/internal/arith/intlinalg"
	"github.com/seidel/seidel/internal/storage/model"
	"github.com/seidel/seidel/internal/storage/num"
)

type kind int

const (
	halfspace  kind = iota // a half-space of the problem
	equation               // a half-space whose opposite has the same limit; it never leaves
	artificial             // g·x ≤ λ
	pinned                 // a coordinate held at 0; it never leaves
)

// A constraint never changes once it is made.
type constraint struct {
	kind    kind
	index   int // of the half-space, or of the pinned coordinate
	axis    int // the only coordinate that it involves, or -1
	row     intlinalg.Row
	columns []int // where the row is not 0; nil until needed
}

func (c *constraint) canLeave() bool { return c.kind == halfspace || c.kind == artificial }

func (c *constraint) isReal() bool { return c.kind == halfspace || c.kind == equation }

// A Basis is d independent constraints, with what has been solved for them.
type Basis struct {
	Pivots int

	problem    *model.Problem
	dim        int
	gain       intlinalg.Row
	descending []bool // the coordinates that the objective minimizes
	slots      []*constraint
	known      solutions
	stated     map[int]*constraint // half-space h at h, and the pin of coordinate j at ^j

	entering *constraint
	rates    *intlinalg.Vector // the weights with which the slots add up to entering

	intlinalg.Arithmetic
	values []num.Value
}

// solutions hold for one basis. They are nil until needed.
type solutions struct {
	forward, transposed *intlinalg.Lifting
	p, q                *intlinalg.Vector
	// The edges, with the objective's gain along each, make a matrix of d+1 levels by
	// d slots. Level 0 is the gain, and level j+1 is coordinate j.
	byLevel, bySlot map[int]*intlinalg.Vector
}

// New returns an empty basis, to which d constraints must be added.
func New(p *model.Problem) *Basis {
	b := &Basis{problem: p, dim: p.Dim(), descending: make([]bool, p.Dim()), stated: map[int]*constraint{}}
	b.Reset()
	return b
}

// Reset empties the basis, and returns to the problem's own objective.
func (b *Basis) Reset() {
	b.slots, b.values = b.slots[:0], b.values[:0]
	for j := range b.dim {
		b.values = append(b.values, b.problem.Gain(j))
	}
	b.gain.Set(b.values)
	clear(b.descending)
	b.forget()
}

func (b *Basis) forget() {
	b.known = solutions{byLevel: map[int]*intlinalg.Vector{}, bySlot: map[int]*intlinalg.Vector{}}
}

func (b *Basis) halfspace(h int) *constraint {
	if c := b.stated[h]; c != nil {
		return c
	}
	c := &constraint{index: h, axis: -1}
	b.stated[h] = c
	b.values = b.problem.AppendHalfspace(b.values[:0], h)
	c.row.Set(b.values)
	if j := intlinalg.Leading(c.row.V); j < b.dim && intlinalg.Leading(c.row.V[j+1:b.dim]) == b.dim-j-1 {
		c.axis = j
	}
	if _, twoSided := b.problem.Opposite(h); twoSided {
		origin, _ := b.problem.Origin(h)
		if lower, upper := b.problem.Limits(origin); lower.Cmp(upper) == 0 {
			c.kind = equation
		}
	}
	return c
}

func (b *Basis) pin(j int) *constraint {
	if b.stated[^j] == nil {
		b.stated[^j] = &constraint{kind: pinned, index: j, axis: j}
		b.stated[^j].row.SetAxis(b.dim+1, j, 1)
	}
	return b.stated[^j]
}

// AddHalfspace adds half-space h of the problem.
func (b *Basis) AddHalfspace(h int) { b.slots = append(b.slots, b.halfspace(h)) }

// AddAxis adds xⱼ = 0 if it is pinned, and otherwise xⱼ ≤ λ.
func (b *Basis) AddAxis(j int, isPinned bool) {
	if b.slots = append(b.slots, b.pin(j)); !isPinned {
		b.Release(len(b.slots)-1, false)
	}
}

// Release replaces the constraint g·x ≤ h in slot k by ±g·x ≤ λ, so that Q gains ±edge k.
func (b *Basis) Release(k int, negated bool) {
	released := &constraint{kind: artificial, axis: b.slots[k].axis}
	released.row.SetAxis(b.dim+1, 0, 0)
	for j := range b.dim {
		released.row.V[j].Set(&b.slots[k].row.V[j])
	}
	if b.slots[k] = released; negated {
		released.row.Negate()
	}
	b.forget()
}

// solve returns the x with G·x = rhs, where G has the slots as its rows.
func (b *Basis) solve(ctx context.Context, rhs []big.Int) (x *intlinalg.Vector, err error) {
	if b.known.forward == nil {
		lifting, err := intlinalg.NewLifting(ctx, b.dim, func(k, j int) *big.Int { return &b.slots[k].row.V[j] })
		if err != nil {
			return nil, err
		}
		b.known.forward = lifting
	}
	x = new(intlinalg.Vector)
	return x, b.known.forward.Solve(ctx, rhs, x)
}

// weights returns the y with y·G = target.
func (b *Basis) weights(ctx context.Context, target []big.Int) (y *intlinalg.Vector, err error) {
	if b.known.transposed == nil {
		lifting, err := intlinalg.NewLifting(ctx, b.dim, func(j, k int) *big.Int { return &b.slots[k].row.V[j] })
		if err != nil {
			return nil, err
		}
		b.known.transposed = lifting
	}
	y = new(intlinalg.Vector)
	return y, b.known.transposed.Solve(ctx, target, y)
}

func (b *Basis) unit(j int) []big.Int {
	v := make([]big.Int, b.dim)
	v[j].SetInt64(1)
	return v
}

// Edge returns the direction that raises slot k's constraint and keeps the others.
func (b *Basis) Edge(ctx context.Context, k int) (edge *intlinalg.Vector, err error) {
	if edge = b.known.bySlot[k]; edge == nil {
		if edge, err = b.solve(ctx, b.unit(k)); err == nil {
			b.known.bySlot[k] = edge
		}
	}
	return edge, err
}

// level returns every edge's entry at a level.
func (b *Basis) level(ctx context.Context, level int) (entries *intlinalg.Vector, err error) {
	if entries = b.known.byLevel[level]; entries != nil {
		return entries, nil
	}
	target := b.gain.V
	if level > 0 {
		target = b.unit(level - 1)
	}
	if entries, err = b.weights(ctx, target); err == nil {
		b.known.byLevel[level] = entries
	}
	return entries, err
}

// locate finds the corner P + λ·Q.
func (b *Basis) locate(ctx context.Context) (err error) {
	if b.known.q != nil {
		return nil
	}
	limits, lambdas := make([]big.Int, b.dim), make([]big.Int, b.dim)
	for k, slot := range b.slots {
		if slot.kind == artificial {
			lambdas[k].SetInt64(1)
		} else {
			limits[k].Set(&slot.row.V[b.dim])
		}
	}
	if b.known.p, err = b.solve(ctx, limits); err == nil {
		b.known.q, err = b.solve(ctx, lambdas)
	}
	return err
}

// P returns a read-only view of the corner's finite part. Like Q, Finite and
// Improves, it follows a call of Optimize or Violator.
func (b *Basis) P() intlinalg.Vector { return *b.known.p }

// Q returns a read-only view of the corner's coefficient of λ.
func (b *Basis) Q() intlinalg.Vector { return *b.known.q }

// Finite reports whether Q is zero.
func (b *Basis) Finite() bool { return intlinalg.Leading(b.known.q.N) == b.dim }

// Improves reports whether c·Q > 0.
func (b *Basis) Improves() bool { return b.Gain(b.known.q) > 0 }

// Gain returns the sign of c·v.
func (b *Basis) Gain(v *intlinalg.Vector) int { return b.Dot(new(big.Int), b.gain.V, v.N).Sign() }
