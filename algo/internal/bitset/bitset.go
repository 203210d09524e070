// Package bitset keeps one bit for each cell of a dynamic programme, which is
// enough to trace its answer back.
package bitset

// Set is a set of small non-negative integers.
type Set []uint64

// New returns an empty set with room for 0…size−1.
func New(size int64) Set { return make(Set, size/64+1) }

// Add puts i in the set.
func (s Set) Add(i int) { s[i>>6] |= 1 << (i & 63) }

// Has reports whether i is in the set.
func (s Set) Has(i int) bool { return s[i>>6]&(1<<(i&63)) != 0 }
