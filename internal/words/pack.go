package words

// A Packed is a Text as plain data, in which form it can go from one program to another and be translated there.
type Packed struct {
	Raw                 string
	Context, One, Other string
	Count               int
	Names               []string // of the slots
	Values              []Packed
}

// Pack takes a text that mentions no arc by its position, and has no spans.
func (t Text) Pack() Packed {
	s, ok := t.node.(*sentence)
	if !ok {
		return Packed{Raw: t.English()}
	}
	p := Packed{Context: s.context, One: s.one, Other: s.other, Count: s.count}
	for _, slot := range s.slots {
		p.Names, p.Values = append(p.Names, slot.name), append(p.Values, slot.value.Pack())
	}
	return p
}

// Text is the inverse of Pack.
func (p Packed) Text() Text {
	if p.One == "" {
		return Raw(p.Raw)
	}
	s := &sentence{context: p.Context, one: p.One, other: p.Other, count: p.Count}
	for k, name := range p.Names {
		s.slots = append(s.slots, p.Values[k].Text().As(name))
	}
	return Text{node: s}
}
