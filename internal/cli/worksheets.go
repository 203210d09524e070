package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/output/save"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/teach/homework"
	"github.com/monge/monge/internal/teach/worksheet"
	"github.com/monge/monge/internal/text/i18n"
	"github.com/monge/monge/internal/text/phrase"
)

const (
	mostStudents     = 500
	mostHomeworkSide = 10
)

var (
	homeworkFormats = []string{"html", "md", "tex"}
	homeworkName    = regexp.MustCompile(`^((sheet-\d+|key|all)\.(html|md|tex)|key\.csv)$`)
)

// handout is where a class's sheets go, and in which format and language.
type handout struct {
	folder, format string
	catalog        *i18n.Catalog
}

func newWorksheets() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "worksheets FAMILY",
		Short: "Write a different worksheet for each student, and one key",
		Long: `Write sheet-01.html, sheet-02.html, …, all.html, key.html and key.csv into a
folder. The sheets are of like difficulty, and have small numbers and no ties.

` + conditionHelp,
		Example: `  monge worksheets points -n 5 --count 30 --greedy-fails -o week3`,
	}
	takeFamily(cmd)
	var random randomFlags
	var plan homework.Plan
	var h handout
	set := cmd.Flags()
	random.define(set)
	set.IntVar(&plan.Count, "count", 0, "write `N` sheets")
	k := set.Float64P("k", "k", 0, "stop at `K` edges (default: what leaves a few rounds to do)")
	method := set.String("algo", "auto", "the `METHOD`: auto, shrink, grow or general")
	set.StringVar(&plan.Where, "where", "", "each sheet has a round in which `CONDITION` holds (default edges >= 3)")
	set.BoolVar(&plan.GreedyFails, "greedy-fails", false,
		"keep only instances on which taking the lightest free pairs misses the optimum")
	set.StringVar(&h.format, "format", "html", "the `FORMAT`: html, md or tex")
	set.StringVarP(&h.folder, "output", "o", "", "write into the folder `DIR`")
	offer(cmd, "algo", "auto", "shrink", "grow", "general")
	offer(cmd, "format", homeworkFormats...)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		h.catalog = language(cmd)
		random.family = args[0]
		plan.Random, plan.Method = random.recipe(cmd), algo.Method(*method)
		if set.Changed("k") {
			plan.K = k
		}
		if err := h.check(plan); err != nil {
			return err
		}
		report, finish := showProgress(cmd, phrase.New("choosing sheets"))
		picked, err := homework.Pick(cmd.Context(), plan, report)
		finish()
		if _, isShort := errors.AsType[homework.Shortfall](err); isShort {
			return refusal{err}
		}
		if err != nil {
			return err
		}
		// All or none, so that a failure does not leave a folder that the next try would refuse.
		if err := save.CreateAll(func(create save.Saver) error { return h.write(cmd, picked, create) }); err != nil {
			return err
		}
		say(cmd, phrase.New("wrote the sheets (%d) and the key to %s", len(picked), h.folder))
		return nil
	}
	return cmd
}

// check refuses a folder with sheets in any format, since two sets in one folder could be marked with the wrong key.
func (h handout) check(plan homework.Plan) error {
	switch {
	case plan.Count < 1 || plan.Count > mostStudents:
		return phrase.Errorf("give the number of sheets with --count, from 1 to %d", mostStudents)
	case max(plan.N, plan.M) > mostHomeworkSide:
		return phrase.Errorf("that is too large to work by hand; use at most %d a side", mostHomeworkSide)
	case !slices.Contains(homeworkFormats, h.format):
		return phrase.Errorf("--format must be html, md or tex")
	case h.folder == "":
		return phrase.Errorf("name a folder for the sheets with -o")
	}
	entries, err := os.ReadDir(h.folder)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	for _, entry := range entries {
		if homeworkName.MatchString(entry.Name()) {
			return phrase.Errorf("%s exists, and sheets are never overwritten; choose another folder",
				filepath.Join(h.folder, entry.Name()))
		}
	}
	return nil
}

func (h handout) write(cmd *cobra.Command, picked []session.Setup, create save.Saver) error {
	if err := os.MkdirAll(h.folder, 0o777); err != nil {
		return err
	}
	path := func(name string) string { return filepath.Join(h.folder, name+"."+h.format) }
	var sheets []session.Passage
	var commands []string
	digits := max(2, len(strconv.Itoa(len(picked))))
	for i, s := range picked {
		opened, err := s.Open(cmd.Context(), h.catalog, nil)
		if err != nil {
			return err
		}
		number := fmt.Sprintf("%0*d", digits, i+1)
		// The instance's own title names its seed, which would give the answers away.
		opened.Narrator.Heading = h.catalog.SayPlain("homework.sheet", i18n.Args{"number": number})
		sheet := session.Passage{Session: opened, FirstRound: 1, LastRound: opened.Run().Rounds()}
		err = create(path("sheet-"+number), func(w io.Writer) error { return worksheet.Blank(w, h.format, sheet) })
		if err != nil {
			return err
		}
		sheets = append(sheets, sheet)
		commands = append(commands, fmt.Sprintf("monge %s -k %v --algo %s",
			strings.Join(s.Random.Args(), " "), *s.Instance.Problem().K, opened.Run().Method()))
	}
	return errors.Join(
		create(path("all"), func(w io.Writer) error { return worksheet.Blank(w, h.format, sheets...) }),
		create(path("key"), func(w io.Writer) error { return worksheet.Key(cmd.Context(), w, h.format, sheets, commands) }),
		create(filepath.Join(h.folder, "key.csv"), func(w io.Writer) error { return worksheet.KeyTable(w, sheets) }),
	)
}
