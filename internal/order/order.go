// Package order sorts for the packages that the page downloads. Go compiles a
// sort afresh for each type of element, and this way there is only one.
package order

import "slices"

// Of returns the numbers below n in the order that compare gives. Those that tie keep their own order.
func Of(n int, compare func(i, j int) int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	slices.SortStableFunc(numbers, compare)
	return numbers
}

// Sorted returns a sorted copy of a list. Items that tie keep their order.
func Sorted[T any](list []T, compare func(a, b T) int) []T {
	sorted := make([]T, len(list))
	for k, i := range Of(len(list), func(i, j int) int { return compare(list[i], list[j]) }) {
		sorted[k] = list[i]
	}
	return sorted
}

// Ascending returns a sorted copy of some numbers.
func Ascending(numbers []int) []int { return Sorted(numbers, func(a, b int) int { return a - b }) }
