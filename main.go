// Command monge solves the optimal k-assignment problem on Monge bipartite
// graphs, and shows every step.
package main

import (
	"os"

	"github.com/monge/monge/internal/cli"
	"github.com/monge/monge/internal/hush"
)

func main() {
	hush.Restore()
	os.Exit(cli.Main())
}
