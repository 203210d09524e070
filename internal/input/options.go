package input

import (
	"cmp"
	"slices"

	"github.com/monge/monge/internal/input/cell"
	"github.com/monge/monge/internal/text/phrase"
)

// Options holds the flags that say how to read a file.
type Options struct {
	// Columns, each a header name or a number from 1. With By, Source and Target
	// name groups instead.
	Source, Target, Weight, Value, By string
	Label, SourceLabel, TargetLabel   string
	Supply, Demand                    string
	Within                            []string
	Missing                           []string

	Encoding, Sheet, Delimiter, Decimal, DateOrder, Clock string
	Skip                                                  int

	// These cut a table to its data; see cut.go.
	Range      string
	Drop, Keep []string
	Transpose  bool

	// SourcesTakeSeveral is true with --ratio, under which the sources are seldom the larger group.
	SourcesTakeSeveral bool

	KeepsGrid bool // see [Result]

	// These, if not nil, settle what would be guessed.
	Header, RowLabels, Tableau *bool
}

func (o Options) namesColumns() bool { return o.Source+o.Target+o.Weight+o.Value+o.By != "" }

func (o Options) namesStrips() bool { return len(o.Drop)+len(o.Keep) > 0 }

// labelColumn returns the column that names the sources, for side 0, or the targets.
func (o Options) labelColumn(side int) string {
	return cmp.Or(bySide(side, o.SourceLabel, o.TargetLabel), o.Label)
}

// bySide chooses for the sources, which are side 0, or for the targets.
func bySide[T any](side int, ofSources, ofTargets T) T {
	if side == 0 {
		return ofSources
	}
	return ofTargets
}

func isOn(flag *bool) bool  { return flag != nil && *flag }
func isOff(flag *bool) bool { return flag != nil && !*flag }

func (o Options) validate(files int) error {
	hasEnds := o.Source != "" && o.Target != ""
	switch {
	case o.Weight != "" && (files == 2 || !hasEnds || o.Value+o.By+o.Label != ""):
		return phrase.Errorf("--weight reads one list of pairs; give it with --source and --target, " +
			"and leave out --value, --by and --label")
	case files == 2 && (o.By != "" || (o.Value != "") == hasEnds):
		return phrase.Errorf("two files give the sources and the targets; " +
			"name their column with --value, or with --source and --target")
	case files == 1 && o.Value != "" && o.By == "":
		return phrase.Errorf("--value needs --by COL to split it into two groups, or a second file; " +
			"for two columns use --source and --target")
	}
	return cmp.Or(o.validateColumns(), o.validateValues())
}

func (o Options) validateColumns() error {
	switch isMatrix := !o.namesColumns(); {
	case o.By != "" && o.Value == "":
		return phrase.Errorf("--by splits a column into groups; name that column with --value")
	case o.By == "" && (o.Source == "") != (o.Target == ""):
		return phrase.Errorf("--source and --target go together; name both columns")
	case isOn(o.Tableau) && (!isMatrix || o.Supply+o.Demand != ""):
		return phrase.Errorf("--tableau is for a matrix whose last row and column are amounts; " +
			"leave it out, and name any amounts with --supply and --demand")
	case isMatrix && o.SourceLabel+o.TargetLabel != "":
		return phrase.Errorf("--source-label and --target-label need --source and --target, or --value; " +
			"in a matrix, --label names the column of the rows' labels")
	case len(o.Within) > 0 && (o.Weight != "" || isMatrix):
		return phrase.Errorf("--within names a column beside measurements; " +
			"read them with --value, or --source and --target. " +
			`For weights, forbid pairs with inf, or give "source_strata" and "target_strata" in JSON`)
	}
	return nil
}

func (o Options) validateValues() error {
	switch {
	case slices.Contains(o.Within, ""):
		return phrase.Errorf("--within is empty; give it a column's name or number")
	case o.Decimal != "" && o.decimalMark() == 0:
		return phrase.Errorf("--decimal %s is unknown; choose point or comma", o.Decimal)
	case !slices.Contains([]cell.DateOrder{cell.UnknownOrder, cell.DayFirst, cell.MonthFirst}, cell.DateOrder(o.DateOrder)):
		return phrase.Errorf("--date-order %s is unknown; choose dmy or mdy", o.DateOrder)
	case !slices.Contains([]string{"", "hm", "ms"}, o.Clock):
		return phrase.Errorf("--clock %s is unknown; choose hm or ms", o.Clock)
	case slices.ContainsFunc(o.Drop, func(name string) bool { return slices.Contains(o.Keep, name) }):
		return phrase.Errorf("--drop and --keep name the same row or column; leave out one of them")
	case o.Skip < 0:
		return phrase.Errorf("--skip takes a number of lines, 0 or more")
	}
	return nil
}

// refuseTableFlags is for a form that says for itself what its numbers are.
func (o Options) refuseTableFlags(form phrase.Text) error {
	cuts := o.Label+o.Supply+o.Demand+o.Range != "" || o.namesStrips() || o.Transpose
	if o.namesColumns() || isOn(o.Tableau) || cuts {
		return phrase.Errorf("this is %s, which says what its numbers are; leave out the flags for rows and columns", form)
	}
	return nil
}
