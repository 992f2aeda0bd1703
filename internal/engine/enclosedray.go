package engine

import (
	"math"
	"slices"

	"github.com/seidel/seidel/internal/engine/boundedsimplex"
	"github.com/seidel/seidel/internal/engine/sweep"
	"github.com/seidel/seidel/internal/sign/filter"
	"github.com/seidel/seidel/internal/sign/kernel"
)

// An enclosedRay is proven to be a ray that moves its coordinate. That it keeps what
// comes before is shown later, from the constraints that it keeps.
type enclosedRay struct {
	coordinate int
	keeps      []boundedsimplex.Slot
}

// encloseEdge checks a claim with error bounds.
func (p *canonicalProof) encloseEdge(coordinate int, rises bool, ray boundedsimplex.Outcome) bool {
	d := len(p.c)
	keeps, direction := slices.Repeat([]bool{true}, d), make([]float64, d)
	keeps[ray.Slot] = false
	p.guess.Edge(ray.Slot, direction)
	for j := range direction {
		direction[j] *= float64(signOf(ray.Falls))
	}
	box, kept, doubtful := p.encloseRay(direction, keeps)
	if box == nil || doubtful.Count() > 0 || !(math.Abs(box.Center[coordinate]) > box.Radius[coordinate]) || (box.Center[coordinate] > 0) != rises {
		return false
	}
	p.enclosed = append(p.enclosed, enclosedRay{coordinate, kept})
	return true
}

// encloseRun checks the claims of a run. The ray keeps every pin. Each half-space falls
// along it, or else is a sum of other slots that it keeps. So a long multiple of the ray,
// plus or minus a pin's edge, is a ray that moves that pin and keeps the rest. No idle pin
// holds a coordinate before its own, so the last pin's claim asks the most.
func (p *canonicalProof) encloseRun(run boundedsimplex.Run) bool {
	if p.failed {
		return false
	}
	box, kept, doubtful := p.encloseRay(run.Ray, run.Keeps)
	if box == nil {
		return false
	}
	basis, others := p.load(p.guess, true), slices.Clone(run.Keeps)
	for k, slot := range p.guess.Basis() {
		if slot.Pinned && run.First <= slot.Axis && slot.Axis <= run.Last {
			others[k] = false
		}
	}
	for h := range doubtful.All() {
		if p.problem.CheckRow(h) != nil {
			return false
		}
		if isLevel, _ := basis.IsSumOf(p.ctx, h, others); !isLevel { // the next step meets the error again
			return false
		}
		kept = append(kept, boundedsimplex.Slot{Halfspace: h})
	}
	p.enclosed = append(p.enclosed, enclosedRay{run.Last, kept})
	p.claimPins(kept, run.First, run.Last)
	return true
}

// encloseRay returns a box, or else nil, around a true direction near to the given one.
// That is exactly level along the slots that it keeps, and falls along every other
// half-space but the doubtful ones.
func (p *canonicalProof) encloseRay(direction []float64, keeps []bool) (box *sweep.Box, kept []boundedsimplex.Slot, doubtful kernel.Mask) {
	d, all := len(p.c), filter.Floats(p.problem)
	p.system.Reset(d)
	p.limits = kernel.Resize(p.limits, d)
	for k, slot := range p.guess.Basis() {
		g, column := p.system.G[k*d:][:d], p.system.Columns[k*d:][:d]
		switch clear(g); {
		case slot.Halfspace >= 0:
			copy(g, all.Row(slot.Halfspace))
		case slot.Axis < d:
			g[slot.Axis] = 1
		default: // rounding has taken a row to a side that only the cone has
			return nil, nil, nil
		}
		p.guess.Edge(k, column)
		for j, rate := 0, kernel.Dot(g, column); j < d; j++ {
			column[j] /= rate
		}
		if p.limits[k] = kernel.Dot(g, direction); keeps[k] {
			p.limits[k], kept = 0, append(kept, slot)
		}
	}
	p.system.Prepare()
	if box = p.enclose(direction, true); box == nil {
		return nil, nil, nil
	}
	var probe kernel.Probe
	box.Aim(&probe)
	doubtful = probe.Flag(nil, &all)
	for _, h := range p.sidesOf(kept) {
		doubtful.Clear(h)
	}
	return box, kept, doubtful
}
