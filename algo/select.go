package algo

import "slices"

// Select returns the problem on some of the sources and targets, in the order given.
// They count from 0. Each keeps its position, so results still name it as the user does.
func (p Problem) Select(sources, targets []int) Problem {
	p.Weights, p.Listed = pick(p.Weights, sources), pick(p.Listed, sources)
	if p.Listed != nil {
		p.selectListed(targets)
	} else {
		for i, row := range p.Weights {
			p.Weights[i] = pick(row, targets)
		}
	}
	p.Sources, p.Targets = pick(p.Sources, sources), pick(p.Targets, targets)
	p.Supply, p.Demand = pick(p.Supply, sources), pick(p.Demand, targets)
	p.SourceLabels, p.TargetLabels = pick(p.SourceLabels, sources), pick(p.TargetLabels, targets)
	p.SourceTexts, p.TargetTexts = pick(p.SourceTexts, sources), pick(p.TargetTexts, targets)
	p.SourceStrata, p.TargetStrata = pick(p.SourceStrata, sources), pick(p.TargetStrata, targets)
	p.SourcePositions = pickPositions(p.SourcePositions, sources)
	p.TargetPositions = pickPositions(p.TargetPositions, targets)
	return p
}

// selectListed renumbers the targets of a list whose outer slices are p's own.
func (p *Problem) selectListed(targets []int) {
	places := make([][]int, p.TargetCount)
	for place, target := range targets {
		places[target] = append(places[target], place)
	}
	for i, old := range p.Listed {
		var listed []int
		for _, target := range old {
			listed = append(listed, places[target]...)
		}
		slices.Sort(listed)
		weights := make([]float64, len(listed))
		for l, place := range listed {
			at, _ := slices.BinarySearch(old, targets[place])
			weights[l] = p.Weights[i][at]
		}
		p.Weights[i], p.Listed[i] = weights, listed
	}
	p.TargetCount = len(targets)
}

func pickPositions(positions, order []int) []int {
	if positions != nil {
		return pick(positions, order)
	}
	picked := make([]int, len(order))
	for i, index := range order {
		picked[i] = index + 1
	}
	return picked
}

func identity(n int) []int {
	order := make([]int, n)
	for i := range order {
		order[i] = i
	}
	return order
}

// pick returns list in the given order, or nil if list is empty.
func pick[T any](list []T, order []int) []T {
	if len(list) == 0 {
		return nil
	}
	picked := make([]T, len(order))
	for i, index := range order {
		picked[i] = list[index]
	}
	return picked
}
