// Restores a file of package pack, whose comments explain the format.
function unpack(file) {
  "use strict";

  class Reader {
    constructor(bytes, at = 0) { this.bytes = bytes; this.at = at; }
    take(count) { return this.bytes.subarray(this.at, this.at += count); }
    number() {
      let value = 0;
      for (let scale = 1; ; scale *= 128) {
        const byte = this.bytes[this.at++];
        value += (byte & 127) * scale;
        if (!(byte >= 128)) return value;
      }
    }
    signed() {
      const value = this.number();
      return value % 2 ? -(value + 1) / 2 : value / 2;
    }
  }

  const NUMBER = 32 + 32 * 32 + 32 + 8;
  const IS_REPEAT = 36, WHICH_REPEAT = 72, LENGTH = 108, REPEAT_LENGTH = LENGTH + NUMBER;
  const DISTANCE = REPEAT_LENGTH + NUMBER, LITERAL = DISTANCE + 2 * NUMBER;
  const zeroOdds = new Uint16Array(LITERAL + 256 * 0x300);
  let width = 0, code = 0, next = 0;

  function bit(at) {
    while (width < 1 << 22) {
      width <<= 8;
      code = code << 8 | file[next++];
    }
    const odds = zeroOdds[at], bound = Math.imul(width >> 12, odds);
    if (code < bound) {
      width = bound;
      zeroOdds[at] = odds + (4096 - odds >> 5);
      return 0;
    }
    width -= bound;
    code -= bound;
    zeroOdds[at] = odds - (odds >> 5);
    return 1;
  }

  function tree(at, count) {
    let node = 1;
    for (let i = 0; i < count; i++) node = node << 1 | bit(at + node);
    return node - (1 << count);
  }

  function number(at) {
    const count = tree(at, 5), top = Math.min(count, 5), low = Math.min(count - top, 3);
    let value = 1 << top | tree(at + 32 + count * 32, top);
    for (let i = count - top - 1; i >= low; i--) value = value << 1 | bit(at + 32 + 32 * 32 + i);
    return value << low | tree(at + 32 + 32 * 32 + 32, low);
  }

  function literal(base, guide) {
    let node = 1;
    for (let i = 7; i >= 0; i--) node = node << 1 | bit(base + node + (guide >> i + 1 === node ? 0x100 + ((guide >> i & 1) << 8) : 0));
    return node;
  }

  function expand(size, start) {
    const out = new Uint8Array(size), distances = [1, 1, 1, 1];
    zeroOdds.fill(2048);
    width = 1, code = 0, next = start;
    for (let at = 0, kinds = 0; at < size;) {
      const context = kinds * 4 + (at & 3), last = kinds % 3;
      if (!bit(context)) {
        out[at] = literal(LITERAL + (at && out[at - 1]) * 0x300, last ? out[at - distances[0]] | 0x100 : -1);
        at++;
        kinds = last * 3;
        continue;
      }
      const repeats = bit(IS_REPEAT + context);
      let rank = repeats ? tree(WHICH_REPEAT + kinds * 4, 2) : 3;
      const length = number(repeats ? REPEAT_LENGTH : LENGTH);
      const distance = repeats ? distances[rank] : number(length <= 3 ? DISTANCE : DISTANCE + NUMBER);
      for (; rank > 0; rank--) distances[rank] = distances[rank - 1];
      distances[0] = distance;
      for (const end = at + length; at < end; at++) out[at] = out[at - distance];
      kinds = last * 3 + 1 + repeats;
    }
    return new Reader(out);
  }

  function join(size, [outside, operations, layout, offsets, calls, constants, addresses, returns, jumps]) {
    const out = new Uint8Array(size);
    let at = layout.number(), address = 0;
    const copy = (from) => { while ((out[at++] = from.bytes[from.at++]) >= 128); };
    const put = (value, limit = 128) => {
      for (; value >= limit; value = Math.floor(value / 128)) out[at++] = value & 127 | 128;
      out[at++] = value;
    };
    const constant = (opcode, value) => { out[at++] = opcode; put(value, 64); };

    function body(base) {
      const size = layout.number(), locals = layout.number();
      put(size);
      const end = at + size;
      put(locals);
      for (let i = 0; i < 2 * locals; i++) copy(layout);
      for (let depth = 0, point = 0; at < end;) {
        const opcode = operations.bytes[operations.at++];
        if (opcode === 0xf0) constant(0x42, base + (point += returns.signed()));
        else if (opcode === 0xf1) constant(0x41, point + jumps.signed());
        else if (opcode === 0xf2) constant(0x42, address = addresses.number());
        else if (opcode === 0xf3) constant(0x42, address += addresses.signed());
        else depth += operands(out[at++] = opcode, depth);
      }
    }

    function operands(opcode, depth) {
      if (opcode >= 0x20 && opcode <= 0x24 || opcode >= 0x3f && opcode <= 0x41 || opcode === 0xfc) copy(operations);
      else if (opcode >= 0x28 && opcode <= 0x3e) { copy(operations); copy(offsets); }
      else if (opcode >= 0x02 && opcode <= 0x04) { copy(operations); return 1; }
      else if (opcode === 0x0b) return -1;
      else if (opcode === 0x0c || opcode === 0x0d) put(depth - operations.signed());
      else if (opcode === 0x10) copy(calls);
      else if (opcode === 0x11) { copy(operations); copy(operations); }
      else if (opcode === 0x42) copy(constants);
      else if (opcode === 0x43 || opcode === 0x44) for (const byte of constants.take(4 * (opcode - 0x42))) out[at++] = byte;
      else if (opcode === 0x0e) {
        const count = layout.number();
        put(count);
        for (let i = 0, target = 0; i <= count; i++) put(target += layout.signed());
      }
      return 0;
    }

    out.set(outside.take(at));
    for (let i = 0, count = layout.number(); i < count; i++) body((4096 + i) * 65536);
    out.set(outside.bytes.subarray(outside.at), at);
    return out;
  }

  let sum = 0x811c9dc5 | 0;
  for (let i = 8; i < file.length; i++) sum = Math.imul(sum ^ file[i], 0x01000193);
  const whole = String.fromCharCode(...file.subarray(0, 4)) === "DDp1" && sum === (file[4] << 24 | file[5] << 16 | file[6] << 8 | file[7]);
  if (!whole) throw new Error("a file is damaged or cut off");
  const parts = new Reader(file, 8), size = parts.number();
  const streams = Array.from({ length: parts.number() }, () => {
    const length = parts.number(), coded = parts.number();
    return expand(length, (parts.at += coded) - coded);
  });
  return streams.length > 1 ? join(size, streams) : (streams[0] ?? parts).take(size);
}
