package solver

import "math/bits"

// This file is the fork, the pivot search's other way to split a part.
//
// On regular scenes a narrow window still has a long list, nearly all of which covers the window. The two scans disagree
// about the same block for every q, so halving the window settles nothing. A decision on the block itself does.
//
// Take a span z that covers the window, given by a key and a place in the list. Entries with a key up to z's, from z's
// place on, are round z. Those with a greater key, before z's place, are inside it. A heaviest closed set either
//
//   - holds an interval inside z. It then holds the gaps round z, so the intervals round z cost nothing more. They cover
//     the window, and it holds them too. All that is round z goes into the base. Or it
//   - holds no interval inside z, and so needs no gap there. All that is inside z is removed.

// A forkRule says when to fork. Any rule gives the same weight.
type forkRule struct {
	least  int // entries that cover the window
	ratio  int // of those to the rest
	shrink int // the most of the list, in twelfths, that the two sides may keep together; under 12, so that forks end
}

// maxUnforked is the most arcs on which the search never forks. Forks change which of several equally heavy cliques is
// found, and links and printed keys depend on that choice for every scene that has a walkthrough.
const maxUnforked = 200

func ruleFor(arcs int) forkRule {
	if arcs <= maxUnforked {
		return forkRule{least: arcs + 1}
	}
	// With three quarters at most, the sides still have their headroom in the arena.
	return forkRule{least: 32, ratio: 1, shrink: 9}
}

// fork splits a narrowed part on its entries, if that pays. The sides' lists then take the place of the part's.
func (s *search) fork(p part) (sides [2]part, ok bool) {
	// A span in the middle parts a block evenly. But a few heavy intervals deep inside can keep all that is round them
	// undecided on the one side, and then a span just round those does better.
	for _, within := range [...]int{2, 16} {
		key, place, enough := s.span(p, within)
		if !enough {
			break
		}
		if sides, ok = s.forkAt(p, key, place); ok {
			break
		}
	}
	return sides, ok
}

func (s *search) forkAt(p part, key int32, place int) (sides [2]part, ok bool) {
	top, allowed := len(s.arena), len(p.list)*s.rule.shrink/12
	defer func() { s.arena = s.arena[:top] }()
	for k := range sides {
		side, entries := &sides[k], s.free(len(p.list))
		*side = part{window: p.window, base: p.base, share: (p.share + k) / 2}
		if k == 0 {
			entries, side.base = appendNotRound(entries, p, key, place)
		} else {
			entries = appendNotInside(entries, p.list, key, place)
		}
		if s.scanList(side, entries); side.bound <= s.gain {
			side.list = nil
			continue
		}
		s.keep(side)
		s.narrow(side)
		if allowed -= len(side.list); allowed < 0 {
			return sides, false
		}
	}
	for k := range sides {
		n := copy(p.list, sides[k].list)
		sides[k].list, p.list = p.list[:n], p.list[n:]
	}
	return sides, true
}

// span returns a key and a place from among the entries that cover a part's window, unless those are too few to fork on.
// One in so many of them has a greater key, and as many an earlier place: with two, these are the medians.
func (s *search) span(p part, within int) (key int32, place int, enough bool) {
	if len(p.list) < s.rule.least {
		return 0, 0, false
	}
	first := firstReaching(p.list, p.hi)
	keys, covering := s.stops[:len(p.list)], 0
	for _, e := range p.list[first:] {
		keys[covering] = e.key
		covering += count(e.key <= p.lo)
	}
	if covering < s.rule.least || covering < s.rule.ratio*(len(p.list)-covering) {
		return 0, 0, false
	}
	place = first - 1
	for passed := 0; passed <= covering/within; {
		place++
		passed += count(p.list[place].key <= p.lo)
	}
	return selectKey(keys[:covering], int32(covering-1-covering/within)), place, true
}

// selectKey returns the key that has a rank, from 0. It goes by their bits, from the top, so that no order is slow, and overwrites them.
func selectKey(keys []int32, rank int32) int32 {
	const digit = 6
	least, most := keys[0], keys[0]
	for _, key := range keys {
		least, most = min(least, key), max(most, key)
	}
	for shift := bits.Len32(uint32(most - least)); shift > 0; {
		shift = max(shift-digit, 0)
		var counts [1 << digit]int32
		for _, key := range keys {
			counts[(key-least)>>shift%(1<<digit)]++
		}
		bucket := int32(0)
		for ; rank >= counts[bucket]; bucket++ {
			rank -= counts[bucket]
		}
		n := 0
		for _, key := range keys {
			keys[n] = key
			n += count((key-least)>>shift == bucket)
		}
		keys, least = keys[:n], least+bucket<<shift
	}
	return least
}

// appendNotRound appends a part's entries but those round a span, and returns its base with their weight added.
func appendNotRound(out []entry, p part, key int32, place int) (_ []entry, base int64) {
	out, base = append(out, p.list[:place]...), p.base
	for _, e := range p.list[place:] {
		if e.key <= key {
			base += e.weight
		} else {
			out = append(out, e)
		}
	}
	return out, base
}

// appendNotInside appends the entries but those inside a span.
func appendNotInside(out, list []entry, key int32, place int) []entry {
	for _, e := range list[:place] {
		if e.key <= key {
			out = append(out, e)
		}
	}
	return append(out, list[place:]...)
}
