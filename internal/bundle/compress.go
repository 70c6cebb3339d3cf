package bundle

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"maps"
	"sync"

	"github.com/andybalholm/brotli"
)

// compress adds a .br and a .gz copy of each file, for servers that send those.
func compress(files Files) error {
	var work sync.WaitGroup
	var mu sync.Mutex
	var failures []error
	packed := Files{}
	for name, data := range files {
		if name == "offline.html" {
			continue // it is for saving, and mostly compressed already
		}
		for suffix, pack := range map[string]func([]byte) ([]byte, error){".gz": gzipped, ".br": Brotli} {
			work.Go(func() {
				small, err := pack(data)
				mu.Lock()
				defer mu.Unlock()
				packed[name+suffix], failures = small, append(failures, err)
			})
		}
	}
	work.Wait()
	maps.Copy(files, packed)
	return errors.Join(failures...)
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
