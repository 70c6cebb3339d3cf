package bundle

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/evanw/esbuild/pkg/api"

	"github.com/arcclique/arcclique/internal/export"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/web/examples"
)

// A packer turns the source in dir, and the compiled wasm, into the bundle.
type packer struct {
	dir         string
	inputs      Files
	wasm        []byte
	figuresWasm []byte // the same program with the lesson's figures, which few visitors need
	readerWasm  []byte // reads tables and workbooks
	goRuntime   []byte

	out           Files
	offlineScript []byte
	preload       [2]string // the names of the runtime and the wasm
	figuresName   string
	readerName    string
}

// The files that load on demand.
const (
	figuresPrefix = "arc-clique-figures-"
	readerPrefix  = "arc-clique-reader-"
)

// The entry points that are packed in their own way.
const (
	classicEntry = "web/pages/arrive.js"   // is no module
	npmEntry     = "web/loader/bundled.js" // names files by their paths
)

// scripts packs the loader and the runtime. The loader alone has a fixed name;
// it knows the others by their hashes.
func (p *packer) scripts() error {
	runtime, err := p.pack("web/runtime/start.js")
	if err != nil {
		return err
	}
	build := hash(append(runtime[:len(runtime):len(runtime)], p.wasm...))
	p.preload = [2]string{"arc-clique-" + build + ".js", "arc-clique-" + build + ".wasm"}
	p.out[p.preload[0]], p.out[p.preload[1]] = runtime, p.wasm
	p.figuresName = figuresPrefix + hash(slices.Concat(runtime, p.figuresWasm)) + ".wasm"
	p.readerName = readerPrefix + hash(slices.Concat(runtime, p.readerWasm)) + ".wasm"
	p.out[p.figuresName], p.out[p.readerName] = p.figuresWasm, p.readerWasm
	for name, entry := range map[string]string{"lesson.js": "web/lesson/page.js", "course.js": "web/lesson/course.js", "arrive.js": classicEntry, "index.js": npmEntry} {
		if p.out[name], err = p.pack(entry); err != nil {
			return err
		}
	}
	p.out["arc-clique.d.ts"] = p.inputs["web/arc-clique.d.ts"]
	if p.out["arc-clique.js"], err = p.pack("web/loader/online.js"); err != nil {
		return err
	}
	p.offlineScript, err = p.pack("web/loader/offline.js")
	return err
}

func (p *packer) pack(entry string) ([]byte, error) {
	heights := []string{fmt.Sprintf(`"figure": %d`, export.FigureHeight)}
	for _, mode := range place.Modes {
		heights = append(heights, fmt.Sprintf("%q: %d", mode, export.Height(mode)))
	}
	var names []string
	for _, example := range examples.All {
		names = append(names, strconv.Quote(example.Name))
	}
	format, folder := api.FormatESModule, ""
	switch entry {
	case classicEntry:
		format = api.FormatIIFE
	case npmEntry:
		folder = "./"
	}
	result := api.Build(api.BuildOptions{
		AbsWorkingDir: p.dir,
		EntryPoints:   []string{entry},
		Bundle:        true,
		Format:        format,
		External:      []string{"./arc-clique-*"},
		Target:        api.ES2022,
		Define: map[string]string{
			"RUNTIME_FILE": strconv.Quote(folder + p.preload[0]),
			"WASM_FILE":    strconv.Quote(folder + p.preload[1]),
			"FIGURES_FILE": strconv.Quote(folder + p.figuresName),
			"READER_FILE":  strconv.Quote(folder + p.readerName),
			"WASM_SIZE":    strconv.Itoa(len(p.wasm)),
			"EXAMPLES":     "[" + strings.Join(names, ", ") + "]",
			"HEIGHTS":      "{" + strings.Join(heights, ", ") + "}",
		},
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
