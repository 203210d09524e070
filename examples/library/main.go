// Command library shows monge as a Go library. It matches made-up shafts to
// bores, and then walks through the rounds that led there.
package main

import (
	"context"
	"fmt"
	"log"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/trace"
)

func main() {
	shafts := []float64{10.02, 9.97, 10.11, 10.05}
	bores := []float64{10.07, 10.01, 9.93, 10.12}
	in, err := algo.New(algo.Problem{Sources: shafts, Targets: bores, Power: 1, Offset: 0.02, K: new(2.0)})
	if err != nil {
		log.Fatal(err)
	}

	solution, err := algo.Solve(context.Background(), in, algo.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, pair := range solution.Pairs {
		fmt.Println("shaft", shafts[pair.Source], "goes in bore", bores[pair.Target], "and is off by", pair.Weight)
	}

	run, err := algo.NewRun(context.Background(), in, algo.Options{})
	if err != nil {
		log.Fatal(err)
	}
	timeline := trace.New(run)
	for step := range timeline.Len(trace.ByRound) {
		if frame := timeline.At(timeline.Position(trace.ByRound, step)); frame.Work != nil {
			fmt.Println("round", frame.Round, "takes a path in", frame.Work.Path.Via, "of length", frame.Work.Path.Length)
		}
	}
}
