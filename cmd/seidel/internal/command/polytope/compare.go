package polytope

import (
	"github.com/seidel/seidel/cmd/seidel/internal/cli"
	"github.com/seidel/seidel/cmd/seidel/internal/geomio"
	"github.com/seidel/seidel/cmd/seidel/internal/picture"
	"github.com/seidel/seidel/geom"
	"github.com/seidel/seidel/internal/fileio/answer"
	"github.com/seidel/seidel/lp"
)

// A polytopePair is the arguments of a command that compares two polyhedra.
type polytopePair struct {
	First   string      `arg:"" help:"The first polyhedron."`
	Second  string      `arg:"" help:"The second, with its variables in the same order."`
	Drawing cli.Drawing `embed:""`
}

func (f polytopePair) load(s *cli.Session) (first, second geom.Polyhedron, err error) {
	if first, err = geomio.ReadPolyhedron(s, f.First); err == nil {
		second, err = geomio.ReadPolyhedron(s, f.Second)
	}
	if err == nil {
		geomio.NoteOrder(s, f.First, first.Constraints.Variables(), f.Second, second.Constraints.Variables())
	}
	return first, second, err
}

func (f polytopePair) draw(s *cli.Session, first, second geom.Polyhedron, title string, found *geom.Separation) error {
	return f.Drawing.Draw(s, first.Constraints.NumVariables(), func() (*picture.Figure, error) {
		figure, err := picture.Pair(s.Context(), title, first, second, found.Common)
		if err == nil {
			geomio.DrawSeparation(figure, found)
		}
		return figure, err
	})
}

type containsCommand struct {
	Pair polytopePair `embed:""`
}

func (c *containsCommand) Run(s *cli.Session) error {
	outer, inner, err := c.Pair.load(s)
	if err != nil {
		return err
	}
	found, err := outer.Contains(s.Context(), inner)
	if err != nil {
		return err
	}
	data := struct {
		Contained bool               `json:"contained"`
		Witness   []string           `json:"witness,omitempty"`
		Violated  *answer.Constraint `json:"violated,omitzero"`
	}{Contained: found.Contained, Witness: answer.Vector(found.Witness)}
	verdict, violated := "The first contains the second", []lp.Constraint{found.Violated.Constraint}
	if !found.Contained {
		verdict, data.Violated = "The first does not contain the second", &geomio.Identify(outer, violated)[0]
	}
	if err := c.Pair.draw(s, outer, inner, verdict, &geom.Separation{Common: found.Witness}); err != nil {
		return err
	}
	return cli.Report(s, data, func(p *cli.Page) {
		if p.Say("%s", verdict); !found.Contained {
			p.Say("Its point %s violates %s", p.Point(found.Witness), geomio.Labels(outer, violated))
		}
	})
}

type separateCommand struct {
	Pair polytopePair `embed:""`
}

func (c *separateCommand) Run(s *cli.Session) error {
	first, second, err := c.Pair.load(s)
	if err != nil {
		return err
	}
	found, err := first.Separate(s.Context(), second)
	if err != nil {
		return err
	}
	if err := c.Pair.draw(s, first, second, geomio.SeparationTitle(found), found); err != nil {
		return err
	}
	return geomio.ReportSeparation(s, found, first.Constraints.Variables())
}
