// Package examples holds the scenes of the Examples menu.
package examples

import (
	"embed"
	"errors"

	"github.com/arcclique/arcclique/internal/read"
	"github.com/arcclique/arcclique/internal/scene"
)

//go:embed *.json
var files embed.FS

// Opening is the example that an element shows when it is given no scene.
const Opening = "opening"

// An Example is a scene, by its name in the example attribute, and the one thing it teaches.
type Example struct{ Name, Teaches string }

// All lists the examples in the menu's order.
var All = []Example{
	{"offices", "Every two can talk, though all three are never in at once."},
	{"choice", "Step through it to see why the lowest is paid first."},
	{Opening, "The heaviest clique can outweigh the heaviest point."},
	{"three", "Arcs can overlap pairwise and share no point."},
	{"figure1", "Step through it to see the lists L and R."},
	{"lesson", "Its winning round shows every move of the scan."},
	{"signal", "Three streams are green in pairs, but never all at once."},
	{"loop", "A loop can need more registers than are ever live at once."},
	{"shifts", "A shift that ends at 14:00 misses one that starts then."},
	{"seasons", "Seasons include their last month, and wrap through New Year."},
}

// Load returns an example's scene.
func Load(name string) (scene.Scene, error) {
	text, err := files.ReadFile(name + ".json")
	if err != nil {
		known := scene.List(len(All), len(All), func(k int) string { return All[k].Name })
		return scene.Scene{}, errors.New("there is no example " + scene.Quote(name) + "; the examples are " + known)
	}
	r := read.JSON(string(text), read.Options{})
	return r.Scene, r.Err()
}
