package browser

import (
	"math"
	"strconv"
	"strings"
)

// A Point is in the viewport's pixels.
type Point struct{ X, Y float64 }

// Centre scrolls to a part of the first element, and returns its middle.
func (t *Tab) Centre(selector string) (p Point) {
	t.fail.Helper()
	t.Run(`const node = $(`+strconv.Quote(selector)+`);
		node.scrollIntoView({block: "nearest", inline: "nearest", behavior: "instant"});
		const box = node.getBoundingClientRect();
		return {X: box.x + box.width / 2, Y: box.y + box.height / 2}`, &p)
	return p
}

// Turned returns p turned clockwise about a centre.
func (p Point) Turned(centre Point, degrees float64) Point {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	x, y := p.X-centre.X, p.Y-centre.Y
	return Point{centre.X + x*cos - y*sin, centre.Y + x*sin + y*cos}
}

// A Device is a kind of pointer.
type Device string

// The devices.
const (
	Mouse Device = "mouse"
	Pen   Device = "pen"
	Touch Device = "touch"
)

func (t *Tab) point(d Device, mouse, touch string, p Point, buttons int) {
	t.fail.Helper()
	if d != Touch {
		t.Send("Input.dispatchMouseEvent", Params{"type": mouse, "x": p.X, "y": p.Y, "button": "left", "buttons": buttons, "clickCount": 1, "pointerType": d})
		return
	}
	t.Send("Input.dispatchTouchEvent", Params{"type": touch, "touchPoints": []Params{{"x": p.X, "y": p.Y}}[:buttons]})
}

// Down presses a pointer.
func (t *Tab) Down(d Device, p Point) { t.point(d, "mousePressed", "touchStart", p, 1) }

// Move moves a pressed pointer.
func (t *Tab) Move(d Device, p Point) { t.point(d, "mouseMoved", "touchMove", p, 1) }

// Up releases a pointer.
func (t *Tab) Up(d Device, p Point) { t.point(d, "mouseReleased", "touchEnd", p, 0) }

// Hover moves the mouse to a part of the first element.
func (t *Tab) Hover(selector string) {
	p := t.Centre(selector)
	t.Send("Input.dispatchMouseEvent", Params{"type": "mouseMoved", "x": p.X, "y": p.Y})
	t.Run("await frame()", nil)
}

// Click clicks a part of the first element with the mouse.
func (t *Tab) Click(selector string) {
	t.fail.Helper()
	p := t.Centre(selector)
	t.Down(Mouse, p)
	t.Up(Mouse, p)
	t.Run("await frame()", nil)
}

// Swing presses on a part of the dial and goes round by some degrees. It returns where the pointer is, still down.
func (t *Tab) Swing(d Device, selector string, degrees float64) Point {
	t.fail.Helper()
	t.Centre("[data-dial]")
	from, centre := t.Centre(selector), t.Centre("[data-dial]")
	t.Down(d, from)
	steps := 2 + math.Floor(math.Abs(degrees)/30)
	for k := 1.0; k <= steps; k++ {
		t.Move(d, from.Turned(centre, degrees*k/steps))
	}
	t.Run("await frame()", nil)
	return from.Turned(centre, degrees)
}

// Drag is a Swing that ends with a release.
func (t *Tab) Drag(d Device, selector string, degrees float64) {
	t.fail.Helper()
	t.Up(d, t.Swing(d, selector, degrees))
	t.Run("await frame()", nil)
}

var keyCodes = map[string]int{
	"Backspace": 8, "Tab": 9, "Enter": 13, "Escape": 27, "PageUp": 33, "PageDown": 34, "End": 35, "Home": 36,
	"ArrowLeft": 37, "ArrowUp": 38, "ArrowRight": 39, "ArrowDown": 40, "Delete": 46,
}

// Press presses and releases keys, such as "a", "Tab" and "Control+z".
func (t *Tab) Press(keys ...string) {
	t.fail.Helper()
	for _, key := range keys {
		key, control := strings.CutPrefix(key, "Control+")
		key, shift := strings.CutPrefix(key, "Shift+")
		event := Params{"type": "keyDown", "key": key, "windowsVirtualKeyCode": keyCodes[key]}
		switch {
		case control:
			event["modifiers"], event["windowsVirtualKeyCode"] = 2, int(strings.ToUpper(key)[0])
		case shift:
			event["modifiers"] = 8
		case key == "Enter":
			event["text"] = "\r"
		case keyCodes[key] == 0:
			event["text"] = key
		}
		t.Send("Input.dispatchKeyEvent", event)
		event["type"] = "keyUp"
		t.Send("Input.dispatchKeyEvent", event)
	}
	t.Run("await frame()", nil)
}

// Type replaces the text of a field, key by key.
func (t *Tab) Type(selector, text string) {
	t.fail.Helper()
	t.Click(selector)
	t.Run("el.shadowRoot.activeElement.select()", nil)
	t.Press(strings.Split(text, "")...)
}
