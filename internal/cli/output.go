package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/cobra"

	"github.com/monge/monge/internal/safe"
)

func isTerminal(f *os.File) bool { return term.IsTerminal(f.Fd()) }

// output is where a command's result goes, and in which format.
type output struct {
	path, format string
	formats      []string
}

// addOutputFlags adds -o, and --format if there are formats; the first is the default.
func addOutputFlags(cmd *cobra.Command, formats ...string) *output {
	o := &output{formats: formats}
	if formats != nil {
		cmd.Flags().StringVar(&o.format, "format", formats[0], "the `FORMAT`: "+strings.Join(formats, ", "))
		offer(cmd, "format", formats...)
	}
	cmd.Flags().StringVarP(&o.path, "output", "o", "", "write to `FILE`, not to standard output")
	return o
}

// check refuses, before any work is done, a format that is unknown or a file
// that is one of the inputs.
func (o *output) check(inputs []string) error {
	if o.formats != nil && !slices.Contains(o.formats, o.format) {
		return fmt.Errorf("--format %s is unknown; choose one of %s", o.format, strings.Join(o.formats, ", "))
	}
	target, _ := os.Stat(o.path)
	if target == nil || !target.Mode().IsRegular() {
		return nil
	}
	for _, path := range inputs {
		source, _ := os.Stat(path)
		if path == "-" {
			source, _ = os.Stdin.Stat()
		}
		if source != nil && os.SameFile(source, target) {
			return fmt.Errorf("-o %s is the input itself, which would be lost; choose another name", o.path)
		}
	}
	return nil
}

// write calls produce with a writer that keeps its first error.
func (o *output) write(produce func(io.Writer) error) error {
	if stream := o.stream(); stream != nil {
		w := bufio.NewWriterSize(stream, 1<<15)
		if err := produce(w); err != nil {
			return errors.Join(err, w.Flush())
		}
		return w.Flush()
	}
	old, _ := os.Stat(o.path)
	if err := safe.Replace(o.path, produce); err != nil {
		return err
	}
	if now, _ := os.Stat(o.path); old != nil && now != nil && !os.SameFile(old, now) {
		say("replaced %s", o.path)
	}
	return nil
}

// stream returns standard output or standard error if the result goes there,
// under any name, and otherwise nil. Opening /dev/stdout afresh would erase a log
// that the shell is adding to.
func (o *output) stream() *os.File {
	if o.path == "" || o.path == "-" {
		return os.Stdout
	}
	target, err := os.Stat(o.path)
	if err != nil {
		return nil
	}
	for _, stream := range []*os.File{os.Stdout, os.Stderr} {
		if open, err := stream.Stat(); err == nil && os.SameFile(open, target) {
			return stream
		}
	}
	return nil
}
