package lpfile

import (
	"strings"

	"github.com/seidel/seidel/internal/text"
	"github.com/seidel/seidel/lp"
)

// readPlainRows reads, without making tokens, what nearly all of a large file
// is: lines like "c7: 2.5 x - 3 y <= 4", over variables already met. It stops
// at any other line, so it changes neither what a file means nor its errors.
func (l *lpReader) readPlainRows() error {
	if !l.atLineStart() {
		return nil
	}
	for endsRowBefore(l.Ahead()) {
		name, rest := cutPlainLabel(l.wholeLine)
		lower, upper, ok := l.parsePlainRow(rest)
		if !ok {
			break
		}
		l.Line = l.line
		if err := l.appendRow(strings.Clone(name), l.left.terms, lower, upper); err != nil {
			return err
		}
		l.skipLine()
	}
	return nil
}

// endsRowBefore reports whether a line surely does not go on with the limit that
// ended the one before, as "/ 3" would.
func endsRowBefore(line string) bool {
	line = strings.TrimLeft(line, " ")
	return line != "" && (isPlainNameByte(rune(line[0])) || line[0] == '-' || line[0] == '+')
}

// cutPlainLabel takes a label that starts with a letter and is no keyword.
func cutPlainLabel(line string) (label, rest string) {
	line = text.TrimLeft(line)
	n := 0
	for n < len(line) && isPlainNameByte(rune(line[n])) {
		n++
	}
	if n == 0 || isDigit(line, 0) || !strings.HasPrefix(line[n:], ":") ||
		(!isDigit(line, n-1) && sectionKeywords[strings.ToLower(line[:n])] != noSection) {
		return "", line
	}
	return line[:n], line[n+1:]
}

// parsePlainRow puts the terms in l.left, and returns the limits.
func (l *lpReader) parsePlainRow(rest string) (lower, upper lp.Number, ok bool) {
	l.left.reset()
	for j := -1; len(l.left.terms) < len(l.columns); {
		var number lp.Number
		if number, rest, ok = l.cutSignedNumber(rest); !ok {
			break
		}
		if j, rest, ok = l.cutKnownVariable(rest, j+1); !ok {
			break
		}
		l.left.terms = append(l.left.terms, term{j, number})
		if rest = text.TrimLeft(rest); rest == "" {
			break
		}
		if rest[0] == '+' || rest[0] == '-' {
			continue
		}
		kind, length := classify(rest)
		number, after, ok := l.cutSignedNumber(rest[length:])
		if kind != relationToken || !ok || text.TrimLeft(after) != "" {
			break
		}
		lower, upper = parseRelation(rest[:length]).limits(number)
		return lower, upper, true
	}
	return lower, upper, false
}

func (l *lpReader) cutSignedNumber(s string) (n lp.Number, rest string, ok bool) {
	negative := false
	for ; s != "" && (s[0] == ' ' || s[0] == '+' || s[0] == '-'); s = s[1:] {
		negative = negative != (s[0] == '-')
	}
	if s == "" {
		return n, "", false
	}
	length := numberLength(s)
	if length == 0 {
		return n, "", false
	}
	n, err := l.Number(s[:length])
	if negative {
		n = n.Neg()
	}
	return n, s[length:], err == nil
}

// cutKnownVariable tries the likely column before it looks a name up.
func (l *lpReader) cutKnownVariable(s string, likely int) (column int, rest string, ok bool) {
	name, rest := text.CutWord(s)
	if name == "" || isLPComment(name) {
		return 0, "", false
	}
	if likely < len(l.columns) && name == l.columns[likely].name {
		return likely, rest, true
	}
	column, ok = l.byName[name]
	return column, rest, ok
}
