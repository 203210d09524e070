package stress

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/trace"
)

// header returns the first line of the trace of one run.
func (c *Config) header(p algo.Problem, ending trace.Ending) ([]byte, error) {
	instance, err := JSON.encode(p)
	if err != nil {
		return nil, err
	}
	method := c.Method
	if method == algo.Auto || !c.JudgesSteps() { // any run that is right will do, to show beside the program's result
		method = algo.Shrink
		if !isMonge(p) {
			method = algo.General
		}
	}
	return json.Marshal(struct {
		Format    string          `json:"format"`
		Version   int             `json:"version"`
		Algorithm algo.Method     `json:"algorithm"`
		K         algo.Number     `json:"k"`
		Instance  json.RawMessage `json:"instance"`
		Judge     Judge           `json:"judge,omitzero"`
		Program   trace.Ending    `json:"program"`
	}{"monge-trace", 1, method, algo.NumberOf(*p.K), instance, c.Judge, ending})
}

// WriteTrace writes the failure's trace, with its causes in the header.
func (f *Failure) WriteTrace(w io.Writer) error {
	if f.Causes == nil {
		_, err := w.Write(f.Trace)
		return err
	}
	causes, err := json.Marshal(f.Causes)
	if err != nil {
		return err
	}
	header, lines, _ := bytes.Cut(f.Trace, []byte("}\n"))
	_, err = fmt.Fprintf(w, "%s,\"slips\":%s}\n%s", header, causes, lines)
	return err
}
