package algo

import "slices"

// searchTree is a shortest-path tree of alternating paths, as Dijkstra's algorithm
// grows it. Only targets get labels: a matched source is reached from its
// target at no excess.
type searchTree struct {
	Search
	net      *flowNetwork
	w        *weightReader
	detailed bool // keep Search.Labels

	labels  []Label // by target; the excess is infinite until one is reached
	hops    []int   // by target: the edges on its path
	settled []bool  // by target
	parent  []int   // by source: the target that it was reached from, or -1
	senders [][]int // by target: the positions of its edges in the flow
}

func newSearchTree(net *flowNetwork, w *weightReader, detailed bool) *searchTree {
	n, m := w.in.Size()
	t := &searchTree{
		Search:   Search{Potential: net.potential},
		net:      net,
		w:        w,
		detailed: detailed,
		labels:   slices.Repeat([]Label{{Length: infinity, Excess: infinity}}, m),
		hops:     make([]int, m),
		settled:  make([]bool, m),
		parent:   slices.Repeat([]int{-1}, n),
		senders:  make([][]int, m),
	}
	for at, e := range net.flow {
		t.senders[e.Target] = append(t.senders[e.Target], at)
	}
	return t
}

// offer labels target if the path is shorter than its best. Of two equal paths
// the one with fewer edges wins, as in Edmonds and Karp's method: otherwise
// ties could make the number of rounds follow the size of the amounts.
func (t *searchTree) offer(source, target int, reach, weight Number, hops int) {
	length := reach.Add(weight)
	order := length.Cmp(t.labels[target].Length)
	if length.IsInf() || order > 0 || order == 0 && hops >= t.hops[target] {
		return
	}
	excess := length.Sub(t.net.potential[target])
	t.labels[target] = Label{Source: source, Target: target, Reach: reach, Length: length, Excess: excess}
	t.hops[target] = hops
	if t.detailed {
		t.Labels = append(t.Labels, t.labels[target])
	}
}

// growUntil settles targets until one satisfies isEnd, and returns it or -1.
func (t *searchTree) growUntil(isEnd func(target int) bool) int {
	for {
		next := t.closest(isEnd)
		if next < 0 {
			return -1
		}
		t.settled[next] = true
		t.Settled = append(t.Settled, Settlement{t.labels[next], len(t.Labels)})
		if isEnd(next) {
			return next
		}
		for _, at := range t.senders[next] {
			if e := t.net.flow[at]; t.parent[e.Source] < 0 && !t.startsPaths(e.Source) {
				t.parent[e.Source] = next
				t.relax(e.Source, t.labels[next].Length.Sub(e.Weight), t.hops[next]+2)
			}
		}
	}
}

func (t *searchTree) startsPaths(source int) bool { return t.net.supply[source].Sign() > 0 }

// closest returns the unsettled target of least excess, or -1 if none is reached. Ties
// go to the path with fewer edges, then to a target that ends the search, then to the first.
func (t *searchTree) closest(isEnd func(target int) bool) int {
	best := -1
	for target := range t.labels {
		if t.settled[target] || t.labels[target].Excess.IsInf() {
			continue
		}
		if best >= 0 {
			order := t.labels[target].Excess.Cmp(t.labels[best].Excess)
			if order == 0 {
				order = t.hops[target] - t.hops[best]
			}
			if order > 0 || order == 0 && (isEnd(best) || !isEnd(target)) {
				continue
			}
		}
		best = target
	}
	return best
}

// relax offers every edge of a source that a path of the given length reaches.
func (t *searchTree) relax(source int, length Number, hops int) {
	for target, settled := range t.settled {
		if !settled && t.w.in.targets.amount(target).Sign() > 0 {
			t.offer(source, target, length, t.w.weight(source, target), hops)
		}
	}
}

func (t *searchTree) pathTo(end int) Path {
	var walk []Edge
	for target := end; ; {
		source := t.labels[target].Source
		walk = append(walk, t.w.edge(source, target))
		target = t.parent[source]
		if target < 0 {
			break
		}
		at, _ := t.net.flow.Find(source, target)
		walk = append(walk, t.net.flow[at])
	}
	slices.Reverse(walk)
	path := newPath(ViaSearch, walk, false)
	path.Source, path.Target = walk[0].Source, end
	return path
}
