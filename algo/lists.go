package algo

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
