//go:build unix

package stress

import (
	"os/exec"
	"syscall"
)

// isolate gives cmd a process group, and returns a function that ends whatever
// is left in it.
func isolate(cmd *exec.Cmd) (killAll func()) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
	return func() { _ = cmd.Cancel() } // the group is usually gone
}
