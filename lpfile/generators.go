package lpfile

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/seidel/seidel/lp"
)

// Generators are a V-representation: the convex hull of Points, plus the cone of
// Rays, plus the span of Lines. Each vector has Dim coordinates.
type Generators struct {
	Dim                 int
	Points, Rays, Lines [][]lp.Number
}

// ReadGenerators reads a table with one point in each row, Qhull's point input,
// or a V-representation of cdd or lrs.
func ReadGenerators(ctx context.Context, r io.Reader, options Options) (*Generators, error) {
	return parse(ctx, r, options, func(r *reader) (*Generators, error) {
		switch r.format() {
		case Qhull:
			return readQhullPoints(r)
		case CSV:
			m, err := readMatrix(r)
			if err != nil {
				return nil, err
			}
			orderAxes(m)
			return &Generators{Dim: len(m.Rows[0]), Points: m.Rows}, r.checkSize(0, len(m.Rows[0]))
		}
		if _, err := r.problemOrGenerators(); err != nil || r.generators != nil {
			return r.generators, err
		}
		return nil, r.WrapAt(0, errors.New("this file lists half-spaces, where points were expected"))
	})
}

// orderAxes puts columns that are named x, y and z in that order.
func orderAxes(m *Matrix) {
	names := spellEach(m.ColumnNames, strings.ToLower)
	if d := len(names); d == 0 || d > 3 || !slices.Equal(slices.Sorted(slices.Values(names)), []string{"x", "y", "z"}[:d]) {
		return
	}
	for _, point := range m.Rows {
		var sorted [3]lp.Number
		for j, name := range names {
			sorted[name[0]-'x'] = point[j]
		}
		copy(point, sorted[:])
	}
}

// ReadEither is [Read], except that for a V-representation of cdd or lrs, or the
// output of rbox, it returns the generators and no problem.
func ReadEither(ctx context.Context, r io.Reader, options Options) (p *lp.Problem, g *Generators, err error) {
	g, err = parse(ctx, r, options, func(r *reader) (_ *Generators, err error) {
		p, err = r.problemOrGenerators()
		return r.generators, err
	})
	return p, g, err
}
