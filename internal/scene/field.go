package scene

// A Field is one of an arc's four values.
type Field int

// The fields.
const (
	Name Field = iota
	Start
	End
	Weight
)

var fieldNames = [...]string{"name", "start", "end", "weight"}

func (f Field) String() string { return fieldNames[f] }

// Text returns one of arc i's values as a table shows it.
func (s Scene) Text(i int, f Field) string {
	switch a := s.Arcs[i]; f {
	case Start:
		return s.Scale.Format(a.Start)
	case End:
		return s.Scale.Format(a.End)
	case Weight:
		return a.Weight.String()
	default:
		return a.Name
	}
}
