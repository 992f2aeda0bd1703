package duality

import (
	"context"
	"fmt"
	"math/big"

	"github.com/seidel/seidel/lp"
	"github.com/seidel/seidel/solver"
)

// An Edge leads one way from a node to another. Its length may be negative.
type Edge struct {
	From, To string
	Length   lp.Number
}

// A Route is the answer of [ShortestPath].
type Route struct {
	// Status is that of the linear program: Optimal if there is a shortest path,
	// Infeasible if the graph has a negative cycle anywhere, and otherwise
	// Unbounded: the target cannot be reached.
	Status lp.Status

	// The path, or the cycle: its length, its nodes from first to last, and the
	// indexes of its edges.
	Length *big.Rat
	Nodes  []string
	Edges  []int

	// Distances, for a path, has every node that the source reaches. No edge is
	// shorter than the difference across it, which proves the path shortest.
	Distances map[string]*big.Rat
	// Beyond, if the target cannot be reached, is a set of nodes that holds it and
	// not the source, and that no edge enters.
	Beyond []string
}

// ShortestPath finds the shortest path by pulling the target as far from the
// source as the edges allow: maximize d(to), with d(from) = 0 and
// d(v) − d(u) ≤ length(u, v). The multipliers are a unit flow along the path.
//
// There is a variable for each node, so this is for small graphs. The Bellman–Ford
// algorithm is much faster.
func ShortestPath(ctx context.Context, edges []Edge, from, to string, options ...solver.Option) (*Route, error) {
	g, err := newGraph(edges, from, to)
	if err != nil {
		return nil, err
	}
	p, err := g.program(to)
	if err != nil {
		return nil, err
	}
	// The canonical point is what makes each distance as large as it can be.
	result, err := solver.Solve(ctx, p, options...)
	if err != nil {
		return nil, fmt.Errorf("with a variable for each node: %w", err)
	}
	route := &Route{Status: result.Status()}
	switch result.Status() {
	case lp.Optimal:
		g.follow(route, result.Multipliers(), from)
		route.Distances = map[string]*big.Rat{}
		for j, distance := range result.X()[:g.reached] {
			route.Distances[g.nodes[j]] = distance
		}
	case lp.Infeasible:
		conflict := result.Multipliers()
		g.follow(route, conflict, edges[conflict[0].Index].From)
	case lp.Unbounded:
		for j, rate := range result.Ray() {
			if rate.Sign() > 0 {
				route.Beyond = append(route.Beyond, g.nodes[j])
			}
		}
	}
	return route, nil
}

// A graph lists first the nodes that the source reaches, so that the canonical
// point settles those before the others can hold them back.
type graph struct {
	edges   []Edge
	nodes   []string
	index   map[string]int
	reached int
}

func newGraph(edges []Edge, from, to string) (*graph, error) {
	next := map[string][]string{}
	for _, e := range edges {
		next[e.From] = append(next[e.From], e.To)
		if next[e.To] == nil {
			next[e.To] = []string{}
		}
	}
	for _, name := range [...]string{from, to} {
		if next[name] == nil {
			return nil, fmt.Errorf("no edge has a node named %q", name)
		}
	}
	g := &graph{edges: edges, index: map[string]int{}}
	for g.add(from); g.reached < len(g.nodes); g.reached++ {
		g.add(next[g.nodes[g.reached]]...)
	}
	for _, e := range edges {
		g.add(e.From, e.To)
	}
	return g, nil
}

func (g *graph) add(names ...string) {
	for _, name := range names {
		if _, known := g.index[name]; !known {
			g.index[name], g.nodes = len(g.nodes), append(g.nodes, name)
		}
	}
}

func (g *graph) program(to string) (*lp.Problem, error) {
	a := make([]lp.Number, len(g.nodes))
	a[g.index[to]] = lp.Int(1)
	b := newBuilder(len(a)).Maximize(a).Bound(0, lp.Int(0), lp.Int(0))
	for i, e := range g.edges {
		if err := (lp.Row{A: []lp.Number{e.Length}}).Check(1); err != nil {
			return nil, fmt.Errorf("edge %d, from %q to %q, has no finite length", i, e.From, e.To)
		}
		if clear(a); e.From != e.To {
			a[g.index[e.To]], a[g.index[e.From]] = lp.Int(1), lp.Int(-1)
		}
		if err := b.AtMost("", a, e.Length).Err(); err != nil {
			return nil, err
		}
	}
	return b.Build()
}

// follow walks the edges that carry flow. They are independent, or a minimal
// conflict, so one at most leaves each node.
func (g *graph) follow(route *Route, flow []lp.Multiplier, node string) {
	leaving := map[string]int{}
	for _, m := range flow {
		if !m.Bound {
			leaving[g.edges[m.Index].From] = m.Index
		}
	}
	route.Length, route.Nodes = new(big.Rat), []string{node}
	for range leaving {
		i := leaving[node]
		node = g.edges[i].To
		route.Nodes, route.Edges = append(route.Nodes, node), append(route.Edges, i)
		route.Length.Add(route.Length, g.edges[i].Length.Rat())
	}
}
