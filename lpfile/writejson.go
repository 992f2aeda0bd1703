package lpfile

import (
	"encoding/json"
	"strconv"
	"strings"

	"github.com/seidel/seidel/lp"
)

func jsonString(s string) string {
	quoted, _ := json.Marshal(s) // a string always can be
	return string(quoted)
}

// jsonNumber quotes all but small integers, which any JSON reader gets right.
func jsonNumber(n lp.Number) string {
	if n.IsInf() {
		return "null"
	}
	word := n.String()
	if _, err := strconv.ParseInt(word, 10, 53); err == nil {
		return word
	}
	return `"` + word + `"`
}

func jsonList[T any](values []T, spell func(T) string) string {
	return "[" + strings.Join(spellEach(values, spell), ", ") + "]"
}

func writeJSON(out *printer, p *lp.Problem) error {
	out.print("{\n", `  "sense": "`, p.Sense().String(), "\",\n")
	out.print(`  "variables": `, jsonList(p.Variables(), jsonString), ",\n")
	out.print(`  "objective": `, jsonList(p.Objective(), jsonNumber), ",\n")
	if p.Constant().Sign() != 0 {
		out.print(`  "constant": `, jsonNumber(p.Constant()), ",\n")
	}
	out.print(`  "rows": [`)
	for i := range p.NumRows() {
		row := p.Row(i)
		if i > 0 {
			out.print(",")
		}
		if out.print("\n    {"); row.Name != "" {
			out.print(`"name": `, jsonString(row.Name), ", ")
		}
		if out.print(`"a": `, jsonList(row.A, jsonNumber)); !row.Lower.IsInf() {
			out.print(`, "lower": `, jsonNumber(row.Lower))
		}
		if !row.Upper.IsInf() {
			out.print(`, "upper": `, jsonNumber(row.Upper))
		}
		out.print("}")
	}
	lower, upper := make([]lp.Number, p.NumVariables()), make([]lp.Number, p.NumVariables())
	for j := range lower {
		lower[j], upper[j] = p.Bounds(j)
	}
	out.print("\n  ],\n", `  "lower": `, jsonList(lower, jsonNumber), ",\n", `  "upper": `, jsonList(upper, jsonNumber), "\n}\n")
	return nil
}
