package cli

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/cobra"

	"github.com/monge/monge/internal/output/save"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/phrase"
)

func isTerminal(f *os.File) bool { return term.IsTerminal(f.Fd()) }

// output is where a command's result goes, and in which format.
type output struct {
	path, format string
	formats      []string
	cmd          *cobra.Command
}

// addOutputFlags adds -o, and --format if there are formats; the first is the default.
func addOutputFlags(cmd *cobra.Command, formats ...string) *output {
	o := &output{formats: formats, cmd: cmd}
	if formats != nil {
		help := "the `FORMAT`: " + strings.Join(formats, ", ") + "; it also follows from the name given to -o"
		cmd.Flags().StringVar(&o.format, "format", formats[0], help)
		offer(cmd, "format", formats...)
	}
	cmd.Flags().StringVarP(&o.path, "output", "o", "", "write to `FILE`, not to standard output")
	return o
}

// extension returns the format that the file's name stands for, such as "csv".
func (o *output) extension() string {
	extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(o.path), "."))
	synonyms := map[string]string{"htm": "html", "markdown": "md", "latex": "tex"}
	return cmp.Or(synonyms[extension], extension)
}

// standardOutput is for a command that has no -o.
func standardOutput(cmd *cobra.Command) *output { return &output{cmd: cmd} }

// language is that of a result in text.
func (o *output) language() *i18n.Catalog { return resultLanguage(o.cmd, o.stream()) }

// followsName reports whether the format is left to the file's name.
func (o *output) followsName() bool { return !o.cmd.Flags().Changed("format") }

// check settles the format. Before any work is done, it refuses one that is
// unknown, or a file that is one of the inputs.
func (o *output) check(inputs []string) error {
	if o.followsName() && slices.Contains(o.formats, o.extension()) {
		o.format = o.extension()
	}
	if o.format == "xlsx" && o.stream() != nil && isTerminal(o.stream()) {
		return phrase.Errorf("a workbook cannot be shown on a terminal; name a file with -o pairs.xlsx")
	}
	if o.formats != nil && !slices.Contains(o.formats, o.format) {
		return phrase.Errorf("--format %s is unknown; choose one of %s", o.format, strings.Join(o.formats, ", "))
	}
	if save.IsAmong(o.path, inputs) {
		return phrase.Errorf("-o %s is the input itself, which would be lost; choose another name", o.path)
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
	overwrites := save.WouldOverwrite(o.path)
	if err := save.Replace(o.path, produce); err != nil {
		return err
	}
	if overwrites {
		say(o.cmd, phrase.New("replaced %s", o.path))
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
