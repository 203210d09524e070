package gen

import "slices"

// random is the SplitMix64 generator of Steele, Lea and Flood. It is spelled out
// here, and everything drawn from it is an integer, because neither math/rand
// nor floating-point functions promise the same results everywhere and forever.
type random struct{ state uint64 }

func (r *random) next() uint64 {
	r.state += 0x9e3779b97f4a7c15
	z := r.state
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// below returns a number from 0 to n − 1.
func (r *random) below(n int) int { return int(r.next() % uint64(n)) }

// bell returns a nearly normal number with mean 0: the sum of twelve uniform ones.
func (r *random) bell(deviation int) int {
	const unit = 1 << 24
	sum := int64(-6 * unit)
	for range 12 {
		sum += int64(r.below(unit))
	}
	return int((sum*int64(deviation) + unit/2) >> 24)
}

func (r *random) permutation(n int) []int {
	order := make([]int, n)
	for i := range order {
		j := r.below(i + 1)
		order[i], order[j] = order[j], i
	}
	return order
}

func draw(n int, value func() int) []float64 {
	values := make([]float64, n)
	for i := range values {
		values[i] = float64(value())
	}
	return values
}

func drawSorted(n int, value func() int) []float64 {
	values := draw(n, value)
	slices.Sort(values)
	return values
}
