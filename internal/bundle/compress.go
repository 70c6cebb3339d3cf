package bundle

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"maps"

	"github.com/andybalholm/brotli"
)

// compress adds a .br and a .gz copy of each file, for servers that send those.
func compress(files Files) (err error) {
	for name, data := range maps.Clone(files) {
		if name == "offline.html" {
			continue // it is for saving, and mostly compressed already
		}
		if files[name+".gz"], err = gzipped(data); err != nil {
			return err
		}
		if files[name+".br"], err = Brotli(data); err != nil {
			return err
		}
	}
	return nil
}

// Brotli compresses as hard as it can.
func Brotli(data []byte) ([]byte, error) {
	var b bytes.Buffer
	return drain(&b, brotli.NewWriterOptions(&b, brotli.WriterOptions{Quality: brotli.BestCompression, LGWin: 24}), data)
}

func gzipped(data []byte) ([]byte, error) {
	var b bytes.Buffer
	w, err := gzip.NewWriterLevel(&b, gzip.BestCompression)
	if err != nil {
		return nil, err
	}
	return drain(&b, w, data)
}

func drain(b *bytes.Buffer, w io.WriteCloser, data []byte) ([]byte, error) {
	_, err := w.Write(data)
	err = errors.Join(err, w.Close())
	return b.Bytes(), err
}
