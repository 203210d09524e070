package cli

import (
	"errors"
	"syscall"
)

// Errors that syscall lacks: ERROR_NO_DATA, "the pipe is being closed", and ERROR_PIPE_NOT_CONNECTED, which Wine gives.
const errorNoData, errorNotConnected = syscall.Errno(232), syscall.Errno(233)

// isClosedPipe reports whether the reader of the output has gone, as head does.
func isClosedPipe(err error) bool {
	return errors.Is(err, syscall.ERROR_BROKEN_PIPE) || errors.Is(err, errorNoData) || errors.Is(err, errorNotConnected)
}
