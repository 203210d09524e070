// Package ntt correlates lists of whole numbers exactly, by number-theoretic transforms.
// It works modulo two primes, and joins the results by the Chinese remainder theorem.
package ntt

import (
	"math/bits"
	"slices"

	"github.com/monge/monge/algo/internal/int128"
)

// field is the integers modulo a prime below 2⁶². A factor is kept in Montgomery's form, times 2⁶⁴,
// so that a product needs no division.
type field struct {
	prime, generator uint64
	inverse          uint64 // of the prime, modulo 2⁶⁴

	// Level by level, the roots of unity and their inverses, as factors. Those of order 2h start at h.
	roots, inverseRoots []uint64
}

func newField(prime, generator uint64) field {
	f := field{prime: prime, generator: generator, inverse: prime, roots: []uint64{0}, inverseRoots: []uint64{0}}
	for range 5 { // each step of Newton's method doubles the bits that are right
		f.inverse *= 2 - prime*f.inverse
	}
	return f
}

// factor returns x in Montgomery's form.
func (f *field) factor(x uint64) uint64 { return bits.Rem64(x, 0, f.prime) }

// times multiplies by a factor.
func times(x, factor, prime, inverse uint64) uint64 {
	high, low := bits.Mul64(x, factor)
	carried, _ := bits.Mul64(low*inverse, prime)
	return minus(high, carried, prime)
}

func minus(x, y, prime uint64) uint64 {
	difference := x - y
	return difference + prime&uint64(int64(difference)>>63)
}

// power returns xⁿ as a factor.
func (f *field) power(x, n uint64) uint64 {
	result, square := f.factor(1), f.factor(x)
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			result = times(result, square, f.prime, f.inverse)
		}
		square = times(square, square, f.prime, f.inverse)
	}
	return result
}

func (f *field) prepare(size int) {
	extend := func(roots []uint64, exponent uint64) []uint64 {
		root, step := f.factor(1), f.power(f.generator, exponent)
		for range len(roots) {
			roots, root = append(roots, root), times(root, step, f.prime, f.inverse)
		}
		return roots
	}
	for len(f.roots) < size {
		turn := (f.prime - 1) / uint64(2*len(f.roots))
		f.roots, f.inverseRoots = extend(f.roots, turn), extend(f.inverseRoots, f.prime-1-turn)
	}
}

// forward transforms in place, and leaves the order of the result bit-reversed.
func (f *field) forward(values []uint64) {
	prime, inverse := f.prime, f.inverse
	for half := len(values) / 2; half > 0; half /= 2 {
		roots := f.roots[half : 2*half]
		for rest := values; len(rest) > 0; rest = rest[2*half:] {
			left, right := rest[:len(roots)], rest[half:][:len(roots)]
			for i, root := range roots {
				x, y := left[i], right[i]
				left[i], right[i] = minus(x+y, prime, prime), times(x+prime-y, root, prime, inverse)
			}
		}
	}
}

// backward undoes forward, but for a factor of the length.
func (f *field) backward(values []uint64) {
	prime, inverse := f.prime, f.inverse
	for half := 1; half < len(values); half *= 2 {
		roots := f.inverseRoots[half : 2*half]
		for rest := values; len(rest) > 0; rest = rest[2*half:] {
			left, right := rest[:len(roots)], rest[half:][:len(roots)]
			for i, root := range roots {
				x, y := left[i], times(right[i], root, prime, inverse)
				left[i], right[i] = minus(x+y, prime, prime), minus(x, y, prime)
			}
		}
	}
}

// correlate returns [Correlator.Correlate]'s sums modulo the prime.
func (f *field) correlate(short, long []uint64) []uint64 {
	size := 2 * len(short)
	f.prepare(size)
	a, b := make([]uint64, size), make([]uint64, size)
	copy(a, short)
	slices.Reverse(a[:len(short)])
	copy(b, long)
	f.forward(a)
	f.forward(b)
	scale := f.factor(f.power(uint64(size), f.prime-2)) // a factor twice over, since b is none
	for i := range a {
		a[i] = times(times(a[i], b[i], f.prime, f.inverse), scale, f.prime, f.inverse)
	}
	f.backward(a)
	return a[len(short)-1:]
}

// A Correlator keeps its roots of unity from one call to the next.
type Correlator struct{ first, second field }

// New returns one for numbers below 2⁶¹.
func New() *Correlator { return &Correlator{newField(69<<55+1, 5), newField(29<<57+1, 3)} }

// Correlate returns Σ short[i]·long[i + shift] for each shift from 0 to n, in O(n log n). Here n is
// the length of short, a power of two. long has up to 2n numbers, and 0 after those.
// No sum may exceed bound, which must be below 2¹²².
func (c *Correlator) Correlate(short, long []uint64, bound int128.Int) []int128.Int {
	p, q := &c.first, &c.second
	sums := make([]int128.Int, len(short)+1)
	for shift, low := range p.correlate(short, long) {
		sums[shift].Lo = low
	}
	if bound.Less(int128.Int{Lo: p.prime}) {
		return sums
	}
	perPrime := q.power(p.prime, q.prime-2)
	for shift, other := range q.correlate(short, long) {
		primes := times(minus(other, sums[shift].Lo, q.prime), perPrime, q.prime, q.inverse)
		sums[shift] = sums[shift].Add(int128.Product(primes, p.prime))
	}
	return sums
}
