// Package examples holds the scenes of the Examples menu.
package examples

import (
	"embed"

	"github.com/arcclique/arcclique/internal/read/document"
	"github.com/arcclique/arcclique/internal/read/option"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/words"
)

//go:embed *.json
var files embed.FS

// Opening is the example that an element shows when it is given no scene.
const Opening = "opening"

// An Example is a scene, by its name in the example attribute, and the one thing it teaches.
type Example struct {
	Name    string
	Teaches words.Text
}

// All lists the examples in the menu's order.
var All = []Example{
	// Translators: The arcs are the hours of three offices.
	{"offices", words.Say("Every two can talk, though all three are never in at once.")},
	// Translators: In the algorithm, arcs pay one another coins. The lowest is the lowest arc in the picture of the plane.
	{"choice", words.Say("Step through it to see why the lowest is paid first.")},
	{Opening, words.Say("The heaviest clique can outweigh the heaviest point.")},
	{"three", words.Say("Arcs can overlap pairwise and share no point.")},
	{"figure1", words.Say("Step through it to see the lists L and R.")},
	{"lesson", words.Say("Its winning round shows every move of the scan.")},
	// Translators: The arcs are the green lights of streams of traffic.
	{"signal", words.Say("Three streams are green in pairs, but never all at once.")},
	// Translators: A loop in a computer program. The arcs are the times for which its variables are live.
	{"loop", words.Say("A loop can need more registers than are ever live at once.")},
	{"shifts", words.Say("A shift that ends at 14:00 misses one that starts then.")},
	{"seasons", words.Say("Seasons include their last month, and wrap through New Year.")},
}

// Load returns an example's scene.
func Load(name string) (scene.Scene, error) {
	text, err := files.ReadFile(name + ".json")
	if err != nil {
		known := words.List(len(All), len(All), func(k int) words.Text { return words.Raw(All[k].Name) })
		return scene.Scene{}, words.Error(words.Say("There is no example {name}; the examples are {names}.", words.Raw(scene.Quote(name)).As("name"), known.As("names")))
	}
	r := document.JSON(string(text), option.Options{})
	return r.Scene, r.Err()
}
