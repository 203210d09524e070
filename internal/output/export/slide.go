package export

import (
	"fmt"
	"iter"
	"slices"

	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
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
func slides(d *scene.Deck) iter.Seq[slide] {
	return func(yield func(slide) bool) {
		for step, s := range d.Steps {
			page := sceneSlide(s)
			page.name = fmt.Sprint("step ", step)
			page.place = s.Say("viewer.place", i18n.Args{"where": s.Where, "step": step, "steps": d.StepsOfRun})
			if !yield(page) {
				return
			}
		}
		slices.Values(ending(d))(yield)
	}
}

// ending returns the slides that follow the steps.
func ending(d *scene.Deck) (slides []slide) {
	if d.ShowsCurve {
		slides = append(slides, curveSlide(d.Last))
	}
	if d.Certificate != nil {
		slides = append(slides, certificateSlide(d.Certificate))
	}
	return slides
}

// narration leaves out the one remark that tells of the viewer's keys.
func narration(s *scene.Scene) styled.Text {
	if s.EndsOnCurve {
		return s.Sentence
	}
	return s.Narration()
}

func sceneSlide(s *scene.Scene) slide {
	return slide{
		where:     s.Where,
		caption:   s.Caption,
		status:    s.Status,
		narration: narration(s),
		draw:      func(on surface) { drawFigure(on, s) },
	}
}

func curveSlide(s *scene.Scene) slide {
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

func certificateSlide(c *scene.Certificate) slide {
	title := c.Say("why.title")
	return slide{
		name:      "certificate",
		where:     title.String(),
		caption:   title.String(),
		place:     title,
		status:    c.Status,
		narration: c.Sentence,
		draw:      func(on surface) { drawCertificate(on, c) },
	}
}
