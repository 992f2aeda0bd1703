package main

import (
	"flag"
	"testing"

	"github.com/seidel/seidel/proptest"
)

var checkGonum = flag.String("gonum", "", "run proptest.Check on gonum with this `FAMILY`, which is likely to fail")

// TestGonum is proptest.Check as a user would call it, on gonum's simplex.
func TestGonum(t *testing.T) {
	if *checkGonum == "" {
		t.Skip("it judges gonum, not Seidel: give -gonum FAMILY")
	}
	proptest.Check(t, gonumSolver, proptest.Config{Families: []proptest.Family{proptest.Family(*checkGonum)}})
}
