package proof

import (
	"slices"

	"github.com/monge/monge/algo"
)

// Feed every source from one hub, and drain every target into another. The difference of two
// matchings of one size is then a circulation, and so a sum of simple cycles. Each cycle can be
// applied alone and keeps the size. Their lengths add up to the difference in cost, so if the
// second matching is the cheaper, some cycle is an improvement.

// circulation lists the arcs that leave each node: the sources, the targets, and the two hubs.
type circulation [][]arc

type arc struct {
	to     int
	amount algo.Number // still to be put in a cycle
}

// bestExchange returns the cycle of the difference from m to best that saves the most. All of
// its edges carry the same amount. Without amounts it takes linear time, apart from searches in m.
func bestExchange(in *algo.Instance, m, best algo.Matching) (exchange Change) {
	var least algo.Number
	differenceOf(in, m, best).split(func(nodes []int, amount algo.Number) {
		change := changeAlong(in, nodes, amount)
		if length := change.Length(); length.Cmp(least) < 0 {
			exchange, least = change, length
		}
	})
	return Change{Remove: Sorted(exchange.Remove), Add: Sorted(exchange.Add)}
}

func differenceOf(in *algo.Instance, m, best algo.Matching) circulation {
	sources, targets := in.Size()
	feed, drain := sources+targets, sources+targets+1
	c, gains := make(circulation, drain+1), make([]algo.Number, feed)
	change := func(e algo.Edge, gain algo.Number) {
		source, target := e.Source, sources+e.Target
		c.join(source, target, gain)
		gains[source], gains[target] = gains[source].Add(gain), gains[target].Add(gain)
	}
	for _, e := range without(m, best) {
		change(e, e.Amount.Neg())
	}
	for _, e := range best {
		gain := e.Amount
		if at, found := m.Find(e.Source, e.Target); found {
			gain = gain.Sub(m[at].Amount)
		}
		change(e, gain)
	}
	for node, gain := range gains {
		if node < sources {
			c.join(feed, node, gain)
		} else {
			c.join(node, drain, gain)
		}
	}
	return c
}

// join adds an arc, which runs backwards if the amount is negative.
func (c circulation) join(from, to int, amount algo.Number) {
	if amount.Sign() < 0 {
		from, to = to, from
	}
	if amount.Sign() != 0 {
		c[from] = append(c[from], arc{to, amount.Abs()})
	}
}

// split uses the circulation up. A walk leaves each node by its first arc, and cannot
// get stuck, since as much leaves a node as enters it.
func (c circulation) split(visit func(nodes []int, amount algo.Number)) {
	isOnWalk := make([]bool, len(c))
	for start := range c {
		var walk []int
		for node := start; len(c[node]) > 0; {
			if !isOnWalk[node] {
				isOnWalk[node], walk = true, append(walk, node)
				node = c[node][0].to
				continue
			}
			at := len(walk) - 1
			for walk[at] != node {
				at--
			}
			visit(walk[at:], c.cancel(walk[at:]))
			for _, left := range walk[at:] {
				isOnWalk[left] = false
			}
			walk = walk[:at]
		}
	}
}

// cancel takes as much as it can off a cycle of first arcs, and returns that amount.
func (c circulation) cancel(nodes []int) algo.Number {
	narrowest := slices.MinFunc(nodes, func(a, b int) int { return c[a][0].amount.Cmp(c[b][0].amount) })
	amount := c[narrowest][0].amount
	for _, node := range nodes {
		c[node][0].amount = c[node][0].amount.Sub(amount)
		if c[node][0].amount.Sign() == 0 {
			c[node] = c[node][1:]
		}
	}
	return amount
}

// changeAlong returns the edges of a cycle, in its order.
func changeAlong(in *algo.Instance, nodes []int, amount algo.Number) (change Change) {
	sources, targets := in.Size()
	for at, from := range nodes {
		to := nodes[(at+1)%len(nodes)]
		if max(from, to) >= sources+targets {
			continue // a hub
		}
		e := Edge(in, min(from, to), max(from, to)-sources)
		e.Amount = amount
		if from < to {
			change.Add = append(change.Add, e)
		} else {
			change.Remove = append(change.Remove, e)
		}
	}
	return change
}
