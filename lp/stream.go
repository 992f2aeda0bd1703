package lp

import (
	"errors"
	"fmt"
	"slices"
)

// A Source supplies rows that need not fit in memory. Each call passes all of
// them, the same and in the same order, to yield, and stops at yield's error.
//
// They come in shards: problems with no bounds, whose objectives are ignored. A
// shard is not used after yield returns, so its slices can be filled anew.
type Source func(yield func(shard *Problem) error) error

// Each checks every shard against the head, which holds the rest of the problem
// and no rows, and gives it to visit with the index of its first row. It returns
// the number of rows.
func (s Source) Each(head *Problem, visit func(shard *Problem, firstRow int) error) (rows int, err error) {
	switch {
	case s == nil || head == nil || visit == nil:
		return 0, errors.New("the source, its head or the visitor is nil")
	case head.NumRows() > 0:
		return 0, errors.New("the head of a streamed problem must have no rows")
	}
	var failure error // kept apart, in case the source drops it
	err = s(func(shard *Problem) error {
		if failure == nil {
			failure = checkShard(shard, head.NumVariables())
		}
		if failure == nil {
			if failure = visit(shard, rows); failure == nil {
				rows += shard.NumRows()
			}
		}
		return failure
	})
	if failure != nil && !errors.Is(failure, ErrRejected) {
		return rows, fmt.Errorf("in the shard that starts at row %d: %w", rows, failure)
	}
	if failure != nil {
		return rows, failure
	}
	return rows, err
}

func checkShard(shard *Problem, variables int) error {
	if shard == nil {
		return errNilProblem
	}
	if shard.NumVariables() != variables {
		return fmt.Errorf("expected %d variables, found %d", variables, shard.NumVariables())
	}
	for j := range variables {
		if lower, upper := shard.Bounds(j); !lower.IsInf() || !upper.IsInf() {
			return fmt.Errorf("variable %d has bounds, which belong in the head", j)
		}
	}
	return nil
}

// VerifyStream is [Verify], in one pass, for the problem that has head's
// objective and bounds and the source's rows.
func VerifyStream(head *Problem, source Source, cert *Certificate) error {
	if err := head.Check(); err != nil {
		return err
	}
	if cert == nil {
		return reject("it is nil")
	}
	// The rows that have multipliers make a small problem, in which the rest of
	// the proof must hold.
	small, smallCert := Limits{Variables: head.NumVariables()}.NewBuilder(head.NumVariables()).From(head), *cert
	smallCert.Multipliers = slices.DeleteFunc(slices.Clone(cert.Multipliers), func(m Multiplier) bool { return !m.Bound })
	kept := 0
	_, err := source.Each(head, func(shard *Problem, firstRow int) error {
		if err := verifyShard(shard, firstRow, cert); err != nil {
			return err
		}
		for _, m := range cert.Multipliers {
			if i := m.Index - firstRow; !m.Bound && 0 <= i && i < shard.NumRows() {
				row := shard.Row(i)
				row.Name = "streamed " + describe(m.Constraint, row.Name)
				small.Add(row)
				smallCert.Multipliers = append(smallCert.Multipliers, Multiplier{Constraint{Index: kept}, m.Y})
				kept++
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	if len(smallCert.Multipliers) != len(cert.Multipliers) {
		return reject("a multiplier belongs to a row that the source does not have")
	}
	p, err := small.Build()
	if err != nil {
		return err
	}
	return Verify(p, &smallCert)
}

func verifyShard(shard *Problem, firstRow int, cert *Certificate) error {
	if err := shard.Check(); err != nil || cert.Status == Infeasible {
		return err
	}
	if err := verifyWithin(shard, firstRow, cert.X, false); err != nil || cert.Status != Unbounded {
		return err
	}
	return verifyWithin(shard, firstRow, cert.Ray, true)
}
