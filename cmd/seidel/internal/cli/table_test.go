package cli

import (
	"strings"
	"testing"
)

func TestALongTableWidensForALateCell(t *testing.T) {
	const rows, wide = 1 << 15, 30000
	var p Page
	made := 0
	p.LongTable([]string{"a", "b"}, func(add func(...string) error) (err error) {
		for k := 0; k < rows && err == nil; k++ {
			cell := "x"
			if made++; k == wide {
				cell = "wider"
			}
			err = add(cell, "y")
		}
		return err
	})
	lines := strings.Split(p.String(), "\n")[1:]
	if p.err != nil || len(lines) != rows+1 || made >= 2*rows {
		t.Fatalf("%d lines from %d rows made: %v", len(lines), made, p.err)
	}
	if got := strings.Join(lines[wide-1:wide+2], "|"); got != "x  y|wider  y|x      y" {
		t.Errorf("got %q", got)
	}
}
