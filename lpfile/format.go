package lpfile

import (
	"path/filepath"
	"regexp"
	"strings"
)

// A Format is a kind of file. The zero Format means: tell from the name and the
// content.
type Format string

// The formats.
const (
	JSON  Format = "json"  // Seidel's own
	LP    Format = "lp"    // CPLEX LP
	MPS   Format = "mps"   // fixed or free
	INE   Format = "ine"   // cdd and lrs, .ine and .ext
	CSV   Format = "csv"   // a table with any delimiter
	Qhull Format = "qhull" // Qhull's half-space or point input; not written
)

// FormatOf returns the format that a file's name implies, or "".
func FormatOf(name string) Format {
	switch filepath.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz")) {
	case ".json":
		return JSON
	case ".lp":
		return LP
	case ".mps", ".fmps":
		return MPS
	case ".ine", ".ext":
		return INE
	case ".csv", ".tsv", ".tab":
		return CSV
	}
	return ""
}

// signatures are tried in order on the start of a file.
var signatures = []struct {
	format  Format
	pattern *regexp.Regexp
}{
	{JSON, regexp.MustCompile(`\A\s*\{`)},
	{MPS, regexp.MustCompile(`(?im)^\s*ROWS\s*\n(\s*\*.*\n)*\s*[NLGE]\s`)},
	{INE, regexp.MustCompile(`(?im)^\s*([HV]-representation\b|begin(\s*$|\s+[*#]|\s+\d+\s+\d+\s+(integer|rational|real)))`)},
	{LP, regexp.MustCompile(`(?i)\A(\s|/\*.*\*/|(#|//).*\n)*(\\|(max|min)(imi[sz]e|imum)?\s*(:|\n|\s[^\n,;]*\pL))`)},
	{Qhull, regexp.MustCompile(`\A\s*\d+([ \t]+(1[ \t]*\n[^\n]+\n\s*\d+|[^\d\s.+-][^\n]*))?[ \t]*\n\s*\d+[ \t]*\n\s*\S+[ \t]+\S`)},
}

func detectFormat(name, preview string) Format {
	if format := FormatOf(name); format != "" {
		return format
	}
	for _, s := range signatures {
		if s.pattern.MatchString(preview) {
			return s.format
		}
	}
	return CSV
}
