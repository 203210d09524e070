package cli

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/report"
)

func newSolve() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "solve INSTANCE",
		Short: "Print the optimum",
		Long: "Print an optimal k-assignment, in your own order and with your own labels.\n" +
			"Without -k, and without a k in the file, match as many as possible.",
		Example: `  monge solve --example demo
  monge solve costs.csv -k 3 --format json
  monge solve parts.csv --source shaft --target bore --offset 0.02 --curve
  monge solve people.csv --value age --by group --cost abs -o pairs.xlsx`,
	}
	var curve bool
	cmd.Flags().BoolVar(&curve, "curve", false, "add f(k), the best cost for every k")
	out := addOutputFlags(cmd, "text", "json", "csv", "xlsx")
	flags := addInstanceFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, files []string) error {
		s, err := flags.prepare(files, out, i18n.English)
		if err != nil {
			return err
		}
		options := s.Options()
		progress, finish := showProgress("solving")
		options.Curve, options.Progress = curve, progress
		solution, err := algo.Solve(cmd.Context(), s.Instance, options)
		finish()
		if err != nil {
			return err
		}
		switch k := s.Instance.Problem().K; {
		case k == nil && solution.K.Cmp(s.Instance.Capacity()) < 0:
			say("forbidden pairs allow no more than k = %v", solution.K)
		case k != nil && solution.K.Cmp(algo.NumberOf(*k)) < 0:
			say("the amounts total %v, which is %v but for rounding, so all of it moves", solution.K, algo.NumberOf(*k))
		}
		return out.write(func(w io.Writer) error { return writeSolution(w, out, s.Instance, solution) })
	}
	return cmd
}

func writeSolution(w io.Writer, out *output, in *algo.Instance, solution *algo.Solution) error {
	switch {
	case out.format == "json":
		return report.JSON(w, in, solution)
	case out.format == "xlsx":
		return report.XLSX(w, in, solution)
	case out.format == "csv" && out.followsName():
		return report.CSVForExcel(w, in, solution)
	case out.format == "csv": // scripts that ask by --format are promised plain UTF-8
		return report.CSV(w, in, solution)
	}
	return report.Text(w, in, solution)
}
