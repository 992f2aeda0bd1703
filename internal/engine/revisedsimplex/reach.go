package revisedsimplex

import (
	"context"
	"math/big"
	"slices"

	"github.com/seidel/seidel/internal/arith/intlinalg"
)

// LoneEdge is Edge for a basis of which nothing else will be asked. It factors only the
// part that the edge can reach, which in a sparse basis is often tiny.
//
// Match each slot with a coordinate of its own. Slot k moves its coordinate, that may
// move those of the slots that involve it, and so on. The other slots involve none of
// these coordinates, so they hold with theirs at 0.
func (b *Basis) LoneEdge(ctx context.Context, k int) (*intlinalg.Vector, error) {
	involving := make([][]int, b.dim) // slots, by coordinate
	for l, slot := range b.slots {
		for _, j := range slot.support(b.dim) {
			involving[j] = append(involving[j], l)
		}
	}
	owned, ok := match(involving)
	if !ok {
		return nil, intlinalg.ErrSingular
	}
	reached, seen := []int{k}, make([]bool, b.dim)
	seen[k] = true
	for n := 0; n < len(reached); n++ {
		for _, l := range involving[owned[reached[n]]] {
			if !seen[l] {
				reached, seen[l] = append(reached, l), true
			}
		}
	}
	lifting, err := intlinalg.NewLifting(ctx, len(reached), func(i, j int) *big.Int { return &b.slots[reached[i]].row.V[owned[reached[j]]] })
	if err != nil {
		return nil, err
	}
	var part, edge intlinalg.Vector
	if err := lifting.Solve(ctx, b.unit(0), &part); err != nil {
		return nil, err
	}
	edge.SetZero(b.dim)
	edge.D.Set(&part.D)
	for n, l := range reached {
		edge.N[owned[l]].Set(&part.N[n])
	}
	return &edge, nil
}

func (c *constraint) support(dim int) []int {
	if c.columns == nil {
		for j := range dim {
			if c.row.V[j].Sign() != 0 {
				c.columns = append(c.columns, j)
			}
		}
	}
	return c.columns
}

// match gives each slot a different coordinate that it involves, by augmenting paths.
func match(involving [][]int) (owned []int, ok bool) {
	owned = slices.Repeat([]int{-1}, len(involving))
	visited := slices.Clone(owned) // by slot: the last search that came there
	var place func(j, search int) bool
	place = func(j, search int) bool {
		if free := slices.IndexFunc(involving[j], func(l int) bool { return owned[l] < 0 }); free >= 0 {
			owned[involving[j][free]] = j
			return true
		}
		for _, l := range involving[j] {
			if visited[l] == search {
				continue
			}
			if visited[l] = search; place(owned[l], search) {
				owned[l] = j
				return true
			}
		}
		return false
	}
	for j := range involving {
		if !place(j, j) {
			return nil, false
		}
	}
	return owned, true
}
