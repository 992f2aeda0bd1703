// Package wkt reads and writes well-known text, the notation for geometries in
// databases and GIS programs.
package wkt

import (
	"cmp"
	"slices"
	"strings"

	"github.com/seidel/seidel/lpfile/internal/pattern"

	"github.com/seidel/seidel/internal/fileio/text"
	"github.com/seidel/seidel/lp"
	"github.com/seidel/seidel/lpfile/internal/input"
	"github.com/seidel/seidel/lpfile/internal/table"
)

var (
	heading = pattern.New(`\A\s*[\pL_]+[ \t]*\n`)
	// afterFirst finds a cell that follows a geometry in its line.
	afterFirst = pattern.New(`\A[^\n]*\)[ \t]*[,;|\t][^\n()]*[^\s(),;][^\n()]*(\n|\z)`)
	tag        = pattern.New(`^(.*?)(ZM|Z|M)?$`)
)

// Matches reports whether a file starts with a geometry, or with a heading and
// then one, and is not a table with further columns.
func Matches(preview string) bool {
	if !table.IsGeometry(text.TrimLeft(preview)) {
		preview = preview[len(heading().FindString(preview)):]
	}
	preview = text.TrimLeft(preview)
	return table.IsGeometry(preview) && !afterFirst.MatchString(preview)
}

// A kind says how a geometry's brackets nest, and what the innermost hold.
type kind struct {
	depth       int
	ring, curve bool
}

var kinds = map[string]kind{
	"POINT": {depth: 1}, "MULTIPOINT": {depth: 2}, "LINESTRING": {1, false, true}, "MULTILINESTRING": {2, false, true},
	"LINEARRING": {1, true, false}, "POLYGON": {2, true, false}, "TRIANGLE": {2, true, false},
	"MULTIPOLYGON": {3, true, false}, "POLYHEDRALSURFACE": {3, true, false}, "TIN": {3, true, false}, "GEOMETRYCOLLECTION": {},
}

var curvedKinds = []string{"CIRCULARSTRING", "COMPOUNDCURVE", "CURVEPOLYGON", "CURVE", "MULTICURVE", "SURFACE", "MULTISURFACE"}

// A Parser adds the points of geometries to a shape.
type Parser struct {
	*input.Reader
	rest   string
	inCell bool
	x      []lp.Number
	ring   input.Ring
}

// NewParser returns a parser that adds to r's shape.
func NewParser(r *input.Reader) *Parser { return &Parser{Reader: r} }

// Read reads any number of geometries.
func Read(r *input.Reader) error {
	r.BreakAtCommas = true
	p := NewParser(r)
	if preview := r.Preview(); !table.IsGeometry(text.TrimLeft(preview)) && heading.MatchString(preview) {
		p.take()
	}
	for p.peek() != "" {
		if next := p.peek(); next == ";" || next == "," || next == `"` {
			p.take()
		} else if err := p.readGeometry(0, ""); err != nil {
			return err
		}
	}
	return r.EndMap()
}

// ReadCell reads the one geometry, or none, in a table's cell.
func (p *Parser) ReadCell(cell string) error {
	if p.rest, p.inCell = cell, true; cell == "" {
		return nil
	}
	if err := p.readGeometry(0, ""); err != nil || p.peek() == "" {
		return err
	}
	return p.expected("the end of the cell")
}

// peek returns the next word or mark, or "" at the end.
func (p *Parser) peek() string {
	for p.rest = text.TrimLeft(p.rest); p.rest == ""; p.rest = text.TrimLeft(p.rest) {
		if p.inCell {
			return ""
		}
		var ok bool
		if p.rest, ok = p.Next(); !ok {
			return ""
		}
	}
	for i, r := range p.rest {
		if r == '(' || r == ')' || r == ',' || r == ';' || r == '"' || r == ' ' || ((r < ' ' || r > '~') && text.IsSpace(r)) {
			return p.rest[:max(i, 1)]
		}
	}
	return p.rest
}

func (p *Parser) take() string {
	next := p.peek()
	p.rest = p.rest[len(next):]
	return next
}

func (p *Parser) accept(word string) bool { return strings.EqualFold(p.peek(), word) && p.take() != "" }

func (p *Parser) expected(what string) error {
	if p.peek() == "" {
		return p.Errorf("the geometry is cut short: expected %s", what)
	}
	return p.Errorf("expected %s, found %s", what, text.Quote(p.peek()))
}

// readGeometry takes the tag Z, M or ZM of the collection that it is in, if any.
func (p *Parser) readGeometry(nesting int, extra string) error {
	const deepest = 64
	if strings.HasPrefix(strings.ToUpper(p.peek()), "SRID=") {
		p.take()
		p.accept(";")
	}
	m := tag().FindStringSubmatch(strings.ToUpper(p.peek()))
	k, known := kinds[m[1]]
	switch {
	case slices.Contains(curvedKinds, m[1]):
		return p.Errorf("%s may have arcs, which bulge beyond their points: convert it to straight lines", m[1])
	case !known:
		return p.expected("a geometry, such as POINT or POLYGON")
	case nesting > deepest:
		return p.Errorf("the nesting is over the limit of %d levels", deepest)
	}
	p.take()
	extra = cmp.Or(m[2], extra)
	for _, given := range [...]string{"Z", "M", "ZM"} {
		if p.accept(given) {
			extra = given
		}
	}
	if k.depth == 0 {
		return p.readList(func() error { return p.readGeometry(nesting+1, extra) })
	}
	return p.readLevel(k, k.depth, extra)
}

// readList reads EMPTY, or items between brackets.
func (p *Parser) readList(item func() error) error {
	if p.accept("EMPTY") {
		return nil
	}
	if !p.accept("(") {
		return p.expected(`"(" or EMPTY`)
	}
	for more := true; more; more = p.accept(",") {
		if err := item(); err != nil {
			return err
		}
	}
	if !p.accept(")") {
		return p.expected(`"," or ")"`)
	}
	return nil
}

func (p *Parser) readLevel(k kind, depth int, extra string) error {
	if depth > 1 {
		return p.readList(func() error {
			if bare := !k.ring && !k.curve && p.peek() != "(" && !strings.EqualFold(p.peek(), "EMPTY"); bare { // MULTIPOINT (1 2, 3 4)
				return p.readPosition(k, extra)
			}
			return p.readLevel(k, depth-1, extra)
		})
	}
	positions := 0
	err := p.readList(func() error {
		if positions++; positions > 1 && !k.ring && !k.curve {
			return p.Errorf("expected one position in a point, with spaces between its coordinates")
		}
		return p.readPosition(k, extra)
	})
	switch {
	case err == nil && k.ring:
		return p.ring.End(p.Reader)
	case err == nil && k.curve && positions > 0:
		p.Shape.Curves++
	}
	return err
}

// readPosition drops a measure, which is no coordinate. With no tag, a third
// number is z and a fourth is a measure.
func (p *Parser) readPosition(k kind, extra string) error {
	const most = 4
	p.x = p.x[:0]
	for next := p.peek(); next != "" && next != "," && next != ")" && len(p.x) <= most; next = p.peek() {
		n, err := p.Finite(p.take())
		if p.x = append(p.x, n); err != nil {
			return err
		}
	}
	switch n := len(p.x); {
	case p.peek() == "":
		return p.expected(`")"`)
	case n < 2 || n > most || (extra != "" && n != 2+len(extra)):
		return p.Errorf("expected a position of %d numbers, found %d", 2+len(extra), n)
	case n == most || extra == "M":
		p.x = p.x[:n-1]
	}
	if k.ring {
		return p.ring.Add(p.Reader, p.x)
	}
	return p.AddPoint(p.x)
}
