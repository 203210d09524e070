package export

import (
	"fmt"
	"iter"

	"github.com/monge/monge/internal/scene/explain"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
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

// slideRule is the height of the line between a slide's figure and its narration.
const slideRule = figureHeight + 8

// drawUnder draws all but the narration, which each format wraps in its own way.
func (s slide) drawUnder(title string, on surface) {
	const baseline, statusSize = -26, 15
	status := styled.Concat(styled.In(styled.Dim, " · "), styled.In(styled.Dim, s.where), s.status)
	room := figureWidth - (statusSize+1)*measure(status.String())
	on.text(point{0, baseline}, fitted(title, 21, room), left, styled.In(styled.Strong, title), false)
	on.text(point{figureWidth, baseline}, statusSize, right, status, false)
	s.draw(on)
	on.line(hairline, point{0, slideRule}, point{figureWidth, slideRule})
}

// slides yields one for each step, and then the ending.
func (p Passage) slides() (iter.Seq[slide], error) {
	p = p.withCurve()
	ending, err := p.ending()
	return func(yield func(slide) bool) {
		for step, s := range p.scenes() {
			if !yield(p.stepSlide(step, s)) {
				return
			}
		}
		for _, s := range ending {
			if !yield(s) {
				return
			}
		}
	}, err
}

// ending returns what follows the run's last step: f, if it is known and that step
// has not shown it, and the certificate, if there is one.
func (p Passage) ending() (slides []slide, err error) {
	if !p.reachesEnd() {
		return nil, nil
	}
	last := p.Scene(p.End())
	if len(last.Optimum) > 1 && !last.EndsOnCurve() {
		slides = append(slides, curveSlide(last))
	}
	why, err := p.certificate()
	if why != nil {
		slides = append(slides, certificateSlide(why))
	}
	return slides, err
}

// narration leaves out the one remark that tells of the viewer's keys.
func narration(s *explain.Scene) styled.Text {
	if s.EndsOnCurve() {
		return s.Sentence
	}
	return s.Narration()
}

func sceneSlide(s *explain.Scene) slide {
	return slide{
		where:     s.Where(),
		caption:   s.Caption,
		status:    s.Status,
		narration: narration(s),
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
