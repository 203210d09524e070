package cli

import (
	"bytes"
	"cmp"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
	"github.com/monge/monge/internal/input"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/trace"
)

var fileFlags = []string{
	"source", "target", "weight", "value", "by", "label", "source-label", "target-label", "supply", "demand", "missing",
	"sheet", "encoding", "delimiter", "decimal", "date-order", "skip", "header", "row-labels", "tableau", "within",
	"range", "drop", "keep", "transpose", "clock",
}

// problemFlags change a problem in more than its k.
var problemFlags = []string{"cost", "offset", "maximize", "caliper", "at-least", "ratio"}

// runFlags choose k and the method.
var runFlags = []string{"k", "q", "budget", "algo", "force"}

// load returns the setup that the files and the flags name.
func (f *instanceFlags) load(files []string) (s session.Setup, err error) {
	named := 0
	for _, isNamed := range []bool{len(files) > 0, f.example != "", f.family != ""} {
		if isNamed {
			named++
		}
	}
	switch {
	case named == 0:
		return s, phrase.Errorf("name an instance: a FILE, - for standard input, "+
			"--example NAME or --random FAMILY; see %s --help", f.cmd.CommandPath())
	case named > 1 || len(files) > 2:
		return s, phrase.Errorf("name one instance: a file (or two, with --value), --example or --random")
	case f.family == "" && f.given("n", "m", "seed") != "":
		return s, phrase.Errorf("%s goes with --random FAMILY; for the number of edges use -k", f.given("n", "m", "seed"))
	case len(files) == 0 && f.given(fileFlags...) != "":
		return s, phrase.Errorf("%s says how to read a file; name one, or leave it out", f.given(fileFlags...))
	case !slices.Contains(methods, algo.Method(f.method)):
		return s, unknownMethod(algo.Method(f.method))
	case len(files) > 0:
		return f.loadFiles(files)
	case f.example != "":
		s, err = session.FromExample(f.example, language(f.cmd))
	default:
		saveMemoryIf(f.n > 200_000)
		s, err = session.FromRandom(f.recipe(f.cmd))
	}
	if err != nil {
		return s, err
	}
	return f.finish(s, s.Instance.Problem())
}

func (f *instanceFlags) loadFiles(paths []string) (s session.Setup, err error) {
	var files []input.File
	for _, path := range paths {
		file, err := f.open(path)
		if err != nil {
			return s, err
		}
		files = append(files, file)
		saveMemoryIf(len(file.Data) > 8<<20)
	}
	s, err = f.read(paths, files)
	if err != nil {
		return s, table{paths, files, f}.explain(err)
	}
	if f.keepsFiles && s.Recording == nil {
		s.Origin = &session.Origin{Table: table{paths, files, f}, Flags: f.asArgs(fileFlags...)}
	}
	return s, nil
}

func (f *instanceFlags) open(path string) (input.File, error) {
	data, isHanded := f.handed[path]
	switch {
	case isHanded:
		return f.ReadAll(path, bytes.NewReader(data), len(data))
	case f.handed != nil:
		return input.File{}, phrase.Errorf("this address is about the file %s; drop it on the page, or choose it", path)
	case path == "-" && isTerminal(os.Stdin):
		say(f.cmd, phrase.New("reading standard input; end it with ctrl+d"))
	}
	return f.Open(path, os.Stdin)
}

func (f *instanceFlags) read(paths []string, files []input.File) (s session.Setup, err error) {
	if f.given("header") != "" {
		f.Header = &f.header
	}
	if f.given("row-labels") != "" {
		f.RowLabels = &f.rowLabels
	}
	if f.given("tableau") != "" {
		f.Tableau = &f.tableau
	}
	f.SourcesTakeSeveral = f.given("ratio") != "" && f.ratio != "1"
	name := files[0].Name
	result, err := input.Read(f.Options, files...)
	if err != nil {
		return s, err
	}
	if !slices.Contains(paths, "-") {
		s.Args = append(slices.Clone(paths), f.asArgs(fileFlags...)...)
	}
	if result.Trace != nil {
		if flag := f.given(slices.Concat(runFlags, problemFlags)...); flag != "" {
			return s, phrase.Errorf("%s is a trace, whose header settles the run; leave out %s", name, flag)
		}
		s.Recording, err = trace.Read(f.cmd.Context(), result.Trace)
		if err != nil {
			return s, phrase.Errorf("%s: %w", name, err)
		}
		run := s.Recording.Run
		s.Instance, s.Method, s.Force = run.Instance(), run.Method(), run.Forced()
		return s, nil
	}
	s, err = f.finish(s, result.Problem)
	if err != nil {
		return s, phrase.Errorf("%s: %w", name, err)
	}
	f.grid = result.Grid
	read := phrase.New("read %v", describe(s.Instance))
	f.summary = phrase.Join("; ", read, phrase.Join("; ", result.Notes...), f.summary)
	return s, nil
}

// finish lets the flags override what the problem says.
func (f *instanceFlags) finish(s session.Setup, p algo.Problem) (_ session.Setup, err error) {
	if flag := f.given("cost", "offset"); flag != "" && len(p.Weights) > 0 {
		return s, phrase.Errorf("%s applies to measurements, and this was read as weights; leave it out%s",
			flag, f.measurementHint(p))
	}
	if f.given("cost") != "" {
		p.Power, err = codec.ParseCost(f.cost)
		if err != nil {
			return s, err
		}
	}
	if f.given("offset") != "" {
		p.Offset, err = parseDistance(f.offset, p)
		if err != nil {
			return s, phrase.Errorf("--offset %q %w", f.offset, err)
		}
	}
	if flag := f.given("k", "q"); flag != "" {
		p.K = new(0.0)
		*p.K, err = parseNumber(f.k)
		if err != nil {
			return s, phrase.Errorf("%s %q %w", flag, f.k, err)
		}
	}
	if f.given("maximize") != "" {
		p.Maximize = f.maximize
	}
	if err := f.restrict(&p); err != nil {
		return s, err
	}
	if algo.Method(f.method) == algo.Grow && f.given("ratio") != "" && p.Supply != nil {
		return s, phrase.Errorf("--algo grow gives each source one target, so it takes no --ratio; use shrink or general")
	}
	k := p.K
	p.K = nil // it is judged last, by what the other flags leave within reach
	if s.Instance == nil || f.given(problemFlags...) != "" {
		s.Instance, err = algo.New(p)
	} else {
		s.Instance, err = s.Instance.WithK(nil)
	}
	if err != nil {
		return s, err
	}
	s.Instance, f.summary, err = f.pose(s.Instance, k, f.given("k", "q"))
	if f.given("at-least") != "" {
		f.summary = phrase.Join("; ", phrase.New("forbade the pairs that weigh less than %s", f.atLeast), f.summary)
	}
	if s.Args != nil {
		s.Args = append(s.Args, f.asArgs(problemFlags...)...)
	}
	s.Method, s.Force = cmp.Or(s.Method, algo.Auto), f.force
	if f.given("algo") != "" {
		s.Method = algo.Method(f.method)
	}
	return s, err
}

// measurementHint names the flags that read a table as measurements, if they could apply.
func (f *instanceFlags) measurementHint(p algo.Problem) phrase.Text {
	if f.example+f.family+f.Weight != "" || p.Listed != nil || p.TargetLabels == nil && len(p.Weights[0]) > 2 {
		return phrase.Text{}
	}
	return phrase.New(", or if two columns of a table are measurements, name them with --source and --target")
}

// prepare is how a command that writes a result begins.
func (f *instanceFlags) prepare(files []string, out *output) (session.Setup, error) {
	if err := out.check(files); err != nil {
		return session.Setup{}, err
	}
	s, err := f.load(files)
	if err != nil {
		return s, err
	}
	return s, f.announce(s)
}

// methods are the values of --algo.
var methods = []algo.Method{algo.Auto, algo.Shrink, algo.Grow, algo.General}

func unknownMethod(method algo.Method) error {
	return phrase.Errorf("--algo %s is unknown; choose auto, shrink, grow or general", method)
}

// instanceFlagsApart returns instance flags at their defaults, which share only the context and the language of cmd.
func instanceFlagsApart(cmd *cobra.Command) *instanceFlags {
	apart := &cobra.Command{}
	apart.SetContext(cmd.Context())
	apart.Flags().AddFlag(cmd.Flag(languageFlag))
	return addInstanceFlags(apart)
}
