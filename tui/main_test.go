package tui

import (
	"flag"
	"runtime/debug"
	"testing"
)

// The sweeps draw thousands of screens on a tiny heap, which the collector
// would otherwise scan all the time. Benchmarks keep the default.
func TestMain(m *testing.M) {
	flag.Parse()
	if flag.Lookup("test.bench").Value.String() == "" {
		debug.SetGCPercent(1000)
	}
	m.Run()
}
