package session

import (
	"cmp"
	"errors"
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

	// Origin is nil unless its file can be read again.
	Origin *Origin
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

// Tour is the example on which the viewer opens.
const Tour = "tour"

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

// A Source makes a setup. That can take a while, so the viewer may do it in the background.
type Source interface {
	Make() (Setup, error)

	// IsSmall reports whether making it, and running any method on it, is over
	// before anyone could notice.
	IsSmall() bool
}

func isSmall(n, m int) bool { return n+m <= 80 }

// Make implements [Source].
func (s Setup) Make() (Setup, error) { return s, nil }

// IsSmall implements [Source].
func (s Setup) IsSmall() bool { return isSmall(s.Instance.Size()) }

// RandomSource is a random instance that takes over the method and the k of the one before.
type RandomSource struct {
	Random
	Method algo.Method // used if the new weights allow it
	K      *float64

	// MayDropK leaves out a K that is out of range, which is otherwise an error.
	MayDropK bool
}

// Make implements [Source].
func (r RandomSource) Make() (Setup, error) {
	s, err := FromRandom(r.Random)
	if err != nil {
		return s, err
	}
	s.Method = suitableMethod(s.Instance, r.Method)
	withK, err := s.WithK(r.K)
	if err != nil && r.MayDropK {
		return s, nil
	}
	return withK, err
}

// IsSmall implements [Source].
func (r RandomSource) IsSmall() bool { return isSmall(r.N, r.M) }

// WithK returns the setup with another k, or none.
func (s Setup) WithK(k *float64) (Setup, error) {
	in, err := s.Instance.WithK(k)
	if err != nil {
		return s, err
	}
	dropsFilesK := k == nil && s.Instance.Problem().K != nil && s.Random == nil // no flag does that
	if s.Recording != nil || dropsFilesK {
		s.Recording, s.Args = nil, nil
	}
	if s.Draft != nil {
		s.Draft = s.Draft.withK(k)
	}
	s.Instance = in
	return s, nil
}

// WithMethod returns the setup with another method, by force if need be.
func (s Setup) WithMethod(method algo.Method) Setup {
	if s.Recording != nil {
		s.Recording, s.Args = nil, nil
	}
	if s.Draft != nil {
		s.Draft = s.Draft.withMethod(method)
	}
	if method == algo.Shrink && s.Instance.Violation() == nil && s.Example == "" { // an example may have its own
		method = algo.Auto
	}
	s.Method, s.Force = method, true
	return s
}

// Methods lists those that can run on in, if need be by force. The best comes first.
func Methods(in *algo.Instance) []algo.Method {
	best := algo.Shrink
	if in.Violation() != nil {
		best = algo.General
	}
	methods := []algo.Method{best}
	for _, method := range []algo.Method{algo.Shrink, algo.Grow, algo.General} {
		if _, err := (algo.Options{Method: method, Force: true}).Resolve(in); err == nil && method != best {
			methods = append(methods, method)
		}
	}
	return methods
}

// suitableMethod returns the wanted method if it can run on in without force, and otherwise the best.
// Where that is Algorithm 2 it stays Auto, which is quicker on a large instance.
func suitableMethod(in *algo.Instance, wanted algo.Method) algo.Method {
	if _, err := (algo.Options{Method: wanted}).Resolve(in); err == nil && cmp.Or(wanted, algo.Auto) != algo.Auto {
		return wanted
	}
	if in.Violation() != nil {
		return algo.General
	}
	return algo.Auto
}

// WithTextbookTies returns the setup with its method named, so that no shortcut breaks a tie another way.
func (s Setup) WithTextbookTies() Setup {
	if method, err := s.Options().Resolve(s.Instance); err == nil { // otherwise running it gives the error
		s.Method = method
	}
	return s
}

// NeedsChoice reports whether the weights keep the paper's methods from running,
// and the user has not yet said what to do about that.
func (s Setup) NeedsChoice() bool {
	method, err := s.Options().Resolve(s.Instance)
	_, isRefused := errors.AsType[*algo.Violation](err)
	return s.Recording == nil && (isRefused || method == algo.General && s.Method != algo.General)
}
