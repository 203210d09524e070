// Package heap is a binary heap for the kernels. It is several times quicker than
// container/heap, which would allocate for each entry.
package heap

import "github.com/monge/monge/algo/internal/int128"

// Entry is a key, and two numbers that say what it is the key of. Among equal keys the lower First comes first.
type Entry struct {
	Key           int128.Int
	First, Second int32
}

func (e Entry) precedes(other Entry) bool {
	if e.Key == other.Key {
		return e.First < other.First
	}
	return e.Key.Less(other.Key)
}

// Heap keeps no entry before its parent, which for place i is at (i − 1)/2. The zero value is empty.
type Heap []Entry

// Push takes O(log n).
func (h *Heap) Push(e Entry) {
	*h = append(*h, e)
	h.raise(len(*h)-1, e)
}

// Pop removes the first entry, in O(log n). It moves the gap down to a leaf before it
// places the last entry, which mostly belongs there.
func (h *Heap) Pop() Entry {
	entries := *h
	first, last := entries[0], entries[len(entries)-1]
	gap := 0
	for child := 1; child+1 < len(entries); child = 2*gap + 1 {
		if entries[child+1].precedes(entries[child]) {
			child++
		}
		entries[gap], gap = entries[child], child
	}
	h.raise(gap, last)
	*h = entries[:len(entries)-1]
	return first
}

// raise puts e in a gap, or above it.
func (h Heap) raise(gap int, e Entry) {
	for gap > 0 && e.precedes(h[(gap-1)/2]) {
		h[gap], gap = h[(gap-1)/2], (gap-1)/2
	}
	h[gap] = e
}
