package text

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/seidel/seidel/internal/storage/num"
	"github.com/seidel/seidel/lp"
)

// Number reads a number or an infinity. Its error has no place.
func (s *Source) Number(word string) (lp.Number, error) {
	if v, err := num.Parse(word, s.Limits.NumberLength, s.Limits.Exponent); err == nil && !s.NearestFloat {
		return lp.Number(v), nil // the usual case, with no more calls than it needs
	}
	n, err := lp.ParseNumber(word, s.Limits)
	if err != nil {
		if plain := Respell(word); plain != word && errors.Is(err, num.ErrSyntax) {
			if n, again := s.Number(plain); !errors.Is(again, num.ErrSyntax) {
				return n, again
			}
		}
		return n, err
	}
	if !s.NearestFloat || n.IsInf() || strings.Contains(word, "/") {
		return n, nil
	}
	f := n.Float64()
	if math.IsInf(f, 0) {
		return n, fmt.Errorf("%s is beyond the range of float64", Quote(word))
	}
	return lp.Float(f), nil
}

// CutNumber is a shortcut for the plain decimal that most often starts a text.
// The caller must check that a word ends there, and otherwise use Number.
func (s *Source) CutNumber(text string) (n lp.Number, rest string, ok bool) {
	if s.NearestFloat {
		return n, "", false
	}
	v, rest, ok := num.Cut(text, s.Limits.NumberLength, s.Limits.Exponent)
	return lp.Number(v), rest, ok
}

// Respell puts in ASCII a number that Fortran, a word processor or another
// script has spelt its own way.
func Respell(word string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case IsMinus(r):
			return '-'
		case r == 'd' || r == 'D':
			return 'e'
		case r == '⁄':
			return '/'
		case '＋' <= r && r <= '９':
			return r - '０' + '0'
		}
		return r
	}, strings.Replace(word, "∞", "inf", 1))
}

// IsMinus reports whether r is a hyphen, a dash or a minus sign.
func IsMinus(r rune) bool {
	return r == '-' || r == '−' || r == '–' || r == '‐' || r == '‑' || r == '－'
}

// IsSpace is unicode.IsSpace with the invisible characters that pasting brings.
func IsSpace(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' }

// Trim removes the spaces around a word.
func Trim(word string) string {
	for word != "" && word[len(word)-1] == ' ' {
		word = word[:len(word)-1]
	}
	if word = TrimLeft(word); word == "" || isVisibleASCII(word[len(word)-1]) {
		return word
	}
	return strings.TrimRightFunc(word, IsSpace)
}

// TrimLeft removes the spaces before a word.
func TrimLeft(line string) string {
	for line != "" && line[0] == ' ' {
		line = line[1:]
	}
	if line == "" || isVisibleASCII(line[0]) {
		return line
	}
	return strings.TrimLeftFunc(line, IsSpace)
}

func isVisibleASCII(b byte) bool { return ' ' < b && b < utf8.RuneSelf }

// CutWord returns the first word of a line, or "", and what follows it.
func CutWord(line string) (word, rest string) {
	start := 0
	for start < len(line) && (line[start] == ' ' || line[start] == '\t') {
		start++
	}
	end := start
	for end < len(line) && isVisibleASCII(line[end]) {
		end++
	}
	if end == len(line) || line[end] == ' ' || line[end] == '\t' {
		return line[start:end], line[end:]
	}
	line = strings.TrimLeftFunc(line, IsSpace)
	if end = strings.IndexFunc(line, IsSpace); end < 0 {
		return line, ""
	}
	return line[:end], line[end:]
}

// AppendWords appends the words of a line, up to most of them.
func AppendWords(words []string, line string, most int) []string {
	for word, rest := CutWord(line); word != "" && len(words) < most; word, rest = CutWord(rest) {
		words = append(words, word)
	}
	return words
}
