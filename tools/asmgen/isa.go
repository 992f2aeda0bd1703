package main

import (
	. "github.com/mmcloughlin/avo/build"   //nolint:revive // avo programs read as assembly
	. "github.com/mmcloughlin/avo/operand" //nolint:revive // likewise
	"github.com/mmcloughlin/avo/reg"
)

const floatSize = 8

// An instructionSet is what differs between the vector extensions. The AVX-512
// one uses AVX512F instructions only.
type instructionSet struct {
	name   string
	lanes  int
	vector func() reg.VecVirtual
	and    func(x, y, dst Op)
	// repeat loads two floats into every 128-bit part of dst.
	repeat func(src, dst Op)
	// insert loads two floats into the given 128-bit part of dst.
	insert func(part int, src Mem, dst reg.VecVirtual)
	// notBelow sets bit i of dst unless lane i of x is below that of y. NaN is not below.
	notBelow func(x, y Op, dst reg.GPVirtual)
}

const notLessThan = U8(0x15) // NLT_UQ

var avx2 = instructionSet{
	name:   "AVX2",
	lanes:  4,
	vector: YMM,
	and:    func(x, y, dst Op) { VANDPD(x, y, dst) },
	repeat: func(src, dst Op) { VBROADCASTF128(src, dst) },
	insert: func(part int, src Mem, dst reg.VecVirtual) { VINSERTF128(U8(part), src, dst, dst) },
	notBelow: func(x, y Op, dst reg.GPVirtual) {
		VCMPPD(notLessThan, y, x, x)
		VMOVMSKPD(x, dst)
	},
}

var avx512 = instructionSet{
	name:   "AVX512",
	lanes:  8,
	vector: ZMM,
	and:    func(x, y, dst Op) { VPANDQ(x, y, dst) },
	repeat: func(src, dst Op) { VBROADCASTF32X4(src, dst) },
	insert: func(part int, src Mem, dst reg.VecVirtual) { VINSERTF32X4(U8(part), src, dst, dst) },
	notBelow: func(x, y Op, dst reg.GPVirtual) {
		k := K()
		VCMPPD(notLessThan, y, x, k)
		KMOVW(k, dst)
	},
}

func (set instructionSet) broadcast(src Op) reg.VecVirtual {
	v := set.vector()
	VBROADCASTSD(src, v)
	return v
}

// constant returns a vector with the given bits in every lane.
func (set instructionSet) constant(bits uint64) reg.VecVirtual {
	return set.broadcast(lowWord(bits))
}

// lowWord returns a vector with the given bits in its first lane.
func lowWord(bits uint64) reg.VecVirtual {
	word, low := GP64(), XMM()
	MOVQ(U64(bits), word)
	VMOVQ(word, low)
	return low
}

// pairs loads two neighbouring floats from every second row, starting at first.
func (set instructionSet) pairs(row func(int) Mem, first int) reg.VecVirtual {
	v := set.vector()
	set.repeat(row(first), v)
	for part := 1; part < set.lanes/2; part++ {
		set.insert(part, row(first+2*part), v)
	}
	return v
}
