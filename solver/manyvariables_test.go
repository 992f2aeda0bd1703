package solver_test

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/seidel/seidel/internal/arith/vec"
	"github.com/seidel/seidel/internal/generate/largeproblem"
	"github.com/seidel/seidel/internal/testkit/expect"
	"github.com/seidel/seidel/lp"
	"github.com/seidel/seidel/solver"
)

// randomModel returns a sparse problem with bounds, ranges, equations and many ties.
// Most are feasible, as their limits lie around one point. A hair moves some numbers
// by less than floats can see, so that the guess needs repair.
func randomModel(t *testing.T, seed uint64, d int) *lp.Problem {
	random := rand.New(rand.NewPCG(seed, 0))
	small := func(reach int64) *big.Rat { return big.NewRat(random.Int64N(2*reach+1)-reach, 1) }
	hair := func(r *big.Rat) lp.Number {
		if seed%3 == 0 && random.IntN(4) == 0 {
			r = vec.Add(r, vec.Mul(small(2), lp.Text("1e-25").Rat()))
		}
		return lp.Rat(r)
	}
	sparse := func(entries int) []lp.Number {
		a := make([]lp.Number, d)
		for range entries {
			a[random.IntN(d)] = hair(small(3))
		}
		return a
	}
	limits := func(at *big.Rat) (lower, upper lp.Number) {
		lower, upper = lp.Rat(vec.Sub(at, vec.Abs(small(1)))), hair(vec.Add(at, vec.Abs(small(1))))
		switch random.IntN(5) {
		case 0, 1:
			return lower, lp.Inf(1)
		case 2, 3:
			return lp.Inf(-1), upper
		}
		return lower, upper
	}
	x := vec.Map(make([]int, d), func(int) *big.Rat { return small(2) })
	b := lp.NewBuilder(d).Objective(lp.Sense(seed%2), sparse(random.IntN(3)*random.IntN(d)))
	for j, bounded := 0, random.IntN(4); j < d; j++ {
		if lower, upper := limits(x[j]); random.IntN(3) < bounded {
			b.Bound(j, lower, upper)
		}
	}
	for range random.IntN(3 * d) {
		a := sparse(1 + random.IntN(4))
		at := vec.Dot(vec.Of(a), x)
		if random.IntN(4*d) == 0 {
			at.Add(at, small(9))
		}
		if lower, upper := limits(at); random.IntN(6) == 0 {
			b.Equal("", a, lp.Rat(at))
		} else {
			b.Between("", a, lower, upper)
		}
	}
	return expect.Must(b.Build())(t)
}

// checkCanonical follows the definition. Each step is a solve for any optimum, whose
// certificate lp.Verify has checked.
func checkCanonical(t expect.Tester, p *lp.Problem, result *solver.Result) {
	b := lp.NewBuilder(p.NumVariables()).From(p).Equal("", p.Objective(), lp.Rat(result.Value()))
	for j, got := range result.X() {
		axis, want := lp.Rats(vec.Unit(p.NumVariables(), j)...), new(big.Rat)
		for _, sense := range []lp.Sense{lp.Maximize, lp.Minimize} {
			if end := solve(t, expect.Must(b.Objective(sense, axis).Build())(t), solver.AnyOptimum()); end.Status() == lp.Optimal {
				want = end.Value()
				break
			}
		}
		expect.True(t, want.Cmp(got) == 0, "coordinate %d is %v, not %v", j, got, want)
		b.Equal("", axis, lp.Rat(want))
	}
}

func checkManyVariables(t expect.Tester, p *lp.Problem) *solver.Result {
	result := solve(t, p)
	if result.Status() == lp.Optimal {
		checkCanonical(t, p, result)
	}
	// A growing problem needs the rays behind the canonical point as well.
	grown := expect.Must(expect.Must(solver.NewIncremental(p))(t).Solve(t.Context()))(t)
	requireSameAnswer(t, p, grown)
	for k, basis := 0, result.Basis(); result.Status() == lp.Infeasible && k < len(basis); k++ {
		others := append(append([]lp.Halfspace(nil), basis[:k]...), basis[k+1:]...)
		expect.True(t, solve(t, restrict(t, p, others)).Status() != lp.Infeasible, "%v can be dropped from %v", basis[k], basis)
	}
	return result
}

func TestModelsWithManyVariables(t *testing.T) {
	statuses, repaired := map[lp.Status]int{}, 0
	for seed := range *soakCount / 100 {
		result := checkManyVariables(numbered{t, seed}, randomModel(t, seed, 17+int(seed%5)))
		statuses[result.Status()]++
		repaired += min(1, result.Stats().Repairs)
	}
	expect.True(t, *soakCount < 3000 || (len(statuses) == 3 && repaired > 0), "only %v, and %d repairs", statuses, repaired)
}

// With no objective, dense rows leave lines, rays or a bounded set, as their number grows.
func TestUnboundedOptimalSetsOfDenseRows(t *testing.T) {
	for seed, rows := range []int{0, 7, 18, 25, 45} {
		for _, family := range []largeproblem.Family{largeproblem.Tangent, largeproblem.Unbounded} {
			p := family(largeproblem.Random(uint64(seed)), 18, rows)
			if clear(p.C); seed%2 == 1 {
				copy(p.C, p.Row(0))
			}
			if s := checkManyVariables(t, p.LP()).Stats(); s.Repairs > 0 {
				t.Errorf("%d rows: %+v", rows, s)
			}
		}
	}
}

// The last size has too many rows for the guess to hold them all.
func TestFamiliesOfUnboundedSets(t *testing.T) {
	for name, family := range largeproblem.UnboundedSets {
		for seed, rows := range []int{21, 24, 30, 40, 60, 1500} {
			p := family(largeproblem.Random(uint64(seed)), 20, rows).LP()
			result := solve(t, p)
			checkCanonical(t, p, result)
			expect.True(t, result.Stats().Repairs == 0, "%s, %d rows: %+v", name, rows, result.Stats())
		}
	}
}

// slabs returns dense rows with no objective, and the opposites of the first few. The
// first opposite leans towards a coordinate, which then has a maximum or a minimum.
func slabs(t *testing.T, seed uint64, d, rows, opposites, coordinate int, lean lp.Number) *lp.Problem {
	p := largeproblem.Open(largeproblem.Random(seed), d, rows)
	b := lp.NewBuilder(d).From(p.LP())
	for i := range opposites {
		a := vec.Map(p.Row(i), func(f float64) lp.Number { return lp.Float(-f) })
		if i == 0 {
			a[coordinate] = lp.Rat(vec.Add(a[coordinate].Rat(), lean.Rat()))
		}
		b.AtMost("", a, lp.Int(1))
	}
	return expect.Must(b.Build())(t)
}

func TestRunsOfFreeCoordinatesAreProven(t *testing.T) {
	for seed, lean := range []string{"0", "1e-25", "-1e-25", "0.5"} {
		for _, coordinate := range []int{2, 19} {
			p := slabs(t, uint64(seed), 20, 24, 2, coordinate, lp.Text(lean))
			checkCanonical(t, p, solve(t, p))
		}
	}
}

// In these, floats find a run whose ray they cannot tell from one that the leaning row stops.
func TestARunThatARowStopsByAHairIsRefused(t *testing.T) {
	for _, c := range []struct {
		seed             uint64
		rows, coordinate int
		lean             string
	}{{0, 21, 4, "1e-25"}, {0, 24, 1, "1e-25"}, {2, 24, 1, "-1e-25"}} {
		p := slabs(t, c.seed, 20, c.rows, 2, c.coordinate, lp.Text(c.lean))
		checkCanonical(t, p, solve(t, p))
	}
}

// Settling each free coordinate by itself takes over twice the pivots.
func TestARunOfFreeCoordinatesTakesFewPivots(t *testing.T) {
	for _, opposites := range []int{0, 5} {
		s := solve(t, slabs(t, 0, 80, 120, opposites, 0, lp.Int(0))).Stats()
		expect.True(t, s.Repairs == 0 && s.Pivots < 1200, "%d opposites: %+v", opposites, s)
	}
}

// In these, an edge that has drifted shows a pivot where the true one is 0.
func TestDriftLeavesSparseSetsNothingToRepair(t *testing.T) {
	for _, c := range []struct{ seed, rows int }{{0, 300}, {4, 230}, {35, 200}, {45, 260}} {
		s := solve(t, largeproblem.OpenSparse(largeproblem.Random(uint64(c.seed)), 200, c.rows).LP()).Stats()
		expect.True(t, s.Repairs < 10, "%+v: %+v", c, s)
	}
}

func TestManyVariablesBeyondFloatsAndThePrime(t *testing.T) {
	for _, coefficient := range []lp.Number{lp.Text("1e400"), lp.Int(1<<61 - 1)} {
		const d = 20
		b, a := lp.NewBuilder(d).NonNegative(), make([]lp.Number, d)
		a[3] = coefficient
		b.Maximize(lp.Rats(vec.Unit(d, 3)...)).AtMost("", a, lp.Int(1))
		expect.Equal(t, "value", new(big.Rat).Inv(coefficient.Rat()), checkManyVariables(t, expect.Must(b.Build())(t)).Value())
	}
}
