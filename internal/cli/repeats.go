package cli

import (
	"fmt"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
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
			return fmt.Errorf("%s is given twice, as %q and as %q; it takes one value, so keep one",
				flagName(name), first, value)
		}
		return nil
	})
}
