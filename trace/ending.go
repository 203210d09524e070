package trace

import (
	"github.com/monge/monge/internal/judge/bugs"
	"github.com/monge/monge/internal/text/phrase"
)

// Ending says how the program that printed a trace ended.
type Ending struct {
	// How is "crash", "timeout" or "flood", or empty if the program ended well.
	// Detail is then its exit status or signal, the time allowed, or the output allowed.
	How    string `json:"how,omitzero"`
	Detail string `json:"detail,omitzero"`

	// Stderr is the end of its standard error.
	Stderr string `json:"stderr,omitzero"`
}

// String says in English what the program did, as in "did not finish in 5s". It
// is empty if the program ended well.
func (e Ending) String() string { return e.phrase().String() }

func (e Ending) phrase() phrase.Text { return bugs.DescribeEnding(e.How, e.Detail) }

// withProgram adds to the judgement of the lines what the header knows of the
// program that printed them. A bad end is a fault even if every line is right.
func (j *judge) withProgram(fault *Fault, lastLine int) *Fault {
	if j.Program == nil {
		return fault
	}
	if fault == nil && j.Program.How != "" {
		fault = newFault(Aborted, "program", "exit status 0", j.Program.Detail)
		fault.Line, fault.At = lastLine, j.end()
	}
	if fault != nil {
		fault.Ending = *j.Program
		fault.Line-- // the program did not print our header
	}
	return fault
}

// end is the last step of the run that is shown, once the trace has reached k.
func (j *judge) end() Position {
	if j.own != nil {
		return Position{Round: j.own.Rounds() + 1, Phase: Done}
	}
	return Position{Round: j.count, Phase: Done}
}
