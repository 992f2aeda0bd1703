package lp

import (
	"fmt"
	"math/big"
)

// Status is what has been proven about a problem. The zero Status is none.
type Status int

// Every problem has exactly one of these.
const (
	Optimal Status = iota + 1
	Infeasible
	Unbounded
)

// String returns "optimal", "infeasible" or "unbounded".
func (s Status) String() string {
	switch s {
	case Optimal:
		return "optimal"
	case Infeasible:
		return "infeasible"
	case Unbounded:
		return "unbounded"
	}
	return fmt.Sprintf("Status(%d)", int(s))
}

// A Certificate proves a problem's status. Each kind rests on one lemma.
//
// Optimal, by weak duality: X is feasible, Σ y·a = c, Σ y·limit = c·X, and Value
// is c·X + constant. Then no feasible point does better. When maximizing, y > 0
// goes with a constraint's upper limit and y < 0 with its lower; when
// minimizing, the other way round. So y is the constraint's shadow price.
//
// Infeasible, by Farkas' lemma: Σ y·a = 0 and Σ y·limit < 0, where y > 0 goes
// with the upper limit and y < 0 with the lower. A feasible point would give
// 0 < 0. A constraint whose limits cross appears twice.
//
// Unbounded: X is feasible, so is X + t·Ray for all t ≥ 0, and the objective
// improves along Ray.
type Certificate struct {
	Status      Status
	Value       *big.Rat     // if Optimal
	X           []*big.Rat   // if Optimal or Unbounded
	Ray         []*big.Rat   // if Unbounded
	Multipliers []Multiplier // if Optimal or Infeasible; zeros are left out
}

// A Multiplier is the weight of one constraint in a proof.
type Multiplier struct {
	Constraint
	Y *big.Rat
}

// String returns, for example, "5/16 × row 0".
func (m Multiplier) String() string {
	if m.Y == nil {
		return fmt.Sprintf("<nil> × %v", m.Constraint)
	}
	return fmt.Sprintf("%s × %v", m.Y.RatString(), m.Constraint)
}
