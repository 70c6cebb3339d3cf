package solver

import "context"

// pollEvery is the number of list entries handled between two looks at the context.
const pollEvery = 1 << 15

// A meter counts work, and at intervals reports progress and checks for cancellation.
type meter struct {
	ctx    context.Context
	report func(done float64)
	work   int64 // list entries handled so far
	polled int64 // work at the last poll
}

func (m *meter) spend(entries, done, total int) error {
	m.work += int64(entries)
	if m.work-m.polled < pollEvery {
		return nil
	}
	m.polled = m.work
	if m.report != nil {
		m.report(float64(done) / float64(total))
	}
	return m.ctx.Err()
}
