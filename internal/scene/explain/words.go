package explain

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/scene"
	"github.com/monge/monge/internal/text/number"
)

// called names a vertex in a sentence: "male s3 (3400)" if its side has a name, and otherwise "s3".
func (n *Narrator) called(ref scene.Ref) string {
	side := n.OwnName(ref.Kind)
	if side == "" || n.Vertex(ref).StandIn {
		return n.Name(ref)
	}
	if detail := n.Detail(ref); detail != "" {
		return side + " " + n.Name(ref) + " (" + detail + ")"
	}
	return side + " " + n.Name(ref)
}

func (n *Narrator) source(i int) string { return n.Name(scene.SourceRef(i)) }

func (n *Narrator) target(j int) string { return n.Name(scene.TargetRef(j)) }

// RouteName returns P1, P2, or the words for a gap.
func (n *Narrator) RouteName(via algo.Route) string { return n.SayPlain("route." + string(via)) }

// mostListed is how many vertices, pairs or rounds a sentence usually names.
const mostListed = 4

// listSome names at most so many items, with an ellipsis for any more.
func listSome[T any](items []T, most int, name func(T) string) string {
	var names []string
	for _, item := range items[:min(len(items), most)] {
		names = append(names, name(item))
	}
	if len(items) > most {
		names = append(names, "…")
	}
	return strings.Join(names, ", ")
}

// sum writes "x + y", or "x − |y|" for a negative y.
func (n *Narrator) sum(x, y algo.Number) string {
	if y.Sign() < 0 {
		return n.Number(x) + " − " + n.Number(y.Neg())
	}
	return n.Number(x) + " + " + n.Number(y)
}

// finite writes x, or a dot where there is no value.
func (n *Narrator) finite(x algo.Number) string {
	if x.IsInf() {
		return "·"
	}
	return n.Number(x)
}

// indexed writes a₄ for the name a and the index 3.
func indexed(name scene.Kind, l int) string {
	return string(name) + strings.Map(func(digit rune) rune { return digit - '0' + '₀' }, strconv.Itoa(l+1))
}

// measureNumbers samples the weights, corners included. On Monge weights no
// length is more than a few times the largest, however long its path.
func (n *Narrator) measureNumbers() int {
	const samples = 12
	rows, columns := n.Size()
	whole, places, longest := 1, 0, 1
	for a := range samples {
		for b := range samples {
			w := n.Weight(a*(rows-1)/(samples-1), b*(columns-1)/(samples-1)).Abs()
			if w.IsInf() {
				continue
			}
			text := n.Number(w)
			longest = max(longest, utf8.RuneCountInString(text))
			if _, fraction, _ := strings.Cut(text, "."); !strings.ContainsAny(text, "≈e") {
				whole = max(whole, 1+int(math.Log10(2*w.Float64()+1)))
				places = max(places, len(fraction))
			}
		}
	}
	if whole > 4 {
		whole += (whole - 1) / 3 // the commas
	}
	return 1 + max(longest, min(whole+min(places, 1)+places, number.Longest))
}
