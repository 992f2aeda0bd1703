package num

import "slices"

// pageSize trades the waste in a last page against the number of pages.
const pageSize = 1 << 12

// Column is an append-only list of Values. It grows by pages, so growing never
// copies it and its peak memory is its size. The zero Column is empty.
type Column struct {
	pages []page
	boxes []*box
	size  int
}

// A page stores only what varies in it: words is nil while all its entries
// equal the first, and forms is nil while they all have the first's form.
type page struct {
	firstWord uint64
	firstForm form
	words     []uint64
	forms     []form
}

// Len returns the number of Values in c.
func (c *Column) Len() int { return c.size }

// Append adds v to the end of c.
func (c *Column) Append(v Value) {
	if v.form == boxed {
		v.word = uint64(len(c.boxes))
		c.boxes = append(c.boxes, v.box)
	}
	used := c.size % pageSize
	c.size++
	if used == 0 {
		c.pages = append(c.pages, page{firstWord: v.word, firstForm: v.form})
		return
	}
	room := pageSize
	if len(c.pages) == 1 {
		room = 2*used + 8 // most problems are small
	}
	p := &c.pages[len(c.pages)-1]
	p.words = appendVaried(p.words, p.firstWord, v.word, used, room)
	p.forms = appendVaried(p.forms, p.firstForm, v.form, used, room)
}

// appendVaried appends next to a list in which nil stands for used copies of first.
func appendVaried[T comparable](list []T, first, next T, used, room int) []T {
	if list == nil {
		if next == first {
			return nil
		}
		list = make([]T, used, room)
		for i := range list {
			list[i] = first
		}
	}
	return append(list, next)
}

// At returns the i-th Value.
func (c *Column) At(i int) Value {
	p := &c.pages[i/pageSize]
	v := Value{word: p.firstWord, form: p.firstForm}
	if p.words != nil {
		v.word = p.words[i%pageSize]
	}
	if p.forms != nil {
		v.form = p.forms[i%pageSize]
	}
	if v.form == boxed {
		return Value{form: boxed, box: c.boxes[v.word]}
	}
	return v
}

// Snapshot returns a read-only view of c that later appends leave unchanged.
func (c *Column) Snapshot() Column {
	return Column{pages: slices.Clone(c.pages), boxes: c.boxes, size: c.size}
}
