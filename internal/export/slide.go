package export

import (
	"fmt"
	"iter"

	"github.com/monge/monge/internal/explain"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/styled"
	"github.com/monge/monge/trace"
)

// slide is one page of a deck, in any format.
type slide struct {
	name           string // in English, for links and comments
	where, caption string
	place          styled.Text // where, with the step's number
	status         styled.Text
	narration      styled.Text
	draw           func(surface)
}

// slides yields one for each step, and then the ending.
func (p Passage) slides(closing *explain.Why) iter.Seq[slide] {
	return func(yield func(slide) bool) {
		for step, s := range p.scenes() {
			if !yield(p.stepSlide(step, s)) {
				return
			}
		}
		for _, s := range p.ending(closing) {
			if !yield(s) {
				return
			}
		}
	}
}

// ending returns what follows the run's last step: f, if it is known and that step
// has not shown it, and the certificate, if there is one.
func (p Passage) ending(closing *explain.Why) (slides []slide) {
	if p.LastRound < p.Run().Rounds() {
		return nil
	}
	if last := p.Scene(p.End()); len(last.Optimum) > 1 && !last.EndsOnCurve() {
		slides = append(slides, curveSlide(last))
	}
	if closing != nil {
		slides = append(slides, certificateSlide(closing))
	}
	return slides
}

func sceneSlide(s *explain.Scene) slide {
	return slide{
		where:     s.Where(),
		caption:   s.Caption,
		status:    s.Status,
		narration: s.Narration(),
		draw:      func(on surface) { drawFigure(on, s) },
	}
}

func (p Passage) stepSlide(step int, s *explain.Scene) slide {
	page := sceneSlide(s)
	page.name = fmt.Sprint("step ", step)
	page.place = s.Say("viewer.place", i18n.Args{"where": s.Where(), "step": step, "steps": p.Len(trace.ByPhase)})
	return page
}

func curveSlide(s *explain.Scene) slide {
	title := "f(" + s.Goal() + ")"
	return slide{
		name:      "curve",
		where:     title,
		caption:   title,
		place:     styled.In(styled.Plain, title),
		status:    s.Status,
		narration: s.Say("picture.curve"),
		draw:      func(on surface) { figure{on, s}.curve(rect{0, 0, figureWidth, figureHeight}) },
	}
}

func certificateSlide(w *explain.Why) slide {
	title := w.Say("why.title")
	return slide{
		name:      "certificate",
		where:     title.String(),
		caption:   title.String(),
		place:     title,
		status:    w.Status(),
		narration: w.Argument(),
		draw:      func(on surface) { drawCertificate(on, w) },
	}
}
