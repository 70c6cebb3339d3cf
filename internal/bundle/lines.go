package bundle

import (
	"bytes"
	"encoding/binary"
)

// The runtime's table of functions, as package debug/gosym reads it. Its magic changes whenever its layout does.
const (
	tableHeader = "\xf1\xff\xff\xff\x00\x00\x01\x08" // the magic, padding, and the sizes of an instruction and a pointer

	// Offsets in the header.
	countField, valuesField, functionsField, headerSize = 8, 56, 64, 72
	// Offsets in a function's record, which its further tables follow.
	stackField, fileField, lineField, furtherField, firstLineField, recordSize = 16, 20, 24, 28, 36, 44
)

// dropLines erases from a program's memory the file and the line of each instruction, which are a twentieth of the
// download. Only a traceback would show them, and it still names the functions. Under another magic, nothing changes.
func dropLines(memory []byte) {
	at := bytes.Index(memory, []byte(tableHeader))
	if at < 0 || len(memory)-at < headerSize {
		return
	}
	number := func(b []byte, offset int) int { return int(binary.LittleEndian.Uint32(b[offset:])) }
	table := memory[at:]
	values, functions := table[number(table, valuesField):number(table, functionsField)], table[number(table, functionsField):]

	// Equal tables of values are stored once, so a table of lines may also be one that the runtime needs.
	needed := make([]byte, len(values))
	keep := func(offset int) {
		if offset != 0 {
			copy(needed[offset:], valueTable(values[offset:]))
		}
	}
	for k := range number(table, countField) {
		record := functions[number(functions, 8*k+4):]
		keep(number(record, stackField))
		for further := range number(record, furtherField) {
			keep(number(record, recordSize+4*further))
		}
		for _, field := range [...]int{fileField, lineField, firstLineField} {
			clear(record[field : field+4])
		}
	}
	copy(values, needed)
}

// valueTable returns the table at the start of b: pairs of varints, until a pair after the first begins with zero.
func valueTable(b []byte) []byte {
	end := 0
	for end == 0 || b[end] != 0 {
		for range 2 {
			_, size := binary.Uvarint(b[end:])
			end += size
		}
	}
	return b[:end]
}
