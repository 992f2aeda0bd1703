package interior

import (
	"math"

	"github.com/seidel/seidel/internal/sign/kernel"
)

// normal holds the d×d matrix Aᵀ·diag(weights)·A as its Cholesky factor.
type normal struct {
	rows   *kernel.Rows
	factor [][]float64 // the lower triangle
}

func newNormal(rows *kernel.Rows) *normal {
	n := &normal{rows: rows}
	for i := range rows.Dim {
		n.factor = append(n.factor, make([]float64, i+1))
	}
	return n
}

func (n *normal) factorize(weights []float64) {
	for _, row := range n.factor {
		clear(row)
	}
	for k, weight := range weights {
		a := n.rows.Row(k)
		for i, row := range n.factor {
			for j := range row {
				row[j] += weight * a[i] * a[j]
			}
		}
	}
	for i, row := range n.factor {
		for j, earlier := range n.factor[:i] {
			row[j] = (row[j] - kernel.Dot(row[:j], earlier)) / earlier[j]
		}
		// No row sees a direction whose pivot vanishes. A huge one keeps it still.
		pivot := row[i] - kernel.Dot(row[:i], row)
		if !(pivot > 1e-15*row[i]) {
			pivot = 1e200
		}
		row[i] = math.Sqrt(pivot)
	}
}

// solve overwrites the right-hand side x with the solution.
func (n *normal) solve(x []float64) {
	for i, row := range n.factor {
		x[i] = (x[i] - kernel.Dot(row[:i], x)) / row[i]
	}
	for i := len(x) - 1; i >= 0; i-- {
		x[i] /= n.factor[i][i]
		kernel.AddMultiple(x[:i], -x[i], n.factor[i])
	}
}
