package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/trace"
)

// facts are what one step may mention: the few values that it is about, and not
// all those of its round. They are found without any of the narrator's code.
type facts struct {
	numbers []algo.Number
	names   []string // such as s3 and a₂

	// opening lists the first numbers of the narration in order, for steps whose
	// small counts could otherwise pass for one another.
	opening []algo.Number
}

func (f *facts) values(values ...algo.Number) { f.numbers = append(f.numbers, values...) }

func (f *facts) counts(counts ...int) {
	for _, n := range counts {
		f.values(algo.NumberOf(float64(n)))
	}
}

// opensWith adds counts that must come first, and in this order.
func (f *facts) opensWith(counts ...int) {
	f.counts(counts...)
	f.opening = append(f.opening, f.numbers[len(f.numbers)-len(counts):]...)
}

func (f *facts) source(i int) { f.names = append(f.names, "s"+strconv.Itoa(i+1)) }
func (f *facts) target(j int) { f.names = append(f.names, "t"+strconv.Itoa(j+1)) }

func (f *facts) ends(e algo.Edge) {
	f.source(e.Source)
	f.target(e.Target)
}

func (f *facts) edge(e algo.Edge) {
	f.ends(e)
	f.values(e.Weight)
}

func (f *facts) entry(name string, array []algo.Number, l int) {
	for _, digit := range strconv.Itoa(l + 1) {
		name += string('₀' + digit - '0')
	}
	f.names = append(f.names, name)
	f.values(array[l])
}

func factsOf(frame trace.Frame, curve algo.Curve) *facts {
	f := &facts{}
	work, p := frame.Work, frame.Run.Instance().Problem()
	switch frame.Phase {
	case trace.Intro:
		f.intro(p)
	case trace.Band, trace.Traceback:
		f.band(frame)
	case trace.Corner:
		f.corner(frame)
	case trace.Start:
		f.result(frame, curve)
		f.standIn(frame.Run.Graph())
	case trace.Gaps:
		f.gaps(work, frame.Cell)
	case trace.Search:
		settled := work.Search.Settled[frame.Filled-1]
		f.target(settled.Target)
		f.values(settled.Length, settled.Excess, work.Search.Potential[settled.Target])
	case trace.ScanP1:
		f.scan(work.P1, frame.Cell)
	case trace.ScanP2:
		f.scan(work.P2, frame.Cell)
	case trace.BestP1:
		f.best(work.P1, frame)
	case trace.BestP2:
		f.best(work.P2, frame)
	case trace.Choose:
		f.choice(work)
	case trace.Swap:
		f.swap(work, frame.Run.Graph().HasAmounts())
	case trace.Apply:
		f.result(frame, curve)
		f.values(work.Cost, work.Path.Length.Abs(), work.Path.Amount)
	case trace.Done:
		if p.Maximize && !frame.Run.Forced() {
			frame.Cost = frame.Cost.Neg()
		}
		f.result(frame, curve)
		f.counts(frame.Run.Rounds())
		f.outcome(frame)
	}
	return f
}

// outcome works the summary out again, from the solvers' order.
func (f *facts) outcome(frame trace.Frame) {
	in, p := frame.Run.Graph(), frame.Run.Instance().Problem()
	if len(frame.Matching) == 0 {
		return
	}
	var sum algo.Number
	var differences []algo.Number
	sources, targets := map[int]bool{}, map[int]bool{}
	for _, e := range frame.Matching {
		d := in.Target(e.Target).Value.Sub(in.Source(e.Source).Value).Sub(algo.NumberOf(p.Offset)).Abs()
		if in.IsMatrix() {
			d = algo.NumberOf(p.Weights[in.Source(e.Source).Index][in.Target(e.Target).Index])
		}
		sum, differences = sum.Add(d.Mul(e.Amount)), append(differences, d)
		sources[e.Source], targets[e.Target] = true, true
	}
	worst := slices.MaxFunc(differences, algo.Number.Cmp)
	if p.Maximize {
		worst = slices.MinFunc(differences, algo.Number.Cmp)
	}
	n, m := p.Size()
	exact := algo.NumberOf(sum.Float64() / frame.Amount.Float64()).Round(12)
	mean := exact.Round(max(3, len(fmt.Sprintf("%.0f", exact.Abs()))))
	if exact.Cmp(worst.Round(12)) == 0 {
		mean = exact
	}
	f.values(mean, worst)
	if isWhole := p.K != nil || frame.Amount.Cmp(in.Capacity()) == 0; isWhole && !frame.Run.Forced() && !in.Rounded() {
		f.opening = []algo.Number{frame.Amount, frame.Cost, mean, worst}
	}
	f.counts(n-len(sources), m-len(targets))
}

func (f *facts) intro(p algo.Problem) {
	if p.K != nil {
		f.values(algo.NumberOf(*p.K))
	}
	if p.Weights == nil {
		f.values(algo.NumberOf(cmp.Or(p.Power, 2)), algo.NumberOf(p.Offset))
		if p.Supply != nil {
			f.values(algo.NumberOf(p.Supply[0]))
		}
		if p.Caliper != nil {
			f.values(algo.NumberOf(*p.Caliper))
		}
	}
}

func (f *facts) result(frame trace.Frame, curve algo.Curve) {
	f.values(frame.Amount, frame.Cost)
	if best, known := curve.At(frame.Amount); known && frame.Run.Forced() {
		f.values(best)
	}
}

func (f *facts) standIn(graph *algo.Instance) {
	n, m := graph.Size()
	for _, v := range []algo.Vertex{graph.Source(n - 1), graph.Target(m - 1)} {
		if v.StandIn {
			f.values(v.Amount)
		}
	}
}

func (f *facts) band(frame trace.Frame) {
	band := frame.Run.Band()
	switch {
	case frame.Phase == trace.Traceback && frame.Cell == 0:
		f.counts(len(frame.Matching))
	case frame.Phase == trace.Traceback:
		f.ends(frame.Matching[0])
	case band.Cells == nil:
		f.counts(frame.Run.Graph().Size())
	case frame.Cell == 0:
		f.values(frame.Run.Matching(0).Cost())
	default:
		row, column := (frame.Cell-1)/band.Width, (frame.Cell-1)%band.Width
		cell := band.Cells[row][column]
		f.edge(cell.Edge)
		f.values(cell.Take, cell.Best, cell.Take.Sub(cell.Edge.Weight))
		if column > 0 {
			f.values(band.Cells[row][column-1].Best)
		}
	}
}

func (f *facts) corner(frame trace.Frame) {
	if frame.Cell == 0 {
		f.counts(len(frame.Matching))
		return
	}
	e := frame.Matching[len(frame.Matching)-1]
	f.ends(e)
	f.values(e.Amount)
}

func (f *facts) gaps(work *algo.Round, cell int) {
	if cell == 0 {
		f.edge(work.Gaps[work.BestGap()].Best)
		return
	}
	gap := work.Gaps[cell-1]
	f.edge(gap.Best)
	f.opensWith(cell-1, gap.Sources[1]-gap.Sources[0], gap.Targets[1]-gap.Targets[0])
}

func (f *facts) scan(c *algo.Chain, cell int) {
	l := (cell - 1) / 2
	switch {
	case cell == 0 && len(c.Edges) > 1:
	case cell == 0:
		f.entry("b", c.B, 0)
		f.entry("a", c.A, 0)
	case cell == 1:
		f.entry("b", c.B, 0)
		f.ends(c.Edges[0])
	case cell%2 == 1:
		f.entry("b", c.B, l)
		f.entry("a", c.A, l-1)
		f.edge(c.Links[l-1])
	default:
		f.entry("a", c.A, l)
		f.entry("b", c.B, l)
		f.edge(c.Edges[l])
	}
}

func (f *facts) best(c *algo.Chain, frame trace.Frame) {
	grows := frame.Run.Method() == algo.Grow
	size := len(c.Edges)
	switch l := (frame.Cell - 1) % size; {
	case frame.Cell == 0:
		f.bestPath(c, grows)
	case frame.Cell <= size:
		f.opensWith(l + 1)
		f.values(c.MaxB[l], c.Begin(l), c.MaxB[max(l-1, 0)])
	case frame.Cell <= 2*size:
		l = size - 1 - l
		f.opensWith(l + 1)
		f.values(c.MinA[l], c.End(l), c.MinA[min(l+1, size-1)])
	default:
		f.ends(c.Edges[l])
		f.values(c.MinA[l], c.MaxB[l], c.Through[l])
	}
}

func (f *facts) bestPath(c *algo.Chain, grows bool) {
	if c.Length.IsInf() {
		return
	}
	f.values(c.Length)
	f.entry("a", c.A, c.Last)
	f.entry("b", c.B, c.First)
	switch {
	case grows:
		f.edge(c.Enter[c.First])
		f.edge(c.Exit[c.Last])
	case c.Via == algo.ViaP1:
		f.source(c.Edges[c.First].Source)
		f.target(c.Edges[c.Last].Target)
	default:
		f.target(c.Edges[c.First].Target)
		f.source(c.Edges[c.Last].Source)
	}
}

func (f *facts) choice(work *algo.Round) {
	f.values(work.Path.Length)
	if work.P1 != nil {
		f.values(work.P1.Length, work.P2.Length)
	} else {
		f.source(work.Path.Source)
		f.target(work.Path.Target)
	}
	switch {
	case work.Search != nil:
		f.counts(len(work.Path.Remove) + len(work.Path.Add))
	case work.Gaps != nil:
		f.values(work.Gaps[work.BestGap()].Best.Weight)
	case work.Heaviest != nil:
		f.edge(*work.Heaviest)
	}
}

func (f *facts) swap(work *algo.Round, hasAmounts bool) {
	path := work.Path
	if hasAmounts {
		f.opening = append(f.opening, path.Amount)
	}
	if hasAmounts || len(path.Remove) > 0 && len(path.Add) > 0 {
		f.opensWith(len(path.Remove), len(path.Add))
	}
	if !hasAmounts {
		f.values(path.Length)
		f.source(path.Source)
		f.target(path.Target)
		return
	}
	f.values(path.Amount)
	for _, e := range path.Remove {
		if _, remains := work.After.Find(e.Source, e.Target); !remains {
			f.ends(e)
		}
	}
}
