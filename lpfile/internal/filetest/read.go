package filetest

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/seidel/seidel/internal/fileio/text"
	"github.com/seidel/seidel/lp"
	"github.com/seidel/seidel/lpfile"
)

// A Case is a file with what it must be read as. Want is that in full, or "error: "
// and a part of the message. Note is a part of the notes, or "" for none.
type Case struct{ Content, Want, Note string }

func (c Case) check(t *testing.T, options lpfile.Options, read func(lpfile.Options) (string, error)) {
	t.Helper()
	notes := ""
	options.Warn = func(message string) { notes += message + "\n" }
	got, err := read(options)
	if part, fails := strings.CutPrefix(c.Want, "error: "); fails {
		if placed := (*lpfile.Error)(nil); !errors.As(err, &placed) || !strings.Contains(err.Error(), part) {
			t.Errorf("%.300q:\n got %s, %v\nwant %s", c.Content, got, err, c.Want)
		}
	} else if err != nil || got != c.Want || !strings.Contains(notes, c.Note) || (c.Note == "" && notes != "") {
		t.Errorf("%.300q:\n got %s, %v, notes %q\nwant %s, note %q", c.Content, got, err, notes, c.Want, c.Note)
	}
}

// Problems reads each case as a problem, spelt as its variables and then itself.
func Problems(t *testing.T, options lpfile.Options, columns []string, cases ...Case) {
	t.Helper()
	for _, c := range cases {
		c.check(t, options, func(o lpfile.Options) (string, error) {
			p, err := lpfile.Read(t.Context(), lpfile.Input{Reader: strings.NewReader(c.Content), Columns: columns}, o)
			if err != nil {
				return "", err
			}
			return fmt.Sprint(p.Variables(), " ", p), nil
		})
	}
}

// Points reads each case as points, spelt as [Spell] does.
func Points(t *testing.T, options lpfile.Options, columns []string, cases ...Case) {
	t.Helper()
	for _, c := range cases {
		c.check(t, options, func(o lpfile.Options) (string, error) {
			s, err := lpfile.ReadPoints(t.Context(), lpfile.Input{Reader: strings.NewReader(c.Content), Columns: columns}, o)
			if err != nil {
				return "", err
			}
			return Spell(s), nil
		})
	}
}

// Spell gives a shape's names and points, and the number of its faces if it has any.
func Spell(s *lpfile.Shape) string {
	spelt := fmt.Sprint(s.Names)
	for x := range s.Points() {
		spelt += fmt.Sprint(" ", x)
	}
	if s.NumFaces() > 0 {
		spelt += fmt.Sprint(" faces ", s.NumFaces())
	}
	return spelt
}

// CutShort checks that no start of a file, short of its last so many bytes, is read.
func CutShort(t *testing.T, format lpfile.Format, content string, spare int) {
	t.Helper()
	for n := range len(content) - spare {
		if s, err := lpfile.ReadPoints(t.Context(), strings.NewReader(content[:n]), lpfile.Options{Format: format}); err == nil {
			t.Errorf("%q was read as %s", content[:n], Spell(s))
		}
	}
}

// Printable checks that a message is one line, with nothing that could act on a terminal.
func Printable(t *testing.T, message string) {
	t.Helper()
	if text.Printable(message) != message {
		t.Errorf("the message is %q", message)
	}
}

// Fuzz checks that a reader of points never panics, that its errors and notes are
// printable, and that it accepts only finite points.
func Fuzz(f *testing.F, format lpfile.Format, seeds ...Case) {
	for _, c := range seeds {
		f.Add([]byte(c.Content))
	}
	limits := lp.Limits{Variables: 12, Coefficients: 2000, Exponent: 400, NumberLength: 200}
	f.Fuzz(func(t *testing.T, content []byte) {
		options := lpfile.Options{Format: format, Limits: limits, Warn: func(note string) { Printable(t, note) }}
		s, err := lpfile.ReadPoints(t.Context(), bytes.NewReader(content), options)
		if err != nil {
			Printable(t, err.Error())
			return
		}
		for x := range s.Points() {
			if err := (lp.Row{A: x}).Check(s.Dim()); err != nil || (s.Names != nil && len(s.Names) != len(x)) {
				t.Fatalf("the point %v has the names %v: %v", x, s.Names, err)
			}
		}
		if _, err := s.IsConvex(t.Context()); err != nil {
			t.Fatal(err)
		}
	})
}
