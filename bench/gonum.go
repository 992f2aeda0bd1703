package main

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"os"
	"strings"
	"time"

	"gonum.org/v1/gonum/mat"
	gonum "gonum.org/v1/gonum/optimize/convex/lp"
)

// gonumDriver is the first argument that makes this program gonum's driver.
const gonumDriver = "drive-gonum"

var errOutOfPatience = errors.New("out of patience")

// driveGonum is peers/driver.h for gonum's simplex, on the dual.
func driveGonum(args []string) error {
	raw, readErr := os.ReadFile(args[0])
	budget, budgetErr := time.ParseDuration(args[1] + "s")
	patience, patienceErr := time.ParseDuration(args[2] + "s")
	data := make([]float64, len(raw)/8)
	if err := errors.Join(readErr, budgetErr, patienceErr, binary.Read(bytes.NewReader(raw), binary.NativeEndian, data)); err != nil {
		return err
	}
	count, d, m := int(data[0]), int(data[1]), int(data[2])
	size := d + m*d + m
	matrices, answers := make([]*mat.Dense, count), make([]string, count)
	for k := range matrices {
		matrices[k] = mat.DenseCopyOf(mat.NewDense(m, d, data[3+k*size+d:][:m*d]).T())
	}
	start, solved := time.Now(), 0
	each, err := median(budget, count, func(k int) error {
		if solved == k && k > 0 && time.Since(start) > patience {
			return errOutOfPatience
		}
		problem := data[3+k*size:][:size]
		answers[k], solved = solveDual(problem[d+m*d:], matrices[k], problem[:d]), max(solved, k+1)
		return nil
	})
	if err != nil {
		each = seconds(time.Since(start).Seconds() / float64(solved))
	}
	fmt.Printf("%g\n%s\n", float64(each), strings.Join(answers[:solved], "\n"))
	return nil
}

func solveDual(b []float64, transposed *mat.Dense, c []float64) string {
	// Its documentation leaves the tolerance on reduced costs to the caller.
	const tolerance = 1e-10
	switch value, _, err := gonum.Simplex(b, transposed, c, tolerance, nil); {
	case err == nil:
		return fmt.Sprint("optimal ", value)
	case errors.Is(err, gonum.ErrUnbounded):
		return "infeasible"
	case errors.Is(err, gonum.ErrInfeasible):
		return "unbounded"
	}
	return "failed"
}
