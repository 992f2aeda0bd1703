package main

import (
	"image/color"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/plotutil"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// drawComparisons plots every peer's time as a multiple of ours.
func drawComparisons(lines []comparison, path string) error {
	slices.Reverse(lines)
	p := plot.New()
	p.Title.Text = "Time as a multiple of Seidel's exact answer, on one thread"
	p.X.Scale, p.X.Min, p.X.Max = plot.LogScale{}, 0.01, 1e5
	p.X.Tick.Marker = plot.ConstantTicks{
		{Value: 0.01, Label: "0.01×"}, {Value: 0.1, Label: "0.1×"}, {Value: 1, Label: "1×"}, {Value: 10, Label: "10×"},
		{Value: 100, Label: "100×"}, {Value: 1e3, Label: "1,000×"}, {Value: 1e4, Label: "10,000×"},
	}
	p.Legend.Top = true
	p.Add(plotter.NewGrid())
	add := func(name string, ink color.Color, glyph draw.GlyphDrawer, time func(comparison) seconds) {
		points := &plotter.Scatter{GlyphStyle: draw.GlyphStyle{Color: ink, Radius: 4, Shape: glyph}}
		for y, line := range lines {
			if t := time(line); t > 0 {
				points.XYs = append(points.XYs, plotter.XY{X: float64(t / line.exact), Y: float64(y)})
			}
		}
		if len(points.XYs) > 0 {
			p.Add(points)
			p.Legend.Add(name, points)
		}
	}
	add("one read", color.Gray{Y: 128}, draw.RingGlyph{}, func(c comparison) seconds { return c.read })
	add("Seidel", color.Black, draw.CircleGlyph{}, func(c comparison) seconds { return c.exact })
	glyphs := []draw.GlyphDrawer{draw.BoxGlyph{}, draw.TriangleGlyph{}, draw.PyramidGlyph{}, draw.SquareGlyph{}, draw.CrossGlyph{}}
	for k, peer := range lpPeers {
		add(peer.name, plotutil.DarkColors[k], glyphs[k], func(c comparison) seconds { return c.peers[k].time })
	}
	var names []string
	for _, line := range lines {
		names = append(names, line.String())
	}
	p.NominalY(names...)
	p.Y.Min, p.Y.Max = -0.5, float64(len(lines))-0.5
	return p.Save(22*vg.Centimeter, 11*vg.Centimeter, path)
}
