package sites

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// In docs/sites.md a section is named after its site, and a listing follows the name of its file.
var listing = regexp.MustCompile("(?ms)^`([^`\n]+)`:\n\n```[a-z]+\n(.*?)^```$")

func TestRecipesAreTheSources(t *testing.T) {
	doc, err := os.ReadFile("../../docs/sites.md")
	hosts, _ := filepath.Glob("../hosts/testdata/*/index.html")
	sites, _ := filepath.Glob("testdata/*")
	folders := map[string]string{}
	for _, page := range hosts {
		sites = append(sites, filepath.Dir(page))
	}
	for _, folder := range sites {
		folders[filepath.Base(folder)] = folder
	}
	if err != nil {
		t.Fatal(err)
	}
	shown := map[string]bool{}
	for section := range strings.SplitSeq(string(doc), "\n## ") {
		source := strings.ToLower(strings.Fields(section)[0])
		listings := listing.FindAllStringSubmatch(section, -1)
		if strings.Count(section, "\n```") != 2*len(listings) {
			t.Errorf("%s: a fenced block does not follow the name of a file", source)
		}
		for _, match := range listings {
			shown[source] = true
			path := filepath.Join(folders[source], match[1])
			text, err := os.ReadFile(path)
			if err != nil || string(text) != match[2] {
				t.Errorf("the recipe shows\n%s\nbut %s holds\n%s", match[2], path, text)
			}
		}
	}
	for source := range folders {
		if !shown[source] {
			t.Error("there is no recipe for", source)
		}
	}
}
