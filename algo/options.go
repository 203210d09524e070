package algo

import "github.com/monge/monge/internal/text/phrase"

// Method names a solver.
type Method string

// The methods. The empty Method means Auto.
const (
	// Auto is General if the weights are not Monge, and otherwise Shrink. On a large
	// instance it takes shortcuts to the same costs, which may break ties otherwise.
	Auto Method = "auto"
	// Shrink is Algorithm 2, which removes one edge a round.
	Shrink Method = "shrink"
	// Grow is Algorithm 1, which adds one edge a round. It takes no amounts.
	Grow Method = "grow"
	// General is Lemma 1 applied to any weights, in O(knm).
	General Method = "general"
)

// Options adjusts [Solve] and [NewRun]. The zero value suits most uses.
type Options struct {
	Method Method

	// Force runs Shrink or Grow on weights that are not Monge. The result is
	// then not known to be optimal.
	Force bool

	// Curve asks Solve for the optimal cost of every size.
	Curve bool

	// Certificate asks Solve for a proof that its answer is optimal.
	Certificate bool

	// Textbook turns every shortcut off, so that [Solution.Reads] counts the
	// method as the paper has it.
	Textbook bool

	// Progress, if not nil, is called often with the share of the current stage
	// that is done, from 0 to 1.
	Progress func(done float64)
}

// Resolve returns the method that [NewRun] would use, which is never Auto, or else
// why the method that o asks for cannot run on in.
func (o Options) Resolve(in *Instance) (Method, error) {
	switch o.Method {
	case "", Auto:
		if o.allowsMongeMethods(in) {
			return Shrink, nil
		}
		return General, nil
	case General:
		return General, nil
	case Shrink, Grow:
		if !o.allowsMongeMethods(in) {
			return "", in.Violation()
		}
		if o.Method == Grow && in.HasAmounts() {
			return "", phrase.Errorf("the grow method takes no supplies or demands; use shrink or general")
		}
		return o.Method, nil
	}
	return "", phrase.Errorf("there is no method %q; choose auto, shrink, grow or general", o.Method)
}

func (o Options) isAuto() bool { return o.Method == "" || o.Method == Auto }

// allowsMongeMethods reports whether Shrink and Grow may run on in. Force overrides
// any violation but a forbidden pair.
func (o Options) allowsMongeMethods(in *Instance) bool {
	return in.violation == nil || o.Force && !in.violation.Forbidden
}
