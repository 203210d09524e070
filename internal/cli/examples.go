package cli

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/monge/monge/examples"
)

func newExamples() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "examples",
		Short:   "List the built-in examples",
		Long:    "List the built-in examples, which are all made up. Open one with monge --example NAME.",
		Example: "  monge examples\n  monge --example long-path",
		Args:    atMostArgs(0),

		ValidArgsFunction: cobra.NoFileCompletions,
	}
	out := addOutputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		return out.write(func(w io.Writer) error {
			for _, name := range examples.Names() {
				printf(w, "%-13s %s\n", name, language(cmd).SayPlain("example."+name+".point"))
			}
			return nil
		})
	}
	return cmd
}
