package cli

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
	"github.com/monge/monge/examples"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/input"
	"github.com/monge/monge/internal/subject"
	"github.com/monge/monge/internal/words"
	"github.com/monge/monge/trace"
)

// instanceFlags are the flags that name an instance and a method.
type instanceFlags struct {
	cmd *cobra.Command
	input.Options
	randomFlags

	example, k, cost, offset, method string
	maximize, force                  bool
	header, rowLabels                bool

	// summary says what was read, once load has run.
	summary string
}

// randomFlags pick an instance of a family.
type randomFlags struct {
	family string
	n, m   int
	seed   uint64
}

func (r *randomFlags) define(set *pflag.FlagSet) {
	set.IntVarP(&r.n, "n", "n", 6, "the number of random sources")
	set.IntVarP(&r.m, "m", "m", 0, "the number of random targets (default n)")
	set.Uint64Var(&r.seed, "seed", 1, "which random instance")
}

func (r *randomFlags) recipe(cmd *cobra.Command) subject.Random {
	if !cmd.Flags().Changed("m") {
		r.m = r.n
	}
	return subject.Random{Family: r.family, N: r.n, M: r.m, Seed: r.seed}
}

func addInstanceFlags(cmd *cobra.Command) *instanceFlags {
	f := &instanceFlags{cmd: cmd}
	inGroup(cmd, instanceGroup, func(set *pflag.FlagSet) {
		set.StringVarP(&f.k, "k", "k", "", "the number of edges, `K`, or the amount to move")
		set.StringVarP(&f.k, "q", "q", "", "the same as -k, for an amount `Q`")
		set.StringVar(&f.method, "algo", "auto", "the `METHOD`: auto, shrink (Algorithm 2), grow (Algorithm 1) or general")
		set.BoolVar(&f.force, "force", false, "run shrink or grow on weights that are not Monge")
		set.BoolVar(&f.maximize, "maximize", false, "find the heaviest matching")
		set.StringVar(&f.example, "example", "", "a built-in example, by `NAME` (see monge examples)")
		set.StringVar(&f.family, "random", "", "a random instance of a `FAMILY` (see monge gen --help)")
		f.define(set)
	})
	inGroup(cmd, measurementGroup, func(set *pflag.FlagSet) {
		set.StringVar(&f.Source, "source", "", "the `COL` of the sources: a name, or a number from 1; with --by, their group")
		set.StringVar(&f.Target, "target", "", "the same for the targets' `COL`")
		set.StringVar(&f.Value, "value", "", "the one `COL` of measurements, with --by or two files")
		set.StringVar(&f.By, "by", "", "the `COL` that splits the rows into groups")
		set.StringVar(&f.cost, "cost", "", "the `COST` of target − source − offset: square (default), abs or pow:P")
		set.StringVar(&f.offset, "offset", "", "the ideal difference, `X`")
		set.StringVar(&f.Label, "label", "", "the `COL` of names")
		set.StringVar(&f.Supply, "supply", "", "the `COL` of the sources' amounts")
		set.StringVar(&f.Demand, "demand", "", "the `COL` of the targets' amounts")
		set.StringArrayVar(&f.Missing, "missing", nil, "a `VALUE` to skip, besides NA and blanks; may be repeated")
	})
	inGroup(cmd, fileGroup, func(set *pflag.FlagSet) {
		set.StringVar(&f.Sheet, "sheet", "", "the sheet of an xlsx file, by `NAME` or number")
		set.StringVar(&f.Encoding, "encoding", "", "the `NAME` of the encoding, such as shift_jis or windows-1252")
		set.StringVar(&f.Delimiter, "delimiter", "", "the `MARK` between cells: comma, semicolon, tab, space, or a character")
		set.StringVar(&f.Decimal, "decimal", "", "the decimal `MARK`: point or comma")
		set.IntVar(&f.Skip, "skip", 0, "ignore the first `N` lines")
		set.BoolVar(&f.header, "header", false, "the first row names the columns (or --header=false)")
		set.BoolVar(&f.rowLabels, "row-labels", false, "the first column names the rows (or --row-labels=false)")
	})
	offer(cmd, "algo", "auto", "shrink", "grow", "general")
	offer(cmd, "example", examples.Names()...)
	offer(cmd, "random", gen.Families()...)
	offer(cmd, "cost", "square", "abs", "pow:")
	offer(cmd, "decimal", "point", "comma")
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

func flagName(name string) string { return "--"[:min(len(name), 2)] + name }

var fileFlags = []string{
	"source", "target", "value", "by", "label", "supply", "demand", "missing",
	"sheet", "encoding", "delimiter", "decimal", "skip", "header", "row-labels",
}

// load returns the subject that the files and the flags name.
func (f *instanceFlags) load(files []string, catalog *words.Catalog) (s subject.Subject, err error) {
	switch named := min(len(files), 1) + min(len(f.example), 1) + min(len(f.family), 1); {
	case named == 0:
		return s, fmt.Errorf("name an instance: a FILE, - for standard input, --example NAME or --random FAMILY; see %s --help", f.cmd.CommandPath())
	case named > 1 || len(files) > 2:
		return s, errors.New("name one instance: a file (or two, with --value), --example or --random")
	case f.family == "" && f.given("n", "m", "seed") != "":
		return s, fmt.Errorf("%s goes with --random FAMILY; for the number of edges use -k", f.given("n", "m", "seed"))
	case len(files) == 0 && f.given(fileFlags...) != "":
		return s, fmt.Errorf("%s says how to read a file; name one, or leave it out", f.given(fileFlags...))
	case !slices.Contains([]algo.Method{algo.Auto, algo.Shrink, algo.Grow, algo.General}, algo.Method(f.method)):
		return s, fmt.Errorf("--algo %s is unknown; choose auto, shrink, grow or general", f.method)
	case len(files) > 0:
		return f.loadFiles(files)
	case f.example != "":
		s, err = subject.FromExample(f.example, catalog)
	default:
		saveMemoryIf(f.n > 200_000)
		s, err = subject.FromRandom(f.recipe(f.cmd))
	}
	if err != nil {
		return s, err
	}
	return f.finish(s, s.Instance.Problem())
}

func (f *instanceFlags) loadFiles(paths []string) (s subject.Subject, err error) {
	if f.given("header") != "" {
		f.Header = &f.header
	}
	if f.given("row-labels") != "" {
		f.RowLabels = &f.rowLabels
	}
	var files []input.File
	for _, path := range paths {
		if path == "-" && isTerminal(os.Stdin) {
			say("reading standard input; end it with ctrl+d")
		}
		file, err := input.Open(path, os.Stdin)
		if err != nil {
			return s, err
		}
		files = append(files, file)
		saveMemoryIf(len(file.Data) > 8<<20)
	}
	name := files[0].Name
	result, err := input.Read(f.Options, files...)
	if err != nil {
		return s, err
	}
	if !slices.Contains(paths, "-") {
		s.Args = append(slices.Clone(paths), f.asArgs(fileFlags...)...)
	}
	if result.Trace != nil {
		if flag := f.given("k", "q", "algo", "cost", "offset", "maximize", "force"); flag != "" {
			return s, fmt.Errorf("%s is a trace, whose header settles the run; leave out %s", name, flag)
		}
		if s.Recording, err = trace.Read(f.cmd.Context(), result.Trace); err != nil {
			return s, fmt.Errorf("%s: %w", name, err)
		}
		s.Instance, s.Method, s.Force = s.Recording.Run.Instance(), s.Recording.Run.Method(), s.Recording.Run.Forced()
		return s, nil
	}
	if s, err = f.finish(s, result.Problem); err != nil {
		return s, fmt.Errorf("%s: %w", name, err)
	}
	f.summary = strings.Join(append([]string{"read " + describe(s.Instance)}, result.Notes...), "; ")
	return s, nil
}

// finish lets the flags override what the problem says.
func (f *instanceFlags) finish(s subject.Subject, p algo.Problem) (_ subject.Subject, err error) {
	if flag := f.given("cost", "offset"); flag != "" && len(p.Weights) > 0 {
		return s, fmt.Errorf("%s applies to measurements, and this is a matrix of weights; name columns with --source and --target, or leave it out", flag)
	}
	if f.given("cost") != "" {
		if p.Power, err = codec.ParseCost(f.cost); err != nil {
			return s, err
		}
	}
	if f.given("offset") != "" {
		if p.Offset, err = codec.ParseFloat(f.offset); err != nil {
			return s, fmt.Errorf("--offset %q %w", f.offset, err)
		}
	}
	if flag := f.given("k", "q"); flag != "" {
		p.K = new(0.0)
		if *p.K, err = codec.ParseFloat(f.k); err != nil {
			return s, fmt.Errorf("%s %q %w", flag, f.k, err)
		}
	}
	if f.given("maximize") != "" {
		p.Maximize = f.maximize
	}
	if s.Instance == nil || f.given("cost", "offset", "maximize") != "" {
		s.Instance, err = algo.New(p)
	} else {
		s.Instance, err = s.Instance.WithK(p.K)
	}
	if s.Args != nil {
		s.Args = append(s.Args, f.asArgs("cost", "offset", "maximize")...)
	}
	if s.Method, s.Force = cmp.Or(s.Method, algo.Auto), f.force; f.given("algo") != "" {
		s.Method = algo.Method(f.method)
	}
	return s, err
}

// asArgs writes out those of the flags that the user set.
func (f *instanceFlags) asArgs(names ...string) (args []string) {
	for _, name := range names {
		flag := f.cmd.Flags().Lookup(name)
		list, isList := flag.Value.(pflag.SliceValue)
		switch {
		case !flag.Changed:
		case isList:
			for _, value := range list.GetSlice() {
				args = append(args, "--"+name, value)
			}
		case flag.Value.Type() == "bool":
			args = append(args, strings.TrimSuffix("--"+name+"="+flag.Value.String(), "=true"))
		default:
			args = append(args, "--"+name, flag.Value.String())
		}
	}
	return args
}

// prepare is how a command that writes a result begins.
func (f *instanceFlags) prepare(files []string, out *output, catalog *words.Catalog) (subject.Subject, error) {
	if err := out.check(files); err != nil {
		return subject.Subject{}, err
	}
	s, err := f.load(files, catalog)
	if err != nil {
		return s, err
	}
	return s, f.announce(s)
}
