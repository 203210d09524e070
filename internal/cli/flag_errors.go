package cli

import (
	"errors"
	"strconv"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/monge/monge/internal/text/phrase"
)

// refuseRepeatedFlags reads the command line a second time, because pflag keeps
// only the last value of a flag and drops the others without a word.
func refuseRepeatedFlags(cmd *cobra.Command, commandLine []string) error {
	_, args, err := cmd.Root().Find(commandLine)
	if err != nil {
		return err
	}
	earlier := map[string]string{}
	return cmd.Flags().ParseAll(args, func(flag *pflag.Flag, value string) error {
		name := flag.Name
		if name == "q" {
			name = "k" // two names for one flag
		}
		first, isRepeat := earlier[name]
		earlier[name] = value

		_, isList := flag.Value.(pflag.SliceValue)
		isSameSwitch := flag.Value.Type() == "bool" && first == value
		if isRepeat && !isList && !isSameSwitch {
			return phrase.Errorf("%s is given twice, as %q and as %q; it takes one value, so keep one",
				flagName(name), first, value)
		}
		return nil
	})
}

// rewordFlagError turns pflag's usual errors into phrases.
func rewordFlagError(err error) error {
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		return phrase.Errorf("there is no flag %s", typedFlag(unknown))
	}
	if bare, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return phrase.Errorf("%s needs a value", typedFlag(bare))
	}
	invalid, ok := errors.AsType[*pflag.InvalidValueError](err)
	if !ok {
		return err
	}
	wanted, isKnown := valueForms[invalid.GetFlag().Value.Type()]
	if !isKnown || errors.Is(err, strconv.ErrRange) {
		return err
	}
	return phrase.Errorf("%s takes %v, not %q", flagName(invalid.GetFlag().Name), wanted, invalid.GetValue())
}

var valueForms = map[string]phrase.Text{
	"bool":     phrase.New("true or false"),
	"int":      phrase.New("a whole number"),
	"uint64":   phrase.New("a whole number of 0 or more"),
	"float64":  phrase.New("a number"),
	"duration": phrase.New("a time such as 5s or 500ms"),
}

func typedFlag(mistake interface {
	GetSpecifiedName() string
	GetSpecifiedShortnames() string
}) string {
	if letters := mistake.GetSpecifiedShortnames(); letters != "" {
		return "-" + letters
	}
	return "--" + mistake.GetSpecifiedName()
}

func atMostArgs(most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) > most {
			return phrase.Errorf("%q is one argument too many; see %s --help", args[most], cmd.CommandPath())
		}
		return nil
	}
}
