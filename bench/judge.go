package main

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"time"

	"gonum.org/v1/gonum/mat"
	gonum "gonum.org/v1/gonum/optimize/convex/lp"

	"github.com/seidel/seidel/lp"
	"github.com/seidel/seidel/proptest"
)

// gonumSolver is gonum's simplex as its documentation says to use it on
// inequalities: through Convert, which adds slacks and splits each variable.
// That rules out a matrix with no rows, or with a zero column.
func gonumSolver(in *proptest.Instance) (proptest.Answer, error) {
	a, b := in.Inequalities()
	d := len(in.C)
	for j := range in.C {
		if len(b) == 0 || mat.Norm(mat.NewDense(len(b), d, a).ColView(j), 1) == 0 {
			return proptest.Answer{}, proptest.ErrSkip
		}
		in.C[j] = -in.C[j]
	}
	c, standard, limits := gonum.Convert(in.C, mat.NewDense(len(b), d, a), b, nil, nil)
	switch value, z, err := gonum.Simplex(c, standard, limits, 1e-10, nil); {
	case errors.Is(err, gonum.ErrInfeasible):
		return proptest.Answer{Status: lp.Infeasible}, nil
	case errors.Is(err, gonum.ErrUnbounded):
		return proptest.Answer{Status: lp.Unbounded}, nil
	case err != nil:
		return proptest.Answer{}, err
	default:
		for j := range d {
			z[j] -= z[d+j]
		}
		return proptest.Answer{Status: lp.Optimal, Value: -value, X: z[:d]}, nil
	}
}

// judgeGonum counts proptest's verdicts on gonum's simplex, by family.
// TestGonum shrinks one of the wrong answers.
func (s *session) judgeGonum() error {
	const problems = 1000
	outcomes := []string{"right", "ill-conditioned", "wrong answer", "gave up", "panic or hang", "out of scope"}
	printHeader(append([]string{"family"}, outcomes...)...)
	for _, family := range slices.DeleteFunc(proptest.Families(), func(f proptest.Family) bool { return f == proptest.Fractions }) {
		counts, generator := map[string]int{}, proptest.Problems(proptest.Size{}, family)
		for seed := 0; seed < problems && s.only.MatchString(string(family)); seed++ {
			outcome, err := s.judge(generator.Example(seed))
			if err != nil {
				return err
			}
			counts[outcome]++
		}
		cells := []string{string(family)}
		for _, outcome := range outcomes {
			cells = append(cells, strconv.Itoa(counts[outcome]))
		}
		printRow(cells...)
	}
	return nil
}

func (s *session) judge(p *lp.Problem) (outcome string, err error) {
	in, err := proptest.NewInstance(p)
	if err != nil {
		return "", err
	}
	type attempt struct {
		answer proptest.Answer
		err    error
	}
	done, errCrashed := make(chan attempt, 1), errors.New("crashed")
	go func() {
		result := attempt{err: errCrashed}
		defer func() { _ = recover(); done <- result }()
		own, _ := proptest.NewInstance(p)
		result.answer, result.err = gonumSolver(own)
	}()
	result := attempt{err: errCrashed}
	select {
	case result = <-done:
	case <-time.After(2 * time.Second):
	}
	switch {
	case errors.Is(result.err, proptest.ErrSkip):
		return "out of scope", nil
	case errors.Is(result.err, errCrashed):
		return "panic or hang", nil
	}
	j, err := proptest.Judge(s.ctx, in, result.answer, 1e-6)
	switch {
	case err != nil:
		return "", fmt.Errorf("%v: %w", p, err)
	case j.Verdict != proptest.Wrong:
		return j.Verdict.String(), nil
	case result.err != nil:
		return "gave up", nil //nolint:nilerr // that is the peer's result
	}
	return "wrong answer", nil
}
