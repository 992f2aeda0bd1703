package main

import "testing"

// A read that skipped values would be no yardstick.
func TestReadVisitsEveryValueOnce(t *testing.T) {
	for _, n := range []int{0, 31, 32, 33, 96, 1000} {
		values := make([]float64, n)
		for i := range values {
			values[i] = float64(i * i)
		}
		var sums [32]float64
		var got, want float64
		for _, v := range values[:readVector(values, &sums)] {
			want += v
		}
		for _, v := range sums {
			got += v
		}
		if got != want {
			t.Errorf("%d values: sum %v, want %v", n, got, want)
		}
	}
}
