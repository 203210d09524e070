package cli

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"golang.org/x/text/width"

	"github.com/monge/monge/algo/gen"
	"github.com/monge/monge/examples"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/input"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/phrase"
)

// instanceFlags are the flags that name an instance and a method.
type instanceFlags struct {
	input.Options
	randomFlags
	question

	example, k, cost, offset, method string
	maximize, force                  bool
	header, rowLabels, tableau       bool

	// summary says what was read, and which k a budget allows, once load has run.
	summary phrase.Text
	grid    *input.Grid
	// keepsFiles is true for the viewer, which can read them again in another way.
	keepsFiles bool
	// handed, if not nil, has the only files that there are, by name.
	handed map[string][]byte
}

// randomFlags pick an instance of a family.
type randomFlags struct {
	family string
	n, m   int
	seed   uint64
}

func (r *randomFlags) define(set *pflag.FlagSet) {
	set.IntVarP(&r.n, "n", "n", 6, "the number of random sources, `N`")
	set.IntVarP(&r.m, "m", "m", 0, "the number of random targets, `M` (default n)")
	set.Uint64Var(&r.seed, "seed", 1, "the `SEED`, which picks the random instance")
}

func (r *randomFlags) recipe(cmd *cobra.Command) session.Random {
	if !cmd.Flags().Changed("m") {
		r.m = r.n
	}
	return session.Random{Family: r.family, N: r.n, M: r.m, Seed: r.seed}
}

func addInstanceFlags(cmd *cobra.Command) *instanceFlags {
	f := &instanceFlags{}
	cmd.Flags().StringVarP(&f.k, "k", "k", "", "the number of edges, `K`, or the amount to move")
	inGroup(cmd, instanceGroup, func(set *pflag.FlagSet) {
		set.StringVar(&f.example, "example", "", "a built-in example, by `NAME` (see monge examples)")
		set.StringVar(&f.family, "random", "", "a random instance of a `FAMILY` (see monge gen --help)")
		f.define(set)
		set.StringVarP(&f.k, "q", "q", "", "the same as -k, for an amount `Q`")
		set.StringVar(&f.method, "algo", "auto", "the `METHOD`: auto, shrink (Algorithm 2), grow (Algorithm 1) or general")
		set.BoolVar(&f.force, "force", false, "run shrink or grow on weights that are not Monge")
		set.BoolVar(&f.maximize, "maximize", false, "find the heaviest matching")
	})
	inGroup(cmd, questionGroup, func(set *pflag.FlagSet) {
		f.addTo(cmd)
		set.StringArrayVar(&f.Within, "within", nil, "pair only rows that agree in `COL`; may be repeated")
	})
	inGroup(cmd, measurementGroup, func(set *pflag.FlagSet) {
		set.StringVar(&f.Source, "source", "", "the `COL` of the sources: a name, or a number from 1; with --by, their group")
		set.StringVar(&f.Target, "target", "", "the same for the targets' `COL`")
		set.StringVar(&f.Weight, "weight", "",
			"the `COL` of weights in a list of pairs, whose vertices --source and --target name")
		set.StringVar(&f.Value, "value", "", "the one `COL` of measurements, with --by or two files")
		set.StringVar(&f.By, "by", "", "the `COL` that splits the rows into groups")
		set.StringVar(&f.cost, "cost", "", "the `COST` of target − source − offset: square (default), abs or pow:P")
		set.StringVar(&f.offset, "offset", "", "the ideal difference, `X`, such as 0.02 or 15min")
		set.StringVar(&f.Label, "label", "", "the `COL` of names")
		set.StringVar(&f.SourceLabel, "source-label", "", "the `COL` of the sources' names alone")
		set.StringVar(&f.TargetLabel, "target-label", "", "the `COL` of the targets' names alone")
		set.StringVar(&f.Supply, "supply", "", "the `COL` of the sources' amounts; in a matrix, also a row")
		set.StringVar(&f.Demand, "demand", "", "the `COL` of the targets' amounts; in a matrix, also a row")
		set.StringArrayVar(&f.Missing, "missing", nil, "a `VALUE` to skip, besides NA and blanks; may be repeated")
	})
	inGroup(cmd, fileGroup, func(set *pflag.FlagSet) {
		set.StringVar(&f.Sheet, "sheet", "", "the sheet of an xlsx file, by `NAME` or number")
		set.StringVar(&f.Encoding, "encoding", "", "the `NAME` of the encoding, such as shift_jis or windows-1252")
		set.StringVar(&f.Delimiter, "delimiter", "", "the `MARK` between cells: comma, semicolon, tab, space, or a character")
		set.StringVar(&f.Decimal, "decimal", "", "the decimal `MARK`: point or comma")
		set.StringVar(&f.DateOrder, "date-order", "", "the `ORDER` in a date such as 03/04/2021: dmy or mdy")
		set.StringVar(&f.Range, "range", "", "read only these `CELLS`, such as B2:E5, headings included")
		set.StringArrayVar(&f.Drop, "drop", nil, "leave out the row or column of this `NAME`, or at 5:5 or C:C")
		set.StringArrayVar(&f.Keep, "keep", nil, "the row or column of this `NAME` is data after all")
		set.BoolVar(&f.Transpose, "transpose", false, "exchange rows and columns")
		set.StringVar(&f.Clock, "clock", "", "the `UNITS` of 2:05: hm for hours and minutes, or ms for minutes and seconds")
		set.IntVar(&f.Skip, "skip", 0, "ignore the first `N` lines")
		set.BoolVar(&f.header, "header", false, "the first row names the columns (or --header=false)")
		set.BoolVar(&f.rowLabels, "row-labels", false, "the first column names the rows (or --row-labels=false)")
		set.BoolVar(&f.tableau, "tableau", false, "the last column and row are supplies and demands (or --tableau=false)")
	})
	offer(cmd, "algo", "auto", "shrink", "grow", "general")
	offer(cmd, "example", examples.Names()...)
	offer(cmd, "random", gen.Families()...)
	offer(cmd, "cost", "square", "abs", "pow:")
	offer(cmd, "decimal", "point", "comma")
	offer(cmd, "clock", "hm", "ms")
	offer(cmd, "date-order", "dmy", "mdy")
	offer(cmd, "delimiter", "comma", "semicolon", "tab", "space")
	offer(cmd, "encoding", "utf-8", "utf-16", "shift_jis", "windows-1252")
	return f
}

// given returns the first of the flags that the user set, as it is written.
func (f *instanceFlags) given(names ...string) string {
	for _, name := range names {
		if f.cmd.Flags().Changed(name) {
			return flagName(name)
		}
	}
	return ""
}

func flagName(name string) string {
	if len(name) == 1 {
		return "-" + name
	}
	return "--" + name
}

// asArgs writes out those of the flags that the user set.
func (f *instanceFlags) asArgs(names ...string) (args []string) {
	for _, name := range names {
		args = append(args, flagAsArgs(f.cmd.Flags().Lookup(name))...)
	}
	return args
}

func flagAsArgs(flag *pflag.Flag) (args []string) {
	name := "--" + flag.Name
	list, isList := flag.Value.(pflag.SliceValue)
	switch {
	case !flag.Changed:
	case isList:
		for _, value := range list.GetSlice() {
			args = append(args, name, value)
		}
	case flag.Value.Type() == "bool":
		args = []string{strings.TrimSuffix(name+"="+flag.Value.String(), "=true")}
	default:
		args = []string{name, flag.Value.String()}
	}
	return args
}

// parseNumber also takes full-width digits, as the readers of files do.
func parseNumber(text string) (float64, error) { return codec.ParseFloat(width.Fold.String(text)) }
