//go:build engines

package engines

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/internal/browser"
	"github.com/arcclique/arcclique/internal/bundle"
)

type object = map[string]any

// A command is a WebDriver command, as each protocol names it.
type command struct{ marionette, method, path string }

var (
	navigate   = command{"WebDriver:Navigate", "POST", "/url"}
	execute    = command{"WebDriver:ExecuteScript", "POST", "/execute/sync"}
	perform    = command{"WebDriver:PerformActions", "POST", "/actions"}
	resize     = command{"WebDriver:SetWindowRect", "POST", "/window/rect"}
	screenshot = command{"WebDriver:TakeScreenshot", "GET", "/screenshot"}
)

// A driver sends a command to a browser, and returns the value in the reply.
type driver func(c command, params object) (json.RawMessage, error)

// A window is a page in a browser. Its methods fail the test.
type window struct {
	t     *testing.T
	drive driver
}

// open loads a page in a viewport of about this size.
func open(t *testing.T, d driver, url string, width, height int) window {
	const toolbars = 90
	w := window{t, d}
	w.send(resize, object{"width": width, "height": height + toolbars}, nil)
	w.send(navigate, object{"url": url}, nil)
	return w
}

func (w window) send(c command, params object, result any) {
	w.t.Helper()
	value, err := w.drive(c, params)
	if err == nil && result != nil {
		err = json.Unmarshal(value, result)
	}
	if err != nil {
		w.t.Fatalf("%s %v: %v", c.path, params, err)
	}
}

// run runs statements after the next paint, and returns what they return as JSON.
// They see the element as el, and query its shadow root with $ and $$.
func (w window) run(script string) (text string) {
	w.t.Helper()
	// A script of the page's own sees the page as it is; Firefox gives the driver's a filtered view.
	w.send(execute, object{"script": `return window.eval(arguments[0])`, "args": []string{`(async () => {
		await customElements.whenDefined("arc-clique");
		await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
		const el = document.querySelector("arc-clique");
		const $$ = (s) => [...el.shadowRoot.querySelectorAll(s)], $ = (s) => $$(s)[0];
		` + script + `})().then((value) => JSON.stringify(value ?? null))`}}, &text)
	return text
}

// want compares an expression's value with some JSON.
func (w window) want(expression, want string) {
	w.t.Helper()
	if got := w.run("return " + expression); got != want {
		w.t.Fatalf("%s is %s, want %s", expression, got, want)
	}
}

// middle scrolls to a part of the element, and returns where it is.
func (w window) middle(selector string) (p browser.Point) {
	w.t.Helper()
	must(w.t, json.Unmarshal([]byte(w.run(fmt.Sprintf(`$(%[1]q).scrollIntoView({block: "nearest"});
		const {left, right, top, bottom} = $(%[1]q).getBoundingClientRect();
		return {X: (left + right) / 2, Y: (top + bottom) / 2}`, selector))), &p))
	return p
}

// stroke presses the mouse at the first point, and releases it at the last.
func (w window) stroke(points ...browser.Point) {
	w.t.Helper()
	var actions []object
	for k, p := range points {
		actions = append(actions, object{"type": "pointerMove", "x": int(p.X + 0.5), "y": int(p.Y + 0.5), "duration": 0})
		if k == 0 {
			actions = append(actions, object{"type": "pointerDown", "button": 0})
		}
	}
	actions = append(actions, object{"type": "pointerUp", "button": 0})
	w.send(perform, object{"actions": []object{{"type": "pointer", "id": "mouse", "parameters": object{"pointerType": "mouse"}, "actions": actions}}}, nil)
}

func (w window) click(selector string) {
	w.t.Helper()
	w.stroke(w.middle(selector))
}

// drag takes a part of the dial round by some degrees.
func (w window) drag(selector string, degrees float64) {
	w.t.Helper()
	centre, from := w.middle("[data-dial]"), w.middle(selector)
	w.stroke(from, from.Turned(centre, degrees/3), from.Turned(centre, degrees*2/3), from.Turned(centre, degrees))
}

// arrowLeft is WebDriver's code for that key.
const arrowLeft = "\ue012"

func (w window) press(key string) {
	w.t.Helper()
	actions := []object{{"type": "keyDown", "value": key}, {"type": "keyUp", "value": key}}
	w.send(perform, object{"actions": []object{{"type": "key", "id": "keyboard", "actions": actions}}}, nil)
}

// photograph saves a picture of the page if SCREENSHOTS names a folder.
func (w window) photograph(name string) {
	w.t.Helper()
	if dir := os.Getenv("SCREENSHOTS"); dir != "" {
		var png []byte
		w.run("")
		w.send(screenshot, object{"full": false}, &png)
		must(w.t, bundle.Files{strings.ReplaceAll(w.t.Name(), "/", "-") + "-" + name + ".png": png}.Save(dir))
	}
}

// logVersion notes which browser answered the command for a new session.
func logVersion(t *testing.T, reply json.RawMessage) {
	t.Helper()
	var session struct {
		Capabilities struct{ BrowserName, BrowserVersion string }
	}
	must(t, json.Unmarshal(reply, &session))
	t.Log(session.Capabilities.BrowserName, session.Capabilities.BrowserVersion)
}
