package pack

import "encoding/binary"

// The streams of a binary, in the order that unpack.js takes them.
const (
	outside    = iota // all but the functions
	operations        // opcodes, with the operands that follow from them
	layout            // sizes, locals and jump tables
	offsets           // of loads and stores
	calls
	constants
	addresses
	returns
	jumps
	streamCount
)

// Opcodes that WebAssembly leaves free stand for the constants that Go's compiler makes predictable.
const (
	returnAddress = 0xf0 // the function's number and the point to resume at, which rises through the function
	jumpTarget    = 0xf1 // a point to resume at, stored in local 0
	dataAddress   = 0xf2
	nearAddress   = 0xf3 // one close to the last

	firstFunction = 4096 // in a return address
)

type splitter struct {
	reader
	streams     [streamCount][]byte
	lastAddress int
}

// split sorts a binary into streams. It reports false for any other file, or one with an instruction that Go does not use.
func split(file []byte) ([][]byte, bool) {
	_, start, end, found := section(file, codeSection)
	s := &splitter{reader: reader{data: file[:end], at: start, odd: !found}}
	count := s.number()
	s.put(layout, s.at)
	s.put(layout, count)
	s.streams[outside] = append(append([]byte{}, file[:s.at]...), file[end:]...)
	for i := 0; i < count && !s.odd; i++ {
		s.function((firstFunction + i) << 16)
	}
	return s.streams[:], !s.odd && s.at == end
}

func (s *splitter) put(stream, value int) {
	s.streams[stream] = binary.AppendUvarint(s.streams[stream], uint64(value))
}

func (s *splitter) putSigned(stream, value int) {
	s.streams[stream] = binary.AppendVarint(s.streams[stream], int64(value))
}

func (s *splitter) keep(stream int, written ...byte) {
	s.streams[stream] = append(s.streams[stream], written...)
}

func (s *splitter) function(base int) {
	size := s.number()
	end := s.at + size
	s.put(layout, size)
	locals := s.number()
	s.put(layout, locals)
	for i := 0; i < 2*locals && !s.odd; i++ {
		s.keep(layout, s.varint()...)
	}
	depth, point := 0, 0
	for s.at < end && !s.odd {
		switch opcode := s.next(); opcode {
		case 0x41:
			s.smallConstant(point)
		case 0x42:
			point = s.largeConstant(base, point)
		default:
			s.keep(operations, opcode)
			depth += s.operands(opcode, depth)
		}
	}
	s.odd = s.odd || s.at != end
}

func (s *splitter) smallConstant(point int) {
	written := s.varint()
	if value, ok := natural(written); ok && s.at+1 < len(s.data) && s.data[s.at] == 0x21 && s.data[s.at+1] == 0 {
		s.keep(operations, jumpTarget)
		s.putSigned(jumps, value-point)
		return
	}
	s.keep(operations, 0x41)
	s.keep(operations, written...)
}

func (s *splitter) largeConstant(base, point int) int {
	const near = 2048
	written := s.varint()
	value, ok := natural(written)
	switch step := value - s.lastAddress; {
	case ok && value>>16 == base>>16:
		s.keep(operations, returnAddress)
		s.putSigned(returns, value-base-point)
		return value - base
	case !ok || value < 1<<16 || value >= 1<<26:
		s.keep(operations, 0x42)
		s.keep(constants, written...)
		return point
	case -near < step && step < near:
		s.keep(operations, nearAddress)
		s.putSigned(addresses, step)
	default:
		s.keep(operations, dataAddress)
		s.put(addresses, value)
	}
	s.lastAddress = value
	return point
}

// operands returns the change in the depth of blocks.
func (s *splitter) operands(opcode byte, depth int) int {
	switch {
	case opcode >= 0x02 && opcode <= 0x04: // block, loop, if
		s.keep(operations, s.varint()...)
		return 1
	case opcode == 0x0b: // end
		return -1
	case opcode == 0x0c || opcode == 0x0d: // a branch; counted from outside, its target is nearly always the same
		s.putSigned(operations, depth-s.number())
	case opcode == 0x0e: // a jump table
		count, last := s.number(), 0
		s.put(layout, count)
		for i := 0; i <= count && !s.odd; i++ {
			target := s.number()
			s.putSigned(layout, target-last)
			last = target
		}
	case opcode == 0x10:
		s.keep(calls, s.varint()...)
	case opcode == 0x11: // an indirect call
		s.keep(operations, s.varint()...)
		s.keep(operations, s.varint()...)
	case opcode >= 0x20 && opcode <= 0x24, opcode == 0x3f, opcode == 0x40: // variables and the memory's size
		s.keep(operations, s.varint()...)
	case opcode >= 0x28 && opcode <= 0x3e: // loads and stores
		s.keep(operations, s.varint()...)
		s.keep(offsets, s.varint()...)
	case opcode == 0x43 || opcode == 0x44: // floats
		s.keep(constants, s.take(4*int(opcode-0x42))...)
	case opcode == 0xfc: // its memory indices are zeros, which pass as the opcode 0
		s.keep(operations, s.varint()...)
	case opcode > 0xc4:
		s.odd = true
	}
	return 0
}
