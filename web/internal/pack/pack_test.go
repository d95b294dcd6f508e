package pack

import (
	"bytes"
	"encoding/binary"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// unpacked runs the page's own script in Node. A file that it refuses comes back as the message.
func unpacked(t *testing.T, files ...[]byte) (results [][]byte) {
	t.Helper()
	script, err := os.ReadFile("../../static/unpack.js")
	if err != nil {
		t.Fatal(err)
	}
	args := []string{"-e", `const fs = require("fs"); for (const name of process.argv.slice(1)) {
		try { fs.writeFileSync(name, unpack(new Uint8Array(fs.readFileSync(name)))) } catch (error) { fs.writeFileSync(name, error.message) } }
		` + string(script)}
	folder := t.TempDir()
	for i, file := range files {
		args = append(args, filepath.Join(folder, strconv.Itoa(i)))
		if err := os.WriteFile(args[len(args)-1], file, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if output, err := exec.Command("node", args...).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	for _, name := range args[2:] {
		result, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		results = append(results, result)
	}
	return results
}

// patchwork is noise, runs and copies from near and far.
func patchwork(random *rand.Rand, size int) (file []byte) {
	for len(file) < size {
		switch count := 1 + random.IntN(1<<random.IntN(11)); {
		case len(file) == 0 || random.IntN(3) == 0:
			for range count {
				file = append(file, byte(random.IntN(1<<random.IntN(9))))
			}
		default:
			for from := random.IntN(len(file)); count > 0; count, from = count-1, from+1 {
				file = append(file, file[from])
			}
		}
	}
	return file
}

func withSection(id byte, content ...byte) []byte {
	return append(binary.AppendUvarint([]byte(wasmHeader+string(id)), uint64(len(content))), content...)
}

func withFunction(instructions ...byte) []byte {
	return withSection(codeSection, slices.Concat([]byte{1, byte(len(instructions) + 3), 1, 2, 0x7e}, instructions)...)
}

func TestWhatIsPackedComesBack(t *testing.T) {
	everyOperand := withFunction(slices.Concat(
		[]byte{0x02, 0x40, 0x03, 0x40, 0x0e, 2, 1, 0, 1, 0x0c, 1, 0x0b, 0x0d, 5, 0x0b, 0x41, 0x7f, 0x41, 0xc0, 0, 0x21, 0, 0x10, 0x85, 1, 0x11, 3, 0},
		appendNatural([]byte{0x42}, firstFunction<<16+70), appendNatural([]byte{0x42}, firstFunction<<16+2),
		appendNatural([]byte{0x42}, 1<<20), appendNatural([]byte{0x42}, 1<<20-9), []byte{0x42, 0x80, 0x80, 0, 0x29, 3, 0x88, 2},
		[]byte{0x43, 1, 2, 3, 0xf0, 0x44, 1, 2, 3, 4, 5, 6, 7, 0xf1, 0xfc, 10, 0, 0, 0x0b})...)
	unknownOpcode, paddedBranch := withFunction(0xfd, 0x0b), withFunction(0x0c, 0x80, 0, 0x0b)
	for i, file := range [][]byte{everyOperand, unknownOpcode, paddedBranch} {
		if _, isBinary := split(file); isBinary != (i == 0) {
			t.Errorf("binary %d: split is %v", i, isBinary)
		}
	}
	files := [][]byte{nil, {0}, {1, 1, 1}, make([]byte, 100_000), everyOperand, everyOperand[:30], unknownOpcode, paddedBranch}
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 36 {
		files = append(files, patchwork(random, 1<<(i/2)))
	}
	var packed [][]byte
	for _, file := range files {
		packed = append(packed, Pack(file), Store(file))
	}
	for i, got := range unpacked(t, packed...) {
		if !bytes.Equal(got, files[i/2]) {
			t.Errorf("file %d, of %d bytes, came back as %d other bytes", i/2, len(files[i/2]), len(got))
		}
	}
	if last := files[len(files)-1]; !bytes.Equal(Pack(last), packed[len(packed)-2]) || len(Pack(last)) > len(last)/2 {
		t.Error("packing is not repeatable, or does not compress")
	}
}

func TestDamageIsRefused(t *testing.T) {
	whole := Pack([]byte(strings.Repeat("tường 220 ", 50)))
	changed := slices.Clone(whole)
	changed[len(changed)-2] ^= 1
	damaged := [][]byte{nil, whole[:len(whole)-1], changed, []byte("<!doctype html>")}
	for i, got := range unpacked(t, damaged...) {
		if !bytes.Contains(got, []byte("damaged")) || Whole(damaged[i]) {
			t.Errorf("damage %d was not noticed", i)
		}
	}
	if !Whole(whole) {
		t.Error("a whole file was taken for damaged")
	}
}

func TestJoinSegments(t *testing.T) {
	// Bytes at 20, 16 and 8192, in that order: the first two are near enough to join.
	apart := withSection(dataSection, 3, 0, 0x41, 20, 0x0b, 1, 'b', 0, 0x41, 16, 0x0b, 1, 'a', 0, 0x41, 0x80, 0xc0, 0, 0x0b, 1, 'c')
	want := withSection(dataSection, 2, 0, 0x41, 16, 0x0b, 5, 'a', 0, 0, 0, 'b', 0, 0x41, 0x80, 0xc0, 0, 0x0b, 1, 'c')
	if got := JoinSegments(apart); !bytes.Equal(got, want) {
		t.Errorf("got % x, want % x", got, want)
	}
	for _, other := range [][]byte{[]byte("text"), withSection(dataSection, 1, 1, 1, 'a'), withSection(dataSection, 2, 0, 0x41, 1, 0x0b, 9)} {
		if got := JoinSegments(other); !bytes.Equal(got, other) {
			t.Errorf("% x became % x", other, got)
		}
	}
}
