//go:build !unix

package tui

import tea "github.com/charmbracelet/bubbletea"

const canSuspend = false

// watchSize has nothing to do: on Windows, Bubble Tea reads sizes with the keys.
func watchSize(*tea.Program) (stop func()) { return func() {} }
