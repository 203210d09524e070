package session

import (
	"cmp"
	"strconv"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/gen"
	"github.com/monge/monge/examples"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/trace"
)

// Setup is an instance to solve, show or export.
type Setup struct {
	Instance *algo.Instance
	Method   algo.Method
	Force    bool

	// Args are the arguments that name the instance, apart from its k. They are
	// nil if it cannot be named again, as when it came through a pipe.
	Args []string

	// Summary says what was read from its file.
	Summary phrase.Text

	// Draft is nil until the instance is edited.
	Draft *Draft

	// At most one of these says more about its origin.
	Example   string
	Random    *Random
	Recording *trace.Recording
}

// Random picks a random instance.
type Random struct {
	Family string
	N, M   int
	Seed   uint64
}

// FromExample returns a built-in example, titled in the catalog's language.
func FromExample(name string, catalog *i18n.Catalog) (Setup, error) {
	problem, method, err := examples.Load(name)
	if err != nil {
		return Setup{}, err
	}
	problem.Title = catalog.SayPlain("example." + name + ".title")
	in, err := algo.New(problem)
	return Setup{Instance: in, Method: cmp.Or(method, algo.Auto), Args: []string{"--example", name}, Example: name}, err
}

// FromRandom returns a random instance.
func FromRandom(r Random) (Setup, error) {
	problem, err := gen.New(r.Family, r.N, r.M, r.Seed)
	if err != nil {
		return Setup{}, err
	}
	in, err := algo.New(problem)
	return Setup{Instance: in, Method: algo.Auto, Args: r.Args(), Random: &r}, err
}

// Args returns the arguments that name the instance.
func (r Random) Args() []string {
	args := []string{"--random", r.Family, "-n", strconv.Itoa(r.N)}
	if r.M != r.N {
		args = append(args, "-m", strconv.Itoa(r.M))
	}
	return append(args, "--seed", strconv.FormatUint(r.Seed, 10))
}

// Options returns the solver's options for the setup.
func (s Setup) Options() algo.Options {
	return algo.Options{Method: cmp.Or(s.Method, algo.Auto), Force: s.Force}
}

// Fault returns what is wrong with the trace that the setup came from, if
// anything. A forced run is expected to go wrong, and is told as such.
func (s Setup) Fault() *trace.Fault {
	if s.Recording == nil || s.Recording.Fault == nil || s.Force && s.Recording.Fault.Kind == trace.NotOptimal {
		return nil
	}
	return s.Recording.Fault
}
