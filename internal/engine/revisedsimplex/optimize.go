package revisedsimplex

import (
	"context"
	"math/big"
	"slices"

	"github.com/seidel/seidel/internal/arith/intlinalg"
	"github.com/seidel/seidel/internal/engine/scan"
)

// Restore makes the basis dual feasible.
func (b *Basis) Restore(ctx context.Context) error {
	leads, err := b.leads(ctx, (*constraint).canLeave)
	for k, lead := range leads {
		if lead.sign < 0 {
			if b.slots[k].kind == halfspace {
				b.Pivots++
			}
			b.Release(k, true)
		}
	}
	return err
}

// Violator returns a half-space that the corner violates, or -1. The corner is then
// the scanner's exact candidate.
func (b *Basis) Violator(ctx context.Context, scanner *scan.Scanner) (int, error) {
	if err := b.locate(ctx); err != nil {
		return -1, err
	}
	if b.Finite() {
		scanner.SetPoint(b.known.p)
	} else {
		scanner.SetRay(b.known.p, b.known.q)
	}
	var tight []int
	for _, slot := range b.slots {
		if slot.isReal() {
			tight = append(tight, slot.index)
		}
		if slot.kind == equation {
			other, _ := b.problem.Opposite(slot.index)
			tight = append(tight, other)
		}
	}
	return scanner.FindViolator(tight)
}

// Optimize pivots until the corner satisfies every row, or one conflicts.
func (b *Basis) Optimize(ctx context.Context, scanner *scan.Scanner) (feasible bool, err error) {
	for {
		h, err := b.Violator(ctx, scanner)
		if h < 0 || err != nil {
			return true, err
		}
		if entered, err := b.Enter(ctx, h); !entered || err != nil {
			return false, err
		}
	}
}

// Enter brings in half-space h, which the corner violates. It reports false if h
// contradicts the basis instead.
func (b *Basis) Enter(ctx context.Context, h int) (entered bool, err error) {
	b.entering = b.halfspace(h)
	if b.rates, err = b.weights(ctx, b.entering.row.V); err != nil {
		return false, err
	}
	leaving, err := b.ratioTest(ctx)
	if leaving < 0 || err != nil {
		return false, err
	}
	b.slots[leaving] = b.entering
	b.Pivots++
	b.forget()
	return true, nil
}

// Settle takes the next step towards the canonical point, as the tableau's does.
func (b *Basis) Settle(ctx context.Context) error {
	j := intlinalg.Leading(b.known.q.N)
	if b.descending[j] {
		moves, err := b.level(ctx, j+1)
		if err != nil {
			return err
		}
		for k, slot := range b.slots {
			if slot.kind == artificial && moves.N[k].Sign() != 0 {
				b.slots[k] = b.pin(j)
				break
			}
		}
		b.forget()
	}
	b.descending[j] = true
	return b.Restore(ctx)
}

// Descend says which coordinates to minimize, and not to maximize.
func (b *Basis) Descend(descending []bool) { copy(b.descending, descending) }

// AdoptOwnObjective replaces the objective by one for which the basis is dual
// feasible as it stands. That serves to look for a conflict, which no objective changes.
func (b *Basis) AdoptOwnObjective() {
	for j := range b.gain.V {
		b.gain.V[j].SetUint64(0)
	}
	for k, slot := range b.slots {
		weight := big.NewInt(int64(1 + k*k%1021)) // uneven, so that few ratios tie
		for j := 0; slot.canLeave() && j < b.dim; j++ {
			b.AddMul(&b.gain.V[j], weight, &slot.row.V[j])
		}
	}
	b.forget()
}

// IsOptimal reports whether the multipliers prove that no point does better than the
// corner: none is negative, and only the problem's own constraints have any.
func (b *Basis) IsOptimal(ctx context.Context) (bool, error) {
	y, err := b.level(ctx, 0)
	if err != nil {
		return false, err
	}
	for k, slot := range b.slots {
		if sign := y.N[k].Sign(); (sign < 0 && slot.kind == halfspace) || (sign != 0 && !slot.isReal()) {
			return false, nil
		}
	}
	return true, nil
}

// PinsAreIdle reports whether each pin can move with no change to the objective or to
// any earlier coordinate. Those then owe nothing of their optimum to it.
func (b *Basis) PinsAreIdle(ctx context.Context) (bool, error) {
	leads, err := b.leads(ctx, func(c *constraint) bool { return c.kind == pinned })
	for k, lead := range leads {
		if lead.level <= b.slots[k].index {
			return false, err
		}
	}
	return err == nil, err
}

// A Holder is a half-space, or a pinned coordinate, of the basis, that keeps the
// objective or an early coordinate where it is.
type Holder struct {
	Index  int
	Pinned bool
	From   int // a direction that keeps the objective, and so many coordinates, keeps it
}

// Holders lists them all, but for the equations. A direction that keeps every
// equation, and every holder with From ≤ j, keeps the objective and the coordinates
// before j, since those are sums of their rows.
func (b *Basis) Holders(ctx context.Context) (holders []Holder, err error) {
	leads, err := b.leads(ctx, func(c *constraint) bool { return c.kind != equation })
	for k, lead := range leads {
		holders = append(holders, Holder{b.slots[k].index, b.slots[k].kind == pinned, lead.level})
	}
	return holders, err
}

// IsSumOf reports whether the normal of half-space h is a combination of those of the
// allowed slots.
func (b *Basis) IsSumOf(ctx context.Context, h int, allowed []bool) (bool, error) {
	y, err := b.weights(ctx, b.halfspace(h).row.V)
	if err != nil {
		return false, err
	}
	for k := range b.slots {
		if !allowed[k] && y.N[k].Sign() != 0 {
			return false, nil
		}
	}
	return true, nil
}

// AppendBasis appends the half-spaces in the basis.
func (b *Basis) AppendBasis(basis []int) []int {
	for _, slot := range b.slots {
		if slot.isReal() {
			basis = append(basis, slot.index)
		}
	}
	return basis
}

// Multipliers appends the half-spaces in the basis, and sets y to the weights with
// which they add up to the objective. [Basis.IsOptimal] must have said that they do.
func (b *Basis) Multipliers(basis []int, y *intlinalg.Vector) []int {
	return b.combination(basis, y, b.known.byLevel[0], 1, &b.gain, true)
}

// combination appends real half-spaces, and sets y to their weights in target, times
// sign. An equation faces the way that makes its weight positive.
func (b *Basis) combination(list []int, y, weights *intlinalg.Vector, sign int, target *intlinalg.Row, keepZeros bool) []int {
	var rows []*intlinalg.Row
	y.SetZero(b.dim)
	y.D.Set(&weights.D)
	for k, slot := range b.slots {
		if !slot.isReal() || (weights.N[k].Sign() == 0 && !keepZeros) {
			continue
		}
		h := slot.index
		if weights.N[k].Sign() == -sign {
			h, _ = b.problem.Opposite(h)
		}
		y.N[len(rows)].Abs(&weights.N[k])
		rows, list = append(rows, &slot.row), append(list, h)
	}
	y.N = y.N[:len(rows)]
	intlinalg.UnscaleWeights(y, rows, target)
	return list
}

// ConflictNeedsAPin follows an Enter that failed, and reports whether a pin takes part.
func (b *Basis) ConflictNeedsAPin() bool {
	for k, slot := range b.slots {
		if slot.kind == pinned && b.rates.N[k].Sign() != 0 {
			return true
		}
	}
	return false
}

// Conflict follows an Enter that failed, as the tableau's does.
func (b *Basis) Conflict(conflict []int, y *intlinalg.Vector) []int {
	conflict = b.combination(conflict, y, b.rates, -1, &b.entering.row, false)
	y.N = slices.Insert(y.N, len(y.N), big.Int{})
	y.N[len(y.N)-1].Set(&y.D)
	return append(conflict, b.entering.index)
}
