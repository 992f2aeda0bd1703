package main

import (
	. "github.com/mmcloughlin/avo/build"   //nolint:revive,staticcheck // avo programs read as assembly
	. "github.com/mmcloughlin/avo/operand" //nolint:revive,staticcheck // likewise
	"github.com/mmcloughlin/avo/reg"
)

// readChunk is the number of floats that one turn of the read loop adds.
const readChunk = 32

// emitRead writes the benchmark's yardstick: a sum with enough independent
// accumulators that only loading limits it.
func emitRead(set instructionSet) {
	TEXT("read"+set.name, NOSPLIT, "func(values *float64, chunks int, sums *[32]float64)")
	Doc("read" + set.name + " stores in sums the sum of chunks ≥ 1 runs of 32 values.")
	Pragma("noescape")
	values, chunks := Load(Param("values"), GP64()), Load(Param("chunks"), GP64())
	sums := make([]reg.VecVirtual, readChunk/set.lanes)
	for i := range sums {
		sums[i] = set.constant(0)
	}
	Label("chunk")
	for i, sum := range sums {
		VADDPD(Mem{Base: values, Disp: i * set.lanes * floatSize}, sum, sum)
	}
	ADDQ(U32(readChunk*floatSize), values)
	DECQ(chunks)
	JNZ(LabelRef("chunk"))
	out := Load(Param("sums"), GP64())
	for i, sum := range sums {
		VMOVUPD(sum, Mem{Base: out, Disp: i * set.lanes * floatSize})
	}
	VZEROUPPER()
	RET()
}
