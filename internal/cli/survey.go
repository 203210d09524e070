package cli

import (
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/teach/condition"
	"github.com/monge/monge/internal/teach/survey"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/trace"
)

// searchedSize is how far --find goes unless -n says otherwise.
const searchedSize = 20

var conditionHelp = "A condition can use " + strings.Join(condition.Variables, ", ") + "."

func newSurvey() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "survey FAMILY",
		Short: "Gather statistics over many seeds, or search them",
		Long: `Count, over many random instances, how long the paths are, which chain wins, and
how often and by how much dropping the heaviest edge loses.

With --find, write the smallest instance that has a round in which CONDITION
holds, and print the command that opens it there. -n is then the largest size to
try (20).

` + conditionHelp,
		Example: `  monge survey points -n 20
  monge survey shifted -n 50 --seeds 200 --format csv
  monge survey points --find 'chain == "p2" && edges >= 5' -o example.json`,
	}
	takeFamily(cmd)
	var random randomFlags
	var plan survey.Plan
	var find, method string
	random.define(cmd.Flags())
	cmd.Flags().IntVar(&plan.Seeds, "seeds", 1000, "run `N` seeds, from --seed on")
	k := cmd.Flags().Float64P("k", "k", 0, "stop each run at `K` edges, not at its end")
	cmd.Flags().StringVar(&method, "algo", "auto", "the `METHOD`: auto, shrink, grow or general")
	cmd.Flags().StringVar(&find, "find", "", "look for a round in which `CONDITION` holds")
	out := addOutputFlags(cmd, "text", "csv")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		searches := cmd.Flags().Changed("find")
		switch {
		case plan.Seeds < 1:
			return phrase.Errorf("--seeds must be at least 1")
		case searches && cmd.Flags().Changed("format"):
			return phrase.Errorf("--find writes an instance as JSON; leave out --format")
		case searches && !cmd.Flags().Changed("n"):
			random.n = searchedSize
		}
		if err := out.check(nil); err != nil {
			return err
		}
		random.family = args[0]
		if cmd.Flags().Changed("k") {
			plan.K = k
		}
		report, finish := showProgress(cmd, phrase.New("surveying"))
		defer finish()
		plan.Random, plan.Method, plan.Progress = random.recipe(cmd), algo.Method(method), report
		if searches {
			return findInstance(cmd, plan, find, out, finish)
		}
		tally, err := survey.Gather(cmd.Context(), plan)
		finish()
		if err != nil {
			return err
		}
		if out.format == "csv" {
			return out.write(tally.WriteCSV)
		}
		return out.write(func(w io.Writer) error { return tally.WriteText(w, out.language()) })
	}
	return cmd
}

func findInstance(cmd *cobra.Command, plan survey.Plan, text string, out *output, finish func()) error {
	found, round, err := survey.Find(cmd.Context(), plan, text)
	finish()
	if err != nil {
		return err
	}
	if round == 0 {
		return refusal{phrase.Errorf("no such round in %d seeds of each size up to %d×%d; "+
			"raise --seeds or -n, or try another family", plan.Seeds, plan.N, plan.M)}
	}
	opened, err := found.Open(cmd.Context(), i18n.English, nil)
	if err != nil {
		return err
	}
	if err := out.write(func(w io.Writer) error { return codec.Encode(w, found.Instance.Problem()) }); err != nil {
		return err
	}
	args := opened.ArgsAt(trace.Position{Round: round, Phase: trace.Choose})
	command := safe.Command(slices.Concat([]string{"monge"}, args)...)
	say(cmd, phrase.New("found in round %d of a %d×%d instance. Open it there with\n  %s",
		round, found.Random.N, found.Random.M, command))
	return nil
}
