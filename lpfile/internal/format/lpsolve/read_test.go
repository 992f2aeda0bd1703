package lpsolve_test

import (
	"strings"
	"testing"

	"github.com/seidel/seidel/lp"
	"github.com/seidel/seidel/lpfile"
	"github.com/seidel/seidel/lpfile/internal/filetest"
)

var files = []filetest.Case{
	{Content: "/* a plan;\n in two lines */ max: 2x + 3 * y // profit\n + 1;\nwood: 4x\n +8y <= 12;", Want: "[x y] max [2 3]·x + 1; [4 8]·x ≤ 12; 0 ≤ x1; 0 ≤ x2"},
	{Content: "min: x;\nx >= -5;", Want: "[x] min [1]·x + 0; -5 ≤ x1"},
	{Content: "min: x; c: x >= -5;", Want: "[x] min [1]·x + 0; -5 ≤ [1]·x; 0 ≤ x1"},
	{Content: "min: x + y; c: x >= -5; free x y;", Want: "[x y] min [1 1]·x + 0; -5 ≤ [1 0]·x"},
	{Content: "min: x + y; -5 <= -2x + 1 <= 8; y >= -1e30; y <= +inf;", Want: "[x y] min [1 1]·x + 0; -7/2 ≤ x1 ≤ 3"},
	{Content: "min: ; 3 x + 2 >= x + y; R1: <= 8; c: 6 >= x + y >= 2;", Want: "[x y] min [0 0]·x + 0; -2 ≤ [2 -1]·x ≤ 8; 2 ≤ [1 1]·x ≤ 6; 0 ≤ x1; 0 ≤ x2"},
	{Content: "min: x; x + x >= -2;", Want: "[x] min [1]·x + 0; -2 ≤ [2]·x; 0 ≤ x1"},
	{Content: "min: x; x >= 3; x >= 2;", Want: "[x] min [1]·x + 0; 3 ≤ x1", Note: "tighter bound"},
	{Content: "/* no sense */ x;", Want: "[x] max [1]·x + 0; 0 ≤ x1", Note: "neither max: nor min:"},
	{Content: "min: 3 4 x;", Want: "[x] min [4]·x + 3; 0 ≤ x1", Note: `no sign before "4"`},
	{Content: "min: x/2;", Want: "[x/2] min [1]·x + 0; 0 ≤ x1", Note: "as the name of a variable"},
	{Content: "min: x; 2(x + 1) >= -4;", Want: "[x] min [1]·x + 0; -6 ≤ [2]·x; 0 ≤ x1", Note: "not lp_solve's format"},
	{Content: "min: x; subject to x >= -5;", Want: "[x] min [1]·x + 0; -5 ≤ [1]·x; 0 ≤ x1"},
	{Content: "min: x;\nint x;", Want: "error: line 2: integer variables"},
	{Content: "min: x; sec x;", Want: "error: semi-continuous"},
	{Content: "min: x;\nsos2\ns: x:1;", Want: "error: special ordered"},
	{Content: "min: x;\nc: x >= 1;\nc: >= 2;", Want: "error: line 3: the constraint has a limit"},
	{Content: "min: x;\nx >= ;", Want: "error: line 2: expected a number or a variable"},
	{Content: "min: x;\n/* open", Want: "error: line 2: a comment is never closed"},
}

func TestRead(t *testing.T) {
	filetest.Problems(t, lpfile.Options{}, nil, files...)
	filetest.Problems(t, lpfile.Options{Relax: true}, nil, []filetest.Case{
		{Content: "max: x + y; y <= 7; bin x; int y;", Want: "[x y] max [1 1]·x + 0; 0 ≤ x1 ≤ 1; 0 ≤ x2 ≤ 7"},
	}...)
}

func FuzzRead(f *testing.F) {
	for _, c := range files {
		f.Add(c.Content)
	}
	f.Fuzz(func(t *testing.T, content string) {
		p, err := lpfile.Read(t.Context(), strings.NewReader(content), lpfile.Options{Format: lpfile.LPSolve, Relax: true, Limits: lp.Limits{Exponent: 400, NumberLength: 200}})
		if err != nil {
			filetest.Printable(t, err.Error())
		} else if err := p.Check(); err != nil {
			t.Fatalf("it gave %v: %v", p, err)
		}
	})
}
