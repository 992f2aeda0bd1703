package engine

import (
	"errors"
	"slices"

	"github.com/seidel/seidel/internal/arith/intlinalg"
	"github.com/seidel/seidel/internal/engine/boundedsimplex"
	"github.com/seidel/seidel/internal/engine/revisedsimplex"
	"github.com/seidel/seidel/internal/sign/filter"
	"github.com/seidel/seidel/lp"
)

// A canonicalProof checks a float search for the canonical point.
//
// The search claims that some coordinates have no maximum, and pins at 0 those that
// have no minimum either. Take the lexicographic optimum under those claims. It is the
// canonical point if no pin holds back the objective or an earlier coordinate, and if
// each claim has its ray: one of the feasible set that moves the coordinate, and keeps
// the objective and the coordinates before it.
type canonicalProof struct {
	*Engine
	guess    *boundedsimplex.Simplex
	rays     []intlinalg.Fractions // those known exactly
	enclosed []enclosedRay         // the others
	// The claims that have their rays, by coordinate.
	noMaximum, noMinimum []bool
	failed               bool
	err                  error
}

func (e *Engine) proveCanonicalPoint(guess *boundedsimplex.Simplex) (bool, error) {
	proof := canonicalProof{Engine: e, guess: guess, noMaximum: make([]bool, len(e.c)), noMinimum: make([]bool, len(e.c))}
	if guess.PinLines() {
		proof.record(proof.proveLines())
		proof.claimPins(guess.Basis(), 0, len(e.c))
	}
	proveRun := proof.encloseRun
	if e.config.TieRays {
		proveRun = nil
	}
	// In a model, rays run along many rows, which no error bound can show.
	exactly := e.config.TieRays || e.isModel()
	guess.Canonicalize(func(coordinate int, rises bool, ray boundedsimplex.Outcome) {
		if !proof.failed && (exactly || !proof.encloseEdge(coordinate, rises, ray)) {
			proof.record(proof.proveRay(coordinate, rises, ray))
		}
		proof.noMaximum[coordinate] = proof.noMaximum[coordinate] || rises
		proof.noMinimum[coordinate] = proof.noMinimum[coordinate] || !rises
	}, proveRun)
	if proof.failed || !proof.coversGuess() {
		return false, proof.err
	}
	basis := e.load(guess, true)
	basis.Descend(guess.Descending())
	if err := basis.Restore(e.ctx); err != nil {
		return false, err
	}
	switch feasible, err := basis.Optimize(e.ctx, &e.scanner); {
	case err != nil:
		return false, err
	case !feasible && !basis.ConflictNeedsAPin():
		e.concludeConflict(basis)
		return true, nil
	case !feasible || !basis.Finite():
		return false, nil
	}
	if holds, err := proof.claimsHold(basis); !holds {
		return false, err
	}
	return true, e.concludeRevised(basis, lp.Optimal, proof.rays)
}

func (p *canonicalProof) record(holds bool, err error) {
	if p.failed = !holds; !errors.Is(err, intlinalg.ErrSingular) {
		p.err = err
	}
}

// claimPins notes that the pins among some slots, from one coordinate to another, have their rays.
func (p *canonicalProof) claimPins(slots []boundedsimplex.Slot, first, last int) {
	for _, slot := range slots {
		if slot.Pinned && first <= slot.Axis && slot.Axis <= last {
			p.noMaximum[slot.Axis], p.noMinimum[slot.Axis] = true, true
		}
	}
}

// coversGuess reports whether the guess rests on no claim that lacks its ray.
func (p *canonicalProof) coversGuess() bool {
	for j, descends := range p.guess.Descending() {
		if descends && !p.noMaximum[j] {
			return false
		}
	}
	return !slices.ContainsFunc(p.guess.Basis(), func(s boundedsimplex.Slot) bool {
		if s.Halfspace >= 0 {
			return false
		}
		provenFree := s.Pinned && p.noMaximum[s.Axis] && p.noMinimum[s.Axis]
		return !provenFree
	})
}

// proveLines shows that the edge of each pin is a line of the feasible set, which
// keeps the objective and the coordinates before the pin's.
func (p *canonicalProof) proveLines() (bool, error) {
	basis, slots := p.load(p.guess, true), p.guess.Basis()
	if idle, err := basis.PinsAreIdle(p.ctx); !idle {
		return false, err
	}
	_, _, b := p.problem.Floats()
	if len(p.sidesOf(slots)) == len(b) && !p.config.TieRays { // the edges keep every row
		return true, nil
	}
	for k, slot := range slots {
		if !slot.Pinned {
			continue
		}
		edge, err := basis.Edge(p.ctx, k)
		for _, sign := range [...]int{1, -1} {
			if err != nil {
				return false, err
			}
			if holds, err := p.isRay(edge, sign); !holds {
				return false, err
			}
		}
	}
	return true, nil
}

// sidesOf returns the slots' half-spaces and their opposites.
func (p *canonicalProof) sidesOf(slots []boundedsimplex.Slot) (sides []int) {
	for _, slot := range slots {
		if slot.Halfspace < 0 {
			continue
		}
		sides = append(sides, slot.Halfspace)
		if other, ok := p.problem.Opposite(slot.Halfspace); ok {
			sides = append(sides, other)
		}
	}
	return sides
}

// isRay reports whether no row rises along sign·edge, and notes it if so.
func (p *canonicalProof) isRay(edge *intlinalg.Vector, sign int) (bool, error) {
	var ray intlinalg.Vector
	if ray.Set(edge.N, &edge.D); sign < 0 {
		intlinalg.Negate(ray.N)
	}
	var sieve filter.Sieve
	sieve.AimAtRay(&ray)
	holds := true
	err := sieve.Each(p.ctx, p.problem, func(_ int, excess float64) { holds = holds && excess == 0 })
	if p.config.TieRays {
		p.rays = append(p.rays, p.primitive(ray))
	}
	return holds && err == nil, err
}

func signOf(negative bool) int {
	if negative {
		return -1
	}
	return 1
}

// proveRay checks a claim in exact numbers.
func (p *canonicalProof) proveRay(coordinate int, rises bool, ray boundedsimplex.Outcome) (bool, error) {
	basis := p.load(p.guess, true)
	edge, err := basis.LoneEdge(p.ctx, ray.Slot)
	if err != nil || basis.Gain(edge) != 0 || intlinalg.Leading(edge.N) != coordinate || edge.N[coordinate].Sign() != signOf(rises == ray.Falls) {
		return false, err
	}
	return p.isRay(edge, signOf(ray.Falls))
}

// claimsHold finishes the proof, given the optimum under the claims.
func (p *canonicalProof) claimsHold(basis *revisedsimplex.Basis) (bool, error) {
	if idle, err := basis.PinsAreIdle(p.ctx); !idle || len(p.enclosed) == 0 {
		return idle, err
	}
	holders, err := basis.Holders(p.ctx)
	for _, ray := range p.enclosed {
		level := p.sidesOf(ray.keeps)
		for _, holder := range holders {
			isKept := slices.Contains(level, holder.Index)
			if holder.Pinned {
				isKept = slices.ContainsFunc(ray.keeps, func(s boundedsimplex.Slot) bool { return s.Halfspace < 0 && s.Axis == holder.Index })
			}
			if holder.From <= ray.coordinate && !isKept {
				return false, err
			}
		}
	}
	return err == nil, err
}
