package stress

import (
	"bytes"
	"fmt"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/codec"
)

// IO is the form in which a program reads and writes.
type IO string

// The values of --io.
const (
	JSON IO = "json"
	Text IO = "text" // plain numbers
)

// encode returns a program's standard input for the problem.
func (form IO) encode(p algo.Problem) ([]byte, error) {
	if form != Text {
		var instance bytes.Buffer
		err := codec.EncodeCompact(&instance, p)
		return append(instance.Bytes(), '\n'), err
	}
	n, m := p.Size()
	text := fmt.Appendf(nil, "%d %d %v\n", n, m, algo.NumberOf(*p.K))
	for _, row := range p.Weights {
		for _, w := range row {
			text = fmt.Appendf(text, "%v ", algo.NumberOf(w))
		}
		text[len(text)-1] = '\n'
	}
	return text, nil
}
