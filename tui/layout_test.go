package tui

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/charmbracelet/x/exp/golden"

	"github.com/monge/monge/algo"
	"github.com/monge/monge/internal/input"
	"github.com/monge/monge/internal/session"
	"github.com/monge/monge/internal/text/phrase"
)

// textTable is a file that knows the few flags that the screen writes.
type textTable string

func (textTable) IsSmall() bool { return true }

func (t textTable) Read(flags []string) session.Reading {
	o := input.Options{KeepsGrid: true}
	for i, flag := range flags {
		switch flag {
		case "--tableau":
			o.Tableau = new(true)
		case "--drop":
			o.Drop = append(o.Drop, flags[i+1])
		case "--keep":
			o.Keep = append(o.Keep, flags[i+1])
		case "--supply":
			o.Supply = flags[i+1]
		case "--demand":
			o.Demand = flags[i+1]
		}
	}
	result, err := input.Read(o, input.File{Name: "costs.csv", Data: []byte(t)})
	if err != nil {
		return session.Reading{Flags: flags, Err: err}
	}
	setup := session.Setup{Instance: must(algo.New(result.Problem)), Method: algo.General}
	setup.Origin = &session.Origin{Table: t, Flags: flags}
	n, m := setup.Instance.Size()
	return session.Reading{Flags: flags, Setup: setup, Grid: result.Grid, What: phrase.Verbatim(fmt.Sprint(n, " by ", m))}
}

func (t textTable) Offers(failed session.Reading) (offers []session.Reading, cause error) {
	q, isQuestion := errors.AsType[*input.Question](failed.Err)
	if !isQuestion {
		return nil, failed.Err
	}
	for _, flags := range q.Readings {
		offers = append(offers, t.Read(append(failed.Flags, flags...)))
	}
	return offers, q.Doubt
}

func asked(t *testing.T) *viewer {
	const file textTable = ",Leeds,York,Supply\nAshby,14,9,40\nBrigg,11,17,55\nSales,30,45,0"
	offers, cause := file.Offers(file.Read(nil))
	return launch(t, session.Launch{Doubt: &session.Doubt{Origin: session.Origin{Table: file}, Cause: cause, Offers: offers}})
}

func TestGoldenLayout(t *testing.T) {
	v := asked(t)
	golden.RequireEqual(t, v.text()+"\n"+v.keys("tab").text())
}

func TestAStripsPartCanBeChangedAndChangedBack(t *testing.T) {
	v := asked(t).keys("esc").shows("2 ways").clickOn("--keep").shows("▶ 2", "3 by 2").hides("demands")
	v.keys("a").shows("--demand Sales", "demands", "2 by 2").hides("--keep")
	v.keys("a").shows("--keep Sales").hides("--demand")
	v.keys("up x").shows("--keep Sales --drop Brigg", "left out")
	v.keys("x").hides("--drop", "left out")
	v.keys("right a").shows("--keep Sales --keep Supply", "3 by 3")
	v.keys("left a").shows("--supply York", "3 by 2")
	v.keys("left a").shows("--supply Leeds").hides("--supply York")
	v.clickOn("Ashby").keys("x enter").shows("General method").keys("F").shows("--drop Ashby").keys("esc").shows("General method")
}

func TestAReadingThatFailsCannotBeOpened(t *testing.T) {
	v := open(t, textTable("a,1\nb,2").Read(nil).Setup).keys("F x up x").shows("leaves nothing")
	v.keys("enter").shows("leaves nothing").keys("x").shows("1 by 1")
}

func TestALargeFileShowsItsEndsAtAnySize(t *testing.T) {
	var file strings.Builder
	for i := range 90 {
		fmt.Fprintf(&file, "row%dx%s\n", i, strings.Repeat(fmt.Sprint(",", 1000+i), 80))
	}
	v := open(t, textTable(file.String()).Read(nil).Setup).keys("F").shows("row0x", "row89x", "CC")
	v.keys("down down").shows("row1x").hides("row89x").keys("right right right").shows(" B ").hides("CC")
	for _, size := range [][2]int{{30, 10}, {45, 14}, {200, 60}} {
		v.size(size[0], size[1]).checkFrame()
	}
}
