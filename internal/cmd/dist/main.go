// The dist command builds the bundle in dist/. build.sh runs it from the module's root.
package main

import (
	"log"
	"os"

	"github.com/arcclique/arcclique/internal/bundle"
)

func main() {
	log.SetFlags(0)
	if err := bundle.Ensure(os.DirFS("."), "dist", func() { log.Print("Building dist/") }); err != nil {
		log.Fatal(err)
	}
}
