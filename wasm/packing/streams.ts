/**
 * A wasm module packs better when like stands with like: the instructions in one stream, the variables that they
 * use in another, and so on. Splitting and joining are the same walk, so each undoes the other.
 */

const [other, instruction, local, addend, offset, address, label] = [0, 1, 2, 3, 4, 5, 6];
const codeSection = 10;
const [constant, add] = [0x41, 0x6a];
/** Codes that no instruction has. A constant that is added is mostly a place in the stack frame, and a long one an address. */
const [addedConstant, longConstant, endOfBody] = [0xf0, 0xf1, 0xf2];

/** The stream of each code's one operand. One that is not named here is taken for a code, which only packs less well. */
const operands = new Uint8Array(256);
for (const code of [2, 3, 4, 6, 7, 8, 0x10, 0x11, 0x23, 0x24, 0x41, 0x42]) operands[code] = instruction;
for (const code of [9, 0x0c, 0x0d, 0x18]) operands[code] = label;
operands.fill(local, 0x20, 0x23);
operands.set([addend, address], addedConstant);

/** Carries the module's next byte to its stream, or from it, and gives the byte. */
interface Carrier {
  isDone(): boolean;
  byte(stream: number): number;
  /** A body's size is in no stream. */
  beginBody(): void;
  code(): number;
}

function leb128(next: (stream: number) => number, stream: number): number {
  let value = 0;
  for (let shift = 0, last = 128; last > 127; shift += 7) {
    last = next(stream);
    value |= (last & 127) << shift;
  }
  return value;
}

function walk({ isDone, byte, beginBody, code }: Carrier): void {
  const pass = (count: number): void => {
    for (let left = count; left > 0; left--) byte(other);
  };
  const passNumbers = (count: number): void => {
    for (let left = count; left > 0; left--) leb128(byte, other);
  };
  const body = (): void => {
    beginBody();
    passNumbers(2 * leb128(byte, other));
    for (let next = code(); next !== endOfBody; next = code()) {
      const operand = operands[next];
      if (operand) leb128(byte, operand);
      else if (next >= 0x28 && next <= 0x3e) {
        byte(instruction);
        leb128(byte, offset);
      } else if (next === 0x43 || next === 0x44) pass(4 * (next - 0x42));
      else if (next === 0x0e) passNumbers(leb128(byte, other) + 1);
    }
  };

  pass(8);
  while (!isDone()) {
    const section = byte(other);
    const bytes = leb128(byte, other);
    if (section !== codeSection) pass(bytes);
    else for (let functions = leb128(byte, other); functions > 0; functions--) body();
  }
}

export function split(module: Uint8Array): number[][] {
  const streams: number[][] = Array.from({ length: label + 1 }, () => []);
  let [at, end] = [0, 0];
  const read = (): number => module[at++] ?? 0;
  const put = (stream: number, byte: number): number => {
    streams[stream]?.push(byte);
    return byte;
  };
  const kindOfConstant = (): number => {
    const length = module.subarray(at).findIndex((byte) => byte < 128) + 1;
    return module[at + length] === add ? addedConstant : length > 2 ? longConstant : constant;
  };
  walk({
    isDone: () => at >= module.length,
    byte: (stream) => put(stream, read()),
    beginBody: () => {
      end = leb128(read, other) + at;
    },
    code: () => {
      const code = at < end ? read() : endOfBody;
      return put(instruction, code === constant ? kindOfConstant() : code);
    },
  });
  return streams;
}

/** The module, of that size. */
export function join(streams: Uint8Array[], size: number): Uint8Array<ArrayBuffer> {
  const module = new Uint8Array(size);
  const taken = new Int32Array(streams.length);
  let [at, start] = [0, 0];
  const take = (stream: number): number => {
    const from = taken[stream] ?? 0;
    taken[stream] = from + 1;
    return streams[stream]?.[from] ?? 0;
  };
  const write = (byte: number): number => {
    module[at++] = byte;
    return byte;
  };
  const putSizeInFront = (): void => {
    const length = at - start;
    module.copyWithin(start + Math.ceil((32 - Math.clz32(length)) / 7), start, at);
    at = start;
    for (let rest = length; rest > 0; rest >>= 7) write(rest > 127 ? rest | 128 : rest);
    at += length;
  };
  walk({
    isDone: () => at >= size,
    byte: (stream) => write(take(stream)),
    beginBody: () => {
      start = at;
    },
    code: () => {
      const code = take(instruction);
      if (code === endOfBody) putSizeInFront();
      else write(code === addedConstant || code === longConstant ? constant : code);
      return code;
    },
  });
  return module;
}
