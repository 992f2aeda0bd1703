package main

import (
	. "github.com/mmcloughlin/avo/build"   //nolint:revive // avo programs read as assembly
	. "github.com/mmcloughlin/avo/operand" //nolint:revive // likewise
	"github.com/mmcloughlin/avo/reg"
)

// One turn of the read loop adds a cache line from each of readStreams equal
// parts of the values. Memory serves that faster than one stream.
const (
	readStreams = 4
	readChunk   = readStreams * cacheLine / floatSize
)

// emitRead writes the benchmark's yardstick: a sum with enough independent
// accumulators that only loading limits it.
func emitRead(set instructionSet) {
	TEXT("read"+set.name, NOSPLIT, "func(values *float64, chunks int, sums *[32]float64)")
	Doc("read" + set.name + " stores in sums the sum of 32·chunks values, for chunks ≥ 1.")
	Pragma("noescape")
	streams, chunks, part := []reg.Register{load("values")}, load("chunks"), GP64()
	IMUL3Q(U32(cacheLine), chunks, part)
	for len(streams) < readStreams {
		next := GP64()
		LEAQ(Mem{Base: streams[len(streams)-1], Index: part, Scale: 1}, next)
		streams = append(streams, next)
	}
	sums := make([]reg.VecVirtual, readChunk/set.lanes)
	for i := range sums {
		sums[i] = set.constant(0)
	}
	Label("chunk")
	for i, sum := range sums {
		offset := i * set.lanes * floatSize
		VADDPD(Mem{Base: streams[offset/cacheLine], Disp: offset % cacheLine}, sum, sum)
	}
	for _, stream := range streams {
		ADDQ(U8(cacheLine), stream)
	}
	DECQ(chunks)
	JNZ(LabelRef("chunk"))
	out := load("sums")
	for i, sum := range sums {
		VMOVUPD(sum, Mem{Base: out, Disp: i * set.lanes * floatSize})
	}
	VZEROUPPER()
	RET()
}
