package app

import (
	"context"

	"github.com/arcclique/arcclique/internal/lesson"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/solver"
)

// liveMarginArcs is the most arcs for which the margin, a second solve, follows a drag.
const liveMarginArcs = 100

// A Job is a solve that runs between events.
type Job struct {
	token int
	arc   int // whose margin is sought, or -1 for the answer
	Done  float64
}

// solved is the outcome of a Job.
type solved struct {
	token  int
	answer *scene.Answer
	margin *lesson.Margin
	err    error
}

// solve finds the answer and then the selected arc's margin, if they are not known.
func (s *State) solve() {
	if s.Margin != nil && s.Margin.Arc != s.Selected {
		s.Margin = nil
	}
	if s.Solving != nil && s.Solving.arc >= 0 && s.Solving.arc != s.Selected {
		s.stopSolving()
	}
	if s.Answer == nil && !s.stopped {
		current := s.Scene
		s.start(-1, func(ctx context.Context, opt *solver.Options) solved {
			a, err := current.Solve(ctx, opt)
			return solved{answer: &a, err: err}
		})
	}
	if s.Answer != nil && s.Margin == nil && s.Selected >= 0 && s.Shows("arc") && (s.Drag == nil || len(s.Scene.Arcs) <= liveMarginArcs) {
		answer, arc := *s.Answer, s.Selected
		s.start(arc, func(ctx context.Context, opt *solver.Options) solved {
			m, err := lesson.Why(ctx, answer, arc, opt)
			return solved{margin: m, err: err}
		})
	}
}

// start runs a solve: at once for a scene that can be dragged, and else as a Job.
func (s *State) start(arc int, run func(context.Context, *solver.Options) solved) {
	if !s.Crowded() {
		s.accept(run(context.Background(), nil))
		return
	}
	if s.Solving != nil || s.Reading != nil {
		return
	}
	s.token++
	token := s.token
	s.Solving = &Job{token: token, arc: arc}
	s.do(Work{token, func(ctx context.Context, progress func(float64)) Msg {
		out := run(ctx, &solver.Options{Progress: progress})
		out.token = token
		return out
	}})
}

func (s *State) accept(m solved) {
	if m.err != nil {
		s.stopped, s.Selected = true, -1
		s.fail(m.err.Error())
		return
	}
	if s.Margin = m.margin; s.Answer == nil {
		s.Answer = m.answer
	}
}

func (s *State) stopSolving() {
	if s.Solving != nil {
		s.Solving = nil
		s.do(Work{})
	}
}

func (m solved) apply(s *State) {
	if s.Solving != nil && s.Solving.token == m.token {
		s.Solving = nil
		s.accept(m)
	}
}

func (m Progress) apply(s *State) {
	if s.Solving != nil && s.Solving.token == m.Token {
		s.Solving = &Job{token: m.Token, arc: s.Solving.arc, Done: m.Done}
	}
}
