package geomio

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/seidel/seidel/cmd/seidel/internal/cli"
	"github.com/seidel/seidel/geom"
	"github.com/seidel/seidel/internal/arith/vec"
)

// Set returns the polyhedron as an operand, in the description that it has.
func (d Description) Set(s *cli.Session) (geom.Set, error) {
	if d.Halfspaces != nil {
		return geom.Polyhedron{Constraints: d.Halfspaces, Limits: s.Limits()}.Set(), nil
	}
	points, err := d.Points(s)
	set := points.SetWith(d.Rays, d.Lines)
	if cli.AreNames(d.Names) {
		set = set.Named(d.Names...)
	}
	return set, err
}

// ReadSet reads an operand.
func ReadSet(s *cli.Session, path string) (geom.Set, error) {
	d, err := Read(s, path)
	if err != nil {
		return geom.Set{}, err
	}
	return d.Set(s)
}

// ReadSets reads operands that need not share a space.
func ReadSets(s *cli.Session, paths ...string) (sets []geom.Set, err error) {
	if k := slices.Index(paths, "-"); k >= 0 && slices.Contains(paths[k+1:], "-") {
		return nil, errors.New("only one file can be standard input")
	}
	sets = make([]geom.Set, len(paths))
	for k := 0; k < len(paths) && err == nil; k++ {
		sets[k], err = ReadSet(s, paths[k])
	}
	return sets, err
}

// ReadAligned reads operands in one space. An LP file numbers its variables as
// they appear, so one with the first's names in another order is matched by name.
func ReadAligned(s *cli.Session, paths ...string) ([]geom.Set, error) {
	sets, err := ReadSets(s, paths...)
	if err != nil {
		return nil, err
	}
	return align(s, paths, sets)
}

func align(s *cli.Session, paths []string, sets []geom.Set) ([]geom.Set, error) {
	names := sets[0].Variables()
	for k, set := range sets {
		own := set.Variables()
		if len(own) != len(names) {
			return nil, fmt.Errorf("the dimensions differ: %s has %d variables, and %s has %d", paths[0], len(names), paths[k], len(own))
		}
		places, isMoved := FindNames(names, own)
		if how := "position"; isMoved {
			if !slices.Contains(places, -1) {
				sets[k], how = set.Project(places...), "name"
			}
			s.Warn(fmt.Sprintf(matchingNote, paths[0], strings.Join(names, ", "), paths[k], strings.Join(own, ", "), how))
		}
	}
	return sets, nil
}

const matchingNote = "%s has the variables %s, and %s has %s; they are matched by %s"

// NoteOrder is for a command that matches two files' variables by position. It says so if
// their names suggest otherwise.
func NoteOrder(s *cli.Session, first string, names []string, second string, own []string) {
	if _, isMoved := FindNames(names, own); isMoved {
		s.Warn(fmt.Sprintf(matchingNote, first, strings.Join(names, ", "), second, strings.Join(own, ", "), "position"))
	}
}

// FindNames returns where each name is among an operand's own, or −1, and whether any is
// in another place.
func FindNames(names, own []string) (places []int, isMoved bool) {
	places = vec.Map(names, func(name string) int { return slices.Index(own, name) })
	for j, place := range places {
		isMoved = isMoved || (place >= 0 && place != j)
	}
	return places, isMoved
}
