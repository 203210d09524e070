package cli

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/monge/monge/internal/output/export"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/teach/worksheet"
	"github.com/monge/monge/internal/text/phrase"
)

// What is still useful: as a deck, as a time-lapse, and as a worksheet to be filled in by hand.
const (
	mostSlides      = 300
	mostLapseFrames = 100
	mostSheetRounds = 20
	mostSheetSide   = 40
)

// formatsNotMade are extensions that promise something other than a deck in HTML.
var formatsNotMade = strings.Fields(`
	ppt pptx pps ppsx key odp pdf ps eps dvi doc docx odt rtf pages epub txt rst typ ipynb
	xls xlsx ods csv tsv json jsonl xml yaml zip
	apng jpg jpeg webp avif heic bmp tif tiff emf wmf svgz mp4 mov webm avi mkv`)

func newExport() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "export INSTANCE",
		Short: "Make a figure, slides or a worksheet",
		Long: `Draw a run outside the terminal, in one of these formats:

  html  a slide deck in one file, which arrow keys turn
  svg   one step as a vector figure, or with --animate the whole run
  png   one step in pixels
  gif   the whole run, with its edges swinging
  tex   Beamer frames with TikZ
  md    a worksheet with blank tables, and its answer key`,
		Example: `  monge export --example demo -o demo.html
  monge export --example demo --format svg --step 8 -o round.svg
  monge export --example demo --pane graph -o run.gif
  monge export --random points -n 30 --rounds 1-3 -o slides.tex
  monge export --example heaviest --format md --lang ja`,
	}
	out := addOutputFlags(cmd, "html", "svg", "png", "gif", "tex", "md")
	picture := addPictureFlags(cmd)
	rounds := cmd.Flags().String("rounds", "", "only the rounds `A-B`, or one round")
	flags := addInstanceFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, files []string) error {
		if err := out.check(files); err != nil {
			return err
		}
		if out.followsName() && slices.Contains(formatsNotMade, out.extension()) {
			return phrase.Errorf("export makes no .%s files; end the name in one of .%s",
				out.extension(), strings.Join(out.formats, ", ."))
		}
		if err := picture.check(out, *rounds); err != nil {
			return err
		}
		s, err := flags.prepare(files, out)
		if err != nil {
			return err
		}
		opened, err := openSession(cmd, s)
		if err != nil {
			return err
		}
		if isPicture(out.format) {
			return picture.write(opened, *rounds, out)
		}
		passage, err := choosePassage(opened, *rounds, out.format)
		if err != nil {
			return err
		}
		switch out.format {
		case "md":
			return out.write(func(w io.Writer) error { return worksheet.WithKey(cmd.Context(), w, passage) })
		case "tex":
			return writeDeck(out, passage, export.TeX)
		}
		return writeDeck(out, passage, export.HTML)
	}
	return cmd
}

func writeDeck(out *output, passage session.Passage, write func(io.Writer, *scene.Deck) error) error {
	deck, err := passage.Deck(out.cmd.Context())
	if err != nil {
		return err
	}
	return out.write(func(w io.Writer) error { return write(w, deck) })
}

func choosePassage(opened *session.Session, rounds, format string) (session.Passage, error) {
	all := opened.Run().Rounds()
	p := session.Passage{Session: opened, FirstRound: 1, LastRound: all}
	if rounds != "" {
		first, last, err := parseRange(rounds)
		if err != nil || first < 1 || last < first || last > all {
			return p, phrase.Errorf("--rounds %s is not a range of this run; give A-B within 1-%d", rounds, all)
		}
		p.FirstRound, p.LastRound = first, last
	}
	switch n, m := opened.Run().Instance().Size(); {
	case format == "md" && max(n, m) > mostSheetSide:
		return p, phrase.Errorf("a worksheet for %d×%d could not be filled in by hand; "+
			"use at most %d a side, or --format html with --rounds 1-3", n, m, mostSheetSide)
	case format == "md" && p.LastRound-p.FirstRound >= mostSheetRounds:
		return p, phrase.Errorf("%d rounds are too many for a worksheet; choose up to %d, as with --rounds 1-3",
			p.LastRound-p.FirstRound+1, mostSheetRounds)
	case p.Steps() > mostSlides && isPicture(format):
		p.Stride = (p.LastRound-p.FirstRound)/mostLapseFrames + 1
	case p.Steps() > mostSlides:
		return p, phrase.Errorf("that makes %d slides, and the most is %d; "+
			"choose some of the %d rounds, as with --rounds 1-5", p.Steps(), mostSlides, all)
	}
	return p, nil
}

// parseRange reads A-B, A..B, A:B or a single number.
func parseRange(text string) (first, last int, err error) {
	from, to, isRange := strings.Cut(strings.NewReplacer("..", "-", ":", "-").Replace(text), "-")
	if !isRange {
		to = from
	}
	first, err = strconv.Atoi(from)
	if err != nil {
		return 0, 0, err
	}
	last, err = strconv.Atoi(to)
	return first, last, err
}
