package main

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/arcclique/arcclique/internal/link"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/scene"
)

// readFile returns the bytes of a file, or of standard input for "-".
func (c *call) readFile(path string, limits option.Limits) ([]byte, error) {
	in := c.stdin
	if c.file = "standard input"; path != "-" {
		c.file = scene.Clip(scene.OneLine(path), 200)
		f, err := os.Open(path)
		if _, isLink := link.Find(path); err != nil && isLink && strings.Contains(path, "#") {
			c.file = ""
			return nil, errors.New("FILE is a link: save it in a file, or pipe it to -")
		} else if err != nil {
			return nil, withoutPath(err)
		}
		defer func() { _ = f.Close() }() // it was only read
		in = f
	}
	data, err := readAll(in, limits)
	return data, withoutPath(err)
}

// readAll refuses a file that is too large unread, and a stream as it passes the limit.
func readAll(in io.Reader, limits option.Limits) ([]byte, error) {
	if f, ok := in.(*os.File); ok {
		if info, err := f.Stat(); err == nil && limits.CheckSize(info.Size()) != nil {
			return nil, limits.CheckSize(info.Size())
		}
	}
	data, err := io.ReadAll(io.LimitReader(in, int64(limits.Bytes)+1))
	return data, cmp.Or(err, limits.CheckSize(int64(len(data))))
}

// withoutPath drops the path from an error, since every message names the file.
func withoutPath(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}

var encodings = map[string]encoding.Encoding{
	"utf-16le":     unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	"utf-16be":     unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	"windows-1252": charmap.Windows1252,
}

// decode is a detect.Decoder.
func decode(name string, data []byte) string {
	text, _ := encodings[name].NewDecoder().Bytes(data) // bad bytes become U+FFFD, never an error
	return string(text)
}
