package session

import (
	"math"
	"slices"
	"strings"

	"github.com/monge/monge/algo"
)

// Draft is an instance being edited, with its history. A draft never changes:
// each method returns a new one, so an edit that cannot be run is taken back by
// keeping the old.
//
// k and the method are settings, not edits, and undoing leaves them alone.
type Draft struct {
	// Unit is what one nudge changes a value by.
	Unit float64

	// File is where it was last saved, if anywhere.
	File string

	now          version
	past, future []version
	k            *float64
	method       algo.Method // to use whenever the weights allow it
}

// version is one state of a draft. Versions share their slices.
type version struct {
	problem  algo.Problem
	isStored bool
	args     []string // that name it, if any do
}

// NewDraft begins to edit a setup. A matrix is taken in the solver's order, or
// else an edit could shuffle the cells under the cursor.
func NewDraft(s Setup) *Draft {
	p := s.Instance.Problem()
	if s.Instance.IsMatrix() {
		p = s.Instance.Ordered()
	}
	d := &Draft{Unit: unitOf(p), now: version{problem: p, isStored: true, args: s.Args}, k: p.K, method: s.Method}
	if s.Recording != nil {
		d.now.args = nil
		d.now.problem.KeepOrder = s.Instance.IsMatrix()
	}
	if s.Instance.Violation() != nil && s.Method == algo.General {
		d.method = algo.Auto
	}
	return d
}

// unitOf returns one in the last place of the first few values, to at most four digits.
func unitOf(p algo.Problem) float64 {
	values := slices.Concat(p.Sources, p.Targets)
	if len(p.Weights) > 0 {
		values = p.Weights[0]
	}
	unit := 1.0
	for _, x := range values[:min(len(values), 50)] {
		_, fraction, _ := strings.Cut(algo.NumberOf(x).Round(4).String(), ".")
		if !strings.Contains(fraction, "e") {
			unit = min(unit, math.Pow10(-len(fraction)))
		}
	}
	return unit
}

// Problem returns the present state. The caller must not change its slices.
func (d *Draft) Problem() algo.Problem {
	p := d.now.problem
	p.K = d.k
	return p
}

// IsUnsaved reports whether there are edits that no file holds. d may be nil.
func (d *Draft) IsUnsaved() bool { return d != nil && !d.now.isStored }

// Args returns the arguments that name the present state, or nil.
func (d *Draft) Args() []string {
	if d.k == nil && d.now.problem.K != nil { // no flag takes away a file's own k
		return nil
	}
	return d.now.args
}

// Change makes p the present state, if it is a valid problem.
func (d Draft) Change(p algo.Problem) (*Draft, error) {
	if _, err := algo.New(p); err != nil {
		return nil, err
	}
	d.past, d.future = append(slices.Clip(d.past), d.now), nil
	d.now = version{problem: p}
	return &d, nil
}

// Undo returns the draft before the last change, or nil if there was none.
func (d Draft) Undo() *Draft { return d.shift(&d.past, &d.future) }

// Redo is the inverse of [Draft.Undo].
func (d Draft) Redo() *Draft { return d.shift(&d.future, &d.past) }

func (d *Draft) shift(from, to *[]version) *Draft {
	last := len(*from) - 1
	if last < 0 {
		return nil
	}
	*to = append(slices.Clip(*to), d.now)
	d.now = (*from)[last]
	*from = (*from)[:last]
	return d
}

// SavedAs records that a file holds the present state, and so no longer holds any other.
func (d Draft) SavedAs(file string) *Draft {
	d.past, d.future = slices.Clone(d.past), slices.Clone(d.future)
	for _, versions := range [][]version{d.past, d.future} {
		for i, v := range versions {
			if slices.Contains(v.args, file) {
				versions[i] = version{problem: v.problem}
			}
		}
	}
	d.now = version{problem: d.Problem(), isStored: true, args: []string{file}}
	d.File = file
	return &d
}

func (d Draft) withK(k *float64) *Draft {
	d.k = k
	return &d
}

func (d Draft) withMethod(method algo.Method) *Draft {
	d.method = method
	return &d
}

// Make implements [Source].
func (d *Draft) Make() (Setup, error) {
	in, err := algo.New(d.Problem())
	if err != nil {
		return Setup{}, err
	}
	return Setup{Instance: in, Method: suitableMethod(in, d.method), Args: d.Args(), Draft: d}, nil
}

// IsSmall implements [Source].
func (d *Draft) IsSmall() bool { return isSmall(d.now.problem.Size()) }
