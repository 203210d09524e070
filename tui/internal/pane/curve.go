package pane

import (
	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/scene/plot"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/styled"
	"github.com/monge/monge/tui/internal/canvas"
)

// Size is what a column of a plot of f stands for.
type Size float64

// Curve draws f(k) and what each pair adds, with a cursor at the current matching. Their
// numbers stand by them if all fit. It reads only as many points as it has columns.
func Curve(a canvas.Area, s *scene.Scene) {
	const leastPlotRows, rowsForBoth, columnsForBoth = 6, 16, 72
	t := s.Curve.Table
	if t.Note != "" || len(s.Curve.Points) < 2 || a.H < leastPlotRows && !s.IsChoice {
		Table(a, s, t)
		return
	}
	c := curvePlots{Scene: s, sign: 1, last: s.Curve.Points[len(s.Curve.Points)-1].K.Float64()}
	if s.IsChoice && s.Problem().Maximize {
		c.sign = -1
	}
	costs, beside := a.SplitRight(a.W * 2 / 5)
	hasRoomFor := func(width int) bool { return !s.IsChoice && t.Columns < width && layOut(s, t, width-1, a.H).whole }
	switch {
	case a.H-len(t.Rows)-1 >= leastPlotRows && hasRoomFor(a.W):
		var numbers canvas.Area
		numbers, a = a.SplitBottom(len(t.Rows) + 1)
		drawRows(numbers.Titled(""), layOut(s, t, a.W-1, a.H), t.Rows, 0)
	case a.W >= columnsForBoth && hasRoomFor(beside.W):
		Table(beside, s, t)
		c.drawCosts(costs, c.shortTitle())
		return
	}
	switch {
	case a.H >= rowsForBoth && a.W > sidebarWidth:
		costs, slopes := a.SplitTop(a.H / 2)
		c.drawCosts(costs, t.Title)
		c.drawSlopes(slopes)
	case a.W >= columnsForBoth:
		costs, slopes := a.SplitRight(a.W * 2 / 5)
		c.drawCosts(costs, t.Title)
		c.drawSlopes(slopes)
	case s.IsChoice:
		c.drawSlopes(a)
	default:
		c.drawCosts(a, t.Title)
	}
}

// curvePlots draws a scene's f, and its slopes.
type curvePlots struct {
	*scene.Scene
	sign float64 // −1 to show the user's own weights in a problem that maximizes
	last float64 // the largest k
}

// reaching returns the point that ends the segment of f on which k lies.
func (c curvePlots) reaching(k float64) algo.Point {
	return c.Curve.Points[max(min(c.Curve.Points.Index(algo.NumberOf(k)), len(c.Curve.Points)-1), 1)]
}

func (c curvePlots) slope(k float64) float64 {
	return c.sign * plot.Plottable(c.reaching(k).Slope.Float64())
}

func (c curvePlots) cost(k float64) float64 {
	if k <= 0 {
		return 0
	}
	p := c.reaching(k)
	return plot.Plottable(c.sign*plot.Plottable(p.Cost.Float64()) - c.slope(k)*(p.K.Float64()-k))
}

// sample takes a function at the same sizes in any window, so that the scale does not depend on it.
func (c curvePlots) sample(f func(k float64) float64) (values []float64) {
	const most = 200
	count := most
	if !c.HasAmounts() {
		count = min(most, len(c.Curve.Points)-1)
	}
	for i := range count {
		values = append(values, f(c.last*(float64(i+1)/float64(count))))
	}
	return append(values, f(c.Curve.Points[1].K.Float64()))
}

func (c curvePlots) drawSlopes(a canvas.Area) {
	title := "choice.slopes"
	if c.CountsUnits() {
		title += "_amount"
	}
	p, fits := c.newSizePlot(a, c.SayPlain(title), plot.ScaleOfF(c.Curve.Points, c.sample(c.slope)))
	if !fits {
		return
	}
	above, below := p.area.SplitTop(p.rowsAbove)
	here, heights := c.Curve.Size.Float64(), p.scale.Heights
	for x := range p.area.W {
		if p.isGutter(x) {
			continue
		}
		k, tone := p.size(x), styled.Key
		switch {
		case k == 0 || !c.Curve.Shows(k) || k == c.Curve.Least:
			continue
		case !c.Curve.IsMarked:
		case here > 0 && (x == p.column(here) || k == here):
			k, tone = here, styled.Leave
		case k > here:
			tone = styled.Faint
		}
		height := p.scale.Height(c.slope(k))
		if height == 0 {
			p.area.Put(x, p.row(0), "_", canvas.Toned(tone))
			continue
		}
		side, bar := above, canvas.Bar{Whole: height / heights.High, Tone: tone}
		if height < 0 {
			side, bar.Whole, bar.Hangs = below, height/heights.Low, true
		}
		if tone != styled.Faint {
			bar.Inner = bar.Whole
		}
		side.Bar(x, 1, bar)
	}
	p.drawCursorLine(c.Scene)
}

// drawLine draws as much of f as may be shown: through each point if they are few, and otherwise dot by dot.
func (c curvePlots) drawLine(p sizePlot) {
	var sizes []float64
	if dots := 2 * p.area.W; len(c.Curve.Points) > dots || p.scale.IsLog() {
		for i := range dots + 1 {
			sizes = append(sizes, c.last*(float64(i)/float64(dots)))
		}
	} else {
		for _, point := range c.Curve.Points {
			sizes = append(sizes, point.K.Float64())
		}
	}
	for i, k := range sizes {
		sizes[i] = max(c.Curve.Least, min(k, c.Curve.Most))
	}
	p.area.Trail(len(sizes), func(i int) canvas.Point {
		return canvas.Point{X: p.x(sizes[i]), Y: p.y(p.scale.Height(c.cost(sizes[i])))}
	}, canvas.Pen{Stroke: canvas.Thin, Style: canvas.Toned(styled.Stay)})
}

func (c curvePlots) shortTitle() string { return "f(" + c.Goal() + ")" }

func (c curvePlots) drawCosts(a canvas.Area, title string) {
	const titleMargin = 6
	values, here := c.sample(c.cost), c.sign*c.Curve.Cost.Float64()
	if c.Curve.IsMarked && c.Curve.IsOff {
		values = append(values, here)
	}
	if c.sign < 0 {
		title = c.SayPlain("choice.weights")
	}
	scale := plot.ScaleOfF(c.Curve.Points, values)
	if width := styled.Width(title); width+titleMargin > a.W || scale.IsLog() && width+3*titleMargin > a.W {
		title = c.shortTitle()
	}
	p, fits := c.newSizePlot(a, title, scale)
	if !fits {
		return
	}
	c.drawLine(p)
	if !c.Curve.IsMarked {
		return
	}
	style, cost := canvas.Toned(styled.Key), c.Curve.Cost
	if c.Curve.IsOff {
		style = canvas.Toned(styled.Leave)
	}
	if c.sign < 0 {
		cost = cost.Neg()
	}
	x, y := p.column(c.Curve.Size.Float64()), p.row(p.scale.Height(here))
	p.area.Put(x, y, "●", style)
	label := c.SayPlain("about.cost", i18n.Args{"value": c.Number(cost)})
	toTheLeft := -1 - styled.Width(label)
	for _, place := range [][2]int{{toTheLeft, -1}, {toTheLeft, 0}, {2, 1}, {2, 0}, {2, -1}, {toTheLeft, 1}} {
		if p.area.IsBlank(x+place[0], y+place[1], styled.Width(label)) {
			p.area.Put(x+place[0], y+place[1], label, style)
			break
		}
	}
}
