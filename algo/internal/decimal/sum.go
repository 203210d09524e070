package decimal

import "math/big"

// Sum adds up numbers as [Number.Add] does, but in place: a total of over 128
// bits does not cost new big integers for each term. The zero value is 0. A Sum
// must not be copied.
type Sum struct {
	// If the total is large, no other Number shares its coefficient.
	total        Number
	term, scaled *big.Int // scratch
}

// Add adds x to the sum.
func (s *Sum) Add(x Number) {
	total := s.total
	if total.large == nil || total.IsInf() || x.IsInf() || x.exp < total.exp || total.Sign() == 0 {
		s.total = total.Add(x)
		if s.total.large == x.large && x.large != nil && !x.IsInf() {
			s.total.large = newBig().Set(x.large)
		}
		return
	}
	if s.term == nil {
		s.term, s.scaled = newBig(), newBig()
	}
	term := x.large
	if term == nil {
		term = x.coef.FillBig(s.term)
	}
	total.large.Add(total.large, s.scaled.Mul(term, bigPowerOfTen(x.exp-total.exp)))
}

// Take returns the total, and sets the sum to 0.
func (s *Sum) Take() Number {
	total := s.total
	s.total = Number{}
	if total.large == nil || total.IsInf() {
		return total
	}
	return numberOfBig(total.large, total.exp) // terms may have cancelled
}
