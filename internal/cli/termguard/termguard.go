// Package termguard keeps Bubble Tea from questioning the terminal before main runs.
//
// Bubble Tea's init asks the terminal for its background colour, and waits five
// seconds for one that does not answer, swallowing keys meanwhile. It does not
// ask a dumb terminal. Go initializes packages as soon as their imports allow,
// so this one, which must import nothing but os, runs first.
package termguard

import "os"

var term, hadTerm = os.LookupEnv("TERM")

func init() { _ = os.Setenv("TERM", "dumb") }

// Restore puts TERM back. It must be the first thing that main does.
func Restore() {
	if hadTerm {
		_ = os.Setenv("TERM", term)
	} else {
		_ = os.Unsetenv("TERM")
	}
}
