package figures

import (
	"slices"

	"github.com/arcclique/arcclique/internal/draw"
	"github.com/arcclique/arcclique/internal/draw/dial"
	"github.com/arcclique/arcclique/internal/scene"
	"github.com/arcclique/arcclique/internal/teach/exercise"
	"github.com/arcclique/arcclique/internal/words"
)

// This figure has the reader work a van Emde Boas queue: find a root, add one and remove one. Each time the question is the
// same, and it is the whole idea: does the work go on in one row, or in the summary? queuegrid.go draws it.

type operation int

const (
	walk operation = iota // along a plain strip
	find
	add
	remove
)

// A look is one level of one operation.
type look struct {
	operation
	bits  int
	keys  []int // ascending
	x     int
	depth int // how often the queue of 256 has been folded; -1 for the queue of 16
}

func (lk look) side() int { return 1 << (lk.bits / 2) }
func (lk look) row() int  { return lk.x / lk.side() }

func (lk look) keysOf(row int) []int {
	return slices.DeleteFunc(slices.Clone(lk.keys), func(key int) bool { return key/lk.side() != row })
}

// rows returns the summary's keys.
func (lk look) rows() (rows []int) {
	for _, key := range lk.keys {
		rows = append(rows, key/lk.side())
	}
	return slices.Compact(rows)
}

// found returns the lowest key above x.
func (lk look) found() int {
	return lk.keys[slices.IndexFunc(lk.keys, func(key int) bool { return key > lk.x })]
}

// inRow reports whether the work goes on in x's row. It looks only at that row's lowest and highest key.
func (lk look) inRow() bool {
	own := lk.keysOf(lk.row())
	switch {
	case len(own) == 0:
		return false
	case lk.operation == add:
		return true
	case lk.operation == remove:
		return own[0] != own[len(own)-1]
	}
	return own[len(own)-1] > lk.x
}

// deeper returns the same search on half the bits.
func (lk look) deeper() look {
	inner := look{operation: find, bits: lk.bits / 2, keys: lk.rows(), x: lk.row(), depth: lk.depth + 1}
	if lk.inRow() {
		inner.keys, inner.x = nil, lk.x%lk.side()
		for _, key := range lk.keysOf(lk.row()) {
			inner.keys = append(inner.keys, key%lk.side())
		}
	}
	return inner
}

// after returns the keys once the operation is done.
func (lk look) after() []int {
	if lk.operation == add || lk.operation == remove {
		return exercise.Toggled(lk.keys, lk.x)
	}
	return lk.keys
}

// A reply is ownRow, or one more than a row of the summary. On the strip it is a height.
const ownRow = 0

func (lk look) rightReply() int {
	switch {
	case lk.operation == walk:
		return lk.found()
	case lk.inRow():
		return ownRow
	case lk.operation == find:
		return 1 + lk.found()/lk.side()
	}
	return 1 + lk.row()
}

var largeQueue = look{operation: find, bits: 8, keys: []int{21, 29, 76, 189, 213, 221}, x: 130}

// looks returns the figure's questions in order.
func looks() (all []look) {
	keys := []int{1, 4, 13, 14}
	for _, lk := range []look{{operation: walk, x: 6}, {operation: find, x: 6}, {operation: add, x: 9}, {operation: add, x: 2},
		{operation: remove, x: 13}, {operation: remove, x: 4}} {
		lk.bits, lk.keys, lk.depth = 4, keys, -1
		all, keys = append(all, lk), lk.after()
	}
	for lk := largeQueue; lk.bits > 1; lk = lk.deeper() {
		all = append(all, lk)
	}
	return all
}

type queues struct {
	goal
	at      int
	verdict exercise.Verdict
}

func (queues) Scene() scene.Scene    { return degrees() }
func (queues) Purpose() dial.Purpose { return dial.ForBands }

func (t queues) Do(m exercise.Move) exercise.Task {
	all := looks()
	switch {
	case m.Action == exercise.Next && t.verdict == exercise.Right && !t.reached:
		t.at, t.verdict = t.at+1, exercise.Neither
	case m.Action == exercise.Reply && t.verdict != exercise.Right:
		t.verdict = exercise.Judged(m.Arg == all[t.at].rightReply())
		t.reachIf(t.verdict == exercise.Right && t.at == len(all)-1)
	}
	return t
}

func (t queues) Show(*dial.Layout) exercise.Screen {
	all, done := looks(), t.verdict == exercise.Right
	now := all[t.at]
	sc := exercise.Screen{
		Stage: exercise.Progressed(t.at, len(all)), Prompt: now.question(), Choices: now.choices(done), Verdict: t.verdict,
		Buttons: []exercise.Button{exercise.NextQuestion(done)},
		Picture: func(room draw.Size) draw.Drawing { return now.draw(room, done) },
	}
	if t.reached {
		sc.Buttons = []exercise.Button{again}
	}
	switch {
	case done:
		sc.Response = now.reason()
	case t.verdict == exercise.Wrong:
		sc.Response = now.hint()
	case t.at > 0:
		sc.Response = now.introduction(all[t.at-1])
	}
	return sc
}

func (lk look) choices(done bool) (buttons []exercise.Button) {
	offer := func(arg int, text words.Text) {
		b := exercise.Button{Move: reply(arg), Words: text, Off: done}
		if done && arg == lk.rightReply() {
			b.Mark = exercise.Right
		}
		buttons = append(buttons, b)
	}
	if lk.operation == walk {
		for _, key := range lk.keys {
			offer(key, words.Digits(key))
		}
		return buttons
	}
	offer(ownRow, words.Say("Its own row"))
	if lk.operation != find {
		offer(1+lk.row(), words.Say("The summary"))
		return buttons
	}
	for _, row := range lk.rows() {
		// Translators: A button for the summary's cell that stands for a row.
		offer(1+row, words.Say("Summary: row {n}", words.Digits(row).As("n")))
	}
	return buttons
}

func (lk look) question() words.Text {
	x := words.Digits(lk.x)
	if lk.depth > 0 {
		return words.Say("Find the next mark above {cell}. Tap its own row if the mark is there, or else the next row in the summary.", x.As("cell"))
	}
	switch lk.operation {
	case walk:
		return words.Say("These are the heights in R. A payer is at {height}. Tap the lowest root above it.", x.As("height"))
	case add:
		return words.Say("Add a root at {height}. Tap the summary if that must change, or else the root's row.", x.As("height"))
	case remove:
		return words.Say("Remove the root at {height}. Tap the summary if that must change, or else the root's row.", x.As("height"))
	default:
		return words.Say("Find the next root above {height}. Tap its own row if the root is there, or else the next row in the summary.", x.As("height"))
	}
}

// introduction says what has become of the picture since the last question.
func (lk look) introduction(last look) words.Text {
	switch {
	case last.operation == walk:
		return words.Say("The strip has folded into rows. Each row knows its lowest and highest root, and the summary marks the rows that have any.")
	case lk.depth == 0:
		return words.Say("Now there are {heights} heights, in rows of {side}.", words.Digits(1<<lk.bits).As("heights"), words.Digits(lk.side()).As("side"))
	case lk.depth > 0 && last.inRow():
		return words.Say("That row is itself a queue of {n} cells, so it folds too. Its cells count from 0, so the search goes on from cell {cell}.",
			words.Digits(1<<lk.bits).As("n"), words.Digits(lk.x).As("cell"))
	case lk.depth > 0:
		return words.Say("That summary is itself a queue of {n} row numbers, so it folds too. Height {height} is in row {row}, so the search goes on from {row}.",
			words.Digits(1<<lk.bits).As("n"), words.Digits(last.x).As("height"), words.Digits(lk.x).As("row"))
	}
	return words.Text{}
}

func (lk look) hint() words.Text {
	row := words.Digits(lk.row())
	switch lk.operation {
	case walk:
		return words.Say("Go up from the payer, and stop at the first root.")
	case add:
		return words.Say("The summary marks only which rows have a root. Did row {row} have one before?", row.As("row"))
	case remove:
		return words.Say("The summary marks only which rows have a root. Will row {row} still have one?", row.As("row"))
	default:
		return words.Say("Look at the highest in row {row}. If that is above where you start, stay in the row. If not, go up the summary.", row.As("row"))
	}
}

func (lk look) reason() words.Text {
	row := words.Digits(lk.row())
	switch {
	case lk.operation == walk:
		return words.Say("Yes. A list has to walk there, in {steps} steps.", words.Digits(lk.found()-lk.x).As("steps"))
	case lk.operation == add && lk.inRow():
		return words.Say("Yes. Row {row} is in the summary already, so all the work is in the row.", row.As("row"))
	case lk.operation == add:
		return words.Say("Yes. An empty row just notes the root as its lowest and highest, in one step. All the work is in adding {row} to the summary.", row.As("row"))
	case lk.operation == remove && lk.inRow():
		return words.Say("Yes. Row {row} keeps a root, so the summary stays as it is, and all the work is in the row.", row.As("row"))
	case lk.operation == remove:
		return words.Say("Yes. A row with one root is wiped in one step. All the work is in removing {row} from the summary.", row.As("row"))
	case lk.bits == 2:
		return words.Say("Yes. The bits went 8, 4, 2, 1: three looks, and not a list's {steps} steps. "+
			"Unfolded, cell {cell} here is row {row} of the large queue, whose lowest root is {root}.",
			words.Digits(largeQueue.found()-largeQueue.x).As("steps"), words.Digits(lk.found()).As("cell"),
			words.Digits(largeQueue.deeper().found()).As("row"), words.Digits(largeQueue.found()).As("root"))
	case lk.inRow():
		return words.Say("Yes. The highest in row {row} is above where you start, so only that row is searched.", row.As("row"))
	}
	return words.Say("Yes. Row {row} has nothing higher, so only the summary is searched. It gives row {next}, which knows its lowest: {root}.",
		row.As("row"), words.Digits(lk.found()/lk.side()).As("next"), words.Digits(lk.found()).As("root"))
}
