package cli

import (
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/monge/monge/internal/export"
	"github.com/monge/monge/internal/i18n"
	"github.com/monge/monge/internal/session"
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
func (p *pictureFlags) check(out *output, rounds string, catalog *i18n.Catalog) error {
	var key string
	switch {
	case p.pane != "" && !slices.Contains(export.Panes, p.pane):
		key = "picture.unknown_pane"
	case p.pane != "" && !isPicture(out.format):
		key = "picture.pane_format"
	case p.animate && out.format != "svg" && out.format != "gif":
		key = "picture.animate_format"
	case p.step != "" && !p.isStill(out.format):
		key = "picture.step_format"
	case rounds != "" && p.isStill(out.format):
		key = "picture.rounds_format"
	case (out.format == "png" || out.format == "gif") && out.stream() != nil && isTerminal(out.stream()):
		key = "picture.terminal"
	default:
		return nil
	}
	args := i18n.Args{"pane": p.pane, "panes": strings.Join(export.Panes, ", "), "format": out.format}
	return errors.New(catalog.Plain(key, args))
}

func (p *pictureFlags) write(opened *session.Session, rounds string, out *output) (err error) {
	pane := export.Pane(p.pane)
	if pane == "curve" && opened.Narrator.Optimum == nil {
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
		return out.write(func(w io.Writer) error { return film(w, passage) })
	}
	at := trace.Position{Round: 1, Phase: trace.Swap}
	if p.step != "" {
		at, err = opened.FindStep(p.step)
		if err != nil {
			return err
		}
	}
	return out.write(func(w io.Writer) error { return still(w, opened.Scene(at)) })
}
