package proptest

import (
	"math/big"

	"github.com/google/go-cmp/cmp"

	"github.com/seidel/seidel/geom"
	"github.com/seidel/seidel/lp"
	"github.com/seidel/seidel/solver"
)

// CmpOptions returns go-cmp options that compare, and print, by exact value:
// *big.Rat, lp.Number, *lp.Problem, geom.Points, and a *solver.Result as its
// certificate.
func CmpOptions() cmp.Options {
	return cmp.Options{
		cmp.Transformer("Rat", func(r *big.Rat) string {
			if r == nil {
				return "nil"
			}
			return r.RatString()
		}),
		cmp.Transformer("Problem", viewProblem),
		cmp.Transformer("Result", func(r *solver.Result) *lp.Certificate {
			if r == nil {
				return nil
			}
			return r.Certificate()
		}),
		cmp.Transformer("Points", func(p geom.Points) (points [][]lp.Number) {
			for i := range p.Len() {
				points = append(points, p.At(i))
			}
			return points
		}),
	}
}

type problemView struct {
	Sense        lp.Sense
	Objective    []lp.Number
	Constant     lp.Number
	Rows, Bounds []lp.Row
}

func viewProblem(p *lp.Problem) *problemView {
	if p == nil {
		return nil
	}
	view := &problemView{Sense: p.Sense(), Objective: p.Objective(), Constant: p.Constant()}
	for c, row := range p.Constraints() {
		if c.Bound {
			view.Bounds = append(view.Bounds, row)
		} else {
			view.Rows = append(view.Rows, row)
		}
	}
	return view
}
