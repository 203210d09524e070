//go:build !unix

package stress

import "os/exec"

// isolate can end only the program itself here, which exec already does.
func isolate(*exec.Cmd) (killAll func()) { return func() {} }
