package stress

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
)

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
