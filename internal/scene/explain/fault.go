package explain

import (
	"errors"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/safe"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// TellFault returns the scene of the frame at which a trace goes wrong, as an account of
// the fault. If that is in a matching, it also returns the trace's and a right one.
func (n *Narrator) TellFault(f trace.Frame, fault *trace.Fault) (account, theirs, ours *scene.Scene) {
	s := n.tell(f)
	theirs, ours = s.tellFault(fault)
	return s.Scene, theirs, ours
}

func (s *teller) tellFault(fault *trace.Fault) (theirs, ours *scene.Scene) {
	s.Sentence, s.Remark = s.describeFault(fault), nil
	s.captionEnding(fault)
	if fault.Stopped() || fault.Kind == trace.Aborted { // it never reached the end of the pseudocode
		s.Code.Running = 0
	}
	if fault.IsOfResult {
		s.tellResultAlone(fault)
	}
	if fault.Entries != nil && s.Tables != nil {
		s.addTheirRow(fault)
	}
	if fault.Edges == nil || fault.Field != "matching" && fault.Field != "path" {
		return nil, nil
	}
	s.Status = nil
	if s.Tables != nil {
		s.keepActiveTable().Title = s.SayPlain("fault.right_round")
	}
	if s.isMisstep(fault) {
		return s.tellMisstep(fault)
	}
	right := s.Frame.Matching
	if s.Frame.Phase == trace.Swap {
		right = s.Frame.Work.After
	}
	return s.beside(fault.Edges, right)
}

// tellResultAlone leaves out our own method, which the program need not follow.
func (s *teller) tellResultAlone(fault *trace.Fault) {
	s.Code, s.About, s.Status = scene.Code{}, nil, nil
	if fault.Field == "cost" {
		s.Caption = s.SayPlain("fault.ours", i18n.Args{"cost": s.Number(s.Frame.Matching.Cost())})
	}
}

func (s *teller) describeFault(fault *trace.Fault) styled.Text {
	key := "fault." + string(fault.Kind)
	mismatch, _ := errors.AsType[phrase.Mismatch](fault) // every fault unwraps to one
	args := i18n.Args{
		"line":     fault.Line,
		"field":    fault.Field,
		"expected": mismatch.Expected,
		"found":    mismatch.Found,
		"size":     s.Number(s.Frame.Amount),
	}
	if fault.Index > 0 {
		args["field"] = string(fault.Chain) + "." + indexed(scene.Kind(fault.Array), fault.Index-1)
	}
	if fault.Kind == trace.NotOptimal {
		args["expected"], args["found"] = fault.Best, fault.Actual
		key = "fault.worse_cost"
		if fault.AreLengths {
			key = "fault.worse_length"
		}
	}
	text := s.withEnding(fault, s.Say(key, args))
	if fault.Kind == trace.WrongValue && !mismatch.Clue.IsZero() {
		text = s.Sentences(text, s.Say(mismatch.Clue))
	}
	key = "fault.slip"
	if fault.Kind == trace.Aborted { // these lines are right, so the bug showed elsewhere
		key = "fault.slip_elsewhere"
	}
	for _, slip := range fault.Slips {
		text = s.Sentences(text, s.Say(key, i18n.Args{"slip": s.Say("slip." + string(slip))}))
		key = "fault.other_slip"
	}
	return text
}

// beside returns scenes of the trace's matching and of a right one, with their differences in focus.
func (s *teller) beside(given [][2]int, right algo.Matching) (theirs, ours *scene.Scene) {
	theirs = s.Sketch("")
	ours = s.Sketch(s.SayPlain("fault.ours", i18n.Args{"cost": s.Number(right.Cost())}))
	var valid algo.Matching
	n, m := s.Size()
	for _, pair := range given {
		if pair[0] < 0 || pair[0] >= n || pair[1] < 0 || pair[1] >= m {
			continue
		}
		link := s.Link(pair[0], pair[1], scene.Stays)
		if _, agrees := right.Find(pair[0], pair[1]); !agrees {
			link.Role = scene.Leaves
			theirs.Focus = append(theirs.Focus, link)
		}
		theirs.Links, valid = append(theirs.Links, link), append(valid, *link.Edge)
	}
	cost := "?"
	if len(valid) == len(given) && !s.HasAmounts() {
		cost = s.Number(valid.Cost())
	}
	theirs.Caption = s.SayPlain("fault.theirs", i18n.Args{"cost": cost})
	listed := map[[2]int]bool{}
	for _, pair := range given {
		listed[pair] = true
	}
	for _, e := range right {
		link := s.Link(e.Source, e.Target, scene.Stays)
		if !listed[[2]int{e.Source, e.Target}] {
			link.Role = scene.Fresh
			ours.Focus = append(ours.Focus, link)
		}
		ours.Links = append(ours.Links, link)
	}
	return theirs, ours
}

// addTheirRow puts the trace's own array under ours.
func (s *teller) addTheirRow(fault *trace.Fault) {
	t := s.Tables[s.Active]
	at := slices.IndexFunc(t.Rows, func(r scene.Row) bool { return r.Array == scene.Kind(fault.Array) })
	if at < 0 {
		return
	}
	t.Rows[at].Yields = 0
	row := t.Rows[at]
	row.Name = s.SayPlain("fault.yours", i18n.Args{"array": row.Name})
	row.Cell = func(l int) scene.Cell {
		if l >= len(fault.Entries) {
			return scene.Cell{}
		}
		cell := scene.Cell{Text: s.Number(fault.Entries[l])}
		differsLater := fault.Index > 0 && l+1 > fault.Index && cell.Text != t.Rows[at].Cell(l).Text
		if l+1 == fault.Index || differsLater {
			cell.Text, cell.Tone = cell.Text+" ✗", styled.Leave
		}
		return cell
	}
	t.Rows, t.FocusRow = slices.Insert(t.Rows, at+1, row), at+1
	if fault.Index > 0 {
		t.Focus, t.ColumnAt = [2]int{fault.Index - 1, fault.Index - 1}, nil
	}
}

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
