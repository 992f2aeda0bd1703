package lp_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/seidel/seidel/lp"
)

func TestBuilderNamesTheMistakeAndItsPlace(t *testing.T) {
	one, fresh := lp.Int(1), func() *lp.Builder { return lp.NewBuilder(2).AtMost("", lp.Ints(1, 1), lp.Int(1)) }
	for want, b := range map[string]*lp.Builder{
		"number of variables is negative":            lp.NewBuilder(-1),
		"limit of 512 variables":                     lp.NewBuilder(513),
		"did not come from NewBuilder":               new(lp.Builder).NonNegative(),
		`row 1 ("w"): expected 2 coefficients`:       fresh().AtMost("w", lp.Ints(1), one).AtMost("later", nil, one),
		"row 1: coefficient 1: NaN":                  fresh().AtMost("", lp.Floats(0, math.NaN()), one),
		"row 1: coefficient 0: inf is not a finite":  fresh().AtMost("", lp.Floats(math.Inf(1), 0), one),
		`row 1: upper limit: "1,5" is not a number`:  fresh().AtMost("", lp.Ints(1, 2), lp.Text("1,5")),
		"row 1: lower limit: the denominator is":     fresh().AtLeast("", lp.Ints(1, 2), lp.Frac(1, 0)),
		"row 1: the upper limit is -infinity":        fresh().AtMost("", lp.Ints(1, 2), lp.Inf(-1)),
		"objective: coefficient 0: the *big.Rat is":  fresh().Maximize(lp.Rats(nil, nil)),
		"objective: constant: a decimal exponent":    fresh().Constant(lp.Text("1e10001")),
		"objective: unknown sense":                   fresh().Objective(7, lp.Ints(1, 1)),
		"bound 2: there are 2 variables":             fresh().Bound(2, one, one),
		"bound 0: the lower limit is +infinity":      fresh().Bound(0, lp.Inf(1), one),
		`variables 0 and 1 are both named "x"`:       fresh().Variables("x", "x"),
		"row 1: over the limit of 3 coefficients in": lp.Limits{Coefficients: 3}.NewBuilder(2).Equal("", lp.Ints(1, 1), one).Equal("", lp.Ints(1, 1), one),
	} {
		if _, err := b.Build(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
	var limit *lp.LimitError
	if _, err := lp.NewBuilder(513).Build(); !errors.As(err, &limit) || limit.Limit != lp.VariablesLimit {
		t.Errorf("error %v is no LimitError", err)
	}
	if _, err := lp.FromFloats([]float64{1, 2}, []float64{1, 2, 3}, []float64{1}); err == nil {
		t.Error("FromFloats took a ragged matrix")
	}
}

func TestAProblemOutlivesItsBuildersChanges(t *testing.T) {
	a := lp.Ints(1)
	b := lp.NewBuilder(1).Maximize(a).AtMost("first", a, lp.Int(1))
	p := build(t, b)
	a[0] = lp.Int(9)
	b.AtLeast("second", lp.Texts("0.1"), lp.Int(2)).NonNegative().Minimize(a)
	row := p.Row(0)
	if lower, _ := p.Bounds(0); p.NumRows() != 1 || !lower.IsInf() || p.Sense() != lp.Maximize ||
		row.Name != "first" || !row.A[0].Equal(lp.Int(1)) || !p.Objective()[0].Equal(lp.Int(1)) {
		t.Errorf("the problem changed: %v", row)
	}
}
