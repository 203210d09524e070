package tui

import (
	"math/rand/v2"
	"strings"
	"testing"
	"unicode"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/examples"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/trace"
	"github.com/monge/monge/tui/internal/mode"
)

// atFivePairs opens the demo on its optimum of five pairs, which costs 17.
func atFivePairs(t *testing.T) *viewer { return open(t, example("demo")).keys(": 9 enter") }

func TestWhyFollowsTheRun(t *testing.T) {
	v := open(t, example("demo")).keys("w").shows("No certificate yet")
	v.keys("right").shows("M costs 69").keys("pgdown").shows("price, 12", "M costs 17")
	v.keys("pgdown").shows("M costs 5").keys("pgup pgup pgup").shows("M costs 69")
	v.keys("end").shows("No vertex needs a fee").keys("esc").hides("Spare").shows("Result")
}

func TestWhySaysWhyThereIsNoCertificate(t *testing.T) {
	open(t, by(algo.Shrink, example("not-monge"))).keys("end w").shows("this run is forced")
	open(t, example("unequal")).keys(": r1 enter w").shows("the stand-in still holds").keys("end").shows("M costs 12")
	open(t, example("transport")).keys(": 2.1 enter w").shows("only half built").keys("pgdown").shows("Spare =")
}

func TestARivalShowsWhereItLoses(t *testing.T) {
	v := atFivePairs(t).keys("w down down down enter").shows("4 of 5 pairs", "1 too few × price 12")
	v.keys("up up right enter").shows("costs 81, which is 64 more", "64 of spare on s2–t3, s4–t2")
	v.keys("u").shows("M costs 17").keys("x").shows("0 of 5 pairs", "fees it leaves out 43")
	v.keys("u down down right enter").shows("costs 21", "Leaving out t3 forgoes 4").hides("of spare on")
}

func TestARivalCanBeBuiltWithTheMouse(t *testing.T) {
	atFivePairs(t).keys("w").clickOn("320").shows("4 of 5").clickOn("400").shows("720 of spare on s1–t6, s6–t1")
}

func TestARivalMayTieAndCannotUseAForbiddenPair(t *testing.T) {
	ties := problem(algo.Problem{Weights: [][]float64{{1, 1}, {1, 1}}, K: new(1.0)})
	open(t, ties).keys("end w enter").shows("another optimum")
	open(t, example("forbidden")).keys("enter end w right right up up enter").shows("is forbidden").hides("The rival")
}

func TestARivalWithAmounts(t *testing.T) {
	v := open(t, example("transport")).keys("end w left -").shows("moves 8 of 9 units")
	v.keys("right down +").shows("moves 8 of 9 units").keys("right right +").shows("96 of spare on s2–t4")
}

func TestALargeCertificateIsFoundInTheBackground(t *testing.T) {
	v := open(t, random("normal", 500, 500)).keys(": 700 enter") // at 401 pairs
	work := v.start(typed("w"))
	v.shows("Working out the certificate")
	v.keys("pgdown").settle(work) // the first answer comes too late
	v.shows("So any 400 pairs", "Mean fee, S")
}

func TestInspectingAFreeVertexSaysWhatItWouldCost(t *testing.T) {
	v := atFivePairs(t).clickOn("s2").shows("is free. Bringing it in, with as many pairs, would cost +4 and push out s1.")
	v.keys("left").hides("Bringing").keys("esc").clickOn("t4").shows("would cost +4 and push out t3")
	open(t, by(algo.Shrink, example("not-monge"))).keys("end").clickOn("○").hides("Bringing")
}

func TestWhyFitsEveryWindow(t *testing.T) {
	t.Parallel()
	keys := strings.Fields("right left down up enter enter + - ] [ x u pgdown pgup")
	for i, s := range setups() {
		l := session.Launch{Setup: s, Catalog: catalogs[i%2], ASCII: i%4 == 0}
		v, r := launch(t, l), rand.New(rand.NewPCG(uint64(i), 2))
		v.send(mode.GoToMsg{At: v.state.Session.Position(trace.ByPhase, r.IntN(v.state.Session.Len(trace.ByPhase)))})
		v.keys("w")
		for range 25 {
			v.keys(keys[r.IntN(len(keys))]).size(20+r.IntN(150), 6+r.IntN(40)).checkFrame()
			isBeyondASCII := func(r rune) bool { return r > unicode.MaxASCII }
			if l.ASCII && s.Example != "" && strings.ContainsFunc(v.text(), isBeyondASCII) {
				t.Fatal(v.text())
			}
		}
	}
}

func TestTheArgumentFitsFourLinesOnTheExamples(t *testing.T) {
	for _, catalog := range catalogs {
		for _, name := range examples.Names() {
			sess := must(example(name).Open(t.Context(), catalog, nil))
			if text := must(sess.ClosingWhy(t.Context())).Argument(); len(styled.Wrap(text, 78)) > 4 {
				t.Errorf("%s: %s", name, text)
			}
		}
	}
}
