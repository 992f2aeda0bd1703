package largeproblem

import "math/rand/v2"

// UnboundedSets lists the families whose optimal sets are unbounded.
var UnboundedSets = map[string]Family{"open": Open, "open-face": OpenFace, "open-sparse": OpenSparse, "covering": Covering}

// Open is Unbounded with no objective, so that the optimal set holds a cone, and
// with fewer rows than variables, lines.
func Open(random *rand.Rand, d, m int) Problem {
	p := Unbounded(random, d, m)
	clear(p.C)
	return p
}

// OpenFace is Unbounded with the first row for its objective, so that the optimal
// set is a face.
func OpenFace(random *rand.Rand, d, m int) Problem {
	p := Unbounded(random, d, m)
	copy(p.C, p.Row(0))
	return p
}

// OpenSparse has up to four small integers in a row, and maximizes the first row.
// The origin is feasible, and so is a ray from it that moves every variable.
func OpenSparse(random *rand.Rand, d, m int) Problem {
	p := Tangent(random, d, m)
	ray := p.C
	clear(p.A)
	for i := range p.B {
		for range 4 {
			p.Row(i)[random.IntN(d)] = float64(random.IntN(19) - 9)
		}
		p.B[i] = float64(1 + random.IntN(9))
	}
	p.face(times(ray, -1))
	copy(p.C, p.Row(0))
	return p
}

// Covering has d bounds x ≥ 0, and its other rows ask that four weighted variables
// reach a demand. It minimizes the sum of a quarter of the variables, which leaves
// the others free to grow.
func Covering(random *rand.Rand, d, m int) Problem {
	p := Tangent(random, d, m)
	clear(p.A)
	clear(p.C)
	for i := range p.B {
		if i < d {
			p.Row(i)[i], p.B[i] = -1, 0
			continue
		}
		for range 4 {
			p.Row(i)[random.IntN(d)] = -float64(1 + random.IntN(9))
		}
		p.B[i] = -float64(1 + random.IntN(99))
	}
	for j := 0; j < d; j += 4 {
		p.C[j] = -1
	}
	return p
}
