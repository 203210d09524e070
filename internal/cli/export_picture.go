package cli

import (
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/monge/monge/internal/output/export"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/trace"
)

// pictureFlags choose what an svg, a png or a gif shows.
type pictureFlags struct {
	step, pane string
	animate    bool
}

func addPictureFlags(cmd *cobra.Command) *pictureFlags {
	p := &pictureFlags{}
	cmd.Flags().StringVar(&p.step, "step", "",
		"for svg and png: step `N`, as the viewer numbers it (default the first change of M)")
	cmd.Flags().StringVar(&p.pane, "pane", "", "draw one `PANE` without the slide: "+strings.Join(export.Panes, ", "))
	cmd.Flags().BoolVar(&p.animate, "animate", false, "make an svg that plays the run")
	offer(cmd, "pane", export.Panes...)
	return p
}

func isPicture(format string) bool { return format == "svg" || format == "png" || format == "gif" }

func (p *pictureFlags) isStill(format string) bool {
	return format == "png" || format == "svg" && !p.animate
}

// check refuses flags that do not go together, before any work is done.
func (p *pictureFlags) check(out *output, rounds string) error {
	switch format := out.format; {
	case p.pane != "" && !slices.Contains(export.Panes, p.pane):
		return phrase.Errorf("--pane %s is unknown; choose one of %s", p.pane, strings.Join(export.Panes, ", "))
	case p.pane != "" && !isPicture(format):
		return phrase.Errorf("--pane is for svg, png and gif, not for %s", format)
	case p.animate && format != "svg" && format != "gif":
		return phrase.Errorf("--animate makes an svg, not %s; use -o run.svg, or -o run.gif", format)
	case p.step != "" && !p.isStill(format):
		return phrase.Errorf("--step picks the one figure of a still svg or png; for the other formats use --rounds")
	case rounds != "" && p.isStill(format):
		return phrase.Errorf("a still %s shows one step; pick it with --step, or play rounds with -o run.gif or --animate",
			format)
	case (format == "png" || format == "gif") && out.stream() != nil && isTerminal(out.stream()):
		return phrase.Errorf("a %s cannot be shown on a terminal; name a file with -o run.%[1]s", format)
	}
	return nil
}

func (p *pictureFlags) write(opened *session.Session, rounds string, out *output) (err error) {
	pane := export.Pane(p.pane)
	mayShowCurve := pane == "curve" || p.step != "" && opened.EndsOnChoice()
	if mayShowCurve && opened.Narrator.Optimum == nil {
		curve, err := opened.FindCurve(out.cmd.Context())
		if err != nil {
			return err
		}
		opened = opened.WithCurve(curve, nil)
	}
	still, film := pane.SVG, pane.AnimatedSVG
	if out.format != "svg" {
		still, film = pane.PNG, pane.GIF
	}
	if !p.isStill(out.format) {
		passage, err := choosePassage(opened, rounds, out.format)
		if err != nil {
			return err
		}
		if passage.Stride > 0 {
			say(out.cmd, phrase.New("%d steps are too many for a film, so this is a time-lapse; for every step, choose --rounds",
				passage.Steps()))
		}
		return writeDeck(out, passage, film)
	}
	at := trace.Position{Round: 1, Phase: trace.Swap}
	if pane == "curve" {
		at = opened.End() // so that the answer is the point marked
	}
	if p.step != "" {
		at, err = opened.FindStep(p.step)
		if err != nil {
			return err
		}
	}
	return out.write(func(w io.Writer) error { return still(w, opened.Scene(at)) })
}
