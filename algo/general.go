package algo

import (
	"slices"
)

// Search is one run of Dijkstra's algorithm, from all the free sources at once
// to the nearest free target.
type Search struct {
	// Potential[j] is a length that no path to target j can beat. Targets are
	// settled by their excess over it, which never falls along a path, although
	// a length can.
	Potential []Number

	// Labels lists every length that was set, in order.
	Labels []Label

	// Settled lists the targets as they were settled. The last one is free.
	Settled []Settlement
}

// Label says that a path of the given length reaches a target by the given edge.
type Label struct {
	Source, Target int
	Reach          Number // the length as far as Source
	Length, Excess Number
}

// Settlement makes the label of a target final.
type Settlement struct {
	Label
	Seen int // how many of the search's labels were set before it
}

// flowNetwork is the state of the general method: Lemma 1 applied to any weights,
// with successive shortest augmenting paths. A round takes O(nm).
type flowNetwork struct {
	supply, demand []Number // what is left
	flow           Matching
	potential      []Number
	nearest        []Edge // for each target, its lightest edge from a free source
}

func (s *solver) general(k *Number) (history, error) {
	net, err := s.newFlowNetwork()
	if err != nil {
		return nil, err
	}
	log := newReplayLog(s.in, net, k)
	goal := s.in.Capacity()
	if k != nil {
		goal = *k
	}
	for moved := (Number{}); moved.Cmp(goal) < 0; {
		r := net.advance(&s.weightReader, k, false)
		if r == nil && k != nil {
			return nil, &InfeasibleError{K: *k, Largest: moved}
		}
		if r == nil {
			break
		}
		moved = moved.Add(r.Path.Amount)
		log.record(net, r, len(r.Search.Settled))
		if err := s.reportAmount(moved, goal); err != nil {
			return nil, err
		}
	}
	return log, nil
}

func (s *solver) newFlowNetwork() (*flowNetwork, error) {
	n, m := s.in.Size()
	net := &flowNetwork{potential: make([]Number, m), nearest: make([]Edge, m)}
	for source := range n {
		net.supply = append(net.supply, s.in.sources.amount(source))
	}
	for target := range m {
		net.demand = append(net.demand, s.in.targets.amount(target))
		net.findNearest(&s.weightReader, target)
		if err := s.report(target, m); err != nil {
			return nil, err
		}
	}
	return net, nil
}

func (net *flowNetwork) findNearest(w *weightReader, target int) {
	net.nearest[target] = noEdge
	if w.in.targets.amount(target).Sign() == 0 {
		return
	}
	for source, left := range net.supply {
		if left.Sign() > 0 {
			if weight := w.weight(source, target); weight.Cmp(net.nearest[target].Weight) < 0 {
				net.nearest[target] = Edge{Source: source, Target: target, Weight: weight}
			}
		}
	}
}

func (net *flowNetwork) current() Matching { return net.flow }

func (net *flowNetwork) clone() methodState {
	return &flowNetwork{
		supply:    slices.Clone(net.supply),
		demand:    slices.Clone(net.demand),
		flow:      slices.Clone(net.flow),
		potential: slices.Clone(net.potential),
		nearest:   slices.Clone(net.nearest),
	}
}

// advance pushes as much as it can along a shortest augmenting path, or returns
// nil if there is none.
func (net *flowNetwork) advance(w *weightReader, k *Number, detailed bool) *Round {
	t := newSearchTree(net, w, detailed)
	for target, e := range net.nearest {
		t.offer(e.Source, target, Number{}, e.Weight, 1)
	}
	end := t.growUntil(func(target int) bool { return net.demand[target].Sign() > 0 })
	if end < 0 {
		return nil
	}
	r := &Round{Before: net.flow, Search: &t.Search, Path: t.pathTo(end)}
	path := &r.Path
	amount := least(net.supply[path.Source], net.demand[end])
	if k != nil {
		amount = least(amount, k.Sub(net.flow.Amount()))
	}
	net.flow = path.push(net.flow, amount)
	r.After = net.flow

	// Capping every excess at that of the end keeps all of them non-negative, and
	// keeps the free targets level with each other.
	net.potential = slices.Clone(net.potential)
	for target := range net.potential {
		excess := least(t.labels[target].Excess, t.labels[end].Excess)
		net.potential[target] = net.potential[target].Add(excess)
	}
	net.demand[end] = net.demand[end].Sub(path.Amount)
	net.supply[path.Source] = net.supply[path.Source].Sub(path.Amount)
	for target, e := range net.nearest {
		if e.Source == path.Source && net.supply[e.Source].Sign() == 0 {
			net.findNearest(w, target)
		}
	}
	return r
}
