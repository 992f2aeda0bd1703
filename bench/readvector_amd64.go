//go:build !purego

package main

import "golang.org/x/sys/cpu"

// readVector adds up a prefix of values into sums, and returns its length.
func readVector(values []float64, sums *[32]float64) int {
	chunks := len(values) / len(sums)
	switch {
	case chunks == 0 || !cpu.X86.HasAVX2:
		return 0
	case cpu.X86.HasAVX512F:
		readAVX512(&values[0], chunks, sums)
	default:
		readAVX2(&values[0], chunks, sums)
	}
	return chunks * len(sums)
}
