//go:build !purego

package kernel

import "golang.org/x/sys/cpu"

//go:generate go run -C ../../../tools ./asmgen -out ../internal/sign/kernel/flag_amd64.s -stubs ../internal/sign/kernel/flag_amd64.go -pkg kernel

const (
	groupRows = 8
	// runCoefficients keeps one call short, as assembly cannot be preempted.
	runCoefficients = 1 << 16
	// One core gets more from memory when it reads two places at once, each in a and b.
	// That is for runs of streamCoefficients or more: short ones are in the cache.
	streamCoefficients = 1 << 12
)

type instructionSet int

const (
	plainGo instructionSet = iota
	avx2
	avx512
)

// inUse follows the processor, and GODEBUG=cpu.avx512f=off or cpu.avx2=off.
var inUse = func() instructionSet {
	switch {
	case !cpu.X86.HasAVX2 || !cpu.X86.HasFMA:
		return plainGo
	case cpu.X86.HasAVX512F:
		return avx512
	}
	return avx2
}()

// Name returns the name of the kernel in use.
func Name() string { return [...]string{"go", "avx2", "avx512"}[inUse] }

var zeroLimits [groupRows]float64

// flagVector is flagGo in assembly. It reports false if there is none to suit.
func flagVector(mask Mask, rows *Rows, p *Probe) bool {
	n := rows.Len()
	if inUse == plainGo || n < groupRows || rows.Dim < 2 {
		return false
	}
	_, _, _ = rows.A[n*rows.Dim-1], p.x[rows.Dim-1], p.w[rows.Dim-1] // the assembly checks no bounds
	mask[len(mask)-1] = 0
	whole, run := n&^(groupRows-1), n
	if len(rows.A) > runCoefficients {
		run = max(64, runCoefficients/rows.Dim&^63)
	}
	for lo := 0; lo < whole; lo += run {
		flagGroups(&mask[lo>>6], rows, lo, min(run, whole-lo)/groupRows, p)
	}
	if tail := n - whole; tail > 0 { // a last group that overlaps the one before
		var flags uint64
		flagGroups(&flags, rows, n-groupRows, 1, p)
		mask[whole>>6] |= flags >> (groupRows - tail) << (whole & 63)
	}
	return true
}

func flagGroups(mask *uint64, rows *Rows, first, groups int, p *Probe) {
	dim, x, w := rows.Dim, &p.x[0], &p.w[0]
	a, b, bStep := &rows.A[first*dim], &rows.B[first], 8*groupRows
	if p.Direction {
		b, bStep = &zeroLimits[0], 0
	}
	turns, hop := groups, 0
	if groups*groupRows*dim >= streamCoefficients {
		turns, hop = (groups+1)/2, groups/2 // an odd group in the middle is read twice
	}
	// Direct calls, since a table of functions would move mask to the heap.
	switch wide := inUse == avx512; {
	case wide && dim == 2:
		flagAVX512Dim2(mask, turns, hop, dim, a, b, bStep, x, w, p.bias)
	case wide && dim == 3:
		flagAVX512Dim3(mask, turns, hop, dim, a, b, bStep, x, w, p.bias)
	case wide && dim == 4:
		flagAVX512Dim4(mask, turns, hop, dim, a, b, bStep, x, w, p.bias)
	case wide && dim == 6:
		flagAVX512Dim6(mask, turns, hop, dim, a, b, bStep, x, w, p.bias)
	case wide && dim == 8:
		flagAVX512Dim8(mask, turns, hop, dim, a, b, bStep, x, w, p.bias)
	case wide:
		flagAVX512(mask, turns, hop, dim, a, b, bStep, x, w, p.bias)
	case dim == 2:
		flagAVX2Dim2(mask, turns, hop, dim, a, b, bStep, x, w, p.bias)
	case dim == 3:
		flagAVX2Dim3(mask, turns, hop, dim, a, b, bStep, x, w, p.bias)
	default:
		flagAVX2(mask, turns, hop, dim, a, b, bStep, x, w, p.bias)
	}
}
