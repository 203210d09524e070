package scene

import (
	"iter"

	"github.com/monge/monge/internal/text/styled"
)

// Certificate shows why a matching is optimal. Its scene has the argument, and a fee beside each vertex.
type Certificate struct {
	*Scene
	Sum    []SumLine
	Spares Grid
	// FeeWidth is enough for every fee of a small instance, and nearly every one of a large.
	FeeWidth int
}

// SumLine is one line of a column of figures.
type SumLine struct {
	Operator, Name, Value string
	Tone                  styled.Tone
}

// Comparison sets the methods side by side: the weights that each read, and the f that each found.
type Comparison struct {
	Title  string
	Trials []Trial
	Curves *Table
}

// Trial is one method's part in a comparison.
type Trial struct {
	Name string
	// Note gives its result, or says why there is none.
	Note                  styled.Text
	Reads                 int64
	IsFinished, IsCurrent bool
}

// Deck is some steps of a run, and what follows them.
type Deck struct {
	// Steps yields each scene with its number, from 1 to StepsOfRun.
	Steps      iter.Seq2[int, *Scene]
	StepsOfRun int
	IsLapse    bool // most steps are left out
	// Last is the run's last scene, whether or not the steps reach it. With ShowsCurve set, its f follows them.
	Last       *Scene
	ShowsCurve bool
	// Certificate, if not nil, comes at the end.
	Certificate *Certificate
}
