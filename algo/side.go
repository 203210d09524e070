package algo

// side lists the vertices of one side in the solvers' order.
type side struct {
	index   []int    // into the problem's slices
	amounts []Number // nil in an assignment problem
	strata  []int32  // of measurements, if they have any
	standIn bool     // the last vertex is a stand-in
}

func (s *side) setAmounts(given []float64) {
	s.amounts = make([]Number, len(s.index))
	for i, index := range s.index {
		s.amounts[i] = one
		if given != nil {
			s.amounts[i] = NumberOf(given[index])
		}
	}
}

func (s *side) amount(i int) Number {
	if s.amounts == nil {
		return one
	}
	return s.amounts[i]
}

func (s *side) total() (sum Number) {
	if s.amounts == nil {
		return integer(len(s.index))
	}
	for _, amount := range s.amounts {
		sum = sum.Add(amount)
	}
	return sum
}

// charge returns the sum of fee times amount.
func (s *side) charge(fees []Number) (sum Number) {
	for i, fee := range fees {
		sum = sum.Add(fee.Mul(s.amount(i)))
	}
	return sum
}

// inProblemOrder takes one number a vertex from the solvers' order to the problem's.
func (s *side) inProblemOrder(numbers []Number) []Number {
	ordered := make([]Number, len(numbers))
	for i, index := range s.index {
		ordered[index] = numbers[i]
	}
	return ordered
}
