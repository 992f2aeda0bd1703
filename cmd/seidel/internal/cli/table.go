package cli

import (
	"bytes"
	"cmp"
	"errors"

	"github.com/rivo/uniseg"

	"github.com/seidel/seidel/internal/fileio/text"
)

// Table adds aligned columns under a header, unless there are no rows.
func (p *Page) Table(header []string, rows [][]string) {
	p.table(header, len(rows), func(add func(cells ...string) error) (err error) {
		for k := 0; k < len(rows) && err == nil; k++ {
			err = add(rows[k]...)
		}
		return err
	})
}

// LongTable is Table for rows too many to hold. It has the first of them made twice, once
// for the widths of the columns. A later cell that is wider widens its column from there
// on. [Report] returns any error.
func (p *Page) LongTable(header []string, eachRow func(add func(cells ...string) error) error) {
	const measuredLines = 1 << 14
	p.table(header, measuredLines, eachRow)
}

var errMeasured = errors.New("enough lines are measured")

func (p *Page) table(header []string, measuredLines int, eachRow func(add func(cells ...string) error) error) {
	var widths []int
	lines := 0
	measure := func(cells ...string) error {
		for k, cell := range cells {
			if k == len(widths) {
				widths = append(widths, 0)
			}
			_, width := fitCell(cell)
			widths[k] = max(widths[k], width)
		}
		if lines++; lines >= measuredLines {
			return errMeasured
		}
		return nil
	}
	if err := eachRow(measure); !errors.Is(err, errMeasured) {
		p.err = cmp.Or(p.err, err)
	}
	if lines == 0 || p.err != nil {
		return
	}
	_ = measure(header...) // nothing is left to measure
	p.space()
	var line []byte
	write := func(cells ...string) error {
		line = appendLine(line[:0], cells, widths)
		if p.out == nil {
			p.Write(line)
		} else if p.flush() == nil {
			_, p.err = p.out.Write(line)
			p.flushed = true
		}
		return p.err
	}
	if write(header...) == nil {
		p.err = eachRow(write)
	}
}

func appendLine(line []byte, cells []string, widths []int) []byte {
	const gap = 2
	for k, cell := range cells {
		safe, width := fitCell(cell)
		if widths[k] = max(widths[k], width); widths[k] == 0 {
			continue
		}
		for line = append(line, safe...); width < widths[k]+gap; width++ {
			line = append(line, ' ')
		}
	}
	return append(bytes.TrimRight(line, " "), '\n')
}

// fitCell makes a cell safe for a terminal, and gives its width there.
func fitCell(cell string) (safe string, width int) {
	for _, r := range cell {
		// Numbers and relations have only these, which take a column each.
		if (r < ' ' || r > '~') && r != '…' && r != '∞' && r != '≤' && r != '≥' {
			safe = text.Printable(cell)
			return safe, uniseg.StringWidth(safe)
		}
		width++
	}
	return cell, width
}
