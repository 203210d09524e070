package tui

import (
	"maps"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/number"
)

// A plot is read here as a person would read it, from the numbers on its two axes.

type spot struct{ x, y float64 }

// readPlot returns the middles of the cells with ink on the rows that have an axis, and the row of each number on that axis.
func readPlot(lines []string) (ink []spot, rows map[float64]float64) {
	rows = map[float64]float64{}
	for y, line := range lines {
		if match := axisMark.FindStringSubmatch(strings.Replace(line, " ┤", "┤", 1)); match != nil {
			rows[must(number.Parse(strings.Replace(match[1], "−", "-", 1))).Float64()] = float64(y)
		}
		for x, r := range []rune(line) {
			if strings.ContainsAny(line, "│┤") && (r == '●' || '\u2800' < r && r <= '⣿') {
				ink = append(ink, spot{float64(x), float64(y)})
			}
		}
	}
	return ink, rows
}

// ruler returns the straight line through the two outermost marks of an axis.
func ruler(marks map[float64]float64) func(float64) float64 {
	values := slices.Sorted(maps.Keys(marks))
	low, high := values[0], values[len(values)-1]
	return func(v float64) float64 { return marks[low] + (v-low)/(high-low)*(marks[high]-marks[low]) }
}

// words returns the column of the middle of each word.
func words(line string) (texts []string, columns []float64) {
	for _, at := range regexp.MustCompile(`[\w.]+`).FindAllStringIndex(line, -1) {
		texts = append(texts, line[at[0]:at[1]])
		columns = append(columns, float64(ansi.StringWidth(line[:at[0]])+(at[1]-at[0])/2))
	}
	return texts, columns
}

func isNear(a, b spot) bool { return math.Abs(a.x-b.x) <= 1.5 && math.Abs(a.y-b.y) <= 1.5 }

// between returns many places on the line through some points.
func between(points []spot) (line []spot) {
	for i := 1; i < len(points); i++ {
		for t := 0.0; t <= 1; t += 1.0 / 128 {
			from, to := points[i-1], points[i]
			line = append(line, spot{from.x + t*(to.x-from.x), from.y + t*(to.y-from.y)})
		}
	}
	return line
}

func (v *viewer) wantEachNear(what string, these, those []spot) {
	v.t.Helper()
	for _, s := range these {
		if !slices.ContainsFunc(those, func(other spot) bool { return isNear(s, other) }) {
			v.t.Fatalf("%s, at %v:\n%s", what, s, v.text())
		}
	}
}

func TestThePlotOfFPassesThroughItsData(t *testing.T) {
	for _, s := range []session.Setup{
		problem(algo.Problem{Weights: [][]float64{{1, 5}, {5, 2}}, K: new(2.0)}),
		problem(algo.Problem{Weights: [][]float64{{-9, 5, 17}, {5, -2, 5}, {17, 5, 8}}, K: new(1.0)}),
		example("demo"), example("transport"), must(random("points", 30, 30).WithK(new(25.0))),
	} {
		for _, size := range [][2]int{{70, 34}, {100, 30}, {200, 50}} {
			v := open(t, s).size(size[0], size[1]).keys("end tab tab")
			lines := strings.Split(v.text(), "\n")
			foot := slices.IndexFunc(lines, func(line string) bool { return strings.Contains(line, "▲") })
			ink, rows := readPlot(lines[:foot])
			columns := map[float64]float64{}
			texts, places := words(regexp.MustCompile(`▲ \S+|\S+ ▲$`).ReplaceAllStringFunc(lines[foot], func(cursor string) string {
				columns[v.state.Frame().Amount.Float64()] = float64(slices.Index([]rune(lines[foot]), '▲'))
				return strings.Repeat(" ", ansi.StringWidth(cursor))
			}))
			for i, text := range texts[1:] {
				columns[must(number.Parse(text)).Float64()] = places[i+1]
			}
			var data []spot
			for _, p := range v.state.Session.Narrator.Optimum {
				data = append(data, spot{ruler(columns)(p.K.Float64()), ruler(rows)(p.Cost.Float64())})
			}
			v.wantEachNear("a point is not on the line", data, ink)
			v.wantEachNear("the line leaves f", ink, between(data))
		}
	}
}

func TestThePlotOfAChainPassesThroughItsLengths(t *testing.T) {
	for _, name := range []string{"demo", "heaviest", "p2-wins", "long-path"} {
		for _, size := range [][2]int{{100, 24}, {120, 30}, {134, 50}} {
			v := open(t, example(name)).size(size[0], size[1]).keys(": 3 enter")
			lines := strings.Split(v.text(), "\n")
			title := slices.IndexFunc(lines, func(line string) bool { return strings.Contains(line, "unrolled") })
			ink, rows := readPlot(lines[title:])
			_, columns := words(lines[title+2])
			var data []spot
			for l, chain := 0, v.state.Frame().Work.P1; l < len(chain.A); l++ {
				data = append(data,
					spot{columns[2*l], ruler(rows)(chain.B[l].Float64())}, spot{columns[2*l+1], ruler(rows)(chain.A[l].Float64())})
			}
			v.wantEachNear("the line has a gap", between(data), ink)
			ink = slices.DeleteFunc(ink, func(s spot) bool { zero, isRuled := rows[0]; return isRuled && s.y == zero })
			v.wantEachNear("the line leaves the lengths", ink, between(data))
		}
	}
}

func TestFFillsInAsTheRoundsFindIt(t *testing.T) {
	v := open(t, must(example("demo").WithK(new(4.0)))).size(140, 42).hides("f(k)")
	v.keys("right").shows("f(k) ? ? ? ? ? ? 69").keys(": 9 enter").shows("f(k) ? ? ? ? ? 17 69", "slope +52")
	v.keys("end").shows("f(k) 0 0 0 1 5 17 69")
	open(t, example("grow")).keys(": 15 enter tab tab").shows("f(k) 0 1 2 ? ? ?")
}

func TestTheSuggestedKIsAtTheBend(t *testing.T) {
	v := open(t, random("shifted", 1500, 1500)).keys("K")
	if k := v.screen().Scene.Curve.Size.Float64(); k < 450 || k > 600 {
		t.Errorf("it suggests %v:\n%s", k, v.text())
	}
}
