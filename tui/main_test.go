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

// sample returns the cases of a sweep: all of them, or under -short every fifth.
func sample[T any](all []T) (kept []T) {
	for i, c := range all {
		if i%5 == 0 || !testing.Short() {
			kept = append(kept, c)
		}
	}
	return kept
}
