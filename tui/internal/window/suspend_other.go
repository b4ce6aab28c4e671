//go:build !unix

package window

func canSuspend() bool { return false }
