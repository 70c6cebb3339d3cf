package bundle

import (
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/arcclique/arcclique/internal/export"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/teach/figures"
	"github.com/arcclique/arcclique/web/examples"
)

// The entry points that are packed in their own way.
const (
	classicEntry = "web/pages/arrive.js"   // is no module
	npmEntry     = "web/loader/bundled.js" // names files by their paths
)

// scripts packs the loader and the runtime. The loader alone has a fixed name;
// it knows the others by their hashes.
func (p *packer) scripts() (err error) {
	if p.goRuntime, err = GoRuntime(p.dir); err != nil {
		return err
	}
	runtime, err := p.pack("web/runtime/start.js")
	if err != nil {
		return err
	}
	p.runtimeName = p.publish(&p.main, mainPrefix, runtime) + ".js"
	p.publish(&p.figures, figuresPrefix, runtime)
	p.publish(&p.reader, readerPrefix, runtime)
	p.site[p.runtimeName], p.site["arc-clique.d.ts"] = runtime, p.inputs["web/arc-clique.d.ts"]

	entries := map[string]string{
		"arc-clique.js": "web/loader/online.js",
		"index.js":      npmEntry,
		"lesson.js":     "web/lesson/page.js",
		"assignment.js": "web/pages/assignment.js",
		"arrive.js":     classicEntry,
	}
	for name, entry := range entries {
		if p.site[name], err = p.pack(entry); err != nil {
			return err
		}
	}
	if p.courseScript, err = p.pack("web/course/start.js"); err != nil {
		return err
	}
	p.offlineScript, err = p.pack("web/loader/offline.js")
	return err
}

// constants returns the values that web/build.d.ts declares. Files are named as in a folder.
func (p *packer) constants(folder string) map[string]string {
	heights := []string{fmt.Sprintf(`"figure": %d`, export.FigureHeight)}
	for _, mode := range place.Modes {
		heights = append(heights, fmt.Sprintf("%q: %d", mode, export.Height(mode)))
	}
	var names []string
	for _, example := range examples.All {
		names = append(names, strconv.Quote("example-"+example.Name))
	}
	for _, name := range figures.Names {
		names = append(names, strconv.Quote("figure-"+name))
	}
	constants := map[string]string{
		"LANGUAGES":    asJSON(p.offers()),
		"RUNTIME_FILE": strconv.Quote(folder + p.runtimeName),
		"STILLS":       "[" + strings.Join(names, ", ") + "]",
		"HEIGHTS":      "{" + strings.Join(heights, ", ") + "}",
	}
	for name, program := range map[string]program{"WASM": p.main, "FIGURES": p.figures, "READER": p.reader} {
		constants[name+"_FILE"] = strconv.Quote(folder + program.name)
		constants[name+"_PACKED"] = strconv.Quote(folder + program.packedName())
		constants[name+"_SIZE"] = strconv.Itoa(len(program.wasm))
	}
	return constants
}

func (p *packer) pack(entry string) ([]byte, error) {
	format, folder := api.FormatESModule, ""
	switch entry {
	case classicEntry:
		format = api.FormatIIFE
	case npmEntry:
		folder = "./"
	}
	result := api.Build(api.BuildOptions{
		AbsWorkingDir:    p.dir,
		EntryPoints:      []string{entry},
		Bundle:           true,
		Format:           format,
		External:         []string{"./arc-clique-*"},
		Target:           api.ES2022,
		Define:           p.constants(folder),
		MinifyWhitespace: true, MinifyIdentifiers: true, MinifySyntax: true,
		Plugins: []api.Plugin{{Name: "arcclique", Setup: p.supply}},
	})
	if len(result.Errors) > 0 {
		return nil, buildError(result.Errors)
	}
	return result.OutputFiles[0].Contents, nil
}

// supply provides the modules that web/build.d.ts declares.
func (p *packer) supply(b api.PluginBuild) {
	b.OnResolve(api.OnResolveOptions{Filter: "^go-runtime$"}, func(api.OnResolveArgs) (api.OnResolveResult, error) {
		return api.OnResolveResult{Path: "wasm_exec.js", Namespace: "go"}, nil
	})
	b.OnLoad(api.OnLoadOptions{Filter: ".", Namespace: "go"}, func(api.OnLoadArgs) (api.OnLoadResult, error) {
		// The parameter hides the real globalThis, and fs is the one name that the script uses without it.
		code := "export default function install(globalThis) {\n" + string(p.goRuntime) + "\nconst fs = globalThis.fs;\nreturn globalThis.Go;\n}"
		return api.OnLoadResult{Contents: &code}, nil
	})
	b.OnResolve(api.OnResolveOptions{Filter: "^tables-of-translations$"}, func(args api.OnResolveArgs) (api.OnResolveResult, error) {
		return api.OnResolveResult{Path: args.Path, Namespace: "words"}, nil
	})
	b.OnLoad(api.OnLoadOptions{Filter: ".", Namespace: "words"}, func(api.OnLoadArgs) (api.OnLoadResult, error) {
		return api.OnLoadResult{Contents: new(p.tablesModule())}, nil
	})
	b.OnLoad(api.OnLoadOptions{Filter: `\.css$`}, func(args api.OnLoadArgs) (api.OnLoadResult, error) {
		css, err := os.ReadFile(args.Path)
		if err != nil {
			return api.OnLoadResult{}, err
		}
		result := api.Transform(string(css), api.TransformOptions{Loader: api.LoaderCSS, MinifyWhitespace: true, Sourcefile: args.Path})
		return api.OnLoadResult{Contents: new(string(result.Code)), Loader: api.LoaderText, Errors: append(result.Errors, result.Warnings...)}, nil
	})
}

func buildError(messages []api.Message) error {
	return errors.New(strings.Join(api.FormatMessages(messages, api.FormatMessagesOptions{Kind: api.ErrorMessage}), ""))
}
