package main

import (
	"fmt"
	"math"
	"slices"

	. "github.com/mmcloughlin/avo/build"   //nolint:revive // avo programs read as assembly
	. "github.com/mmcloughlin/avo/operand" //nolint:revive // likewise
	"github.com/mmcloughlin/avo/reg"
)

const (
	groupRows = 8 // rows for one byte of the mask
	anyDim    = 0
	// Each stream asks ahead by so many bytes of a, and of b.
	prefetchAhead       = 2048
	prefetchLimitsAhead = 1024
	cacheLine           = 64
)

// A flagKernel emits one version of kernel.flagGo. It puts one row in each
// lane, by transposing rows as it loads them, so it needs no horizontal sums
// and never reads past a row.
type flagKernel struct {
	instructionSet
	group, a      reg.Register // the current group's number and address
	stream        string       // tells the labels of the two copies of the loop apart
	x, w          reg.Register
	absMask, bias reg.VecVirtual
	dot, spread   []reg.VecVirtual // one of each for every vector in a group
}

// A column holds one coordinate's x and w in every lane.
type column struct{ x, w reg.VecVirtual }

func emitFlag(set instructionSet, dim int) {
	name, shape := "flag"+set.name, "two or more"
	if dim != anyDim {
		name, shape = fmt.Sprintf("%sDim%d", name, dim), fmt.Sprint(dim)
	}
	TEXT(name, NOSPLIT, "func(mask *uint64, turns, hop, dim int, a, b *float64, bStep int, x, w *float64, bias float64)")
	Doc(fmt.Sprintf("%s is flagGo for groups of %d rows of %s coefficients.", name, groupRows, shape),
		"Each of turns ≥ 1 turns takes the next group and, unless hop is 0, the one hop groups further on.",
		"The limits of neighbouring groups lie bStep bytes apart.")
	Pragma("noescape")
	k := &flagKernel{instructionSet: set, group: GP64(), a: GP64(), x: load("x"), w: load("w")}
	k.absMask, k.bias = set.constant(math.MaxInt64), set.broadcast(argument("bias"))
	zero := set.constant(0)
	var sumGroup func()
	if dim == anyDim {
		sumGroup = k.prepareLoop(load("dim"))
	} else {
		sumGroup = k.prepareUnrolled(dim)
	}

	flagGroup := func(stream string) {
		k.stream, k.dot, k.spread = stream, nil, nil
		for range groupRows / set.lanes {
			dot, spread := set.vector(), set.vector()
			VMOVAPD(k.bias, dot)
			VMOVAPD(zero, spread)
			k.dot, k.spread = append(k.dot, dot), append(k.spread, spread)
		}
		sumGroup()
		b := load("bStep")
		IMULQ(k.group, b)
		ADDQ(argument("b"), b)
		PREFETCHT0(Mem{Base: b, Disp: prefetchLimitsAhead})
		flags := k.compare(b, zero)
		MOVB(flags.As8(), Mem{Base: load("mask"), Index: k.group, Scale: 1})
	}

	// Each stream has its own loads, since the processor learns strides by instruction.
	XORQ(k.group, k.group)
	Label("turn")
	flagGroup("First")
	CMPQ(argument("hop"), U8(0))
	JE(LabelRef("next"))
	ADDQ(argument("hop"), k.group)
	flagGroup("Second")
	SUBQ(argument("hop"), k.group)
	Label("next")
	INCQ(k.group)
	CMPQ(k.group, argument("turns"))
	JLT(LabelRef("turn"))
	VZEROUPPER()
	RET()
}

func load(name string) reg.Register { return Load(Param(name), GP64()) }

// argument returns a parameter's place on the stack, which spares a register.
func argument(name string) Mem {
	parameter, err := Param(name).Resolve()
	if err != nil {
		panic(err)
	}
	return parameter.Addr
}

// prepareUnrolled keeps x and w in registers. The function that it returns
// emits the sums of the current group.
func (k *flagKernel) prepareUnrolled(dim int) func() {
	var addColumns func()
	switch {
	case slices.Contains(foldedDims, dim):
		addColumns = k.prepareFolds(dim)
	case k.lanes == groupRows:
		addColumns = k.preparePermutes(k.columns(dim))
	default:
		addColumns = k.prepareInserts(k.columns(dim))
	}
	return func() {
		IMUL3Q(U32(groupRows*dim*floatSize), k.group, k.a)
		ADDQ(argument("a"), k.a)
		for offset := 0; offset < groupRows*dim*floatSize; offset += cacheLine {
			PREFETCHT0(Mem{Base: k.a, Disp: prefetchAhead + offset})
		}
		addColumns()
	}
}

// prepareInserts transposes a group two columns at a time.
func (k *flagKernel) prepareInserts(columns []column) func() {
	dim := len(columns)
	at := func(j int) func(int) Mem {
		return func(row int) Mem { return Mem{Base: k.a, Disp: (row*dim + j) * floatSize} }
	}
	return func() {
		for j := 0; j+1 < dim; j += 2 {
			k.addPair(at(j), &columns[j], &columns[j+1])
		}
		if dim%2 == 1 {
			k.addPair(at(dim-2), nil, &columns[dim-1])
		}
	}
}

// preparePermutes transposes a group of two or three columns with AVX-512's
// permutations, which take a quarter of the loads or fewer.
func (k *flagKernel) preparePermutes(columns []column) func() {
	pick := k.prepareColumns(len(columns))
	return func() {
		lines := k.loadLines(len(columns))
		for j := range columns {
			k.add(pick(lines, j), &columns[j], 0)
		}
	}
}

// prepareLoop is prepareUnrolled for a dimension known only at run time.
func (k *flagKernel) prepareLoop(dim reg.Register) func() {
	stride, stride3 := dim, GP64()
	SHLQ(U8(3), stride)
	LEAQ(Mem{Base: stride, Index: stride, Scale: 2}, stride3)
	return func() {
		upperHalf, offset, ahead := GP64(), GP64(), GP64()
		row := func(i int) Mem {
			base := []reg.Register{k.a, upperHalf}[i/4]
			return []Mem{
				{Base: base},
				{Base: base, Index: stride, Scale: 1},
				{Base: base, Index: stride, Scale: 2},
				{Base: base, Index: stride3, Scale: 1},
			}[i%4]
		}
		// offset is that of the end of the current pair of columns.
		x, w := Mem{Base: k.x, Index: offset, Scale: 1}, Mem{Base: k.w, Index: offset, Scale: 1}
		MOVQ(stride, offset)
		IMULQ(k.group, offset)
		Load(Param("a"), k.a)
		LEAQ(Mem{Base: k.a, Index: offset, Scale: groupRows}, k.a)
		LEAQ(Mem{Base: k.a, Index: stride, Scale: 4}, upperHalf)
		LEAQ(Mem{Base: k.a, Index: stride, Scale: 8, Disp: prefetchAhead}, ahead)
		MOVQ(U32(2*floatSize), offset)

		Label("pair" + k.stream)
		// Loads jump from row to row, which defeats the hardware's prefetching.
		PREFETCHT0(Mem{Base: ahead, Index: offset, Scale: 8})
		PREFETCHT0(Mem{Base: ahead, Index: offset, Scale: 8, Disp: cacheLine})
		first, second := k.column(x, w, -2), k.column(x, w, -1)
		k.addPair(row, &first, &second)
		for _, r := range []reg.Register{k.a, upperHalf, offset} {
			ADDQ(U8(2*floatSize), r)
		}
		CMPQ(offset, stride)
		JLE(LabelRef("pair" + k.stream))

		TESTQ(U32(floatSize), stride)
		JZ(LabelRef("even" + k.stream))
		last := k.column(x, w, -2)
		k.addPair(func(i int) Mem { return row(i).Offset(-floatSize) }, nil, &last)
		Label("even" + k.stream)
	}
}

func (k *flagKernel) columns(dim int) []column {
	columns := make([]column, dim)
	for j := range columns {
		columns[j] = k.column(Mem{Base: k.x}, Mem{Base: k.w}, j)
	}
	return columns
}

func (k *flagKernel) column(x, w Mem, j int) column {
	return column{k.broadcast(x.Offset(j * floatSize)), k.broadcast(w.Offset(j * floatSize))}
}

// addPair adds two neighbouring columns, or only the second, to a group's sums.
func (k *flagKernel) addPair(row func(int) Mem, first, second *column) {
	for v := range k.dot {
		even, odd := k.pairs(row, v*k.lanes), k.pairs(row, v*k.lanes+1)
		add := func(unpack func(...Op), c *column) {
			values := k.vector()
			unpack(odd, even, values)
			k.add(values, c, v)
		}
		if first != nil {
			add(VUNPCKLPD, first)
		}
		add(VUNPCKHPD, second)
	}
}

// add adds one column's values to the sums in vector v.
func (k *flagKernel) add(values reg.VecVirtual, c *column, v int) {
	VFMADD231PD(c.x, values, k.dot[v])
	k.and(k.absMask, values, values)
	VFMADD231PD(c.w, values, k.spread[v])
}

// compare returns a group's flags.
func (k *flagKernel) compare(b reg.Register, zero reg.VecVirtual) reg.GPVirtual {
	flags := GP32()
	for v, excess := range k.dot {
		VADDPD(k.spread[v], excess, excess)
		VSUBPD(Mem{Base: b, Disp: v * k.lanes * floatSize}, excess, excess)
		VFMADD231PD(zero, excess, excess) // turns −Inf into NaN
		if v == 0 {
			k.notBelow(excess, zero, flags)
			continue
		}
		more := GP32()
		k.notBelow(excess, zero, more)
		SHLL(U8(v*k.lanes), more)
		ORL(more, flags)
	}
	return flags
}
