package forest

import (
	"math"

	"github.com/monge/monge/algo/internal/int128"
)

// narrow is the arithmetic of int64.
type narrow struct{}

const narrowForbidden = 1 << (narrowBits + 5)

func (narrow) add(x, y int64) int64      { return x + y }
func (narrow) sub(x, y int64) int64      { return x - y }
func (narrow) less(x, y int64) bool      { return x < y }
func (narrow) widen(x int64) int128.Int  { return int128.From64(x) }
func (narrow) forbidden() int64          { return narrowForbidden }
func (narrow) isOutOfReach(x int64) bool { return x >= narrowForbidden/2 }

func (narrow) convert(line []int64, s *scale, source int) {
	isShort, factor := s.isShort(), s.sign()*math.Pow10(int(-s.exp))
	for target, x := range s.Weights.Row(source) {
		switch {
		case math.IsInf(x, 0):
			line[target] = narrowForbidden
		case isShort:
			line[target] = int64(math.RoundToEven(x * factor))
		default:
			line[target] = int64(s.units(source, target).Lo)
		}
	}
}

func (narrow) relax(labels []label[int64], weights []int64, from member[int64]) int {
	best, lowest := 0, int64(math.MaxInt64)
	for at := range labels {
		l := &labels[at]
		if reach := weights[l.column] + from.fee; reach < l.reach {
			l.reach, l.from = reach, from.row
		}
		if price := l.reach + l.fee; price < lowest {
			best, lowest = at, price
		}
	}
	return best
}

func (narrow) lowest(labels []label[int64]) int {
	best, lowest := 0, int64(math.MaxInt64)
	for at := range labels {
		if price := labels[at].reach + labels[at].fee; price < lowest {
			best, lowest = at, price
		}
	}
	return best
}

func (narrow) nearest(members []member[int64], weights []int64, floor int64) (int64, int32) {
	least, row := int64(narrowForbidden), int32(none)
	for _, m := range members {
		if reach := weights[m.row] + m.fee; reach < least {
			least, row = reach, m.row
			if reach == floor {
				break
			}
		}
	}
	return least, row
}
