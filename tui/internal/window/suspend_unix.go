//go:build unix

package window

import "golang.org/x/sys/unix"

// canSuspend reports whether a shell runs the program as a job. In the session's own
// process group, as under ssh -t, nothing would ever wake it again.
func canSuspend() bool {
	session, sessionErr := unix.Getsid(0)
	group, groupErr := unix.Getpgid(0)
	return sessionErr == nil && groupErr == nil && session != group
}
