package lpfile

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/seidel/seidel/lp"
)

// fraction spells a finite number as cdd and lrs want it: never as a decimal.
func fraction(n lp.Number) string {
	if word := n.String(); !strings.ContainsAny(word, ".e") {
		return word
	}
	return n.Rat().RatString()
}

func (out *printer) cddRow(first lp.Number, rest []lp.Number) {
	out.print(" ", fraction(first))
	for _, n := range rest {
		out.print(" ", fraction(n))
	}
	out.print("\n")
}

// cddHeader takes the linear rows counted from 1.
func (out *printer) cddHeader(kind string, linear []int, rows, dim int) {
	out.print(kind, "-representation\n")
	if len(linear) > 0 {
		out.printf("linearity %d %s\n", len(linear), strings.Trim(fmt.Sprint(linear), "[]"))
	}
	out.printf("begin\n %d %d rational\n", rows, dim+1)
}

func writeINE(out *printer, p *lp.Problem) error {
	var equations []int
	count := 0
	for _, row := range p.Constraints() {
		for _, s := range sides(row) {
			if count++; s.relation == equalTo {
				equations = append(equations, count)
			}
		}
	}
	out.cddHeader("H", equations, max(count, 1), p.NumVariables())
	if count == 0 { // neither cdd nor lrs reads an empty matrix
		out.cddRow(lp.Int(1), make([]lp.Number, p.NumVariables()))
	}
	for _, row := range p.Constraints() {
		for _, s := range sides(row) {
			if s.relation == atLeast {
				out.cddRow(s.limit.Neg(), row.A)
			} else {
				out.cddRow(s.limit, negateAll(slices.Clone(row.A)))
			}
		}
	}
	out.print("end\n")
	isNonzero := func(n lp.Number) bool { return n.Sign() != 0 }
	if slices.ContainsFunc(append(p.Objective(), p.Constant()), isNonzero) || p.Sense() == lp.Minimize {
		out.print(p.Sense().String(), "imize")
		out.cddRow(p.Constant(), p.Objective())
	}
	return nil
}

// WriteGenerators writes a V-representation, the .ext format of cdd and lrs.
func WriteGenerators(w io.Writer, g *Generators) error {
	if g == nil {
		return errors.New("the generators are nil")
	}
	vectors := slices.Concat(g.Points, g.Rays, g.Lines)
	var lines []int
	for i, v := range vectors {
		if len(v) != g.Dim || slices.ContainsFunc(v, func(n lp.Number) bool { return n.IsInf() || n.Err() != nil }) {
			return fmt.Errorf("generator %d: expected %d finite coordinates", i, g.Dim)
		}
		if i >= len(g.Points)+len(g.Rays) {
			lines = append(lines, i+1)
		}
	}
	return printTo(w, func(out *printer) error {
		out.cddHeader("V", lines, len(vectors), g.Dim)
		for _, point := range g.Points {
			out.cddRow(lp.Int(1), point)
		}
		for _, direction := range vectors[len(g.Points):] {
			out.cddRow(lp.Int(0), direction)
		}
		out.print("end\n")
		return nil
	})
}
