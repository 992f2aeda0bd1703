package lpfile

import (
	"errors"
	"fmt"
	"io"
	"math/big"
	"strconv"
	"strings"

	"github.com/seidel/seidel/lp"
)

// WriteVIPR writes p with a proof of its optimum, or of its infeasibility, in
// version 1.0 of the VIPR format, for a checker that shares nothing with Seidel.
// It refuses a certificate that [lp.Verify] rejects.
//
// The format has no claim for an unbounded problem, and no constant in the
// objective: the value proven is that of c·x.
func WriteVIPR(w io.Writer, p *lp.Problem, cert *lp.Certificate) error {
	if err := lp.Verify(p, cert); err != nil {
		return err
	}
	if cert.Status == lp.Unbounded {
		return errors.New("the VIPR format has no claim for an unbounded problem")
	}
	return printTo(w, func(out *printer) error {
		if p.Constant().Sign() != 0 {
			out.print("% The objective's constant, ", fraction(p.Constant()), ", is left out.\n")
		}
		out.printf("VER 1.0\nVAR %d\n", p.NumVariables())
		for j, name := range p.Variables() {
			out.printf("x%d_%s\n", j, lpName(name))
		}
		out.print("INT 0\nOBJ ", p.Sense().String(), "\n", viprVector(p.Objective()), "\n")
		v := viprProof{out: out, p: p, cert: cert, weights: map[int]*big.Rat{}}
		v.printConstraints()
		v.printClaim()
		return nil
	})
}

// viprVector spells the number of nonzeros, then each with its index.
func viprVector(v []lp.Number) string {
	var entries []string
	for j, n := range v {
		if n.Sign() != 0 {
			entries = append(entries, fmt.Sprintf("  %d %s", j, fraction(n)))
		}
	}
	return strconv.Itoa(len(entries)) + strings.Join(entries, "")
}

type viprProof struct {
	out     *printer
	p       *lp.Problem
	cert    *lp.Certificate
	count   int              // of the constraints printed
	weights map[int]*big.Rat // by their number
	limit   big.Rat          // the weighted sum of their limits
}

func (v *viprProof) printConstraints() {
	total, bounds := 0, 0
	for c, row := range v.p.Constraints() {
		if total += len(sides(row)); c.Bound {
			bounds += len(sides(row))
		}
	}
	v.out.printf("CON %d %d\n", total, bounds)
	for j := range v.p.NumVariables() { // the format wants bounds first
		v.printConstraint(lp.Constraint{Index: j, Bound: true}, "b")
	}
	for i := range v.p.NumRows() {
		v.printConstraint(lp.Constraint{Index: i}, "r")
	}
}

func (v *viprProof) printConstraint(c lp.Constraint, prefix string) {
	row := v.p.Constraint(c)
	for _, s := range sides(row) {
		v.out.printf("%s%d%s %[3]s %s  %s\n", prefix, c.Index, s.relation.letter(), fraction(s.limit), viprVector(row.A))
		for _, m := range v.cert.Multipliers {
			takesUpper := (m.Y.Sign() > 0) != (v.cert.Status == lp.Optimal && v.p.Sense() == lp.Minimize)
			if m.Constraint == c && m.Y.Sign() != 0 && (s.relation == equalTo || takesUpper == (s.relation == atMost)) {
				if v.weights[v.count] == nil {
					v.weights[v.count] = new(big.Rat)
				}
				v.weights[v.count].Add(v.weights[v.count], m.Y)
				v.limit.Add(&v.limit, new(big.Rat).Mul(m.Y, s.limit.Rat()))
			}
		}
		v.count++
	}
}

func (v *viprProof) printClaim() {
	reason := "{ lin " + strconv.Itoa(len(v.weights))
	for k := range v.count {
		if weight := v.weights[k]; weight != nil {
			reason += fmt.Sprintf("  %d %s", k, weight.RatString())
		}
	}
	reason += " } -1\n"
	if v.cert.Status == lp.Infeasible {
		v.out.print("RTP infeas\nSOL 0\nDER 1\nconflict L ", v.limit.RatString(), "  0  ", reason)
		return
	}
	value, relation := new(big.Rat).Sub(v.cert.Value, v.p.Constant().Rat()).RatString(), atMost
	if v.p.Sense() == lp.Minimize {
		relation = atLeast
	}
	v.out.print("RTP range ", value, " ", value, "\nSOL 1\noptimum ", viprVector(lp.Rats(v.cert.X...)), "\n")
	v.out.print("DER 1\nbound ", relation.letter(), " ", value, "  OBJ  ", reason)
}
