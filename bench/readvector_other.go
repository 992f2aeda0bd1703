//go:build !amd64 || purego

package main

func readVector([]float64, *[32]float64) int { return 0 }
