package kernel

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestAppendIndexesAtEveryDensity(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, rows := range []int{0, 1, 64, 1000} {
		for _, density := range []float64{0, 0.01, 0.04, 0.5, 1} {
			mask, want := make(Mask, MaskWords(rows)), []int32{-7}
			for i := range rows {
				if random.Float64() < density {
					mask.Set(i)
					want = append(want, int32(100+i))
				}
			}
			if got := mask.AppendIndexes([]int32{-7}, 100); !slices.Equal(got, want) {
				t.Errorf("%d rows: got %v, want %v", rows, got, want)
			}
		}
	}
}
