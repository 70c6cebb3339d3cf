package view

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/arcclique/arcclique/internal/figure"
	"github.com/arcclique/arcclique/internal/place"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/solver"
	"github.com/arcclique/arcclique/wasm/app"
)

// tabbableArcs is the most arcs whose handles are all tab stops. With more, only the selected arc's are.
const tabbableArcs = 12

// A use is what can be done with the arcs on a dial.
type use uint8

const (
	toLook use = iota
	toDrag
	toPick
	toVisit // a click goes to the arc's round
)

// An arcLook is all that one arc's markup depends on.
type arcLook struct {
	arc      scene.Arc
	scale    scene.Scale
	touching solver.Touching
	radius   float64
	pitch    float64
	font     float64
	numbered bool
	use      use

	style                 figure.Style
	clique                bool // in the highlighted clique
	rival                 bool // in the best clique that holds the selected arc
	picked                bool
	hot, chosen, tabbable bool
}

// A dial says what to draw on the circle.
type dial struct {
	label       string
	use         use
	under, over []figure.Shape
	look        func(i int, look *arcLook)
}

func group(children ...g.Node) g.Node { return g.El("g", children...) }

func shapes(list ...figure.Shape) g.Node { return figure.Nodes(figure.Classes, list) }

func (v *view) dial(d dial) g.Node {
	l, n := v.Display.Layout, len(v.Doc.Scene.Arcs)
	var overview g.Node
	if v.Doc.Crowded() {
		overview = group(once(v, "overview", [2]any{v.Doc.Revision, v.Doc.Answer}, func() g.Node { return group(shapes(l.Overview(v.Doc.Scene, v.Doc.Answer)...)) }))
		n = 0
	}
	arcs := list(v, "arcs", n, func(i int) arcLook {
		look := arcLook{arc: v.Doc.Scene.Arcs[i], scale: v.Doc.Scene.Scale, touching: v.Doc.Scene.Touching, radius: l.Radius(i), pitch: l.Pitch, font: l.Font, numbered: l.Numbered, use: d.use,
			hot: i == v.Display.Hovered, chosen: i == v.Edit.Selected, tabbable: n <= tabbableArcs || i == max(v.Edit.Selected, 0)}
		d.look(i, &look)
		return look
	}, v.arc)
	face := once(v, "face", [3]any{v.Doc.Scene.Scale, l.Ring, d.use}, func() g.Node {
		return group(shapes(l.Face(v.Doc.Scene.Scale)...),
			g.If(d.use == toDrag, figure.Shape{Kind: figure.Circle, R: l.Ring - 4, Width: 36}.SVG(unpainted("reach ring"), h.Data("ring", ""))))
	})
	return h.Div(h.Class("dial"), h.Data("key", "dial"),
		h.SVG(figure.Square("").Frame(), h.Data("dial", ""), h.Role("group"), named(d.label),
			group(h.Aria("hidden", "true"), group(shapes(d.under...)), group(face), group(shapes(d.over...)), overview),
			group(arcs),
			g.Iff(d.use == toDrag && v.Edit.Selected >= 0 && n > 0 && l.Font == 0, v.loupe),
			g.Iff(v.Display.Hovered >= 0 && n > 0 && l.Font == 0, func() g.Node { return v.nameTag(v.Display.Hovered) })))
}

// unpainted is the palette of shapes that the style sheet paints by class.
func unpainted(class string) figure.Palette {
	return func(_, _ figure.Ink) g.Node { return h.Class(class) }
}

func (v *view) arc(i int, look arcLook) g.Node {
	from, sweep := figure.Span(v.Doc.Scene, i)
	reach := figure.Shape{Kind: figure.Arc, R: look.radius, From: from, Sweep: sweep, Width: min(look.pitch, 34)}
	if look.font > 0 {
		reach.R += look.pitch / 8 // takes in the label
	}
	thin := look.pitch < 2
	glow := reach
	glow.R, glow.Width = look.radius, v.Display.Layout.Stroke(look.style.Heavy)+10
	nodes := g.Group{
		h.Data("arc", itoa(i)), standsFor(i), g.If(look.clique, h.Data("clique", "")),
		classes("arc", "hot", look.hot, "chosen", look.chosen, "thin", thin),
		g.If(look.hot || look.chosen || look.rival && !thin, glow.SVG(unpainted("glow"), h.Data("key", "glow"))),
	}
	// Every node costs the browser time in each frame, so a crowd of arcs has as few as it can.
	if line := shapes(v.Display.Layout.ArcShapes(v.Doc.Scene, i, look.style)...); thin {
		nodes = append(nodes, line)
	} else {
		nodes = append(nodes, group(h.Aria("hidden", "true"), line, reach.SVG(unpainted("reach"))))
	}
	switch look.use {
	case toDrag:
		nodes = append(nodes, v.handles(i, look))
	case toPick:
		nodes = append(nodes, does(app.Choose, itoa(i)), h.Role("checkbox"), h.Aria("checked", strconv.FormatBool(look.picked)), h.TabIndex("0"), named(v.describe(i)),
			grip(look.radius, from+sweep/2, 10, "reach", h.Data("handle", "body")))
	case toVisit:
		nodes = append(nodes, does(app.Choose, itoa(i)))
	case toLook:
		nodes = append(nodes, h.Role("img"), named(v.describe(i)))
	}
	return group(nodes)
}

func (v *view) describe(i int) string {
	a := v.Doc.Scene.Arcs[i]
	return v.Doc.Scene.Label(i) + ", from " + v.Doc.Scene.Scale.Say(a.Start) + " to " + v.Doc.Scene.Scale.Say(a.End) + ", weight " + a.Weight.String()
}

func grip(radius, turn, size float64, class string, attrs ...g.Node) g.Node {
	x, y := figure.Polar(radius, turn)
	return figure.Shape{Kind: figure.Circle, X: x, Y: y, R: size}.SVG(unpainted(class), attrs...)
}

// gripTurns returns where an arc's start, body and end are grabbed. Where they
// would stack, on a very short or a whole arc, the ends stand off a little.
func gripTurns(from, sweep, radius, size float64) [3]float64 {
	room := 2.1 * size / (6.283 * radius)
	half := min(max(sweep/2, room), 0.5-room/2)
	middle := from + sweep/2
	return [3]float64{middle - half, middle, middle + half}
}

var parts = [3]app.Part{app.StartPart, app.BodyPart, app.EndPart}

func (v *view) handles(i int, look arcLook) g.Node {
	from, sweep := figure.Span(v.Doc.Scene, i)
	size := min(max(0.55*look.pitch, 1.5), 19)
	turns := gripTurns(from, sweep, look.radius, size)
	start, length := v.Doc.Scene.Extent(look.arc)
	var marks, grips g.Group
	for k, part := range parts {
		attrs := g.Group{h.Data("handle", string(part)), h.Data("key", string(part))}
		if look.tabbable {
			label, value, text := v.Doc.Scene.Label(i), start, v.describe(i)
			switch part {
			case app.StartPart:
				label, text = "Start of "+label, v.Doc.Scene.Scale.Say(look.arc.Start)
			case app.EndPart:
				label, value, text = "End of "+label, v.Doc.Scene.Scale.Wrap(start+length), v.Doc.Scene.Scale.Say(look.arc.End)
			default:
				if look.clique {
					text += ", in the clique"
				}
			}
			attrs = append(attrs, h.TabIndex("0"), h.Role("slider"), named(label), h.Aria("valuetext", text),
				h.Aria("valuemin", "0"), h.Aria("valuemax", "360"), h.Aria("valuenow", figure.Num(360*float64(value)/float64(v.Doc.Scene.Scale.Period()))))
		}
		grips = append(grips, grip(look.radius, turns[k], size, "grip", attrs))
		if part != app.BodyPart && look.font > 0 {
			marks = append(marks, grip(look.radius, turns[k], min(7.5, 0.3*look.pitch), "knob s-"+string(look.style.Ink)))
		}
	}
	return g.Group{marks, grips}
}

// loupe draws the selected arc again on top, with its name and full-sized
// handles, where the lanes are too narrow for those.
func (v *view) loupe() g.Node {
	i := v.Edit.Selected
	from, sweep := figure.Span(v.Doc.Scene, i)
	radius, ink := v.Display.Layout.Radius(i), figure.StyleIn(v.Doc.Member(i)).Ink
	line := figure.Shape{Kind: figure.Arc, R: radius, From: from, Sweep: sweep, Stroke: figure.Paper, Width: 11}
	nodes := g.Group{h.Class("loupe"), h.Aria("hidden", "true"), standsFor(i), h.Data("grip", "body"), shapes(line)}
	line.Stroke, line.Width = ink, 5
	nodes = append(nodes, shapes(line), g.If(i != v.Display.Hovered, v.nameTag(i)))
	for k, turn := range gripTurns(from, sweep, radius, 14) {
		if parts[k] != app.BodyPart {
			nodes = append(nodes, grip(radius, turn, 8, "knob s-"+string(ink)))
		}
		nodes = append(nodes, grip(radius, turn, 14, "grip", h.Data("grip", string(parts[k]))))
	}
	return group(nodes)
}

// nameTag labels an arc where the lanes leave no room to label them all.
func (v *view) nameTag(i int) g.Node {
	from, sweep := figure.Span(v.Doc.Scene, i)
	return group(h.Class("tag"), h.Data("key", "tag"), h.Aria("hidden", "true"),
		shapes(figure.Shape{Kind: figure.ArcLabel, R: v.Display.Layout.Radius(i) + 16, From: from + sweep/2, Text: v.Display.Layout.Caption(v.Doc.Scene, i), Size: 18, Bold: true, Fill: figure.Text}))
}

// drawing shows a drawing whose parts light up with their arcs.
func (v *view) drawing(d figure.Drawing) g.Node {
	return h.SVG(d.Frame(), h.Role("img"), named(d.Title), g.Map(d.Parts, func(p figure.Part) g.Node {
		if p.Arc < 0 {
			return group(shapes(p.Shapes...))
		}
		return group(classes("vertex", "hot", p.Arc == v.Display.Hovered, "chosen", p.Arc == v.Edit.Selected), standsFor(p.Arc),
			g.If(v.Mode == place.Edit, does(app.Choose, itoa(p.Arc))), shapes(p.Shapes...))
	}))
}
