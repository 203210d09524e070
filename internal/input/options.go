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

	Encoding, Sheet, Delimiter, Decimal, DateOrder string
	Skip                                           int

	// These, if not nil, settle what would be guessed.
	Header, RowLabels, Tableau *bool
}

func (o Options) namesColumns() bool { return o.Source+o.Target+o.Weight+o.Value+o.By != "" }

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
	hasMeasurementFlags := o.Value+o.By+o.Supply+o.Demand+o.Label != ""
	dateOrders := []cell.DateOrder{cell.UnknownOrder, cell.DayFirst, cell.MonthFirst}
	switch {
	case o.Weight != "" && (files == 2 || o.Source == "" || o.Target == "" || hasMeasurementFlags):
		return phrase.Errorf("--weight reads one list of pairs; give it with --source and --target, " +
			"and leave out --value, --by, --label, --supply and --demand")
	case isOn(o.Tableau) && o.namesColumns():
		return phrase.Errorf("--tableau is for a matrix; beside measurements, name the amounts with --supply and --demand")
	case files == 2 && (o.Value == "" || o.Source+o.Target+o.By != ""):
		return phrase.Errorf("two files give the sources and the targets; " +
			"name their column with --value, and leave out --source, --target and --by")
	case o.By != "" && o.Value == "":
		return phrase.Errorf("--by splits a column into groups; name that column with --value")
	case files == 1 && o.Value != "" && o.By == "":
		return phrase.Errorf("--value needs --by COL to split it into two groups, or a second file; " +
			"for two columns use --source and --target")
	case o.By == "" && (o.Source == "") != (o.Target == ""):
		return phrase.Errorf("--source and --target go together; name both columns")
	case !o.namesColumns() && o.Label+o.SourceLabel+o.TargetLabel+o.Supply+o.Demand != "":
		return phrase.Errorf("the flags for labels and amounts name columns beside measurements; " +
			"add --source and --target, or --value")
	case len(o.Within) > 0 && (o.Weight != "" || !o.namesColumns()):
		return phrase.Errorf("--within names a column beside measurements; " +
			"read them with --value, or --source and --target. " +
			`For weights, forbid pairs with inf, or give "source_strata" and "target_strata" in JSON`)
	case slices.Contains(o.Within, ""):
		return phrase.Errorf("--within is empty; give it a column's name or number")
	case o.Decimal != "" && o.decimalMark() == 0:
		return phrase.Errorf("--decimal %s is unknown; choose point or comma", o.Decimal)
	case !slices.Contains(dateOrders, cell.DateOrder(o.DateOrder)):
		return phrase.Errorf("--date-order %s is unknown; choose dmy or mdy", o.DateOrder)
	case o.Skip < 0:
		return phrase.Errorf("--skip takes a number of lines, 0 or more")
	}
	return nil
}

// refuseTableFlags is for a form that says for itself what its numbers are.
func (o Options) refuseTableFlags(form phrase.Text) error {
	if o.namesColumns() || isOn(o.Tableau) {
		return phrase.Errorf("this is %s, which says what its numbers are; "+
			"leave out --source, --target, --weight, --value, --by and --tableau", form)
	}
	return nil
}
