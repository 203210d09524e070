package survey

import (
	"context"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/phrase"
	"github.com/monge/monge/internal/text/styled"
)

// Tally counts rounds in three ways.
type Tally struct {
	plan   Plan
	rounds int

	edges   map[int]int    // by the edges on the path
	winners map[string]int // by where the path was found
	greedy  map[int]int    // by tenths of the best saving that greedy misses, rounded up
}

// Gather runs every seed of the plan.
func Gather(ctx context.Context, p Plan) (*Tally, error) {
	t := &Tally{plan: p, edges: map[int]int{}, winners: map[string]int{}, greedy: map[int]int{}}
	var mu sync.Mutex
	return t, p.each(ctx, func(ctx context.Context, _ int, _ session.Setup, run *algo.Run) (bool, error) {
		for number := 1; number <= run.Rounds() && ctx.Err() == nil; number++ {
			round := run.Round(number)
			mu.Lock()
			t.add(round)
			mu.Unlock()
		}
		return true, ctx.Err()
	})
}

func (t *Tally) add(r *algo.Round) {
	edges, winner := len(r.Path.Remove)+len(r.Path.Add), string(r.Path.Via)
	switch {
	case r.Chain(r.Path.Via) == nil:
	case edges == 1:
		winner = "single"
	case r.P1.Length.Cmp(r.P2.Length) == 0:
		winner = "tie"
	}
	t.rounds++
	t.edges[edges]++
	t.winners[winner]++
	if r.Heaviest == nil {
		return
	}
	saving := r.Path.Length.Neg()
	tenfold, tenths := saving.Sub(r.Heaviest.Weight).Mul(algo.NumberOf(10)), 0
	for tenths < 10 && saving.Abs().Mul(algo.NumberOf(float64(tenths))).Cmp(tenfold) < 0 {
		tenths++
	}
	t.greedy[tenths]++
}

// histogram is one way of counting.
type histogram struct {
	name  string
	title phrase.Text
	bins  []bin
}

type bin struct {
	key   string
	label phrase.Text
	count int
}

// histograms joins neighbouring path lengths until there are at most so many bins.
func (t *Tally) histograms(most int) []histogram {
	all := []histogram{t.edgeHistogram(most), t.winnerHistogram()}
	if len(t.greedy) > 0 {
		all = append(all, t.greedyHistogram())
	}
	return all
}

func (t *Tally) edgeHistogram(most int) histogram {
	h := histogram{name: "edges", title: phrase.New("Edges on the path")}
	if t.rounds == 0 {
		return h
	}
	longest := slices.Max(slices.Collect(maps.Keys(t.edges)))
	width := 2 * (longest/2/most + 1) // a path has an odd number of edges
	for from := 1; from <= longest; from += width {
		b := bin{key: fmt.Sprint(from), label: phrase.New("%d", from)}
		for count := from; count < from+width; count++ {
			b.count += t.edges[count]
		}
		if width > 2 {
			b.label = phrase.New("%d–%d", from, from+width-2)
		}
		h.bins = append(h.bins, b)
	}
	return h
}

func (t *Tally) winnerHistogram() histogram {
	h := histogram{name: "winner", title: phrase.New("Where the shortest path lies")}
	for _, b := range []bin{
		{key: "p1", label: phrase.New("P1 wins")},
		{key: "p2", label: phrase.New("P2 wins")},
		{key: "tie", label: phrase.New("they tie")},
		{key: "single", label: phrase.New("one edge")},
		{key: "gap", label: phrase.New("a gap")},
		{key: "search", label: phrase.New("the search")},
	} {
		b.count = t.winners[b.key]
		if b.count > 0 || b.key == "p1" || b.key == "p2" {
			h.bins = append(h.bins, b)
		}
	}
	return h
}

func (t *Tally) greedyHistogram() histogram {
	h := histogram{
		name:  "greedy_loss_percent",
		title: phrase.New("Share of the best saving that dropping the heaviest edge misses"),
	}
	for tenths := range 11 {
		b := bin{fmt.Sprint(10 * tenths), phrase.New("up to %d%%", 10*tenths), t.greedy[tenths]}
		if tenths == 0 {
			b.label = phrase.New("none")
		}
		h.bins = append(h.bins, b)
	}
	return h
}

// partBlocks are the ends of a bar, by eighths of a column.
var partBlocks = [8]string{"", "▏", "▎", "▍", "▌", "▋", "▊", "▉"}

// WriteText draws the histograms.
func (t *Tally) WriteText(w io.Writer, catalog *i18n.Catalog) error {
	p := t.plan
	var out strings.Builder
	lastSeed := p.Seed + uint64(p.Seeds) - 1
	heading := phrase.New("%s, %d×%d, seeds %d to %d: %d rounds", p.Family, p.N, p.M, p.Seed, lastSeed, t.rounds)
	fmt.Fprintln(&out, catalog.SayPlain(heading))
	percent := func(count int) float64 { return 100 * float64(count) / float64(max(t.rounds, 1)) }
	for _, h := range t.histograms(20) {
		fmt.Fprintf(&out, "\n%s\n", catalog.SayPlain(h.title))
		most := 1
		for _, b := range h.bins {
			most = max(most, b.count)
		}
		for _, b := range h.bins {
			eighths := (b.count*8*44 + most - 1) / most
			bar := strings.Repeat("█", eighths/8) + partBlocks[eighths%8]
			label := catalog.SayPlain(b.label)
			indent := strings.Repeat(" ", max(12-styled.Width(label), 0))
			line := fmt.Sprintf("%s%s %8d %5.1f%% %s", indent, label, b.count, percent(b.count), bar)
			fmt.Fprintln(&out, strings.TrimRight(line, " "))
		}
	}
	if len(t.greedy) > 0 {
		verdict := phrase.New("Greedy loses %.1f%% of the rounds.", percent(t.rounds-t.greedy[0]))
		fmt.Fprintf(&out, "\n%s\n", catalog.SayPlain(verdict))
	}
	_, err := io.WriteString(w, out.String())
	return err
}

// WriteCSV writes every bin as a row.
func (t *Tally) WriteCSV(w io.Writer) error {
	var out strings.Builder
	out.WriteString("measure,value,rounds\n")
	for _, h := range t.histograms(math.MaxInt) {
		for _, b := range h.bins {
			fmt.Fprintf(&out, "%s,%s,%d\n", h.name, b.key, b.count)
		}
	}
	_, err := io.WriteString(w, out.String())
	return err
}
