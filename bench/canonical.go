package main

import (
	"github.com/seidel/seidel/internal/generate/largeproblem"
	"github.com/seidel/seidel/solver"
)

// measureCanonicalPoints times the canonical point of unbounded optimal sets.
func (s *session) measureCanonicalPoints() error {
	printHeader("problem", "any optimum", "canonical point", "ratio")
	for _, c := range []shape{
		{"open", 200, 100}, {"open", 200, 300}, {"open", 200, 2000}, {"open-face", 200, 100}, {"open-face", 200, 300}, {"open-face", 200, 2000},
		{"open-sparse", 200, 100}, {"open-sparse", 200, 300}, {"open-sparse", 200, 1000}, {"covering", 200, 300}, {"covering", 200, 1000},
	} {
		if !s.only.MatchString(c.String()) {
			continue
		}
		var p sample
		for seed := range uint64(2) {
			p.problems = append(p.problems, largeproblem.UnboundedSets[c.family](largeproblem.Random(seed), c.d, c.m).LP())
		}
		var first, canonical seconds
		if err := s.measure(s.solving(&first, p, useExact, solver.AnyOptimum()), s.solving(&canonical, p, useExact)); err != nil {
			return err
		}
		printRow(c.String(), first.String(), canonical.String(), ratio(canonical, first))
	}
	return nil
}
