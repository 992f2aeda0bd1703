package lpfile_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/seidel/seidel/lpfile"
)

func outcome[T any](value T, err error) string {
	if err != nil {
		return err.Error()
	}
	return fmt.Sprint(value)
}

func TestReadMatrix(t *testing.T) {
	for content, want := range map[string]string{
		"1,2\n3,4":                            "&{[[1 2] [3 4]] [] []}",
		"Survey, north side\nx,y,z\n1,2,3":    "&{[[1 2 3]] [] [x y z]}",
		"Exported,2026\n1,2,3\n4,5,6":         "&{[[1 2 3] [4 5 6]] [] []}",
		"all my points\nx y z\n1 2 3":         "&{[[1 2 3]] [] [x y z]}",
		",a,b\nup,1,2\ndown,3,4":              "&{[[1 2] [3 4]] [up down] [a b]}",
		",0,1\n0,5,6\n1,7,8":                  "&{[[5 6] [7 8]] [0 1] [0 1]}",
		"\"x\" \"y\"\n\"1\" 5 6":              "&{[[5 6]] [1] [x y]}",
		"x,note,y,name\n1,ok,2,a\n3,,4,b":     "&{[[1 2] [3 4]] [a b] [x y]}",
		"x,note,y\n1,ok,2\n3,ok,4 kg":         `line 3: column 3: "4 kg" is not a number`,
		"x\n1\n2":                             "&{[[1] [2]] [] [x]}",
		"1,5;2\u202f000,25\n":                 "&{[[1.5 2000.25]] [] []}",
		"1,oops\n3,4":                         `line 1: column 2: "oops" is not a number`,
		"nan,nan\n3,4":                        `line 1: column 1: "nan" is not a number`,
		"x,y\nn/a,n/a\n1,2\n3,4":              `line 2: column 1: "n/a" is not a number`,
		"1,2\n3":                              "line 2: expected 2 cells, as in the first row, found 1",
		"1,,2":                                "line 1: column 2: expected a number, found an empty cell",
		"x,y\n":                               "line 1: expected a table of numbers, but there is no row",
		strings.Repeat("\n", 70_000) + "7\n8": "&{[[7] [8]] [] []}",
	} {
		if got := outcome(lpfile.ReadMatrix(t.Context(), strings.NewReader(content), lpfile.Options{})); got != want {
			t.Errorf("%.40q: %s, want %s", content, got, want)
		}
	}
}

func TestReadEdges(t *testing.T) {
	for content, want := range map[string]string{
		"a,b,1\nb,New York,0.5":          "[{a b 1} {b New York 0.5}]",
		"weight;target;source\n1,5;2;1":  "[{1 2 1.5}]",
		"von,nach,km\nKöln,Bonn,3":       "[{Köln Bonn 3}]",
		"from,to,length\na,b,far\nb,c,1": `line 2: column 3: "far" is not a number`,
		"a,b,1\nb,2":                     "line 2: expected an edge's from, to and length, found [\"b\" \"2\"]",
	} {
		if got := outcome(lpfile.ReadEdges(t.Context(), strings.NewReader(content), lpfile.Options{})); got != want {
			t.Errorf("%q: %s, want %s", content, got, want)
		}
	}
}

func TestReadGenerators(t *testing.T) {
	for content, want := range map[string]string{
		"V-representation\nlinearity 1 3\nbegin\n3 3 rational\n2 1 3\n0 1 0\n0 0 1\nend": "&{2 [[1/2 3/2]] [[1 0]] [[0 1]]}",
		"V-representation\nbegin\n1 2 rational\n0 1\nend":                                "&{1 [[0]] [[1]] []}",
		"2 rbox 2 D2\n2\n5 1\n-1 2 \n":                                                   "&{2 [[5 1] [-1 2]] [] []}",
		"2\n3\n1 1\n":                                                                    "line 3: the header promises 3 rows, but there are 1",
		"2 1\n0 0\n3 4\n":                                                                "&{2 [[2 1] [0 0] [3 4]] [] []}",
		"z,X,y\n3,1,2\n":                                                                 "&{3 [[1 2 3]] [] []}",
		"begin\n1 2 integer\n1 5\nend\nhull":                                             "&{1 [[5]] [] []}",
		"max x":                                                                          "this file lists half-spaces, where points were expected",
	} {
		g, err := lpfile.ReadGenerators(t.Context(), strings.NewReader(content), lpfile.Options{})
		if got := outcome(g, err); got != want {
			t.Errorf("%q: %s, want %s", content, got, want)
		}
		var file strings.Builder
		if lpfile.WriteGenerators(&file, g) == nil {
			if got := outcome(lpfile.ReadGenerators(t.Context(), strings.NewReader(file.String()), lpfile.Options{})); got != want {
				t.Errorf("%q came back as %s", content, got)
			}
		}
	}
}
