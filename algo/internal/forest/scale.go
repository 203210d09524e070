package forest

import (
	"math"

	"github.com/monge/monge/algo/internal/decimal"
	"github.com/monge/monge/algo/internal/int128"
)

// A path has under 2·min(n, m) edges, and a label adds a path to the difference of
// two. So if (min(n, m) + 1) weights fit in these many bits, a label fits in three
// more, with one to spare for the error of testing that in floating point.
const (
	narrowBits = 56
	wideBits   = narrowBits + 64
)

// keptDigits is how many digits rounding must leave to each weight of an answer:
// all that a float64 has.
const keptDigits = 17

// scale turns weights into multiples of 10^exp.
type scale struct {
	Problem
	exp int32

	// The ceiling is 10^digits units, the largest power of ten that 128 bits allow.
	digits int
}

func exactScale(p Problem) scale {
	s := scale{Problem: p, exp: p.Weights.Exp()}
	s.digits = int(math.Log10(s.mostUnits(wideBits)))
	return s
}

func (s *scale) mostUnits(bits int) float64 { return math.Ldexp(1, bits) / float64(min(s.N, s.M)+1) }

// power returns the value of 10^digits units.
func (s *scale) power(digits int) float64 { return math.Pow10(int(s.exp) + digits) }

func (s *scale) sign() float64 {
	if s.Maximize {
		return -1
	}
	return 1
}

func (s *scale) fitsInt64() bool { return s.Weights.MaxAbs() <= s.mostUnits(narrowBits)*s.power(0) }

// isShort reports whether a float64 multiplication gives every weight's units exactly.
func (s *scale) isShort() bool { return s.exp >= -22 && s.Weights.MaxAbs() < s.power(14) }

func (s *scale) cutsWeights() bool { return s.Weights.MaxAbs() > s.power(s.digits) }

// holdsNegatives reports whether only positive weights are too large. A negative one
// cannot be cut down, since the answer wants it.
func (s *scale) holdsNegatives() bool {
	if !s.cutsWeights() {
		return true
	}
	sign, floor := s.sign(), -s.power(s.digits)
	for source := range s.N {
		for _, x := range s.Weights.Row(source) {
			if sign*x < floor && !math.IsInf(x, 0) {
				return false
			}
		}
	}
	return true
}

// allows reports whether a price is well below the weights that were cut down. No pair
// above the price is matched or calls for a fee, so its weight is then of no account.
func (s *scale) allows(price int128.Int) bool {
	return !s.cutsWeights() || price.Less(int128.Pow10(s.digits-1))
}

// coarsened returns the finest scale that cuts no weight down.
func (s *scale) coarsened() scale {
	coarse := *s
	for coarse.cutsWeights() {
		coarse.exp++
	}
	return coarse
}

// keepsDigits reports whether the unit is below the precision of every weight in a
// matching. A weight of 0 has no digits to lose, but matchings of nothing else could
// hide lighter ones that were rounded to 0.
func (s *scale) keepsDigits(pairs []Pair) bool {
	zeros := 0
	for _, pair := range pairs {
		size := math.Abs(s.Weights.Row(pair.Source)[pair.place])
		if size == 0 {
			zeros++
		} else if size < s.power(keptDigits) {
			return false
		}
	}
	return len(pairs) == 0 || zeros < len(pairs)
}

// units returns a finite weight that is within the ceiling.
func (s *scale) units(source, target int) int128.Int {
	units := decimal.ToInt128(s.Weights.At(source, target), s.exp)
	if s.Maximize {
		return units.Neg()
	}
	return units
}
