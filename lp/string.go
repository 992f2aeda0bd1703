package lp

import (
	"fmt"
	"strings"
)

// String shows the problem for debugging, with its first 50 constraints, as in
// "max [2 3]·x + 0; [4 8]·x ≤ 12; 0 ≤ x1". Package lpfile writes whole files.
func (p *Problem) String() string {
	const most = 50
	if p == nil {
		return "<nil>"
	}
	parts := []string{fmt.Sprintf("%v %v·x + %v", p.Sense(), p.Objective(), p.Constant())}
	for c, row := range p.Constraints() {
		if len(parts) > most {
			return strings.Join(append(parts, "…"), "; ")
		}
		part := fmt.Sprintf("%v·x", row.A)
		if c.Bound {
			part = fmt.Sprintf("x%d", c.Index+1)
		}
		if !row.Lower.IsInf() {
			part = fmt.Sprintf("%v ≤ %s", row.Lower, part)
		}
		if !row.Upper.IsInf() {
			part = fmt.Sprintf("%s ≤ %v", part, row.Upper)
		}
		if !c.Bound || !row.Lower.IsInf() || !row.Upper.IsInf() {
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, "; ")
}

// GoString is String, so that a property tester's log is readable.
func (p *Problem) GoString() string { return p.String() }
