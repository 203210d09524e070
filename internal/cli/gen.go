package cli

import (
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/text/phrase"
)

// takesFamily is the annotation of a command whose help lists the families.
const takesFamily = "family"

// takeFamily makes a family the command's one argument.
func takeFamily(cmd *cobra.Command) {
	cmd.Args = oneFamily
	cmd.ValidArgsFunction = completeOneOf(gen.Families())
	cmd.Annotations = map[string]string{takesFamily: "yes"}
}

func oneFamily(cmd *cobra.Command, args []string) error {
	if len(args) != 1 {
		return phrase.Errorf("%s takes one family: %s", cmd.Name(), strings.Join(gen.Families(), ", "))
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
	takeFamily(cmd)
	var random randomFlags
	var k float64
	random.define(cmd.Flags())
	cmd.Flags().Float64VarP(&k, "k", "k", 0, "a `K` to write into the instance")
	var q question
	q.addTo(cmd)
	out := addOutputFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		r := random.recipe(cmd)
		problem, err := gen.New(args[0], r.N, r.M, r.Seed)
		if err != nil {
			return err
		}
		if slices.ContainsFunc([]string{"k", "caliper", "ratio", "budget"}, cmd.Flags().Changed) {
			problem, err = askOf(cmd, problem, &q, k)
		}
		if err != nil {
			return err
		}
		return out.write(func(w io.Writer) error { return codec.Encode(w, problem) })
	}
	return cmd
}

// askOf writes what the flags ask into a random problem. A budget becomes its k.
func askOf(cmd *cobra.Command, p algo.Problem, q *question, k float64) (algo.Problem, error) {
	if err := q.restrict(&p); err != nil {
		return p, err
	}
	in, err := algo.New(p)
	if err != nil {
		return p, err
	}
	kFlag := ""
	if cmd.Flags().Changed("k") {
		p.K, kFlag = &k, "-k"
	}
	in, _, err = q.pose(in, p.K, kFlag)
	if err != nil {
		return p, err
	}
	return in.Problem(), nil
}
