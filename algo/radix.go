package algo

import (
	"cmp"
	"math"
	"slices"
)

const (
	radixBits = 11
	radix     = 1 << radixBits

	// fewKeys is the count below which comparing costs less than clearing the counters.
	fewKeys = 256
)

// stableOrder returns 0…n−1 in the stable order of their keys, in O(n). It is a
// radix sort, from the lowest digit up, with no pass for a digit that all keys share.
// It overwrites the keys.
func stableOrder(keys []uint64) []int {
	order := identity(len(keys))
	if len(keys) < fewKeys {
		slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(keys[a], keys[b]) })
		return order
	}
	var varying uint64
	for _, key := range keys {
		varying |= key ^ keys[0]
	}
	nextKeys, nextOrder := make([]uint64, len(keys)), make([]int, len(keys))
	for shift := uint(0); shift < 64; shift += radixBits {
		if varying>>shift%radix == 0 {
			continue
		}
		var place [radix]int // for the next key with each digit
		for _, key := range keys {
			place[key>>shift%radix]++
		}
		start := 0
		for digit, count := range &place {
			place[digit], start = start, start+count
		}
		for i, key := range keys {
			at := &place[key>>shift%radix]
			nextKeys[*at], nextOrder[*at] = key, order[i]
			*at++
		}
		keys, nextKeys, order, nextOrder = nextKeys, keys, nextOrder, order
	}
	return order
}

// floatKey returns a key that compares as x does, so −0 and 0 share one. x must not be NaN.
func floatKey(x float64) uint64 {
	const zero = 1 << 63
	magnitude := math.Float64bits(math.Abs(x))
	if x < 0 {
		return zero - magnitude
	}
	return zero + magnitude
}
