package cli

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/report"
	"github.com/monge/monge/internal/output/result"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/phrase"
)

func newSolve() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "solve INSTANCE",
		Short: "Print the optimum",
		Long: "Print an optimal k-assignment, in your own order and with your own labels.\n" +
			"Without -k, and without a k in the file, match as many as possible.",
		Example: `  monge solve --example demo
  monge solve costs.csv -k 3 --format json
  monge solve costs.csv -k 3 --certificate
  monge solve parts.csv --source shaft --target bore --offset 0.02 --curve
  monge solve people.csv --value age --by group --caliper 2 --within sex
  monge solve people.csv --value age --by group --cost abs -o pairs.xlsx`,
	}
	var curve, certificate, unmatched bool
	cmd.Flags().BoolVar(&curve, "curve", false, "add f(k), the best cost for every k")
	cmd.Flags().BoolVar(&certificate, "certificate", false, "add a price and fees that prove the answer optimal")
	cmd.Flags().BoolVar(&unmatched, "unmatched", false, "list who is left out in CSV too, as the other formats always do")
	out := addOutputFlags(cmd, "text", "json", "csv", "xlsx")
	flags := addInstanceFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, files []string) error {
		s, err := flags.prepare(files, out)
		if err != nil {
			return err
		}
		if unmatched && out.format == "csv" && (curve || certificate) {
			return phrase.Errorf("a CSV file holds one table, and --unmatched adds to that of the pairs; " +
				"leave out --curve and --certificate, or write json or xlsx")
		}
		options := s.Options()
		if certificate {
			if err := checkCertifiable(s.Instance, options, curve && out.format == "csv"); err != nil {
				return err
			}
		}
		work := session.OneAnswer
		if curve {
			work = session.WholeCurve
		}
		progress, finish := showSolving(cmd, s, work)
		options.Curve, options.Certificate, options.Progress = curve, certificate, progress
		solution, err := algo.Solve(cmd.Context(), s.Instance, options)
		finish()
		if err != nil {
			return flags.explainReach(s.Instance, err)
		}
		switch k := s.Instance.Problem().K; {
		case k == nil && solution.K.Sign() == 0 && !s.Instance.HasAmounts():
			say(cmd, phrase.New("no pair is allowed, so nothing can be matched"))
		case k == nil && solution.K.Cmp(s.Instance.Capacity()) < 0:
			say(cmd, phrase.New("forbidden pairs allow no more than k = %v", solution.K))
		case k != nil && solution.K.Cmp(algo.NumberOf(*k)) < 0:
			say(cmd, phrase.New("the amounts total %v, which is %v but for rounding, so all of it moves",
				solution.K, algo.NumberOf(*k)))
		}
		asPairs := flags.countsPairs(s.Instance.Problem())
		return out.write(func(w io.Writer) error {
			answer := result.New(s.Instance, solution)
			switch out.format {
			case "json":
				return report.JSON(w, answer)
			case "xlsx":
				return report.XLSX(w, answer)
			case "csv": // scripts that ask by --format are promised plain UTF-8
				return report.CSV(w, answer, report.CSVOptions{Unmatched: unmatched, ForExcel: out.followsName()})
			}
			return report.Text(w, answer, report.TextOptions{AsPairs: asPairs, Catalog: out.language()})
		})
	}
	return cmd
}

// checkCertifiable refuses --certificate before any work is done, if the result could not have one.
func checkCertifiable(in *algo.Instance, options algo.Options, isTableTaken bool) error {
	method, err := options.Resolve(in)
	switch {
	case err != nil:
		return err
	case method != algo.General && in.Violation() != nil:
		return refusal{phrase.Errorf("a forced run may not be optimal, so it has no certificate; use --algo general")}
	case isTableTaken:
		return phrase.Errorf("a CSV file holds one table; choose --curve or --certificate, or write json or xlsx")
	}
	return nil
}
