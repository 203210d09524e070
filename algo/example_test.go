package algo_test

import (
	"context"
	"fmt"
	"log"

	"github.com/monge/monge/algo"
)

func ExampleSolve() {
	in, err := algo.New(algo.Problem{Sources: []float64{10, 4, 6}, Targets: []float64{4, 12}, K: new(2.0)})
	if err != nil {
		log.Fatal(err)
	}
	s, err := algo.Solve(context.Background(), in, algo.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("cost", s.Cost)
	for _, pair := range s.Pairs {
		fmt.Println(pair.Source, "→", pair.Target)
	}
	// Output:
	// cost 4
	// 0 → 1
	// 1 → 0
}

func ExampleRun_Round() {
	in, err := algo.New(algo.Problem{Weights: [][]float64{{5, 9}, {1, 2}}})
	if err != nil {
		log.Fatal(err)
	}
	run, err := algo.NewRun(context.Background(), in, algo.Options{Method: algo.Shrink})
	if err != nil {
		log.Fatal(err)
	}
	round := run.Round(1)
	fmt.Println("a", round.P1.A, "b", round.P1.B)
	fmt.Println(round.Path.Via, "takes the cost from", round.Cost, "to", round.NextCost)
	// Output:
	// a [-5 -6] b [0 -4]
	// p1 takes the cost from 7 to 1
}

func ExampleInstance_Violation() {
	in, err := algo.New(algo.Problem{Weights: [][]float64{{3, 1}, {1, 3}}, KeepOrder: true})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(in.Violation())
	// Output: not Monge: w(1,1) + w(2,2) = 6 exceeds w(1,2) + w(2,1) = 2
}

// A solution's pairs index the problem's slices, but Weight takes the solvers' order.
func ExampleInstance_Weight() {
	in, err := algo.New(algo.Problem{Sources: []float64{10, 4}, Targets: []float64{5, 12}})
	if err != nil {
		log.Fatal(err)
	}
	s, err := algo.Solve(context.Background(), in, algo.Options{})
	if err != nil {
		log.Fatal(err)
	}

	// Index leads from the solvers' order to the problem's. Invert it to go back.
	n, m := in.Size()
	row, column := make([]int, n), make([]int, m)
	for i := range n {
		row[in.Source(i).Index] = i
	}
	for j := range m {
		column[in.Target(j).Index] = j
	}
	for _, pair := range s.Pairs {
		i, j := row[pair.Source], column[pair.Target]
		fmt.Printf("pair %d → %d weighs %v, and Weight(%d, %d) = %v\n",
			pair.Source, pair.Target, pair.Weight, i, j, in.Weight(i, j))
	}
	// Output:
	// pair 0 → 1 weighs 4, and Weight(1, 1) = 4
	// pair 1 → 0 weighs 1, and Weight(0, 0) = 1
}

func ExampleProblem_Select() {
	p := algo.Problem{Weights: [][]float64{{1, 2, 3}, {4, 5, 6}}, TargetLabels: []string{"a", "b", "c"}}
	part := p.Select([]int{1}, []int{2, 0})
	fmt.Println(part.Weights, part.TargetLabels, part.SourcePositions, part.TargetPositions)
	// Output: [[6 4]] [c a] [2] [3 1]
}
