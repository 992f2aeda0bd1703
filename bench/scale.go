package main

import (
	"fmt"
	"runtime"
	"slices"
	"sync"

	"github.com/seidel/seidel/lp"
	"github.com/seidel/seidel/solver"
)

// measureScale follows time and memory up to ten million rows, and onto all
// processors.
func (s *session) measureScale() error {
	printHeader("problem", "one thread", "÷ one read", "all threads", "speed-up", "that of a read", "passes", "extra memory", "Verify")
	for _, c := range []shape{{"tangent", 3, 1e6}, {"tangent", 3, 1e7}, {"tangent", 10, 1e6}} {
		if s.only.MatchString(c.String()) {
			if err := s.measureLarge(c); err != nil {
				return err
			}
		}
	}
	return s.measureBatch(shape{"tangent", 3, 32})
}

func (s *session) measureLarge(c shape) error {
	p := c.sample()
	var one, all, readOne, readAll seconds
	if err := s.measure(s.solving(&one, p, useExact), s.solving(&all, p, useExact, solver.Workers(0)), p.reading(&readOne), p.readingInParts(&readAll)); err != nil {
		return err
	}
	var result *solver.Result
	var scanned int
	var most uint64
	for _, problem := range slices.Backward(p.problems) {
		bytes, err := allocated(func() (err error) {
			result, err = solver.New().Solve(s.ctx, problem)
			return err
		})
		if err != nil {
			return err
		}
		scanned, most = scanned+result.Stats().Scanned, max(most, bytes)
	}
	verify, err := median(0, 1, func(int) error { return lp.Verify(p.problems[0], result.Certificate()) })
	printRow(c.String(), one.String(), ratio(one, readOne), all.String(), ratio(one, all), ratio(readOne, readAll),
		fmt.Sprintf("%.2f", float64(scanned)/float64(c.m)/float64(len(p.problems))),
		fmt.Sprintf("%.1f%%", 100*float64(most)/(8*float64(c.m)*float64(c.d+1))), verify.String())
	return err
}

// readingInParts shows how much faster memory lets all processors be.
func (p sample) readingInParts(result *seconds) measurement {
	return repeating(result, len(p.floats), func(k int) error {
		var group sync.WaitGroup
		rows, parts := p.floats[k].Rows, runtime.GOMAXPROCS(0)
		for part := range parts {
			group.Go(func() { read(rows.Slice(rows.Len()*part/parts, rows.Len()*(part+1)/parts)) })
		}
		group.Wait()
		return nil
	})
}

func (s *session) measureBatch(c shape) error {
	problems := slices.Repeat(c.sample().problems, 200)
	batch := func(time *seconds, workers int) measurement {
		return repeating(time, 1, func(int) error {
			_, err := solver.SolveAll(s.ctx, problems, solver.Workers(workers))
			return err
		})
	}
	var one, all seconds
	err := s.measure(batch(&one, 1), batch(&all, runtime.GOMAXPROCS(0)))
	printRow(fmt.Sprintf("SolveAll, %d of %v", len(problems), c), one.String(), "", all.String(), ratio(one, all), "", "", "", "")
	return err
}
