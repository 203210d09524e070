package verify

import (
	"fmt"
	"math/big"

	"github.com/monge/monge/algo"
)

// side is the sources, or the targets.
type side struct {
	name   string
	fees   []*big.Rat
	left   []*big.Rat // of each vertex's amount
	charge *big.Rat   // the sum of fee times amount
}

// newSide wants a finite fee of at least 0 for each vertex. Without amounts, each has 1.
func newSide(name string, count int, amounts []float64, fees []algo.Number) (side, error) {
	s := side{name: name, charge: new(big.Rat)}
	if len(fees) != count {
		return s, fmt.Errorf("there are %d fees for %d %ss", len(fees), count, name)
	}
	for i, given := range fees {
		fee, amount := read(given), typed(1)
		if fee == nil || fee.Sign() < 0 {
			return s, fmt.Errorf("%s %d has the fee %v", name, i+1, given)
		}
		if amounts != nil {
			amount = typed(amounts[i])
		}
		s.fees = append(s.fees, fee)
		s.left = append(s.left, amount)
		if fee.Sign() > 0 {
			s.charge.Add(s.charge, new(big.Rat).Mul(fee, amount))
		}
	}
	return s, nil
}

func (s side) use(vertex int, amount *big.Rat) error {
	if vertex < 0 || vertex >= len(s.left) {
		return fmt.Errorf("there is no %s %d", s.name, vertex+1)
	}
	left := s.left[vertex]
	left.Sub(left, amount)
	if left.Sign() < 0 {
		return fmt.Errorf("%s %d is used too often", s.name, vertex+1)
	}
	return nil
}
