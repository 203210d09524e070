// Package examples holds the built-in instances. All are made up, each to make
// one point.
package examples

import (
	"embed"
	"slices"
	"strings"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/text/phrase"
)

//go:embed instances/*.json
var files embed.FS

// Names lists the examples, the simplest first.
func Names() []string {
	return []string{
		"tour", "demo", "heaviest", "p2-wins", "long-path", "ties", "rectangle", "matrix",
		"grow", "transport", "unequal", "maximize", "hidden-order", "not-monge", "forbidden",
	}
}

// Load returns an example, and the method that it is meant for if that is not the usual one.
func Load(name string) (algo.Problem, algo.Method, error) {
	if !slices.Contains(Names(), name) {
		return algo.Problem{}, "", phrase.Errorf("there is no example %q; choose one of %s", name, strings.Join(Names(), ", "))
	}
	data, err := files.ReadFile("instances/" + name + ".json")
	if err != nil {
		return algo.Problem{}, "", err
	}
	var method algo.Method
	if name == "grow" {
		method = algo.Grow
	}
	problem, _, err := codec.Decode(data)
	return problem, method, err
}
