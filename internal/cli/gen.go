package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/i18n"
)

// listFamilies adds the families to a command's help, when that is asked for.
func listFamilies(cmd *cobra.Command) {
	cmd.Args = oneFamily
	cmd.ValidArgsFunction = completeOneOf(gen.Families())
	cmd.SetHelpFunc(func(cmd *cobra.Command, args []string) {
		cmd.Long += "\n\nFamilies:"
		for _, name := range gen.Families() {
			cmd.Long += fmt.Sprintf("\n  %-10s %s", name, i18n.English.Plain("family."+name))
		}
		cmd.Parent().HelpFunc()(cmd, args)
	})
}

func oneFamily(cmd *cobra.Command, args []string) error {
	if len(args) != 1 {
		return fmt.Errorf("%s takes one family: %s", cmd.Name(), strings.Join(gen.Families(), ", "))
	}
	return nil
}

func newGen() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "gen FAMILY",
		Short:   "Write a random instance as JSON",
		Long:    "Write a random instance. A seed gives the same one everywhere, in every release.",
		Example: "  monge gen clusters -n 30 --seed 7 -o clusters.json\n  monge gen monge -n 4 -m 6 | monge solve -",
	}
	listFamilies(cmd)
	var random randomFlags
	var k float64
	random.define(cmd.Flags())
	cmd.Flags().Float64VarP(&k, "k", "k", 0, "a `K` to write into the instance")
	out := addOutputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		r := random.recipe(cmd)
		problem, err := gen.New(args[0], r.N, r.M, r.Seed)
		if err == nil && cmd.Flags().Changed("k") {
			problem.K = &k
			_, err = algo.New(problem)
		}
		if err != nil {
			return err
		}
		return out.write(func(w io.Writer) error { return codec.Encode(w, problem) })
	}
	return cmd
}
