package fast

import (
	"math/bits"

	"github.com/monge/monge/algo/internal/int128"
)

// summary describes a run of edges within one chain. Its total and its prefix
// include the link from the edge before.
type summary struct {
	total          int128.Int
	prefix, suffix int128.Int // the shortest paths from its start, and to its end
	best           int128.Int // the shortest path inside
}

var emptySummary = summary{prefix: noPath, suffix: noPath, best: noPath}

func join(left, right *summary) summary {
	return summary{
		total:  int128.Min(left.total.Add(right.total), noPath), // closed links must not add up and wrap
		prefix: int128.Min(left.prefix, left.total.Add(right.prefix)),
		suffix: int128.Min(right.suffix, left.suffix.Add(right.total)),
		best:   int128.Min(int128.Min(left.best, right.best), left.suffix.Add(right.prefix)),
	}
}

func summarize(matched, link []int128.Int) (s summary) {
	s.suffix, s.best, _ = kadane(noPath, noPath, matched, link)
	s.prefix = noPath
	link = link[:len(matched)] // spares the loop its bounds checks
	for l := range matched {
		s.total = s.total.Add(link[l]).Sub(matched[l])
		s.prefix = int128.Min(s.prefix, s.total)
	}
	return s
}

// tournament keeps the summaries of the blocks in a complete binary tree, so
// that a round costs O(its path + log n). Node i has the children 2i and 2i + 1.
type tournament struct {
	*blocks
	nodes  [][2]summary // for P1 and P2
	leaves int
}

// newTournament takes O(edges).
func newTournament(b *blocks) *tournament {
	t := &tournament{blocks: b, leaves: 1 << bits.Len(uint(len(b.list)-1))}
	t.nodes = make([][2]summary, 2*t.leaves)
	t.refresh(0, t.leaves-1)
	return t
}

// refresh brings the blocks from…to, and the nodes above them, up to date.
func (t *tournament) refresh(from, to int) {
	for i := from; i <= to; i++ {
		leaf := &t.nodes[t.leaves+i]
		if i >= len(t.list) || t.list[i].size == 0 {
			*leaf = [2]summary{emptySummary, emptySummary}
			continue
		}
		size := t.load(i)
		for c := range leaf {
			leaf[c] = summarize(t.matched[:size], t.link[c][:size])
		}
	}
	low, high := t.leaves+from, t.leaves+to
	for low > 1 {
		low, high = low/2, high/2
		for i := low; i <= high; i++ {
			for c := range 2 {
				t.nodes[i][c] = join(&t.nodes[2*i][c], &t.nodes[2*i+1][c])
			}
		}
	}
}

// shortest returns what [blocks.scan] would, by going down to the first block in
// which a path of the best length ends.
func (t *tournament) shortest() choice {
	c := choice{length: t.nodes[1][0].best}
	if t.nodes[1][1].best.Less(c.length) {
		c = choice{chain: 1, length: t.nodes[1][1].best}
	}
	node, drop := 1, noPath // drop is the shortest path that ends just before node
	for node < t.leaves {
		node *= 2
		left := &t.nodes[node][c.chain]
		endsInLeft := left.best == c.length || drop.Add(left.prefix) == c.length
		if !endsInLeft {
			drop = int128.Min(left.suffix, drop.Add(left.total))
			node++
		}
	}
	size := t.load(node - t.leaves)
	_, _, at := kadane(drop, noPath, t.matched[:size], t.link[c.chain][:size])
	c.last = position{node - t.leaves, at + 1}
	return c
}
