/**
 * A wasm module packs better when like stands with like: the instructions in one stream, the functions that they
 * call in another, and so on. Splitting and joining are the same walk, so each undoes the other.
 */

const [other, instruction, callee, local, constant, offset, size] = [0, 1, 2, 3, 4, 5, 6];
const codeSection = 10;

const hasOperand = new Uint8Array(256);
for (const code of [2, 3, 4, 6, 7, 8, 9, 0x0c, 0x0d, 0x11, 0x18, 0x23, 0x24]) hasOperand[code] = 1;

/** Visits a module's bytes in order. `move` gives the one at that place, which belongs to that stream. */
function walk(length: number, move: (at: number, stream: number) => number): void {
  let at = 0;
  /** In LEB128. */
  const number = (stream: number): number => {
    let value = 0;
    for (let shift = 0, last = 128; last > 127; shift += 7) {
      last = move(at++, stream);
      value |= (last & 127) << shift;
    }
    return value;
  };
  const pass = (count: number): void => {
    for (let left = count; left > 0; left--) move(at++, other);
  };
  // An operand that is not named here is taken for an instruction, which only packs less well.
  const body = (end: number): void => {
    for (let locals = 2 * number(other); locals > 0; locals--) number(other);
    while (at < end) {
      const code = move(at++, instruction);
      if (code >= 0x20 && code <= 0x22) number(local);
      else if (code === 0x41 || code === 0x42) number(constant);
      else if (code === 0x10) number(callee);
      else if (code >= 0x28 && code <= 0x3e) {
        move(at++, instruction);
        number(offset);
      } else if (hasOperand[code]) number(instruction);
      else if (code === 0x43 || code === 0x44) pass(4 * (code - 0x42));
      else if (code === 0x0e) for (let labels = number(other); labels >= 0; labels--) number(other);
    }
  };

  pass(8);
  while (at < length) {
    const section = number(other);
    const bytes = number(other);
    if (section !== codeSection) pass(bytes);
    else for (let functions = number(other); functions > 0; functions--) body(number(size) + at);
  }
}

/** The streams one after the other, and where each starts. */
export function split(module: Uint8Array): { bytes: Uint8Array; starts: number[] } {
  const streams = Array.from({ length: size + 1 }, (): number[] => []);
  walk(module.length, (at, stream) => {
    const byte = module[at] ?? 0;
    streams[stream]?.push(byte);
    return byte;
  });
  const starts = streams.map((_, count) => streams.slice(0, count).reduce((sum, each) => sum + each.length, 0));
  return { bytes: Uint8Array.from(streams.flat()), starts };
}

export function join(bytes: Uint8Array, starts: number[]): Uint8Array<ArrayBuffer> {
  const module = new Uint8Array(bytes.length);
  const next = Int32Array.from(starts);
  walk(bytes.length, (at, stream) => {
    const from = next[stream] ?? 0;
    const byte = bytes[from] ?? 0;
    next[stream] = from + 1;
    module[at] = byte;
    return byte;
  });
  return module;
}
