package input

import (
	"errors"
	"fmt"
)

// Options holds the flags that say how to read a file.
type Options struct {
	// Columns, each a header name or a number from 1. With By, Source and Target
	// name groups instead.
	Source, Target, Value, By string
	Label, Supply, Demand     string
	Missing                   []string

	Encoding, Sheet, Delimiter, Decimal string
	Skip                                int

	// These, if not nil, settle what would be guessed.
	Header, RowLabels *bool
}

func (o Options) namesColumns() bool { return o.Source+o.Target+o.Value+o.By != "" }

func isOn(flag *bool) bool  { return flag != nil && *flag }
func isOff(flag *bool) bool { return flag != nil && !*flag }

func (o Options) validate(files int) error {
	switch {
	case files == 2 && (o.Value == "" || o.Source+o.Target+o.By != ""):
		return errors.New("two files give the sources and the targets; " +
			"name their column with --value, and leave out --source, --target and --by")
	case o.By != "" && o.Value == "":
		return errors.New("--by splits a column into groups; name that column with --value")
	case files == 1 && o.Value != "" && o.By == "":
		return errors.New("--value needs --by COL to split it into two groups, or a second file; " +
			"for two columns use --source and --target")
	case o.By == "" && (o.Source == "") != (o.Target == ""):
		return errors.New("--source and --target go together; name both columns")
	case !o.namesColumns() && o.Label+o.Supply+o.Demand != "":
		return errors.New("--label, --supply and --demand name columns beside measurements; " +
			"add --source and --target, or --value")
	case o.Decimal != "" && o.decimalMark() == 0:
		return fmt.Errorf("--decimal %s is unknown; choose point or comma", o.Decimal)
	case o.Skip < 0:
		return errors.New("--skip takes a number of lines, 0 or more")
	}
	return nil
}

// refuseTableFlags is for a form that says for itself what its numbers are.
func (o Options) refuseTableFlags(form string) error {
	if o.namesColumns() {
		return fmt.Errorf("this is %s, which has no columns; leave out --source, --target, --value and --by", form)
	}
	return nil
}
