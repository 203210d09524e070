package forest

import (
	"math"

	"github.com/monge/monge/algo/internal/int128"
)

// wide is the arithmetic of 128 bits. Its loops are those of narrow.
type wide struct{}

var (
	wideForbidden = int128.Int{Hi: narrowForbidden}
	aboveAnyLabel = int128.Int{Hi: 2 * narrowForbidden}
)

func (wide) add(x, y int128.Int) int128.Int { return x.Add(y) }
func (wide) sub(x, y int128.Int) int128.Int { return x.Sub(y) }
func (wide) less(x, y int128.Int) bool      { return x.Less(y) }
func (wide) widen(x int128.Int) int128.Int  { return x }
func (wide) forbidden() int128.Int          { return wideForbidden }
func (wide) isOutOfReach(x int128.Int) bool { return x.Hi >= narrowForbidden/2 }

func (wide) convert(line []int128.Int, s *scale, source int) {
	ceiling, negligible := s.power(s.digits), s.power(-1)
	for target, x := range s.Weights.Row(source) {
		switch size := math.Abs(x); {
		case size > math.MaxFloat64:
			line[target] = wideForbidden
		case size > ceiling:
			line[target] = int128.Pow10(s.digits)
		case size > negligible: // the rest round to 0, which is slow to work out
			line[target] = s.units(source, target)
		}
	}
}

func (wide) relax(labels []label[int128.Int], weights []int128.Int, from member[int128.Int]) int {
	best, lowest := 0, aboveAnyLabel
	for at := range labels {
		l := &labels[at]
		if reach := weights[l.column].Add(from.fee); reach.Less(l.reach) {
			l.reach, l.from = reach, from.row
		}
		if price := l.reach.Add(l.fee); price.Less(lowest) {
			best, lowest = at, price
		}
	}
	return best
}

func (wide) lowest(labels []label[int128.Int]) int {
	best, lowest := 0, aboveAnyLabel
	for at := range labels {
		if price := labels[at].reach.Add(labels[at].fee); price.Less(lowest) {
			best, lowest = at, price
		}
	}
	return best
}

func (wide) nearest(members []member[int128.Int], weights []int128.Int, floor int128.Int) (int128.Int, int32) {
	least, row := wideForbidden, int32(none)
	for _, m := range members {
		if reach := weights[m.row].Add(m.fee); reach.Less(least) {
			least, row = reach, m.row
			if reach == floor {
				break
			}
		}
	}
	return least, row
}
