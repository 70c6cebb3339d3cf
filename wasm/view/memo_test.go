package view

import (
	"encoding/xml"
	"errors"
	"io"
	"strconv"
	"strings"
	"testing"

	"github.com/arcclique/arcclique/wasm/app"
)

// A node is an element, a text or a comment of the markup.
type node struct {
	tag, key string // of an element; tag holds its attributes too
	text     string
	kept     int // what a comment counts
	children []*node
}

func parse(t *testing.T, markup string) *node {
	decoder := xml.NewDecoder(strings.NewReader(markup))
	decoder.Strict, decoder.AutoClose, decoder.Entity = false, xml.HTMLAutoClose, xml.HTMLEntity
	open := []*node{{}}
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return open[0]
		}
		if err != nil {
			t.Fatalf("%v in %s", err, markup)
		}
		parent, n := open[len(open)-1], &node{}
		switch token := token.(type) {
		case xml.StartElement:
			n.tag = token.Name.Local
			for _, a := range token.Attr {
				n.tag += " " + a.Name.Local + "=" + a.Value
				if a.Name.Local == "data-key" {
					n.key = a.Value
				}
			}
			open = append(open, n)
		case xml.EndElement:
			open = open[:len(open)-1]
			continue
		case xml.Comment:
			n.kept, _ = strconv.Atoi(string(token))
		case xml.CharData:
			n.text = string(token)
		}
		parent.children = append(parent.children, n)
	}
}

// fill puts the last frame's nodes in the place of each comment. It pairs
// elements as the page does: by key, or else by position.
func (n *node) fill(t *testing.T, old *node) {
	var filled []*node
	for _, child := range n.children {
		at := len(filled)
		if child.kept == 0 {
			child.fill(t, old.match(child, at))
			filled = append(filled, child)
			continue
		}
		if old == nil || at+child.kept > len(old.children) {
			t.Fatalf("<%s> keeps nodes that the last frame did not have", n.tag)
		}
		filled = append(filled, old.children[at:at+child.kept]...)
	}
	n.children = filled
}

func (n *node) match(child *node, at int) *node {
	if n == nil {
		return nil
	}
	for k, old := range n.children {
		if old.key == child.key && (child.key != "" || k == at) {
			return old
		}
	}
	return nil
}

func (n *node) wantSame(t *testing.T, fresh *node) {
	if n.tag != fresh.tag || n.text != fresh.text || len(n.children) != len(fresh.children) {
		t.Fatalf("the page has <%s>%s with %d children, but a fresh one has <%s>%s with %d",
			n.tag, n.text, len(n.children), fresh.tag, fresh.text, len(fresh.children))
	}
	for k, child := range n.children {
		child.wantSame(t, fresh.children[k])
	}
}

// A mirror follows a Screen from frame to frame, as the page's DOM does.
type mirror struct {
	screen Screen
	page   *node
}

// show renders a state with memory and without, checks that both give the same page, and returns the markup.
func (m *mirror) show(t *testing.T, s *app.State) string {
	m.follow(t, s)
	fresh := new(Screen).Render(s)
	m.page.wantSame(t, parse(t, fresh))
	return fresh
}

// follow merges the next frame into the page, and returns its markup.
func (m *mirror) follow(t *testing.T, s *app.State) string {
	markup := m.screen.Render(s)
	next := parse(t, markup)
	next.fill(t, m.page)
	m.page = next
	return markup
}
