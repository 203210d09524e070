package explain

import (
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// withEnding returns the account of a fault, given what is said of the lines
// alone. If they are right as far as they go, a bad end takes the place of that.
func (s *teller) withEnding(fault *trace.Fault, ofLines styled.Text) styled.Text {
	how := fault.Ending.How
	switch {
	case how == "" && fault.Kind == trace.EarlyStop && fault.Line == 1:
		return s.Say("ending.silent")
	case how == "":
		return ofLines
	case how != "timeout" && how != "flood":
		how = "crash"
	}
	ending := s.Say("ending."+how, i18n.Args{"detail": safe.Line(fault.Ending.Detail)})
	switch {
	case fault.Kind == trace.Aborted:
		return s.Sentences(ending, s.Say("ending.complete"))
	case fault.Stopped() && fault.Line == 1:
		return s.Sentences(ending, s.Sentences(s.Say("ending.nothing"), s.Say("ending.flush")))
	case fault.Stopped():
		missing := s.Say("ending.missing", i18n.Args{"line": fault.Line - 1})
		return s.Sentences(ending, s.Sentences(missing, s.Say("ending.flush")))
	}
	return s.Sentences(ofLines, ending)
}

// captionEnding says whose matching is drawn where a program's output ends too
// soon. One of size k cannot be the program's, which never got there.
func (s *teller) captionEnding(fault *trace.Fault) {
	if !fault.Stopped() || fault.Ending.How == "" && fault.Line > 1 {
		return
	}
	s.Caption = s.SayPlain("ending.last")
	if k := s.K; fault.Line == 1 || k != nil && s.Frame.Amount.Float64() == *k {
		s.Caption = s.SayPlain("ending.right")
	}
}
