package session

import (
	"errors"

	"github.com/monge/monge/algo"
)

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
	s.Method, s.Force = method, true
	return s
}

// Methods lists those that can run on in, if need be by force. The best comes first.
func Methods(in *algo.Instance) []algo.Method {
	best := suitableMethod(in, algo.Auto)
	methods := []algo.Method{best}
	for _, method := range []algo.Method{algo.Shrink, algo.Grow, algo.General} {
		if _, err := (algo.Options{Method: method, Force: true}).Resolve(in); err == nil && method != best {
			methods = append(methods, method)
		}
	}
	return methods
}

// suitableMethod returns the wanted method if it can run on in without force, and otherwise the best.
func suitableMethod(in *algo.Instance, wanted algo.Method) algo.Method {
	if method, err := (algo.Options{Method: wanted}).Resolve(in); err == nil || wanted == algo.Auto {
		return method
	}
	return suitableMethod(in, algo.Auto)
}

// NeedsChoice reports whether the weights keep the paper's methods from running,
// and the user has not yet said what to do about that.
func (s Setup) NeedsChoice() bool {
	method, err := s.Options().Resolve(s.Instance)
	_, isRefused := errors.AsType[*algo.Violation](err)
	return s.Recording == nil && (isRefused || method == algo.General && s.Method != algo.General)
}
