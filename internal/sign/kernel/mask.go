package kernel

import (
	"iter"
	"math/bits"
)

// A Mask has one bit for each of a run of rows.
type Mask []uint64

// MaskWords returns the length of a Mask for n rows.
func MaskWords(n int) int { return (n + 63) >> 6 }

// Has reports whether bit i is set.
func (m Mask) Has(i int) bool { return m[i>>6]>>(i&63)&1 == 1 }

// Set sets bit i.
func (m Mask) Set(i int) { m[i>>6] |= 1 << (i & 63) }

// Clear clears bit i.
func (m Mask) Clear(i int) { m[i>>6] &^= 1 << (i & 63) }

// Remove clears the bits that are set in other, which may be longer.
func (m Mask) Remove(other Mask) {
	for i, word := range other[:len(m)] {
		m[i] &^= word
	}
}

// Count returns the number of set bits.
func (m Mask) Count() (n int) {
	for _, word := range m {
		n += bits.OnesCount64(word)
	}
	return n
}

// All yields the indexes of the set bits, in order.
func (m Mask) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range m {
			for ; word != 0; word &= word - 1 {
				if !yield(i<<6 + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

// AppendIndexes appends first plus the index of each set bit, in order. It is faster
// than All where most words have a bit or none, as it does not branch on which.
func (m Mask) AppendIndexes(list []int32, first int) []int32 {
	const always = 2 // written for every word, and overwritten if it has fewer
	end := len(list)
	list = Resize(list, end+m.Count()+always)
	for i, word := range m {
		base, count, next := int32(first+i<<6), bits.OnesCount64(word), list[end:]
		next[1] = base + int32(bits.TrailingZeros64(word&(word-1)))
		next[0] = base + int32(bits.TrailingZeros64(word))
		if end += count; count > always {
			for k := range next[:count] {
				next[k], word = base+int32(bits.TrailingZeros64(word)), word&(word-1)
			}
		}
	}
	return list[:end]
}
