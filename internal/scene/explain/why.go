package explain

import (
	"context"
	"slices"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/algo/proof"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
)

// Why tells why a matching M is optimal, by its certificate, and where a rival loses.
// It does not change once it is made.
type Why struct {
	*Narrator
	*proof.Certified

	// Rival is M itself, unless [Why.Against] has given another.
	Rival proof.Rival

	HighestFee algo.Number

	// FeeWidth is enough for every fee of a small instance, and nearly every one of a large.
	FeeWidth int

	// Verdict says where the rival loses, or how far it is from the size of M. It is
	// nil while the rival is M.
	Verdict styled.Text

	// Move tells the last step of finding the fees by hand, and Lacking lists the pairs that
	// are still short. Both are nil unless [Why.Restarted] has begun that.
	Move    styled.Text
	Lacking []algo.Edge

	// What the rival leaves of each vertex's amount.
	unusedSources, unusedTargets []algo.Number
}

// Certifiable returns the number of rounds that led to a frame's matching, and if
// that matching has no certificate, the reason.
func (n *Narrator) Certifiable(f trace.Frame) (rounds int, whyNot styled.Text) {
	rounds = max(f.Round-1, 0)
	if f.Phase == trace.Apply {
		rounds = f.Round
	}
	isBuilding := (f.Phase == trace.Traceback || f.Phase == trace.Corner) && f.Filled < f.Cells
	switch {
	case f.Run.Forced():
		whyNot = n.Say("why.none.forced")
	case f.Phase == trace.Intro || f.Phase == trace.Band:
		whyNot = n.Say("why.none.early")
	case isBuilding:
		whyNot = n.Say("why.none.building")
	case n.usesStandIn(f.Matching):
		whyNot = n.Say("why.none.stand_in")
	}
	return rounds, whyNot
}

// Why returns the proof for a run's matching after some rounds. It fails as
// [proof.Certify] does, and takes as long.
func (n *Narrator) Why(ctx context.Context, run *algo.Run, rounds int) (*Why, error) {
	certified, err := proof.Certify(ctx, run, rounds)
	if err != nil {
		return nil, err
	}
	narrator := n.withOwnGraph()
	narrator.Instance = certified.Instance
	w := Why{Narrator: narrator, Certified: certified}
	for _, fees := range [][]algo.Number{w.SourceFees, w.TargetFees} {
		highest := slices.MaxFunc(fees, algo.Number.Cmp)
		if highest.Cmp(w.HighestFee) > 0 {
			w.HighestFee = highest
		}
		const samples = 100
		for i := 0; i < len(fees); i += len(fees)/samples + 1 {
			w.FeeWidth = max(w.FeeWidth, styled.Width(n.Number(fees[i])))
		}
	}
	return w.Against(certified.Matching), nil
}

// Against returns the same proof with another rival, in O(n + m).
func (w Why) Against(rival algo.Matching) *Why {
	w.Rival = w.Judge(rival)
	w.unusedSources, w.unusedTargets = w.Unused(rival)
	w.Verdict, w.Move = w.verdict(), nil
	return &w
}

// Restarted returns the first fees of a search by hand, if [proof.Certified.CanFindFees].
func (w Why) Restarted() *Why {
	return w.withFees(w.FirstFees(), w.Say("why.find.first", i18n.Args{"price": w.Number(w.Price)}))
}

// Mended returns the fees after the move on a pair whose spare is negative.
func (w Why) Mended(source, target int) *Why {
	mended, partner := w.Mend(source, target)
	return w.withFees(mended, w.Say("why.find.move", i18n.Args{
		"source": w.source(source), "target": w.target(target), "partner": w.target(partner),
		"lack":   w.Number(w.Spare(source, target).Neg()),
		"raised": w.Number(mended.SourceFees[source]), "lowered": w.Number(mended.TargetFees[partner]),
	}))
}

func (w Why) withFees(c *proof.Certified, move styled.Text) *Why {
	w.Certified, w.Lacking = c, c.Short()
	w.HighestFee = slices.MaxFunc(slices.Concat(c.SourceFees, c.TargetFees), algo.Number.Cmp)
	w.FeeWidth = max(w.FeeWidth, styled.Width(w.Number(w.HighestFee)))
	next := w.Against(c.Matching)
	next.Move = w.Sentences(move, w.Say("why.find.done"))
	if w.Lacking != nil {
		next.Move = w.Sentences(move, w.Say("why.find.left", i18n.Args{"count": len(w.Lacking)}))
	}
	return next
}

// Fee returns the certificate's fee for a source or a target.
func (w *Why) Fee(vertex scene.Ref) algo.Number {
	if vertex.Kind == scene.Source {
		return w.SourceFees[vertex.I]
	}
	return w.TargetFees[vertex.I]
}

// forgone returns the fees that the rival loses by leaving out a vertex, or some of its units.
func (w *Why) forgone(vertex scene.Ref) algo.Number {
	if vertex.Kind == scene.Source {
		return w.Fee(vertex).Mul(w.unusedSources[vertex.I])
	}
	return w.Fee(vertex).Mul(w.unusedTargets[vertex.I])
}

// forgoneVertices lists the vertices on which the rival loses fees.
func (w *Why) forgoneVertices() (vertices []scene.Ref) {
	consider := func(vertex scene.Ref) {
		if w.forgone(vertex).Sign() > 0 {
			vertices = append(vertices, vertex)
		}
	}
	for i := range w.SourceFees {
		consider(scene.SourceRef(i))
	}
	for j := range w.TargetFees {
		consider(scene.TargetRef(j))
	}
	return vertices
}

// say picks the message for pairs, or its twin for amounts.
func (w *Why) say(key string, args ...i18n.Args) styled.Text {
	if w.HasAmounts() {
		return w.Say("why.units."+key, args...)
	}
	return w.Say("why.pairs."+key, args...)
}

// Argument says why addition alone proves M optimal.
func (w *Why) Argument() styled.Text {
	args := i18n.Args{
		"size": w.Number(w.Size), "price": w.Number(w.Price), "gross": w.Number(w.Gross),
		"fees": w.Number(w.Fees), "bound": w.Number(w.Bound), "cost": w.Number(w.Cost),
	}
	if len(w.Matching) == 0 {
		return w.Say("why.empty", args)
	}
	key := "argument"
	if w.HighestFee.Sign() == 0 {
		key = "no_fees"
	}
	sentences := []styled.Text{w.say(key, args)}
	if w.Tolerance.Sign() != 0 {
		sentences = append(sentences, w.Say("why.rounded", i18n.Args{"tolerance": w.Number(w.Tolerance)}))
	}
	if w.Problem().Maximize {
		sentences = append(sentences, w.Say("why.negated", i18n.Args{"most": w.Number(w.Bound.Neg())}))
	}
	return w.Sentences(sentences...)
}

// Status gives the size and the cost of M.
func (w *Why) Status() styled.Text { return w.status(w.Number(w.Size), w.Number(w.Cost)) }

// Sketch returns a scene of the rival laid over M, with a fee beside each vertex.
func (w *Why) Sketch() *scene.Scene {
	narrator := w.withOwnGraph()
	narrator.Notes = func(vertex scene.Ref) string { return w.Term(w.Fee(vertex), false) }
	s := narrator.Sketch(w.SayPlain("why.graph"))
	for l, e := range w.Matching {
		if _, isKept := w.Rival.Matching.Find(e.Source, e.Target); !isKept {
			s.Links = append(s.Links, scene.Link{Edge: &w.Matching[l], Role: scene.Ghost})
		}
	}
	for l, e := range w.Rival.Matching {
		link := scene.Link{Edge: &w.Rival.Matching[l], Role: scene.Fresh}
		if _, isShared := w.Matching.Find(e.Source, e.Target); isShared {
			link.Role = scene.Stays
		}
		s.Links = append(s.Links, link)
	}
	if w.Rival.Differs {
		s.Caption = w.SayPlain("why.graph_rival")
		s.Legend = []scene.LegendEntry{{Name: w.SayPlain("why.new"), Roles: []scene.Role{scene.Fresh}}, {Name: w.SayPlain("why.dropped"), Roles: []scene.Role{scene.Ghost}}}
		for _, vertex := range w.forgoneVertices() {
			s.Ends = append(s.Ends, scene.Mark{Ref: vertex, Tone: styled.Leave})
		}
	}
	return s
}

// Board returns all that is drawn of the certificate.
func (w *Why) Board() *scene.Certificate {
	s := w.Sketch()
	s.Status, s.Sentence, s.Matching, s.Weights = w.Status(), w.Argument(), w.Matching, w.Weights()
	return &scene.Certificate{Scene: s, Sum: w.Sum(), Spares: w.Spares(), FeeWidth: w.FeeWidth}
}
