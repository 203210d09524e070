//go:build !unix

package tui

import (
	"os"
	"time"
)

// The Windows console delivers events, and not bytes that could be filtered.
const (
	terminalDevice = "CONIN$"
	canAskTerminal = false
)

func hasInputWithin(*os.File, time.Duration) bool { return false }
