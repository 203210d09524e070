package input

import (
	"regexp"
	"strconv"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/text/phrase"
)

// DIMACS assignment (.asn): "p asn NODES ARCS", "n ID" for each source, and
// "a SOURCE TARGET COST" for each arc. The other nodes are the targets.

var dimacsStart = regexp.MustCompile(`\A(?:\s*c.*\n)*\s*p[ \t]+([a-z]+)[ \t]+\d+[ \t]+\d+\s`)

func isDIMACS(text string) bool { return dimacsStart.MatchString(text[:min(len(text), 1<<16)]) }

func (r *reading) readDIMACS(text string) error {
	if err := r.refuseTableFlags(phrase.New("a DIMACS file")); err != nil {
		return err
	}
	lines := r.newFieldReader(text, func(first string) bool { return first[0] == 'c' })
	lines.expect("p asn NODES ARCS")
	if kind := cellAt(lines.fields, 1); kind != "asn" {
		return phrase.Errorf(`this DIMACS file is a %q problem; give an assignment problem, which begins "p asn"`, kind)
	}
	nodes, declared := lines.whole(2, 2, 2*algo.MaxSide), lines.whole(3, 0, algo.MaxCells)

	isSource := make([]bool, nodes+1)
	var arcs []pair
	for lines.scan() {
		switch kind := lines.fields[0]; {
		case kind == "n" && lines.has("n ID"):
			isSource[lines.whole(1, 1, nodes)] = true
		case kind == "a" && lines.has("a SOURCE TARGET COST"):
			arcs = append(arcs, pair{lines.whole(1, 1, nodes), lines.whole(2, 1, nodes), lines.weight(3), lines.number})
		default:
			lines.fail(phrase.Errorf("found %.40q; begin each line with c, n or a", kind))
		}
	}
	if err := lines.finish(len(arcs), declared); err != nil {
		return err
	}

	p := &r.Problem
	place := make([]int, nodes+1) // of each node on its side
	for node := 1; node <= nodes; node++ {
		labels := &p.TargetLabels
		if isSource[node] {
			labels = &p.SourceLabels
		}
		place[node] = len(*labels)
		*labels = append(*labels, strconv.Itoa(node))
	}
	for i, arc := range arcs {
		if !isSource[arc.source] || isSource[arc.target] {
			return phrase.Errorf(`line %d: the arc does not go from a source to a target; `+
				`give each source, and no target, a line "n ID"`, arc.line)
		}
		arcs[i].source, arcs[i].target = place[arc.source], place[arc.target]
	}
	r.note(phrase.New("DIMACS, with the numbers of the nodes as labels"))
	r.noteCommentLines(lines.comments)
	return r.setPairs(len(p.SourceLabels), len(p.TargetLabels), arcs, fileLines)
}
