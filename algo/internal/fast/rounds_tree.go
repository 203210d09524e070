package fast

import (
	"math/bits"

	"github.com/monge/monge/algo/internal/int256"
)

// unreachable stands for the length of no path. It is beyond every real length,
// and stays so, without wrapping, when real lengths or itself are added.
var unreachable = int256.Pow10(lengthDigits + 2)

// stretch sums up one chain over a range of slots. A cell counts as the link into
// it less its own weight, but a path that begins at a cell leaves that link out.
type stretch struct {
	sum int256.Int

	// The shortest piece that comes in from the left and ends here, that begins here
	// and goes out to the right, and that does both here.
	prefix, suffix, best int256.Int

	// Where those end and begin. Ties go to the earliest end, and then to the latest beginning.
	prefixLast, suffixFirst, first, last int32
}

var emptyStretch = stretch{prefix: unreachable, suffix: unreachable, best: unreachable}

// join sets s to the stretch of l followed by r.
func (s *stretch) join(l, r *stretch) {
	s.sum = l.sum.Add(r.sum)

	if longer := l.sum.Add(r.prefix); longer.Less(l.prefix) {
		s.prefix, s.prefixLast = longer, r.prefixLast
	} else {
		s.prefix, s.prefixLast = l.prefix, l.prefixLast
	}
	if longer := l.suffix.Add(r.sum); longer.Less(r.suffix) {
		s.suffix, s.suffixFirst = longer, l.suffixFirst
	} else {
		s.suffix, s.suffixFirst = r.suffix, r.suffixFirst
	}

	within := l
	if r.best.Less(l.best) {
		within = r
	}
	across := l.suffix.Add(r.prefix)
	if across.Less(within.best) || r.prefixLast < within.last && across == within.best {
		s.best, s.first, s.last = across, l.suffixFirst, r.prefixLast
	} else {
		s.best, s.first, s.last = within.best, within.first, within.last
	}
}

// pathTree is a binary tree over the slots with the shortest path of one chain at
// its root. Node 1 is the root, node i has the children 2i and 2i + 1, and the
// leaves are the second half.
type pathTree []stretch

func newPathTree(slots int) pathTree {
	t := make(pathTree, 2<<bits.Len(uint(slots-1)))
	for i := range t {
		t[i] = emptyStretch
	}
	return t
}

func (t pathTree) root() *stretch { return &t[1] }

func (t pathTree) leaf(slot int32) *stretch { return &t[len(t)/2+int(slot)] }

// repair brings the tree up to date after a change to two leaves, in O(log slots).
// Neighbours share most of their way up.
func (t pathTree) repair(slot, other int32) {
	for i, j := (len(t)/2+int(slot))/2, (len(t)/2+int(other))/2; i > 0; i, j = i/2, j/2 {
		t[i].join(&t[2*i], &t[2*i+1])
		if j != i {
			t[j].join(&t[2*j], &t[2*j+1])
		}
	}
}

// repairAll does so after a change to any leaves, in O(slots).
func (t pathTree) repairAll() {
	for i := len(t)/2 - 1; i > 0; i-- {
		t[i].join(&t[2*i], &t[2*i+1])
	}
}
