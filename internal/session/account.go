package session

import (
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/monge/monge/trace"
)

// Account writes the run as plain sentences, for screen readers and pipes, from the
// given step on. It ends with the certificate.
func (s *Session) Account(ctx context.Context, w io.Writer, from trace.Position) error {
	write := func(lines ...string) error {
		_, err := fmt.Fprintln(w, strings.Join(lines, "\n"))
		return err
	}
	first := s.Scene(from)
	if err := write(first.Title, first.Facts()); err != nil {
		return err
	}
	for step, where := s.Step(trace.ByPhase, from), ""; step < s.Len(trace.ByPhase); step++ {
		told, details := s.Narrator.Spell(s.At(s.Position(trace.ByPhase, step)))
		var lines []string
		if told.Where != where {
			where, lines = told.Where, []string{"", "[" + told.Where + "]"}
		}
		lines = append(lines, fmt.Sprintf("%d. %s", step+1, told.Narration()))
		for _, detail := range details {
			lines = append(lines, "   "+detail)
		}
		if err := write(lines...); err != nil {
			return err
		}
	}
	closing, err := s.ClosingWhy(ctx)
	if closing == nil {
		return err
	}
	return write(closing.Spell()...)
}
