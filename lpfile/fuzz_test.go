package lpfile_test

import (
	"bytes"
	"io"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/seidel/seidel/lp"
	"github.com/seidel/seidel/lpfile"
	"github.com/seidel/seidel/lpfile/internal/filetest"
	"github.com/seidel/seidel/proptest"
)

var fuzzLimits = lp.Limits{Variables: 12, Coefficients: 2000, Exponent: 400, NumberLength: 200}

// fuzzFormat checks that a parser never panics, that its errors and notes are
// printable, and that what it accepts can be written in its format and read again.
func fuzzFormat(f *testing.F, format lpfile.Format) {
	for _, c := range append(readable, faulty...) {
		f.Add([]byte(c[0]))
	}
	f.Fuzz(func(t *testing.T, content []byte) {
		options := lpfile.Options{Format: format, Limits: fuzzLimits, Relax: true, Warn: func(note string) { filetest.Printable(t, note) }}
		p, err := lpfile.Read(t.Context(), bytes.NewReader(content), options)
		if err != nil {
			filetest.Printable(t, err.Error())
			return
		}
		for _, output := range []lpfile.Format{lpfile.JSON, format} {
			var file bytes.Buffer
			if lpfile.Write(&file, p, output) != nil {
				continue
			}
			again, err := lpfile.Read(t.Context(), bytes.NewReader(file.Bytes()), lpfile.Options{Format: output, Limits: lp.Limits{NumberLength: 1e6, Exponent: 1e6}})
			if err != nil || !cmp.Equal(meaning(p), meaning(again)) || (output == lpfile.JSON && !cmp.Equal(p, again, proptest.CmpOptions())) {
				t.Fatalf("%v was written as\n%s\nand came back as %v, %v", p, &file, again, err)
			}
		}
	})
}

func FuzzJSON(f *testing.F)  { fuzzFormat(f, lpfile.JSON) }
func FuzzLP(f *testing.F)    { fuzzFormat(f, lpfile.LP) }
func FuzzMPS(f *testing.F)   { fuzzFormat(f, lpfile.MPS) }
func FuzzINE(f *testing.F)   { fuzzFormat(f, lpfile.INE) }
func FuzzCSV(f *testing.F)   { fuzzFormat(f, lpfile.CSV) }
func FuzzQhull(f *testing.F) { fuzzFormat(f, lpfile.Qhull) }

// FuzzOthers takes the readers of points, edges and answers, and the detection of
// formats. What they accept must be well formed.
func FuzzOthers(f *testing.F) {
	for _, seed := range []string{
		"x,y\n1,2\n", "a,b,1\n", "2\n1\n1 2\n", "V-representation\nbegin\n1 2 rational\n1 1\nend",
		`{"format": 1, "status": "optimal", "value": "1", "x": ["1"], "more": [{}], "multipliers": [{"row": 0, "y": "1"}]}`,
	} {
		f.Add([]byte(seed))
	}
	p, _ := lp.FromFloats([]float64{1}, []float64{1}, []float64{1})
	f.Fuzz(func(t *testing.T, content []byte) {
		options := lpfile.Options{Limits: fuzzLimits}
		if g, err := lpfile.ReadGenerators(t.Context(), bytes.NewReader(content), options); err == nil && lpfile.WriteGenerators(io.Discard, g) != nil {
			t.Fatalf("the generators are %v", g)
		}
		edges, _ := lpfile.ReadEdges(t.Context(), bytes.NewReader(content), options)
		for _, edge := range edges {
			if edge.Length.Rat() == nil {
				t.Fatalf("an edge is %v", edge)
			}
		}
		if cert, err := lpfile.ReadAnswer(t.Context(), bytes.NewReader(content), options); err == nil && lp.Verify(p, cert) == nil && cert.Value.RatString() != "1" {
			t.Fatalf("%v was verified", cert)
		}
	})
}
