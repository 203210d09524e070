package trace

import (
	"bufio"
	"bytes"
	"errors"
	"io"
)

// lineReader yields the lines that are not blank.
type lineReader struct {
	source *bufio.Reader
	read   int
	number int // of the line last returned
}

func (r *lineReader) next() ([]byte, error) {
	for {
		text, err := r.source.ReadBytes('\n')
		r.read++
		text = bytes.TrimSpace(bytes.TrimPrefix(text, []byte("\ufeff")))
		if len(text) > 0 && (err == nil || errors.Is(err, io.EOF)) {
			r.number = r.read
			return text, nil
		}
		if err != nil {
			return nil, err
		}
	}
}

func (r *lineReader) atEnd() (bool, error) {
	_, err := r.source.Peek(1)
	if errors.Is(err, io.EOF) {
		return true, nil
	}
	return false, err
}
