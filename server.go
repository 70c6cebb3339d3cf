// The arcclique command serves the app.
package main

import (
	"bytes"
	"crypto/sha256"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"net"
	"net/http"
	"os"
	"path"
	"strconv"
	"strings"
	"time"
)

// The system's table of types is not to be trusted: on some, .js is plain text.
var types = map[string]string{
	".html": "text/html; charset=utf-8", ".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8",
	".wasm": "application/wasm", ".svg": "image/svg+xml", ".txt": "text/plain; charset=utf-8",
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("arcclique: ")
	addr := flag.String("addr", "127.0.0.1:8080", "the `address` to listen on; :8080 lets other computers in")
	if flag.Parse(); flag.NArg() > 0 {
		flag.Usage()
		os.Exit(2)
	}
	listener, err := net.Listen("tcp", *addr)
	if err != nil {
		log.Fatalf("%v\nIf another program is using the port, choose a free one, as in -addr 127.0.0.1:8081", err)
	}
	bundle, err := openBundle()
	if err != nil {
		log.Fatal(err)
	}
	files, err := load(bundle)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("Serving http://%s/\n", strings.Replace(listener.Addr().String(), "[::]", "localhost", 1))
	server := &http.Server{Handler: files, ReadTimeout: 10 * time.Second, WriteTimeout: 5 * time.Minute, IdleTimeout: time.Minute}
	log.Fatal(server.Serve(listener))
}

// A site is the bundle in memory, by URL path. No request ever reaches the disk.
type site map[string]file

type file struct {
	data []byte
	etag string
}

func load(bundle fs.FS) (site, error) {
	entries, err := fs.ReadDir(bundle, ".")
	s := site{}
	for _, entry := range entries {
		if entry.Type().IsRegular() {
			data, err := fs.ReadFile(bundle, entry.Name())
			if err != nil {
				return nil, err
			}
			s["/"+entry.Name()] = file{data, fmt.Sprintf(`"%.12x"`, sha256.Sum256(data))}
		}
	}
	return s, err
}

func (s site) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	name, h := r.URL.Path, w.Header()
	if name == "/" {
		name = "/index.html"
	}
	f, found := s[name]
	switch {
	case r.Method != http.MethodGet && r.Method != http.MethodHead:
		h.Set("Allow", "GET, HEAD")
		http.Error(w, "method not allowed", http.StatusMethodNotAllowed)
		return
	case !found || types[path.Ext(name)] == "":
		http.NotFound(w, r)
		return
	}
	for _, coding := range [][2]string{{"br", ".br"}, {"gzip", ".gz"}} {
		if packed, ok := s[name+coding[1]]; ok && accepts(r, coding[0]) {
			f = packed
			h.Set("Content-Encoding", coding[0])
			break
		}
	}
	h.Set("Cache-Control", "no-cache")
	if strings.HasPrefix(name, "/arc-clique-") { // named by its hash
		h.Set("Cache-Control", "public, max-age=31536000, immutable")
	}
	h.Set("Content-Type", types[path.Ext(name)])
	h.Set("ETag", f.etag)
	h.Set("Vary", "Accept-Encoding")
	h.Set("X-Content-Type-Options", "nosniff")
	h.Set("Access-Control-Allow-Origin", "*") // any page may embed the element
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(f.data))
}

func accepts(r *http.Request, coding string) bool {
	for offer := range strings.SplitSeq(strings.ReplaceAll(r.Header.Get("Accept-Encoding"), " ", ""), ",") {
		if name, q, weighted := strings.Cut(offer, ";q="); name == coding {
			quality, _ := strconv.ParseFloat(q, 64)
			return !weighted || quality > 0
		}
	}
	return false
}
