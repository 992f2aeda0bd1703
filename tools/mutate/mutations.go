package main

import "slices"

// in lists the mutations of one file, as pairs of old and new text.
func in(file string, pairs ...string) (list []mutation) {
	for pair := range slices.Chunk(pairs, 2) {
		list = append(list, mutation{file: file, old: pair[0], new: pair[1]})
	}
	return list
}

// dropped lists mutations that make each condition false.
func dropped(file string, conditions ...string) (list []mutation) {
	for _, condition := range conditions {
		list = append(list, mutation{file: file, old: condition + " {", new: "false && (" + condition + ") {"})
	}
	return list
}

// testedBy leaves mutations to the tests of another package.
func testedBy(tester string, list []mutation) []mutation {
	for k := range list {
		list[k].tester = tester
	}
	return list
}

var mutations = slices.Concat(
	// The geometric checkers' steps. Their conditions are found by [rejections].
	in("proof/set.go", "if weights[k].Sign() == own {", "if false && weights[k].Sign() == own {"),
	in("proof/convexity.go", "k.checkSingleCover()\n", "\n", "append(sides[2], sides[1]...), k.reaching(simplices, wall),", "append(sides[2], sides[1]...), k.reaching(simplices, wall.Neg()),"),
	in("proof/image.go", "if !s.isPresent(j.Presences[k]) {", "if false && !s.isPresent(j.Presences[k]) {"),
	in("proof/algebra.go", `e.NoneLost.check("the result", result, exact)`, "", `e.NoneGained.check("the operands", exact, result)`, ""),

	// Error bounds. A worst case has room to spare, so some must shrink a long way
	// before they are false of any input.
	in("internal/storage/num/convert.go", "ApproxError = 8 *", "ApproxError = 2 *", "quickExponent = 280", "quickExponent = 320"),
	in("internal/storage/num/value.go", "> 4*ApproxError*", "> 0*ApproxError*"),
	in("internal/sign/kernel/rows.go", "Tiny = 0x1p-1000", "Tiny = 0"),
	in("internal/sign/kernel/probe.go",
		"float64(dim+4)*Unit + 2*num.ApproxError", "2 * num.ApproxError",
		"Unit + 2*num.ApproxError", "Unit + num.ApproxError",
		")*(1+2*kappa)", ")",
		" + smallestNormal\n", "\n",
		"(radius[j]+kappa", "(radius[j]/2+kappa",
		"p.w[j] = 0x1p600", "p.w[j] = 1",
		" && excess >= -math.MaxFloat64", "",
	),
	in("internal/sign/filter/float.go",
		"kernel.DotError(len(a))*(size", "kernel.DotError(len(a))/4*(size",
		"math.Abs(b)) + kernel.Tiny}", "math.Abs(b))}",
		"return 2 * (float64(d+2)", "return 1.0 / 32 * (float64(d+2)",
		"*size + kernel.Tiny}", "*size}",
	),
	in("internal/sign/filter/vector.go", "2*kernel.Unit*math.Abs(high)", "kernel.Unit*math.Abs(high)", "widest = 900", "widest = 1100"),
	in("internal/sign/filter/integer.go", "scaleBits <= 63", "scaleBits <= 64", "(-7*fives + 2) / 3", "0", "bits.Len64(s.Divisor-1)", "0*bits.Len64(s.Divisor-1)"),
	in("internal/sign/interval/interval.go",
		"math.Abs(sum) + s.kappa*size + kernel.Tiny", "math.Abs(sum) + 0*size + kernel.Tiny",
		"math.Abs(sum) + s.kappa*size +", "s.kappa*size +",
		"s.kappa*(size+math.Abs(limit))", "s.kappa/8*(size+math.Abs(limit))",
		"residual := math.Abs(limit-sum) +", "residual := 0*sum +",
		"(s.kappa*size+spread)*headroom", "(s.kappa*size+0*spread)*headroom",
		"(s.kappa*size+spread)*headroom", "(s.kappa*size+spread)/16",
		"holds && sum*headroom < s.w[i]", "holds && sum < 16*s.w[i]",
	),
	in("internal/engine/sweep/region.go", "*(1+4*kernel.Unit)", "*(1+0*kernel.Unit)"),
	in("geom/internal/cone/graph/sign.go", "return 2 * float64(n) *", "return 1.0 / 32 * float64(n) *", "*size + kernel.Tiny;", "*size;"),
	in("internal/arith/bigmath/bigmath.go", "int(bits) + 1 -", "int(bits) - 1 -"),
	testedBy("solver", in("internal/engine/result.go", "2*kernel.Unit*math.Abs(v)", "kernel.Unit/2*math.Abs(v)", " + math.SmallestNonzeroFloat64", "")),
	testedBy("solver", in("internal/engine/enclosedray.go", "; !isLevel {", "; false && !isLevel {", "if slot.Pinned && run.First", "if false && slot.Pinned && run.First")),
	in("internal/engine/sensitivity/ratios.go", "kernel.DotError(len(columns))*size", "0*size", "*size + kernel.Tiny", "*size", "stepError = 4 * num.RatioError", "stepError = 0"),
	in("internal/sign/determinant/estimate.go",
		"5*kernel.Unit", "kernel.Unit", "9*kernel.Unit", "kernel.Unit", "12*kernel.Unit", "kernel.Unit", "17*kernel.Unit", "kernel.Unit",
		"*(1+a+b+c)}\n}\n\n// Lifted2", "}\n}\n\n// Lifted2", "*(1+a+b+c)}\n}\n\n// Lifted3", "}\n}\n\n// Lifted3",
		"kernel.Tiny*lengths*lengths", "kernel.Tiny*(1+0*lengths)",
	),
	in("internal/sign/determinant/minors.go", "2*slack", "0*slack"),
	in("internal/sign/determinant/residue.go", "s.Degree()*(top+1) + 7", "s.Degree() * top", ">>52)-1021", ">>52)-1022", "(7*fives + 2) / 3", "7 * fives / 3"),
	in("internal/sign/cloud/sign.go",
		"2 * Error * differences", "Error / 4 * differences", "*= reach + delta", "*= reach", "+= localSpread(s, x)", "+= 0",
		"), 4, 2)", "), 0, 2)", "), 6, 4)", "), 0, 4)", "), 9, 3)", "), 0, 3)", "), 12, 5)", "), 0, 5)",
		"Error*(math.Abs(x)+errorFloor)", "0",
	),
	in("internal/sign/cloud/cloud.go", "> Error*(math.Abs(x)+math.Abs(y)+2*errorFloor)", "> 0"),
	in("internal/sign/wide/wide.go", "2*u*(math.Abs(lows)", "u/2*(math.Abs(lows)", "8*u*u*", "u*u/2*", "4*u*u*", "u*u/4*", "5*u*u*s", "u*u/8*s"),
	in("internal/sign/wide/log.go", "u + z.Radius", "z.Radius"),
	in("geom/internal/hull/cull.go", "128*kernel.Unit", "kernel.Unit/4"),
	in("geom/internal/hull/plane.go", "20*kernel.Unit", "kernel.Unit", "24 * cloud.Error", "cloud.Error / 1024"),
	in("geom/internal/voronoi/classify.go", "kernel.DotError(dim)*size", "kernel.DotError(dim)/32*size", " + kernel.Tiny;", ";"),
	in("geom/internal/visibility/kernel.go", "> slopeError:", "> slopeError/64:"),
	in("geom/internal/homog/order.go", "8*kernel.Unit", "kernel.Unit/2"),
	in("geom/internal/algebra/polygon.go", "8*kernel.Unit", "kernel.Unit"),
	in("geom/internal/cone/intvector/calculator.go", "2 * float64(n+4)", "float64(n+4) / 16"),
	in("geom/internal/ball/filter.go", "return kernel.DotError(d)", "return kernel.DotError(d) / 2", " + t.kappa*m)", ")", "t.radius2) + kernel.Tiny", "t.radius2)"),
	in("geom/internal/support/tree.go", "float64(4*t.dim+24)*kernel.Unit", "float64(4*t.dim+24)/256*kernel.Unit"),
	in("geom/internal/simplify/gauge.go", "g.epsilon-g.error()", "g.epsilon"),
	in("geom/internal/cone/fractions.go", "keyError = 0x1p-48", "keyError = 0"),
	in("exact/interval.go",
		"u*math.Abs(middle)+spread", "u/2*math.Abs(middle)+spread",
		"(1+16*u) + tiny", "1 + tiny",
		"(1+16*u) + tiny", "(1+16*u)",
		"(math.Abs(y.middle)+y.radius))", "math.Abs(y.middle))",
		"math.Abs(y.middle)-y.radius", "math.Abs(y.middle)",
		"*y.radius+tiny)/least", "*y.radius)/least",
	),

	in("qp/internal/convexity/float.go", "1-eta, flat", "1-eta/16, flat"),
	in("qp/internal/plane/proof.go",
		"kernel.DotError(2)*(e.size[i]", "kernel.DotError(2)/8*(e.size[i]", "underflow = 0x1p-600", "underflow = 0",
		"math.Abs(center[j])*detBound)", "0*detBound)", "-slope > 2*(", "-slope > 0*(",
	),

	// Verify's conditions.
	dropped("qp/verify.go",
		"dot(row, cert.Ray).Sign() != 0", "len(x) != len(q) || slices.ContainsFunc(x, isMalformed)",
		"isMalformed(cert.Value) || cert.Value.Cmp(value) != 0", "!isSemidefinite(q, linear.Sense())", "sense == lp.Maximize",
	),
	in("qp/verify.go", "&atTangent); err != nil", "&atTangent); false"),
	dropped("lp/verify.go",
		"normal[j].Cmp(c.Rat()) != 0", "limit.Cmp(value) != 0", "isMalformed(cert.Value) || cert.Value.Cmp(value) != 0",
		"sum.Sign() != 0", "limit.Sign() >= 0", "dot(p.Objective(), cert.Ray).Sign() != improvingSign(p)",
		"len(v) != p.NumVariables()", "j >= 0", "!lower.IsInf() && point.compare(p, c, lower) < 0",
		"!upper.IsInf() && point.compare(p, c, upper) > 0", "!p.has(m.Constraint)", "isMalformed(m.Y)", "side.IsInf()",
		"cert == nil", "p.Sense() == Minimize",
	),
	in("lp/verify.go",
		"limit.Sign() >= 0", "limit.Sign() > 0",
		" || r.Denom().Sign() < 0", "",
		"p.Check(); err != nil", "p.Check(); false",
		"cert.X, false); err != nil {\n\t\treturn err\n\t}\n\tnormal", "cert.X, false); false {\n\t\treturn err\n\t}\n\tnormal",
		"cert.X, false); err != nil {\n\t\treturn err\n\t}\n\tif", "cert.X, false); false {\n\t\treturn err\n\t}\n\tif",
		"cert.Ray, true); err != nil", "cert.Ray, true); false",
		"cert.Ray, true)", "cert.Ray, false)",
		"range p.NumRows() + p.NumVariables()", "range p.NumRows()",
		`return reject("unknown status %d", int(cert.Status))`, "return nil",
	),
	in("lp/stream.go",
		"len(smallCert.Multipliers) != len(cert.Multipliers)", "false",
		"verifyShard(shard, firstRow, cert); err != nil", "verifyShard(shard, firstRow, cert); false",
		"return verifyWithin(shard, firstRow, cert.Ray, true)", "return nil",
	),
)
