package dialog

import (
	"time"

	"github.com/charmbracelet/lipgloss"

	"github.com/charmbracelet/bubbles/progress"

	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
	"github.com/monge/monge/tui/internal/mode"
	"github.com/monge/monge/tui/internal/pane"
)

// Progress is how far some work has come.
type Progress struct {
	Label   styled.Text
	Done    float64 // from 0 to 1
	Elapsed time.Duration
	Hint    pane.Hint // the way out, if there is one
}

// Draw writes the label, a bar, and the time left once that can be estimated.
func (p Progress) Draw(a canvas.Area, s mode.State) {
	bar := progress.New(
		progress.WithWidth(min(a.W/3, 40)),
		progress.WithSolidFill(string(s.Theme.Colour(styled.Key))),
		progress.WithColorProfile(s.Theme.Profile()),
	)
	bar.EmptyColor = string(s.Theme.Colour(styled.Faint))
	bar.PercentageStyle = s.Theme.Style(styled.Strong)
	line := s.Theme.Render(p.Label.Toned(styled.Key)) + "  " + bar.ViewAs(p.Done)

	if p.Done >= 0.01 && p.Elapsed >= time.Second {
		seconds := int(p.Elapsed.Seconds()*(1-p.Done)/p.Done) + 1
		line += "  " + s.Theme.Render(s.Say("viewer.time_left", i18n.Args{"seconds": seconds}).Toned(styled.Dim))
	}
	a.Embed(0, 0, line)
	if p.Hint.Key != "" {
		p.Hint.Draw(a, lipgloss.Width(line)+3, s.Catalog)
	}
}
