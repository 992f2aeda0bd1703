package points

import (
	"fmt"
	"slices"
	"strings"

	"github.com/seidel/seidel/cmd/seidel/internal/cli"
	"github.com/seidel/seidel/cmd/seidel/internal/geomio"
	"github.com/seidel/seidel/cmd/seidel/internal/meshes"
	"github.com/seidel/seidel/cmd/seidel/internal/picture"
	"github.com/seidel/seidel/geom"
	"github.com/seidel/seidel/internal/arith/vec"
	"github.com/seidel/seidel/internal/fileio/answer"
	"github.com/seidel/seidel/lp"
)

type voronoiCommand struct {
	Points pointsFile          `embed:""`
	Within string              `help:"Clip the cells to the polyhedron in this file. Its variables are the coordinates, in order." xor:"region" placeholder:"FILE"`
	Box    bool                `help:"Clip the cells to the points' bounding box." xor:"region"`
	Mesh   cli.MeshDestination `embed:""`
}

type cellJSON struct {
	Point     int        `json:"point"`
	Vertices  []int      `json:"vertices"`
	Neighbors []int      `json:"neighbors"`
	Rays      [][]string `json:"rays,omitempty"`
	Lines     [][]string `json:"lines,omitempty"`
}

func (c *voronoiCommand) Run(s *cli.Session) error {
	points, err := geomio.ReadPoints(s, c.Points.File)
	if err != nil {
		return err
	}
	region, err := c.region(s, points)
	if err != nil {
		return err
	}
	diagram, err := points.Voronoi(s.Context(), region)
	if err != nil {
		return err
	}
	cells, vertices := numberInOrder(diagram, points.Len())
	occupied := 0
	for _, cell := range cells {
		occupied += min(1, len(cell.Vertices))
	}
	summary := "The Voronoi diagram has " + cli.Plural(occupied, "cell", "cells") + " and " + cli.Plural(len(vertices), "vertex", "vertices")
	if err := c.Points.Drawing.Draw(s, points.Dim(), func() (*picture.Figure, error) {
		return drawVoronoi(s, summary, points, region, diagram, cells)
	}); err != nil {
		return err
	}
	if c.Mesh.Given() {
		return c.Mesh.Write(s, func() (*meshes.Mesh, error) { return meshes.OfVoronoi(s.Context(), points, diagram) })
	}
	if !s.JSON {
		return cli.Report(s, struct{}{}, func(p *cli.Page) { showVoronoi(p, summary, diagram, cells, vertices) })
	}
	return cli.Report(s, struct {
		Vertices   [][]string `json:"vertices"`
		Cells      []cellJSON `json:"cells"`
		Duplicates [][2]int   `json:"duplicates"`
	}{
		vec.Map(vertices, func(k int) []string { return answer.Vector(diagram.Vertex(k)) }),
		vec.Map(cells, func(c geom.Cell) cellJSON {
			return cellJSON{c.Site, cli.OrEmpty(c.Vertices), cli.OrEmpty(c.Neighbors), vec.Map(c.Rays, answer.Vector), vec.Map(c.Lines, answer.Vector)}
		}),
		duplicatePairs(diagram.Delaunay()),
	}, nil)
}

func (c *voronoiCommand) region(s *cli.Session, points geom.Points) (region geom.Polyhedron, err error) {
	if c.Within != "" {
		if region, err = geomio.ReadPolyhedron(s, c.Within); err == nil {
			geomio.NoteOrder(s, c.Points.File, s.Coordinates(points.Dim()), c.Within, region.Constraints.Variables())
		}
		return region, err
	}
	if !c.Box || points.Len() == 0 {
		return region, nil
	}
	low, high := points.At(0), points.At(0)
	for i := range points.Len() {
		for j, x := range points.At(i) {
			if x.Cmp(low[j]) < 0 {
				low[j] = x
			} else if x.Cmp(high[j]) > 0 {
				high[j] = x
			}
		}
	}
	b := s.Limits().NewBuilder(points.Dim())
	for j := range low {
		b.Bound(j, low[j], high[j])
	}
	region.Limits = s.Limits()
	region.Constraints, err = b.Build()
	return region, err
}

// numberInOrder returns the cell of each distinct point, with the vertices numbered as
// they first occur. It also returns the diagram's own number for each.
func numberInOrder(diagram *geom.Voronoi, points int) (cells []geom.Cell, vertices []int) {
	numbers := slices.Repeat([]int{-1}, diagram.NumVertices())
	duplicates := diagram.Delaunay().Duplicates
	for i := range points {
		if len(duplicates) > 0 && duplicates[0].Point == i {
			duplicates = duplicates[1:]
			continue
		}
		cell := diagram.Cell(i)
		for k, vertex := range cell.Vertices {
			if numbers[vertex] < 0 {
				numbers[vertex], vertices = len(vertices), append(vertices, vertex)
			}
			cell.Vertices[k] = numbers[vertex]
		}
		cells = append(cells, cell)
	}
	return cells, vertices
}

func showVoronoi(p *cli.Page, summary string, diagram *geom.Voronoi, cells []geom.Cell, vertices []int) {
	p.Say("%s", summary)
	rows := make([][]string, len(vertices))
	for number, k := range vertices {
		rows[number] = []string{fmt.Sprint(number), p.Point(diagram.Vertex(k))}
	}
	p.Table([]string{"vertex", "at"}, rows)
	p.Table([]string{"point", "vertices of its cell", "neighbours", ""}, vec.Map(cells, func(c geom.Cell) []string {
		remarks := slices.Concat(
			vec.Map(c.Rays, func(ray vec.Vec) string { return "ray " + p.Vector(ray) }),
			vec.Map(c.Lines, func(line vec.Vec) string { return "line " + p.Vector(line) }),
		)
		if len(c.Vertices) == 0 {
			remarks = []string{"misses the region"}
		}
		return []string{fmt.Sprint(c.Site), geomio.Indexes(c.Vertices), geomio.Indexes(c.Neighbors), strings.Join(remarks, ", ")}
	}))
	showDuplicates(p, diagram.Delaunay())
}

func drawVoronoi(s *cli.Session, title string, points geom.Points, region geom.Polyhedron, diagram *geom.Voronoi, cells []geom.Cell) (*picture.Figure, error) {
	sites := geomio.ExactPoints(points)
	shown := slices.Clip(sites)
	if region.Constraints != nil {
		box, err := region.BoundingBox(s.Context())
		if err != nil {
			return nil, err
		}
		if box != nil && !slices.ContainsFunc(slices.Concat(box.Min, box.Max), lp.Number.IsInf) {
			shown = append(shown, vec.Of(box.Min), vec.Of(box.Max))
		}
	}
	// Most cells in the plane are polygons, whose edges need no half-spaces.
	var edges [][2]vec.Vec
	var others []geom.Polyhedron
	corners := make([]vec.Vec, diagram.NumVertices())
	corner := func(k int) vec.Vec {
		if corners[k] == nil {
			corners[k] = diagram.Vertex(k)
		}
		return corners[k]
	}
	for _, cell := range cells {
		if len(cell.Vertices) > 0 && (points.Dim() != 2 || len(cell.Rays)+len(cell.Lines) > 0) {
			others = append(others, diagram.Polyhedron(cell.Site))
			continue
		}
		ring := diagram.Cell(cell.Site).Vertices
		for k, from := range ring {
			edges = append(edges, [2]vec.Vec{corner(from), corner(ring[(k+1)%len(ring)])})
		}
	}
	f := picture.New(title, s.Coordinates(points.Dim()), shown, true)
	err := f.Cells(s.Context(), "cells", others, edges...)
	f.Dots("points", sites)
	return f, err
}
