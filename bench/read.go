package main

import "github.com/seidel/seidel/internal/workload"

//go:generate go run -C ../tools ./asmgen -read -out ../bench/read_amd64.s -stubs ../bench/read_amd64.go -pkg main

// readSink keeps the compiler from dropping a read.
var readSink float64

// read loads every number of p once: the least that any solver must do.
func read(p workload.Problem) {
	for _, values := range [...][]float64{p.A, p.B} {
		var sums [32]float64
		for _, v := range values[readVector(values, &sums):] {
			sums[0] += v
		}
		readSink += sums[0]
	}
}
