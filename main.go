// Command monge solves the optimal k-assignment problem on Monge bipartite
// graphs, and shows every step.
package main

import (
	"os"

	"github.com/monge/monge/internal/cli"
	"github.com/monge/monge/internal/cli/termguard"
)

func main() {
	termguard.Restore()
	os.Exit(cli.Main())
}
