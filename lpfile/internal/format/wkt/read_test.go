package wkt_test

import (
	"strings"
	"testing"

	"github.com/seidel/seidel/lpfile"
	"github.com/seidel/seidel/lpfile/internal/filetest"
)

const polygon = "POLYGON ((0 0, 4 0, 0 0.1, 0 0))"

var files = []filetest.Case{
	{Content: polygon, Want: "[x y] [0 0] [4 0] [0 0.1] faces 1"},
	{Content: "SRID=4326;multipolygon(EMPTY,((0 0,4 0,\n0 1e-1,0 0)))", Want: "[x y] [0 0] [4 0] [0 0.1] faces 1"},
	{Content: "geometry\n" + polygon, Want: "[x y] [0 0] [4 0] [0 0.1] faces 1"},
	{Content: "GEOMETRYCOLLECTION (POINT EMPTY, " + polygon + ")", Want: "[x y] [0 0] [4 0] [0 0.1] faces 1"},
	{Content: "MULTIPOINT (1 2, (3 4))\nPOINT M (5 6 9)\nPOINTM(7 8 9)", Want: "[x y] [1 2] [3 4] [5 6] [7 8]"},
	{Content: "LINESTRING ZM (1 2 3 9, 4 5 6 9)", Want: "[x y z] [1 2 3] [4 5 6]", Note: "points in space"},
	{Content: "id,WKT,area\n7,\"" + polygon + "\",3\n8,,0\n", Want: "[x y] [0 0] [4 0] [0 0.1] faces 1", Note: "well-known text in column 2"},
	{Content: "name;geom\nplot;" + polygon, Want: "[x y] [0 0] [4 0] [0 0.1] faces 1", Note: "column 2"},
	{Content: polygon + "\tplot", Want: "[x y] [0 0] [4 0] [0 0.1] faces 1", Note: "column 1"},
	{Content: "id,WKT\n7,\"POLYGON ((0 0, 4 0, " + strings.Repeat(" ", 70_000) + "0 0.1, 0 0))\"", Want: "[x y] [0 0] [4 0] [0 0.1] faces 1"},
	{Content: "CIRCULARSTRING (0 0, 1 1, 2 0)", Want: "error: may have arcs"},
	{Content: "MultiSurfaceZ (((0 0 0, 1 1 0, 2 0 0, 0 0 0)))", Want: "error: MULTISURFACE may have arcs"},
	{Content: "POINTEmPTY\x1b", Want: `error: expected a geometry, such as POINT or POLYGON, found "POINTEmPTY\x1b"`},
	{Content: "POINT Z (1 2)", Want: "error: position of 3 numbers"},
	{Content: "POINT (1,5 2,5)", Want: "error: position of 2 numbers"},
	{Content: "POINT (1 2)\nPOINT (1 2 3)", Want: "error: line 2: expected 2 coordinates"},
}

func TestRead(t *testing.T) {
	filetest.Points(t, lpfile.Options{}, nil, files...)
}

func TestColumnsDropTheAltitude(t *testing.T) {
	filetest.Points(t, lpfile.Options{}, []string{"x", "y"}, []filetest.Case{
		{Content: "POINT Z (1 2 3)", Want: "[x y] [1 2]"},
	}...)
}

func TestCutShort(t *testing.T) {
	filetest.CutShort(t, lpfile.WKT, polygon, 0)
}

func FuzzRead(f *testing.F) { filetest.Fuzz(f, lpfile.WKT, files...) }
