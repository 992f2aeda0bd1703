package lpfile

import (
	"regexp"
	"slices"
	"strings"

	"github.com/seidel/seidel/lp"
)

var (
	plainLPName = regexp.MustCompile(`^[A-Za-z_][\w.#]*(\([\w.,]*\))?$`)
	notInLPName = regexp.MustCompile(`\W+`)
	// Some readers take these for keywords or numbers wherever they stand.
	reservedLPNames = []string{"free", "inf", "infinity", "nan", "subject", "such", "lazy", "multi", "to", "that", "constraints"}
)

// lpName keeps to the ASCII that every reader of the format accepts.
func lpName(name string) string {
	if !plainLPName.MatchString(name) {
		if name = strings.Trim(notInLPName.ReplaceAllString(name, "_"), "_"); name == "" {
			return ""
		}
	}
	if lower := strings.ToLower(name); isDigit(name, 0) || isSense(name) || sectionKeywords[lower] != noSection || slices.Contains(reservedLPNames, lower) {
		return "_" + name
	}
	return name
}

func writeLP(out *printer, p *lp.Problem) error {
	m, err := newDecimalModel(p, lpName, false)
	if err != nil {
		return err
	}
	m.printRenamed(out, `\`)
	out.print([...]string{lp.Maximize: "Maximize", lp.Minimize: "Minimize"}[m.sense], "\n")
	m.printSum(out, m.objective, m.costs, true) // zeros too, which fixes the variables' order
	out.print("\nSubject To\n")
	for _, row := range m.rows {
		m.printSum(out, row.Name, row.A, false)
		s := sides(row)[0]
		out.print(" ", s.relation.symbol(), " ", mustDecimal(s.limit), "\n")
	}
	if len(m.rows) == 0 { // GLPK needs a row
		out.print(" 0 ", m.variables[0], " >= 0\n")
	}
	out.print("Bounds\n")
	for j, name := range m.variables {
		switch lower, upper := m.lower[j], m.upper[j]; {
		case lower.IsInf() && upper.IsInf():
			out.print(" ", name, " free\n")
		case lower.Equal(upper):
			out.print(" ", name, " = ", mustDecimal(lower), "\n")
		case !upper.IsInf():
			out.print(" ", mustDecimal(lower), " <= ", name, " <= ", mustDecimal(upper), "\n")
		case lower.Sign() != 0:
			out.print(" ", name, " >= ", mustDecimal(lower), "\n")
		}
	}
	out.print("End\n")
	return nil
}

func (m *decimalModel) printSum(out *printer, label string, a []lp.Number, withZeros bool) {
	const lineWidth = 78
	out.print(" ", label, ":")
	width, terms := len(label), 0
	for j, n := range a {
		if n.Sign() == 0 && !withZeros && (terms > 0 || j < len(a)-1) {
			continue
		}
		size, negative := strings.CutPrefix(mustDecimal(n)+" ", "-")
		if size == "1 " {
			size = ""
		}
		sign := " + "
		if negative {
			sign = " - "
		} else if terms == 0 {
			sign = " "
		}
		term := sign + size + m.variables[j]
		if width += len(term); width > lineWidth && terms > 0 {
			out.print("\n  ")
			width = len(term)
		}
		out.print(term)
		terms++
	}
}
