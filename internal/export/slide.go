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

// slides yields one for each step, and then one for the certificate, if there is one.
func (p Passage) slides(closing *explain.Why) iter.Seq[slide] {
	return func(yield func(slide) bool) {
		for step, s := range p.scenes() {
			if !yield(p.stepSlide(step, s)) {
				return
			}
		}
		if closing != nil {
			yield(certificateSlide(closing))
		}
	}
}

func (p Passage) stepSlide(step int, s *explain.Scene) slide {
	return slide{
		name:      fmt.Sprint("step ", step),
		where:     s.Where(),
		caption:   s.Caption,
		place:     s.Say("viewer.place", i18n.Args{"where": s.Where(), "step": step, "steps": p.Len(trace.ByPhase)}),
		status:    s.Status,
		narration: s.Narration(),
		draw:      func(on surface) { drawFigure(on, s) },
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
