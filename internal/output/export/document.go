package export

import (
	"fmt"
	"strings"
)

// document is text that is put together in memory, where writing cannot fail.
type document struct{ strings.Builder }

func (d *document) printf(format string, args ...any) { fmt.Fprintf(&d.Builder, format, args...) }
